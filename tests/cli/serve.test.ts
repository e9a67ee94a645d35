import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { addNote, notesIn } from '../server/stage/music';
import { serve, tutti } from '../server/stage/process';
import { scratchFolder } from '../server/stage/store';

const failure = (text) => ({
  code: 1,
  stdout: '',
  stderr: expect.stringMatching(new RegExp(`^tutti: .*${text}.*\\n$`)),
});

test('a server that cannot start says why in one line', async () => {
  const [data, other] = [scratchFolder(), scratchFolder()];
  const { port } = new URL((await serve({ data })).url);
  writeFileSync(join(other, 'tutti.db'), 'Dear Ann, '.repeat(100));
  const start = (args, env?) => tutti(['serve', '--port', '0', '--data', data, ...args], { env });
  expect(await start(['--port', port])).toEqual(failure(`Port ${port} on 127.0.0.1 is already in use`));
  expect(await start(['--port', 'many'])).toEqual(failure('whole number'));
  expect(await start(['--data', join(other, 'tutti.db/data')])).toEqual(failure('Cannot write to the data folder'));
  expect(await start(['--data', other])).toEqual(failure('Cannot open .*not a database'));
  expect(await start([], { TUTTI_PUBLIC_URL: 'tutti.example' })).toEqual(failure('TUTTI_PUBLIC_URL must be'));
  expect(await start([], { TUTTI_LIMIT_LAYERS: '-1' })).toEqual(failure('TUTTI_LIMIT_LAYERS must be'));
});

test('the log is JSON and holds no token', async () => {
  const server = await serve({ data: scratchFolder(), env: { TUTTI_LOG_LEVEL: 'debug' } });
  const { ann, score } = await server.quartet();
  const link = await ann.api.createLink(score, { role: 'view' });
  await server.connect(ann, score);
  await server.stock(link, score, 'structure');
  for (const path of [
    `/join/${link.token}`,
    `/nowhere?token=${ann.token}`,
    `/%ZZ/${link.token}`,
    `/sync/${score}?token=${ann.token}`,
  ])
    await server.request('GET', path);
  expect(await server.stop()).toBe(0);
  const { stderr } = server.run;
  expect(
    stderr
      .trim()
      .split('\n')
      .map((line) => JSON.parse(line)),
  ).toContainEqual(expect.objectContaining({ route: '/api/scores/:id/links', status: 200 }));
  for (const { token } of [ann, link]) expect(stderr).not.toContain(token);
});

test('backup and restore carry a running server to another folder', async () => {
  const [data, cwd] = [scratchFolder(), scratchFolder()];
  const server = await serve({ data });
  const { ann, score, cello } = await server.quartet();
  const page = await server.connect(ann, score);
  const note = addNote(page.document, cello);
  await page.whenSaved();
  expect(await tutti(['backup', 'saved.db', '--data', data], { cwd })).toEqual({
    code: 0,
    stdout: 'Wrote 1 score to saved.db\n',
    stderr: '',
  });
  expect(await tutti(['restore', 'saved.db', '--data', data], { cwd })).toEqual(failure('Restore into an empty one'));
  expect((await tutti(['restore', 'saved.db'], { cwd })).code).toBe(0);
  expect(notesIn(await (await serve({ data: join(cwd, 'data') })).fetchScore(ann, score))).toEqual([note]);
});
