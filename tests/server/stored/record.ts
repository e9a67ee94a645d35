// Records a data folder and a .tutti file in the present format. Run it once for each new format version:
//   npx tsx tests/server/stored/record.ts
import { FORMAT_VERSION, ScoreDocument, writeTutti } from '@tutti/document';
import { countingIds, scoreFromTemplate, withMusic } from '@tutti/score';
import { Random, randomEdit } from '@tutti/score/testing';
import { startServer } from '@tutti/server';
import { Api, ScoreConnection } from '@tutti/sync';
import Sqlite from 'libsql';
import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { WebSocket } from 'ws';

const EDITS = 150;
const account = { username: 'ann', password: 'only for this test' };

const target = join(import.meta.dirname, `v${FORMAT_VERSION}`);
// This fails if the version is recorded already.
mkdirSync(target);
mkdirSync(join(target, 'folder'));

const data = mkdtempSync(join(tmpdir(), 'tutti-record-'));
const server = await startServer({ data, port: 0, logLevel: 'silent' });
const visitor = new Api({ url: server.url });
const [ann, ben] = [await visitor.createUser('Ann'), await visitor.createUser('Bén')];
const [api, bens] = [visitor.withToken(ann.token), visitor.withToken(ben.token)];
await api.setAccount(account);

const piano = scoreFromTemplate('piano', 'Étude');
const [upper, lower] = piano.layers.map(({ id }) => id);
const tune = withMusic(
  piano,
  upper,
  'gD5/8 C5/4. Bb4/8 3:2( A4/8 G4 F#4 ) G4~/4 | G4+B4+D5/2 r/4 key=-1 F5/16 E5 D5/8',
);
const { id } = await api.createScore(writeTutti(ScoreDocument.fromScore(withMusic(tune, lower, 'C3/2 D3 | R'))));
const connection = new ScoreConnection(new ScoreDocument(), {
  url: server.url,
  token: ann.token,
  score: id,
  WebSocket,
});
await connection.whenLoaded();
const { document } = connection;
const firstVersion = { ...(await api.saveVersion(id, 'First idea')), score: document.score };

// Edits of every kind, so that changes and deletions are stored too.
const [random, newId] = [new Random(1), countingIds('e')];
for (let count = 0; count < EDITS; count++) document.commit(randomEdit(document.score, random, newId));
await connection.whenSaved();
connection.close();

await bens.join((await api.createLink(id, { role: 'edit', layers: [lower] })).token);
await api.requestLayer(id, lower);
await api.reply(id, (await bens.startThread(id, { measure: 'a0' }, 'Slower here?')).id, 'Yes.');
await bens.suggest(id, { layer: upper, note: 'An octave up', change: {} });
const answers = {};
for (const method of ['scores', 'score', 'members', 'links', 'layerRequests', 'threads', 'suggestions', 'versions']) {
  answers[method] = await api[method](id);
}
await server.close();

const database = new Sqlite(join(data, 'tutti.db'));
database.exec(`vacuum into '${join(target, 'folder/tutti.db').replaceAll("'", "''")}'`);
database.close();
rmSync(data, { recursive: true });
writeFileSync(join(target, 'score.tutti'), writeTutti(document));
writeFileSync(
  join(target, 'expected.json'),
  JSON.stringify({ id, account, answers, firstVersion, score: document.score }),
);
