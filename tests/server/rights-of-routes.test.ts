import { packRevision } from '@tutti/document';
import { scoreFromTemplate, withMusic } from '@tutti/score';
import { expect, test } from 'vitest';
import { startStage } from './stage/stage';
import { dump } from './stage/store';

const ROLES = ['view', 'comment', 'play', 'edit', 'admin'];
const OUTSIDERS = ['nobody', 'stranger', 'revoked', 'removed'];

const EMPTY = scoreFromTemplate('string-quartet');
const PROPOSED = packRevision({ before: EMPTY, after: withMusic(EMPTY, EMPTY.layers[2].id, 'C4/1') });

/**
 * Each route with the least role that it takes, or `link` if a view link with no name is enough. Olga, a second editor,
 * owns `owned` and wrote the comment and the suggestion. Rita has asked for her layer and her seat.
 */
const ROUTES: [least: string, method: string, path: string, body?: object][] = [
  ['link', 'GET', '/scores/{id}'],
  ['link', 'GET', '/scores/{id}/export/{extension}'],
  ['link', 'GET', '/scores/{id}/picture'],
  ['link', 'GET', '/scores/{id}/members'],
  ['link', 'GET', '/scores/{id}/requests'],
  ['link', 'GET', '/scores/{id}/threads'],
  ['link', 'GET', '/scores/{id}/suggestions'],
  ['link', 'GET', '/scores/{id}/suggestions/{suggestion}'],
  ['link', 'GET', '/scores/{id}/versions'],
  ['link', 'GET', '/scores/{id}/versions/{version}'],
  ['link', 'GET', '/scores/{id}/versions/{version}/changes'],
  ['link', 'GET', '/scores/{id}/pencil'],
  ['link', 'GET', '/scores/{id}/call'],
  ['view', 'POST', '/scores/{id}/seen', {}],
  ['view', 'PATCH', '/scores/{id}/pencil', { put: [{ id: 'a', audience: 'me', mark: {} }] }],
  ['comment', 'PATCH', '/scores/{id}/pencil', { put: [{ id: 'a', audience: 'everybody', mark: {} }] }],
  ['edit', 'PUT', '/scores/{id}/call', { id: 'a', measure: 'a0', label: '1' }],
  ['edit', 'DELETE', '/scores/{id}/call'],
  ['view', 'POST', '/scores/{id}/copies'],
  ['view', 'PUT', '/scores/{id}/folder', { folder: null }],
  ['comment', 'POST', '/scores/{id}/threads', { passage: {}, text: 'Why?' }],
  ['comment', 'POST', '/scores/{id}/threads/{thread}/comments', { text: 'Because.' }],
  ['comment', 'PATCH', '/scores/{id}/threads/{thread}', { resolved: true }],
  ['comment', 'POST', '/scores/{id}/suggestions', { layer: '{owned}', change: {} }],
  ['comment', 'POST', '/scores/{id}/proposals', { change: PROPOSED }],
  ['edit', 'PATCH', '/scores/{id}', { title: 'Trio' }],
  ['edit', 'PUT', '/scores/{id}/layers/{free}/owner', { user: '{me}' }],
  ['edit', 'PUT', '/scores/{id}/owners', { layers: ['{free}'], user: '{me}' }],
  ['play', 'POST', '/scores/{id}/layers/{owned}/requests'],
  ['play', 'POST', '/scores/{id}/versions'],
  ['edit', 'POST', '/scores/{id}/versions', { name: 'Draft' }],
  ['edit', 'PATCH', '/scores/{id}/versions/{version}', { name: 'Start' }],
  ['admin', 'PUT', '/scores/{id}/layers/{owned}/owner', { user: '{me}' }],
  ['admin', 'PUT', '/scores/{id}/layers/{owned}/owner', { user: null }],
  ['admin', 'PUT', '/scores/{id}/layers/{free}/owner', { user: '{olga}' }],
  ['admin', 'PUT', '/scores/{id}/owners', { layers: ['{free}', '{owned}'], user: '{me}' }],
  ['admin', 'DELETE', '/scores/{id}/layers/{owned}/requests/{rita}'],
  ['admin', 'PATCH', '/scores/{id}/suggestions/{suggestion}', { state: 'accepted' }],
  ['admin', 'POST', '/scores/{id}/proposals/{proposal}/agreements'],
  ['admin', 'DELETE', '/scores/{id}/threads/{thread}/comments/{comment}'],
  ['admin', 'GET', '/scores/{id}/copies'],
  ['admin', 'GET', '/scores/{id}/seat-requests'],
  ['admin', 'POST', '/scores/{id}/seat-requests/{rita}/accept'],
  ['admin', 'DELETE', '/scores/{id}/seat-requests/{rita}'],
  ['admin', 'GET', '/scores/{id}/links'],
  ['admin', 'POST', '/scores/{id}/links', { role: 'view' }],
  ['admin', 'DELETE', '/scores/{id}/links/{link}'],
  ['admin', 'PUT', '/scores/{id}/members/{rita}', { role: 'admin' }],
  ['admin', 'DELETE', '/scores/{id}/members/{rita}'],
  ['admin', 'DELETE', '/scores/{id}'],
  ['admin', 'POST', '/trash/{id}/restore'],
  ['admin', 'DELETE', '/trash/{id}'],
];

async function setUp(stage) {
  const { ann: admin, score: id, first: free, viola: owned } = await stage.quartet();
  const join = (name, role, layers?) => stage.invite(admin, id, name, role, layers);
  const callers = {
    admin,
    nobody: {},
    stranger: await stage.user('Stranger'),
    link: await admin.api.createLink(id, { role: 'view' }),
  };
  for (const role of ['view', 'comment', 'play', 'edit']) callers[role] = await join(role, role);
  for (const name of ['revoked', 'removed']) callers[name] = await join(name, 'admin');
  await admin.api.revokeLink(id, callers.revoked.link.id);
  await admin.api.removeMember(id, callers.removed.id);

  const [olga, rita] = [await join('Olga', 'edit', [owned]), await join('Rita', 'edit')];
  await rita.api.requestLayer(id, owned);
  await rita.library.askForSeat(olga.link.token);
  const thread = (await olga.api.startThread(id, {}, 'Too loud')).id;
  const comment = (await olga.api.reply(id, thread, 'Much too loud')).id;
  const suggestion = (await olga.api.suggest(id, { layer: owned, change: {} })).id;
  const proposal = (await rita.api.propose(id, { change: PROPOSED })).id;
  const names = {
    proposal,
    id,
    free,
    owned,
    thread,
    comment,
    suggestion,
    olga: olga.id,
    rita: rita.id,
    link: rita.link.id,
    version: 5,
    extension: 'tutti',
  };

  const call = (who, [, method, path, body], others = {}) => {
    const values = { ...names, me: callers[who].id ?? 'nobody', ...others };
    const fill = (text) => text?.replace(/\{(\w+)\}/g, (_, name) => values[name]);
    return stage.request(method, `/api${fill(path)}`, { token: callers[who].token, body: fill(JSON.stringify(body)) });
  };
  return { call, trash: () => admin.api.trashScore(id) };
}

const RANKS = ['link', ...ROLES];
const allowed = ([least]) => RANKS.slice(RANKS.indexOf(least));
const isInTrash = ([, , path]) => path.startsWith('/trash');
const label = (who, [, method, path, body]) => `${who}: ${method} ${path} ${JSON.stringify(body) ?? ''}`;

test('the table has every route of a score', async () => {
  const stage = await startStage();
  const { paths } = await (await stage.request('GET', '/openapi.json')).json();
  const shape = (method, path) => `${method.toUpperCase()} ${path.replace(/\{\w+\}/g, '*')}`;
  const described = Object.entries(paths).flatMap(([path, methods]) =>
    path.includes('{id}') ? Object.keys(methods).map((method) => shape(method, path)) : [],
  );
  expect(new Set(ROUTES.map(([, method, path]) => shape(method, `/api${path}`)))).toEqual(new Set(described));
});

test('what a role may not do is refused and changes nothing, and an outsider learns nothing', async () => {
  const stage = await startStage();
  const { call, trash } = await setUp(stage);
  for (const inTrash of [false, true]) {
    if (inTrash) await trash();
    const before = await dump(stage.options);
    for (const route of ROUTES.filter((each) => isInTrash(each) === inTrash)) {
      for (const who of RANKS.filter((each) => !allowed(route).includes(each))) {
        const { status } = await call(who, route);
        expect(who === 'link' ? [401, 403] : [403], label(who, route)).toContain(status);
      }
    }
    for (const route of ROUTES) {
      for (const who of OUTSIDERS) {
        const [real, none] = [await call(who, route), await call(who, route, { id: 'no-such-score' })];
        expect(real.status, label(who, route)).toBe(who === 'nobody' ? 401 : 404);
        expect([real.status, await real.text()], label(who, route)).toEqual([none.status, await none.text()]);
      }
    }
    expect(await dump(stage.options)).toEqual(before);
  }
});

test('what a role may do succeeds', async () => {
  const stage = await startStage();
  const shared = await setUp(stage);
  for (const route of ROUTES) {
    const { call, trash } = route[1] === 'GET' || route[0] !== 'admin' ? shared : await setUp(stage);
    if (isInTrash(route)) await trash();
    for (const who of allowed(route)) {
      const response = await call(who, route);
      expect(response.ok, `${label(who, route)}: ${await response.text()}`).toBe(true);
      if (route[2].includes('owner') && who === 'edit')
        await call('admin', ['', 'PUT', '/scores/{id}/layers/{free}/owner', { user: null }]);
    }
    if (route[2].includes('owner'))
      await call('admin', ['', 'PUT', '/scores/{id}/layers/{free}/owner', { user: null }]);
  }
});
