import { ScoreDocument, writeTutti } from '@tutti/document';
import { SOLO_SCORE } from '@tutti/score';
import { randomBytes } from 'node:crypto';
import { once } from 'node:events';
import { readFileSync } from 'node:fs';
import { request } from 'node:http';
import { join } from 'node:path';
import { expect, onTestFinished, test } from 'vitest';
import { WebSocket } from 'ws';
import { addNote, eventually, notesIn } from '../server/stage/music';
import { Clients, startStage } from '../server/stage/stage';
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

async function siteWith(limits = {}) {
  const stage = await startStage({ proxies: 1, limits });
  return new Clients((await forThisTest(startNginx([stage, stage]))).url);
}

test('nginx holds 1,300 sockets, and refuses too large a file in words', async () => {
  const site = await siteWith();
  const { ann, score } = await site.quartet();
  const sockets = [];
  onTestFinished(() => sockets.forEach((socket) => socket.terminate()));
  for (let hundred = 0; hundred < 13; hundred++) {
    const url = `${site.url.replace('http', 'ws')}/sync/${score}?token=${ann.token}`;
    const more = Array.from({ length: 100 }, () => new WebSocket(url));
    sockets.push(...more);
    await Promise.all(more.map((socket) => once(socket, 'message')));
  }
  expect(sockets.filter(({ readyState }) => readyState === WebSocket.OPEN)).toHaveLength(1300);
  await expect(ann.api.createScore(new Uint8Array(65 * 2 ** 20))).rejects.toThrow('at most 64 MB');
});

// Only Linux has a second loopback address without being asked.
test.runIf(process.platform === 'linux')(
  'a proxy in front of nginx is believed about its clients, and nobody else is',
  async () => {
    const site = await siteWith({ wrongPasswordsPerTenMinutes: 2 });
    const account = { username: 'ann', password: 'a long password' };
    await site.request('PUT', '/api/me/account', { ...(await site.user('Ann')), body: account });
    async function signIn(localAddress, forwardedFor, password) {
      const headers = {
        'content-type': 'application/json',
        'x-forwarded-for': forwardedFor,
        'x-forwarded-proto': 'https',
      };
      const sent = request(`${site.url}/api/session`, { method: 'POST', localAddress, headers, agent: false });
      const [answer] = await once(sent.end(JSON.stringify({ ...account, password })), 'response');
      return [answer.resume().statusCode, 'strict-transport-security' in answer.headers ? 'https' : 'http'].join(' ');
    }
    const [proxy, direct] = ['127.0.0.1', '127.0.0.2'];
    const [stranger, owner] = ['192.0.2.1', '192.0.2.2'];
    const [behind, bypassing] = [[], []];
    for (const guess of [1, 2, 3]) {
      // The stranger claims the owner's address, and the proxy adds the true one.
      behind.push(await signIn(proxy, `${owner}, ${stranger}`, 'wrong'));
      bypassing.push(await signIn(direct, `198.51.100.${guess}`, 'wrong'));
    }
    expect(behind).toEqual(['401 https', '401 https', '429 https']);
    expect(bypassing).toEqual(['401 http', '401 http', '429 http']);
    expect(await signIn(proxy, owner, account.password)).toBe('200 https');
  },
);
