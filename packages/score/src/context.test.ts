import { expect, test } from 'vitest';
import {
  CLEFS,
  contextsOf,
  countingIds,
  fifthsOf,
  fraction,
  keyOfFifths,
  measureNumbers,
  parseBars,
  resolveAnchor,
  scoreFromTemplate,
  segmentsOf,
  SOLO_SCORE,
  staffStateAt,
  updateMeasure,
  withElements,
  withMusic,
  withSpanner,
  ZERO,
} from '.';
import { Random, randomEdit } from './testing';

const melody = (text) => withMusic(SOLO_SCORE, 'melody', text);
const withAttributes = (score, key, attributes) =>
  updateMeasure(score, key, (measure) => ({ ...measure, ...attributes }));
const fresh = (score) => contextsOf({ ...score, staves: [...score.staves] });

test('a clef holds from where it stands', () => {
  const [first, second] = contextsOf(melody('C4/2 clef=bass C3 | C3/1'));
  expect(staffStateAt(first, 'staff', ZERO).clef).toBe(CLEFS.treble);
  expect(staffStateAt(first, 'staff', fraction(1, 2)).clef).toBe(CLEFS.bass);
  expect(second.staves.get('staff').clef).toBe(CLEFS.bass);
});

test("a staff's own key wins over its measure's, until the next measure with a key", () => {
  let score = melody('R | key=-3 R | R | R');
  for (const key of ['a1', 'a3']) score = withAttributes(score, key, { signature: keyOfFifths(2) });
  expect(contextsOf(score).map(({ staves }) => fifthsOf(staves.get('staff').key))).toEqual([0, -3, -3, 2]);
});

test('a tie crosses the barline, and one without a partner stays open', () => {
  const [first, second] = contextsOf(melody('C4~/2 C4~+E4~ | C4+F4/1'));
  expect(first.ties.map(({ from, to }) => [from.cluster.id, to.cluster.id])).toEqual([['melody-0', 'melody-1']]);
  expect(first.openTies).toHaveLength(2);
  expect(second.ties.map(({ to }) => to.note.pitch)).toEqual([28]);
});

test('a head ends where its measure starts', () => {
  const [head] = parseBars('G4/4', 'staff', countingIds());
  const [before, own] = contextsOf(
    withElements(melody('C4/2 | C5/1'), { layer: 'melody', measure: 'a1', slice: 'head' }, head),
  );
  expect(before.bars.map(({ onsets }) => onsets)).toEqual([[ZERO], [fraction(3, 4)]]);
  expect(own.bars).toHaveLength(1);
});

test('a spanner is in every measure that it touches, and outlives the element at its end', () => {
  const anchor = (measure, element) => ({ layer: 'melody', measure, element, onset: fraction(1, 2) });
  const slur = { id: 's', kind: 'slur', staff: 'staff', from: anchor('a0', 'melody-0'), to: anchor('a2', 'gone') };
  const contexts = contextsOf(withSpanner(melody('C4/1 | D4 | E4/2 F4 | G4/1'), slur));
  expect(contexts.map(({ spanners }) => spanners.length)).toEqual([1, 1, 1, 0]);
  expect(resolveAnchor(slur.to, contexts[2].bars).element.id).toBe('melody-3');
});

test('an edit makes one new context', () => {
  const score = melody('C4/1 | D4 | E4 | F4');
  const before = contextsOf(score);
  const after = contextsOf(withElements(score, { layer: 'melody', measure: 'a2', slice: 'body' }, []));
  expect(after.map((context, index) => context === before[index])).toEqual([true, true, false, true]);
});

test.each([1, 2, 3, 4])('after any edits the contexts equal fresh ones (seed %i)', (seed) => {
  const [random, newId] = [new Random(seed), countingIds('r')];
  let score = scoreFromTemplate('piano');
  for (let step = 0; step < 250; step++) {
    score = randomEdit(score, random, newId);
    const contexts = contextsOf(score);
    if (step % 5 === 0) expect(contexts).toEqual(fresh(score));
  }
});

test('a pickup is measure 0, and segments start where they are marked', () => {
  const { measures } = withAttributes(withAttributes(melody('R|R|R'), 'a0', { uncounted: true }), 'a2', {
    startsSegment: true,
  });
  expect(measureNumbers(measures)).toEqual([0, 1, 2]);
  expect(segmentsOf(measures)).toEqual([
    { start: 0, end: 2 },
    { start: 2, end: 3 },
  ]);
});
