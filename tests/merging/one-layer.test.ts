import { contextsOf, countingIds, insertMeasures, midiKeyOf, scoreFromTemplate, withMusic } from '@tutti/score';
import { Random } from '@tutti/score/testing';
import { expect, test } from 'vitest';
import { music } from '../../packages/editor/src/music-text.fixture';
import { brokenBars } from './musicians';
import { make, NOTE_GESTURES, randomEdit } from './random-edits';
import { logOf, Replica } from './replica';

const EMPTY = insertMeasures(scoreFromTemplate('solo'), 1, 3);
const START = withMusic(EMPTY, EMPTY.layers[0].id, 'C5/4 D5 E5 F5 | G5/2 F5/8 E5 D5/4');
const LAYER = START.layers[0].name;

const struckIn = (element, tiedInto = new Set()) =>
  (element.notes ?? []).flatMap((note) =>
    tiedInto.has(`${element.id} ${note.id}`) ? [] : { id: element.id, key: midiKeyOf(note) },
  );

/** The notes that are struck, each with its time from the start of the score. */
function notesIn(score, withTied = false) {
  const contexts = contextsOf(score);
  const ties = withTied ? [] : contexts.flatMap((context) => context.ties);
  const tiedInto = new Set(ties.map(({ to }) => `${to.cluster.id} ${to.note.id}`));
  let start = 0;
  return contexts.flatMap(({ bars, length }) => {
    const from = start;
    start += length.n / length.d;
    const timeOf = ({ n, d }) => from + n / d;
    return bars.flatMap(({ bar, onsets, end }) =>
      bar.elements.flatMap((element, index) =>
        struckIn(element, tiedInto).map((note) => ({
          ...note,
          time: timeOf(onsets[index]),
          end: timeOf(onsets[index + 1] ?? end),
        })),
      ),
    );
  });
}

const waitingIn = ({ conflicts = [] }) =>
  conflicts.flatMap(({ passages }) => passages.flatMap(({ elements }) => elements.flatMap((each) => struckIn(each))));

const sameNote = (a, b) => a.key === b.key && (a.id === b.id || Math.abs(a.time - b.time) < 1e-9);

/** The notes that a side wrote, and that the merged score has neither in its bars nor in a conflict. */
function lostNotes(base, side, merged) {
  const [old, kept] = [notesIn(base, true), [...notesIn(merged, true), ...waitingIn(merged)]];
  const wasSounding = ({ key, time }) => old.some((each) => each.key === key && each.time <= time && time < each.end);
  return notesIn(side).filter((note) => !wasSounding(note) && ![...old, ...kept].some((it) => sameNote(note, it)));
}

const textOf = (score) => music({ state: { score } });

function rehearse(seed, steps) {
  const random = new Random(seed);
  const log = logOf(START);
  const [server, ...replicas] = Array.from({ length: 3 + (seed % 2) }, (_, index) => new Replica(log, index + 1));
  const bases = new Map(replicas.map((replica) => [replica, replica.document.score]));
  const story = [`Seed ${seed}`];

  function connect(replica) {
    server.connect();
    const [base, mine, theirs] = [bases.get(replica), replica.document.score, server.document.score];
    replica.connect();
    const merged = replica.document.score;
    bases.set(replica, merged);
    const scores = Object.entries({ base, mine, theirs, merged }).map(([name, each]) => `${name}: ${textOf(each)}`);
    const told = [...story, ...scores].join('\n');
    expect(brokenBars(merged), told).toEqual([]);
    expect([lostNotes(base, mine, merged), lostNotes(base, theirs, merged)], told).toEqual([[], []]);
    const settled = waitingIn(theirs).filter((note) => !waitingIn(merged).some((other) => sameNote(note, other)));
    expect(settled, told).toEqual([]);
  }

  for (let step = 0; step < steps; step++) {
    const [replica, edit] = [random.pick(replicas), randomEdit(random, LAYER, [0, 2], NOTE_GESTURES)];
    if (random.chance(0.04)) Object.assign(edit, { measure: 0, keys: `T ${random.pick(['3/4', '6/8', '5/4'])} RET` });
    make(replica.document, edit, countingIds(`e${step}-`));
    story.push(`${replicas.indexOf(replica)}: ${JSON.stringify(edit)}`);
    if (random.chance(0.3)) connect(random.pick(replicas));
  }
  [...replicas, ...replicas].forEach(connect);
  for (const { document } of replicas) expect(document.score).toEqual(server.document.score);
  return server.document.score;
}

test.each([
  [3, 80],
  [12, 30],
])('after %i edits to one layer every bar keeps its meter, and no written note is lost', (steps, seeds) => {
  const scores = Array.from({ length: seeds }, (_, seed) => rehearse(seed, steps));
  expect(scores.filter(({ conflicts }) => conflicts).length).toBeGreaterThan(seeds / 10);
});
