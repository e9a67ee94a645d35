import { ScoreDocument } from '@tutti/document';
import { withElements } from '@tutti/score';
import { Random } from '@tutti/score/testing';
import { setTimeout as pause } from 'node:timers/promises';
import { expect, test } from 'vitest';
import { Cable } from './stage/cable';
import { addNote, eventually, notesIn } from './stage/music';
import { startStage } from './stage/stage';

const OPENING_NOTES = 16;
const CLIENTS = 8;
const STEPS = 400;
const RESTART_EVERY = 100;

/** The seed fixes what each client does. When its messages arrive is left to the machine. */
const pitchOf = (number) => `${'CDEFGAB'[number % 7]}${1 + (Math.floor(number / 7) % 4)}`;
/** Each is another, since equal notes that two people write at one place count once. */
const chordOf = (number) =>
  `${pitchOf(number)}+${pitchOf(Math.floor(number / 28)).replace(/\d/, (octave) => +octave + 4)}/4`;

test.each([1, 2])(
  'eight clients converge through outages and changes of owner, and lose no edit (seed %i)',
  async (seed) => {
    const random = new Random(seed);
    const stage = await startStage();
    const { ann, score, first, second, viola, cello } = await stage.quartet();
    const layers = [first, second, viola, cello];
    const [written, erased, outbox] = [[], new Set(), []];

    // In a bar that is over-full on purpose, notes that are added at once all stand, each under its own id.
    const opening = await stage.connect(ann, score);
    for (const layer of layers) for (let left = OPENING_NOTES; left > 0; left--) addNote(opening.document, layer);
    await opening.whenSaved();
    opening.close();

    const clients = [];
    for (let index = 0; index < CLIENTS; index++) {
      const [user, cable] = [await stage.invite(ann, score, `Player ${index}`, 'edit'), new Cable()];
      const connection = await stage.connect(user, score, new ScoreDocument(), { WebSocket: cable.WebSocket });
      connection.on('withheld', ({ local, shared }) => {
        for (const layer of layers) {
          const change = notesIn(local, layer).filter((id) => !notesIn(shared, layer).includes(id));
          if (change.length > 0) outbox.push(() => user.api.suggest(score, { layer, change }));
        }
      });
      clients.push({ user, cable, connection, document: connection.document });
    }

    const mayWrite = ({ connection }) => layers.filter((layer) => !connection.whyNotWrite(layer));
    const write = (client) =>
      written.push(addNote(client.document, random.pick(mayWrite(client)), chordOf(written.length)));
    const erase = (client) => {
      const { score: shown } = client.document;
      const [{ key, bars }] = shown.measures;
      const bar = bars.find(({ layer }) => mayWrite(client).includes(layer));
      if (!bar) return;
      const { id } = random.pick(bar.elements);
      erased.add(id);
      client.document.commit(
        withElements(
          shown,
          { ...bar, measure: key },
          bar.elements.filter((each) => each.id !== id),
        ),
      );
    };
    const toggleCable = ({ cable, connection }) =>
      cable.isOut ? (cable.plug(), connection.reconnect()) : cable.pull();
    const reassign = ({ user }) =>
      ann.api.setOwner(score, random.pick(layers.slice(1)), random.chance(0.3) ? null : user.id);
    const actions = [...Array(12).fill(write), erase, erase, toggleCable, toggleCable, reassign];

    for (let step = 1; step <= STEPS; step++) {
      await random.pick(actions)(random.pick(clients));
      if (random.chance(0.3)) await pause(1);
      if (step % RESTART_EVERY > 0) continue;
      await stage.restart();
      for (const { connection } of clients) connection.reconnect();
    }

    for (const { cable, connection } of clients) {
      cable.plug();
      connection.reconnect();
    }
    await eventually(() =>
      expect(clients.map(({ connection }) => connection.state.status)).toEqual(Array(CLIENTS).fill('saved')),
    );
    for (const send of outbox) await send();
    await stage.restart();
    const final = await stage.fetchScore(ann, score);
    for (const { document } of clients) await eventually(() => expect(document.score).toEqual(final));

    const suggestions = await Promise.all(
      (await ann.api.suggestions(score)).map(({ id }) => ann.api.suggestion(score, id)),
    );
    const suggested = suggestions.flatMap(({ change }) => change);
    const kept = new Set([...notesIn(final), ...suggested, ...erased]);
    expect(written.filter((id) => !kept.has(id))).toEqual([]);
    expect(suggested.filter((id) => notesIn(final).includes(id))).toEqual([]);
    expect(suggested.length).toBeGreaterThan(0);
    expect(notesIn(final).length).toBeGreaterThan(STEPS / 5);
  },
);
