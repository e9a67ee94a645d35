import { expect, test } from 'vitest';
import { startChoir } from './stage/choir';
import { startStage } from './stage/stage';
import { dump } from './stage/store';

const ROLES = ['view', 'comment', 'play', 'edit', 'admin'];
const OUTSIDERS = ['nobody', 'stranger', 'removed', 'scoreAdmin'];

/** Each route with the least role in the group that it takes. Rita is another member, and `own` is the caller's score. */
const ROUTES: [least: string, method: string, path: string, body?: object][] = [
  ['view', 'GET', '/groups/{group}'],
  ['view', 'PUT', '/groups/{group}/members/{me}', { plays: 'Alto' }],
  ['view', 'GET', '/setlists/{setlist}'],
  ['view', 'GET', '/setlists/{setlist}/export/pdf'],
  ['view', 'GET', '/setlists/{setlist}/export/zip'],
  ['edit', 'PUT', '/groups/{group}/scores/{own}'],
  ['edit', 'POST', '/setlists', { name: 'Encores', group: '{group}' }],
  ['edit', 'PATCH', '/setlists/{setlist}', { name: 'Vespers' }],
  ['edit', 'DELETE', '/setlists/{setlist}'],
  ['admin', 'PATCH', '/groups/{group}', { name: 'Chorus' }],
  ['admin', 'GET', '/groups/{group}/links'],
  ['admin', 'POST', '/groups/{group}/links', { role: 'view' }],
  ['admin', 'PUT', '/groups/{group}/members/{me}', { role: 'admin' }],
  ['admin', 'PUT', '/groups/{group}/members/{rita}', { role: 'edit' }],
  ['admin', 'PUT', '/groups/{group}/members/{rita}', { plays: 'Bass' }],
  ['admin', 'DELETE', '/groups/{group}/members/{rita}'],
  ['admin', 'DELETE', '/groups/{group}/links/{link}'],
  ['admin', 'DELETE', '/groups/{group}/scores/{gloria}'],
  ['admin', 'DELETE', '/groups/{group}'],
];

/** What belongs to one user, which no role in a group opens. */
const PRIVATE_ROUTES = [
  ['', 'PATCH', '/folders/{folder}', { name: 'Lent' }],
  ['', 'DELETE', '/folders/{folder}'],
  ...ROUTES.filter(([, , path]) => path.includes('{setlist}')).map(([, method, path, body]) => {
    return ['', method, path.replace('{setlist}', '{privateSetlist}'), body];
  }),
];

async function setUp(stage) {
  const { dora, group, ave, gloria, enrol } = await startChoir(stage);
  const callers = { nobody: {}, stranger: await stage.user('Stranger'), removed: await enrol('Removed', 'admin') };
  await dora.library.removeMember(group, callers.removed.id);
  callers.scoreAdmin = await stage.invite(dora, ave, 'Guest conductor', 'admin');
  for (const role of ROLES) callers[role] = await enrol(role, role);
  for (const each of Object.values(callers)) each.own = (await each.api?.createScore({ title: 'Own' }))?.id;
  const rita = await enrol('Rita', 'view');
  const newSetlist = async () => (await dora.library.createSetlist({ name: 'Mass', group, scores: [ave] })).id;
  const names = {
    group,
    gloria,
    rita: rita.id,
    link: rita.link.id,
    setlist: await newSetlist(),
    privateSetlist: (await rita.library.createSetlist({ name: 'Mine', scores: [ave] })).id,
    folder: (await rita.library.createFolder('Advent')).id,
  };
  const call = (who, [, method, path, body], others = {}) => {
    const values = { ...names, me: callers[who].id ?? 'nobody', own: callers[who].own ?? 'none', ...others };
    const fill = (text) => text?.replace(/\{(\w+)\}/g, (_, name) => values[name]);
    return stage.request(method, `/api${fill(path)}`, { token: callers[who].token, body: fill(JSON.stringify(body)) });
  };
  return { call, newSetlist };
}

const allowed = ([least]) => ROLES.slice(ROLES.indexOf(least));
const label = (who, [, method, path, body]) => `${who}: ${method} ${path} ${JSON.stringify(body) ?? ''}`;
const MISSING = { group: 'none', setlist: 'none', privateSetlist: 'none', folder: 'none' };

test('the tables have every route of a group, a setlist and a folder', async () => {
  const stage = await startStage();
  const { paths } = await (await stage.request('GET', '/openapi.json')).json();
  const shape = (method, path) => `${method.toUpperCase()} ${path.replace(/\{\w+\}/g, '*')}`;
  const described = Object.entries(paths).flatMap(([path, methods]) =>
    /\{(group|setlist|folder)\}/.test(path) ? Object.keys(methods).map((method) => shape(method, path)) : [],
  );
  const tested = [...ROUTES, ...PRIVATE_ROUTES].map(([, method, path]) => shape(method, `/api${path}`));
  expect(new Set(tested)).toEqual(new Set([...described, 'POST /api/setlists']));
});

test('what a role may not do is refused and changes nothing, and an outsider learns nothing', async () => {
  const stage = await startStage();
  const { call } = await setUp(stage);
  const before = await dump(stage.options);
  for (const route of ROUTES)
    for (const who of ROLES.filter((each) => !allowed(route).includes(each)))
      expect((await call(who, route)).status, label(who, route)).toBe(403);
  for (const route of [...ROUTES, ...PRIVATE_ROUTES]) {
    for (const who of PRIVATE_ROUTES.includes(route) ? [...OUTSIDERS, ...ROLES] : OUTSIDERS) {
      const [real, none] = [await call(who, route), await call(who, route, MISSING)];
      expect(real.status, label(who, route)).toBe(who === 'nobody' ? 401 : 404);
      expect([real.status, await real.text()], label(who, route)).toEqual([none.status, await none.text()]);
    }
  }
  for (const path of ['/groups', '/setlists', '/folders', '/me/email', '/me/export'])
    expect((await call('nobody', ['', 'GET', path])).status, path).toBe(401);
  for (const path of ['/groups', '/folders', '/me/device-links', '/seat-requests'])
    expect((await call('nobody', ['', 'POST', path, { name: 'x', token: 'x' }])).status, path).toBe(401);
  expect(await dump(stage.options)).toEqual(before);
});

test('what a role may do succeeds', async () => {
  const stage = await startStage();
  const { call, newSetlist } = await setUp(stage);
  for (const route of ROUTES) {
    for (const who of allowed(route)) {
      const fresh = route[1] === 'DELETE' && route[2].includes('{setlist}') ? { setlist: await newSetlist() } : {};
      const response = await call(who, route, fresh);
      expect(response.ok, `${label(who, route)}: ${(await response.text()).slice(0, 200)}`).toBe(true);
    }
  }
});
