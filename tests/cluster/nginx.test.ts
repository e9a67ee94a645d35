import { ScoreDocument, writeTutti } from '@tutti/document';
import { SOLO_SCORE } from '@tutti/score';
import { randomBytes } from 'node:crypto';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { addNote, eventually, notesIn } from '../server/stage/music';
import { Clients } from '../server/stage/stage';
import { forThisTest, startCluster } from './cluster';
import { startNginx } from './daemons';

test('the nginx configuration spreads sockets, outlives a server, takes large files and logs no token', async () => {
  const { servers } = await startCluster({ env: { TUTTI_PROXIES: '1' } });
  const nginx = await forThisTest(startNginx(servers));
  const site = new Clients(nginx.url);
  const { ann, score, first, viola } = await site.quartet();
  const ben = await site.invite(ann, score, 'Ben', 'edit', [viola]);
  expect(ben.link.url).toBe(`${nginx.url}/join/${ben.link.token}`);
  const pages = [await site.connect(ann, score), await site.connect(ben, score)];
  for (const server of servers) expect(await server.metric('tutti_sockets')).toBe(1);

  const notes = [addNote(pages[0].document, first)];
  await servers[0].stop('SIGKILL');
  notes.push(addNote(pages[1].document, viola));
  for (const { document } of pages) await eventually(() => expect(notesIn(document.score)).toEqual(notes));

  const browser = await site.socket(score, { origin: nginx.url, headers: { cookie: `tutti=${ann.token}` } });
  await eventually(() => expect(browser.messages).toHaveLength(1));
  const large = ScoreDocument.fromScore(SOLO_SCORE);
  large
    .open('melody')
    .getMap('ballast')
    .set('bytes', new Uint8Array(randomBytes(2_000_000)));
  expect(await ann.api.createScore(writeTutti(large))).toHaveProperty('id');
  expect((await site.request('GET', '/metrics')).status).toBe(404);
  await site.request('GET', `/join/${ben.link.token}`);

  // nginx logs a request at its end, which may be after the client has the headers.
  const logs = () => ['access.log', 'error.log'].map((name) => readFileSync(join(nginx.folder, name), 'utf8')).join('');
  for (const path of ['/join/-', `/sync/${score}`])
    await eventually(() => expect(logs()).toContain(`"path":"${path}"`));
  await nginx.stop();
  for (const { token } of [ann, ben, ben.link]) expect(logs()).not.toContain(token);
});
