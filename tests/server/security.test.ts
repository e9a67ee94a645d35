import { mkdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { gzipSync } from 'node:zlib';
import { expect, test } from 'vitest';
import { eventually } from './stage/music';
import { startStage } from './stage/stage';
import { scratchFolder } from './stage/store';

const OTHER_SITE = 'https://other.example';
const signUp = (stage, headers = {}) => stage.request('POST', '/api/users', { body: { name: 'Ann' }, headers });

function builtPage() {
  const page = scratchFolder();
  mkdirSync(join(page, 'assets'));
  writeFileSync(join(page, 'index.html'), '<title>Tutti</title>');
  writeFileSync(join(page, 'assets/main-1a2b.js'), 'plain');
  writeFileSync(join(page, 'assets/main-1a2b.js.gz'), gzipSync('packed'));
  return page;
}

test('the cookie is HttpOnly and SameSite, and Secure behind TLS', async () => {
  const forwarded = { 'x-forwarded-proto': 'https' };
  const cookie = async (options, headers?) =>
    (await signUp(await startStage(options), headers)).headers.get('set-cookie');
  expect(await cookie({}, forwarded)).toMatch(/; HttpOnly; SameSite=Lax$/);
  expect(await cookie({ proxies: 1 }, forwarded)).toContain('; Secure');
  expect(await cookie({ publicUrl: 'https://tutti.example' })).toContain('; Secure');
});

test("another site's page can neither write with the cookie nor open a socket", async () => {
  const stage = await startStage({ origins: ['https://friend.example'] });
  const { ann, score } = await stage.quartet();
  const cookie = `tutti=${ann.token}`;
  const rename = async (headers) =>
    (await stage.request('PATCH', `/api/scores/${score}`, { body: { title: 'Mine' }, headers: { cookie, ...headers } }))
      .status;
  for (const headers of [{ origin: OTHER_SITE }, { origin: 'null' }, { 'sec-fetch-site': 'cross-site' }])
    expect(await rename(headers)).toBe(403);
  expect((await signUp(stage, { origin: OTHER_SITE })).status).toBe(403);
  expect((await ann.api.score(score)).title).toBe('Quartet');
  expect(await rename({ origin: stage.url })).toBe(204);

  const foreign = await stage.socket(score, { headers: { cookie }, origin: OTHER_SITE });
  expect([await foreign.closed, foreign.messages]).toEqual([4403, []]);
  for (const origin of [stage.url, 'https://friend.example']) {
    const { messages } = await stage.socket(score, { headers: { cookie }, origin });
    await eventually(() => expect(messages).toHaveLength(1));
  }
});

test('behind a proxy, links have the public address, and limits count by the address that the proxy saw', async () => {
  const stage = await startStage({ publicUrl: 'https://tutti.example', proxies: 1, limits: { newUsersPerHour: 1 } });
  const { ann, score } = await stage.quartet();
  expect((await ann.api.createLink(score, { role: 'view' })).url).toMatch(
    /^https:\/\/tutti\.example\/join\/[\w-]{32}$/,
  );
  const from = async (addresses) =>
    (await signUp(stage, { 'x-forwarded-for': addresses, origin: 'https://tutti.example' })).status;
  expect([await from('127.0.0.2'), await from('127.0.0.3'), await from('127.0.0.4, 127.0.0.2')]).toEqual([
    200, 200, 429,
  ]);
});

test('pages run only their own scripts, send no referrer, and only the embed may be framed', async () => {
  const stage = await startStage({ page: builtPage() });
  for (const path of ['/', '/s/abc', '/join/abc', '/embed/abc']) {
    const response = await stage.request('GET', path);
    expect([response.status, await response.text()]).toEqual([200, '<title>Tutti</title>']);
    expect(Object.fromEntries(response.headers)).toMatchObject({
      'referrer-policy': 'no-referrer',
      'x-content-type-options': 'nosniff',
      'cache-control': 'no-cache',
    });
    const policy = response.headers.get('content-security-policy').split('; ');
    expect(policy).toContain("script-src 'self' 'wasm-unsafe-eval'");
    expect(policy).toContain(path.startsWith('/embed') ? 'frame-ancestors *' : "frame-ancestors 'self'");
  }
});

test('assets come compressed and for keeps, and what is missing is a 404', async () => {
  const stage = await startStage({ page: builtPage() });
  const asset = await stage.request('GET', '/assets/main-1a2b.js');
  expect([await asset.text(), asset.headers.get('cache-control')]).toEqual([
    'packed',
    'public, max-age=31536000, immutable',
  ]);
  for (const path of ['/assets/old.js', '/api/nothing', '/api/scores/a%00b', '/%ZZ']) {
    const response = await stage.request('GET', path);
    expect([response.status, await response.json()], path).toEqual([
      path === '/%ZZ' ? 400 : 404,
      { message: expect.any(String) },
    ]);
  }
  const lost = await stage.request('GET', '/nowhere', { headers: { accept: 'text/html' } });
  expect([lost.status, await lost.text()]).toEqual([404, '<title>Tutti</title>']);
});

test('the metrics can ask for a token', async () => {
  const stage = await startStage({ metricsToken: 'a-token-for-the-test' });
  expect((await stage.request('GET', '/metrics')).status).toBe(401);
  expect(await (await stage.request('GET', '/metrics', { token: 'a-token-for-the-test' })).text()).toContain(
    'process_resident_memory_bytes',
  );
});
