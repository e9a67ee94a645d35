import { once } from 'node:events';
import { createServer } from 'node:net';
import { join } from 'node:path';
import { expect, onTestFinished, test } from 'vitest';
import { stepsIn } from '../server/stage/music';
import { tutti } from '../server/stage/process';
import { startStage } from '../server/stage/stage';
import { scratchFolder } from '../server/stage/store';

const edit = (target, keys, ...args) => tutti(['edit', target, '--keymap', 'gsharp', '--keys', keys, ...args]);
const failure = (text) => ({
  code: 1,
  stdout: '',
  stderr: expect.stringMatching(new RegExp(`^tutti: .*${text}.*\\n$`)),
});

test("with a link, the keys go to the user's own layer, and are saved at the exit", async () => {
  const stage = await startStage();
  const { ann, score, first, viola, cello } = await stage.quartet();
  const { url } = await ann.api.createLink(score, { role: 'edit', layers: [viola] });
  expect(await edit(url, 'c d', '--name', 'Ben')).toEqual({ code: 0, stdout: '', stderr: '' });
  expect((await edit(`${stage.url}/s/${score}`, 'e', '--token', ann.token)).code).toBe(0);
  expect(await edit(url, 'g', '--layer', 'Cello', '--out', join(scratchFolder(), 'nowhere/a.mid'))).toEqual(
    failure('no such file or folder. The edits are saved'),
  );
  const saved = await stage.fetchScore(ann, score);
  expect([first, viola, cello].map((layer) => stepsIn(saved, layer))).toEqual(['E', 'CD', 'G']);

  expect(await edit(url, 'f', '--name', 'Cleo', '--layer', 'Viola')).toEqual(failure('belongs to Ben'));
  expect(await edit(url, 'f M-> C-f', '--token', ann.token)).toEqual(failure(''));
  expect(await edit((await ann.api.createLink(score, { role: 'view' })).url, 'f')).toEqual(failure('not edit it'));
  expect(await edit(url, 'f', '--token', 'wrong')).toEqual(failure('does not know this token'));
  expect(await edit(`${stage.url}/join/wrong`, 'f')).toEqual(failure('wrong, or it has been revoked'));
  const groupLink = await ann.library.createGroupLink((await ann.library.createGroup('Trio')).id, { role: 'edit' });
  expect(await edit(groupLink.url, 'f')).toEqual(failure("is a group's"));
  expect(await stage.fetchScore(ann, score)).toEqual(saved);
});

test('edits that the server cannot save are a failure', async () => {
  const stage = await startStage();
  const { ann, score } = await stage.quartet();
  const { url } = await ann.api.createLink(score, { role: 'edit' });
  await stage.sql('alter table updates rename to away');
  expect(await edit(url, 'c', '--timeout', '3')).toEqual(failure('within 3 seconds'));
  await stage.server.close();
  expect(await edit(url, 'c')).toEqual(failure('cannot be reached'));
});

test('a server that never answers does not keep the command alive', async () => {
  const silent = createServer((socket) => socket.resume().on('error', () => undefined)).listen(0, '127.0.0.1');
  onTestFinished(() => void silent.close());
  await once(silent, 'listening');
  const link = `http://127.0.0.1:${silent.address().port}/join/token`;
  expect(await edit(link, 'c', '--timeout', '1')).toEqual(failure('did not answer within 1 second'));
});
