import { ScoreDocument } from '@tutti/document';
import { uniqueIds } from '@tutti/score';
import { Random, randomEdit } from '@tutti/score/testing';
import { decodePackets, PACKET, packMessages, savePacket } from '@tutti/sync';
import { setTimeout as pause } from 'node:timers/promises';
import { expect, test } from 'vitest';
import * as Y from 'yjs';
import { Cable } from '../server/stage/cable';
import { addNote, eventually } from '../server/stage/music';
import { syncMessage } from '../server/stage/protocol';
import { startStage } from '../server/stage/stage';
import { damaged, hostileUpdate, noise } from './hostile';

const ROUNDS = 700;
const LEAST_MEASURES = 10;
const EMPTY_UPDATE = Y.encodeStateAsUpdate(new Y.Doc());

/** Sends one message, and tells whether the server took it, refused it or hung up. */
async function attempt(stage, token, score, document, payload, random) {
  const { socket, closed } = await stage.socket(`${score}?token=${token}`);
  const message = (bytes) => ({ type: PACKET.message, document, payload: bytes });
  const packets = [
    { type: PACKET.open, document, payload: new Uint8Array() },
    message(payload),
    message(syncMessage(1, EMPTY_UPDATE)),
  ];
  const outcome = new Promise((resolve) => {
    socket.on('message', (data) => {
      for (const { type } of decodePackets(data))
        if (type === PACKET.refused || type === PACKET.save) resolve(type === PACKET.save ? 'answered' : 'refused');
    });
    void closed.then((code) => resolve(`closed with ${code}`));
  });
  if (random.chance(0.1)) socket.send(random.chance(0.2) ? 'text' : noise(random));
  socket.send([...packMessages([...packets, savePacket(1)])][0]);
  return outcome.finally(() => socket.terminate());
}

test('hostile messages stop nobody else, leave no trace if refused, and never touch another layer', async () => {
  const random = new Random(8);
  const stage = await startStage();
  const { ann, score, first, viola } = await stage.quartet();
  await ann.api.setOwner(score, first, ann.id);
  const eve = await stage.invite(ann, score, 'Eve', 'edit', [viola]);
  const witness = await stage.connect(ann, score);
  for (const layer of [first, viola, first, viola]) addNote(witness.document, layer);
  await witness.whenSaved();
  let reconnections = 0;
  witness.subscribe(() => (reconnections += Number(witness.state.status === 'offline')));
  const owned = Y.encodeStateAsUpdate(witness.document.open(first));
  const traces = async () =>
    stage.sql(
      'select head, (select count(*) from writers) as writers, (select count(*) from layers) as layers from scores',
    );

  const outcomes = {};
  let before = await traces();
  for (let round = 0; round < ROUNDS; round++) {
    const name = random.pick([viola, viola, 'structure', first, 'fresh']);
    const update = hostileUpdate(witness.document.documents.get(name) ?? new Y.Doc(), random);
    const message = syncMessage(random.pick([1, 2, 2]), random.chance(0.3) ? damaged(update, random) : update);
    const outcome = await attempt(
      stage,
      eve.token,
      score,
      name,
      random.chance(0.1) ? damaged(message, random) : message,
      random,
    );
    const after = await traces();
    const kind = after[0].head > before[0].head ? 'stored' : outcome;
    if (outcome !== 'answered' || name === first) expect(after, `round ${round}`).toEqual(before);
    outcomes[kind] = (outcomes[kind] ?? 0) + 1;
    before = after;
  }
  expect(Object.keys(outcomes).sort()).toEqual(['answered', 'closed with 4400', 'refused', 'stored']);
  expect(Math.min(...Object.values(outcomes))).toBeGreaterThan(20);

  expect(reconnections).toBe(0);
  expect(Y.encodeStateAsUpdate(witness.document.open(first))).toEqual(owned);
  // What the log has, with no snapshot, is what the witness saw live.
  await stage.server.close();
  await stage.sql('delete from snapshots');
  await stage.start();
  const newcomer = await stage.connect(ann, score);
  await eventually(() => expect(witness.document.score).toEqual(newcomer.document.score));
  addNote(witness.document, first);
  await witness.whenSaved();
});

test('honest editing, with undo and lost connections, is never refused', async () => {
  const random = new Random(9);
  const stage = await startStage();
  const { ann, score } = await stage.quartet();
  const refusals = [];
  const clients = [];
  for (const name of ['Ben', 'Cleo', 'Dan']) {
    const cable = new Cable();
    const connection = await stage.connect(
      await stage.invite(ann, score, name, 'edit'),
      score,
      new ScoreDocument(),
      cable,
    );
    connection.on('withheld', ({ refusal }) => refusals.push(refusal));
    clients.push({ cable, connection, document: connection.document, newId: uniqueIds() });
  }
  const edit = ({ document, newId }) => document.commit(randomEdit(document.score, random, newId));
  const toggleCable = ({ cable, connection }) => (cable.isOut ? (cable.plug(), connection.reconnect()) : cable.pull());
  const undo = ({ document }) => document.undo();
  const actions = [...Array(8).fill(edit), undo, undo, ({ document }) => document.redo(), toggleCable];
  async function play(steps) {
    for (let step = 0; step < steps; step++) {
      random.pick(actions)(random.pick(clients));
      if (random.chance(0.4)) await pause(1);
    }
    for (const { cable } of clients) cable.plug();
    await Promise.all(clients.map(({ connection }) => connection.whenSaved()));
  }

  await play(1000);
  // Edits also delete measures, and what each one meets depends on when the others' arrive.
  while ((await stage.fetchScore(ann, score)).measures.length <= LEAST_MEASURES) await play(100);
  expect(refusals).toEqual([]);
  await stage.restart();
  const final = await stage.fetchScore(ann, score);
  expect(final.measures.length).toBeGreaterThan(LEAST_MEASURES);
  for (const { document } of clients) await eventually(() => expect(document.score).toEqual(final));
});
