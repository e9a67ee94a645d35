import { spawnSync } from 'node:child_process';
import { expect, test } from 'vitest';
import { addNote, eventually, notesIn } from '../server/stage/music';
import { serve } from '../server/stage/process';
import { scratchFolder } from '../server/stage/store';

const prlimit = (...args) => spawnSync('prlimit', args).status === 0;

// A limit on the size of the server's files makes its writes fail as they do on a full disk. Only Linux can set one.
test.runIf(prlimit('--version'))(
  'on a full disk nothing is called saved or relayed, and all catches up afterwards',
  async () => {
    const server = await serve({ data: scratchFolder() });
    const { ann, score, viola } = await server.quartet();
    const [writer, reader] = [await server.connect(ann, score), await server.connect(ann, score)];
    const limitFiles = (bytes) => expect(prlimit(`--pid=${server.run.child.pid}`, `--fsize=${bytes}:`)).toBe(true);

    limitFiles(1);
    const notes = [addNote(writer.document, viola)];
    await eventually(() =>
      expect(writer.state).toMatchObject({ unsaved: true, trouble: 'The server cannot save at the moment.' }),
    );
    notes.push(addNote(writer.document, viola));
    await expect(ann.api.startThread(score, {}, 'Hello')).rejects.toMatchObject({ status: 503 });
    expect(notesIn(await server.fetchScore(ann, score))).toEqual([]);
    expect([reader.state.status, notesIn(reader.document.score)]).toEqual(['saved', []]);

    limitFiles('unlimited');
    await writer.whenSaved();
    await eventually(() => expect(notesIn(reader.document.score)).toEqual(notes));
    await server.stop('SIGKILL');
    await server.start();
    expect(notesIn(await server.fetchScore(ann, score))).toEqual(notes);
  },
);
