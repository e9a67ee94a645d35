import { fraction, parseChordSymbol, strokeOn, writtenDrum, ZERO } from '@tutti/score';
import { describe, expect, test } from 'vitest';
import { PLAIN_PRACTICE } from '../practice/practice';
import { Sequencer } from '../practice/sequencer';
import { music, withElement, withMarks, withMeasures } from '../testing/sample-music';
import { eventsOf } from './performance';

const changed = (score, indices, change) =>
  indices.reduce((next, index) => withElement(next, index, (element) => ({ ...element, ...change })), score);
const chords = (score, symbols) =>
  withMarks(
    score,
    Object.fromEntries(
      Object.entries(symbols).map(([index, name]) => [index, { kind: 'chord', ...parseChordSymbol(name) }]),
    ),
  );
const words = (text, swing?) => ({ marks: [{ id: 'words', kind: 'text', onset: ZERO, text, swing }] });
/** In quarters, at 120 a minute. */
const quarters = (seconds) => +(2 * seconds).toFixed(2);
const onsets = (score) => eventsOf(score).map(({ time }) => quarters(time));

/** What is heard beside the written notes, as "quarter: keys". */
function comping(score, practice = {}) {
  const written = new Set(eventsOf(score).map(({ element }) => element));
  const tones = new Sequencer(score, {}, { ...PLAIN_PRACTICE, ...practice })
    .advanceTo(60)
    .filter(({ element }) => !written.has(element));
  const byTime = new Map();
  for (const { time, key } of tones)
    byTime.set(Math.floor(4 * time) / 2, [...(byTime.get(Math.floor(4 * time) / 2) ?? []), key]);
  return Array.from(byTime, ([time, keys]) => `${time}: ${keys.join(' ')}`);
}

describe('swing', () => {
  test('makes the second eighth late, but not in triplets or among sixteenths, until it is straight again', () => {
    const score = music(['Flute'], 'C5/8 C5 3:2( C5 C5 C5 ) C5/8 C5/16 C5 r/8 C5 | C5/8 C5 r/4 r/2');
    expect(onsets(withMeasures(score, { 0: words('Medium swing'), 1: words('Straight') }))).toEqual([
      0, 0.67, 1, 1.33, 1.67, 2, 2.5, 2.75, 3.67, 4, 4.5,
    ]);
  });

  test('covers an upbeat, holds a tied note up to the late eighth, and can be in sixteenths', () => {
    const tied = withMeasures(music(['Flute'], 'C5/8 | D5~/4 D5/8 E5 r/2'), {
      0: { length: fraction(1, 8), uncounted: true },
      1: words('Swing'),
    });
    expect(eventsOf(tied).map(({ time, duration }) => [time, time + duration].map(quarters))).toEqual([
      [0.17, 0.5],
      [0.5, 2.17],
      [2.17, 2.5],
    ]);
    expect(
      onsets(withMeasures(music(['Flute'], 'C5/16 C5 C5 C5'), { 0: words('', { unit: 16, percent: 60 }) })),
    ).toEqual([0, 0.3, 0.5, 0.8]);
  });

  test('leaves a compound meter alone', () => {
    const score = { ...music(['Flute'], 'C5/8 C5 C5'), meter: { beats: 6, unit: 8 } };
    expect(onsets(withMeasures(score, { 0: words('Shuffle') }))).toEqual([0, 0.5, 1]);
  });
});

test('a repeat sign plays the bars before it, with their ties and chords', () => {
  const score = changed(music(['Flute'], 'C5~/2 C5 | D5/1 | R | R | R'), [3, 4], { repeats: 2 });
  const heard = eventsOf(changed(score, [5], { repeats: 1 })).map(({ time, key, duration }) => [
    quarters(time),
    key,
    quarters(duration),
  ]);
  expect(heard).toEqual([
    [0, 72, 4],
    [4, 74, 4],
    [8, 72, 4],
    [12, 74, 4],
    [16, 74, 4],
  ]);
  expect(comping(chords(score, { 0: 'C5', 2: 'D5' })).slice(0, 4)).toEqual([
    '0: 48 55 60',
    '4: 50 57 62',
    '8: 48 55 60',
    '12: 50 57 62',
  ]);
});

describe('chord symbols', () => {
  const melody = chords(music(['Trumpet in B♭'], 'D5/2 D5 | D5/1 | D5'), { 0: 'D', 1: 'A7/C#', 3: 'N.C.' });

  test('are held by a piano at their sounding pitch, unless they are switched off', () => {
    expect(comping(melody)).toEqual(['0: 48 55 60 64', '2: 47 55 59 62 65', '4: 47 55 59 62 65']);
    expect(comping(melody, { chordSymbols: false })).toEqual([]);
  });

  const slashed = (instrument) =>
    chords(changed(music([instrument], 'B4/4. B4~/8 B4/2 | B4/1'), [0, 1, 2, 3], { slash: 'rhythm' }), {
      0: 'C/E',
      1: 'Am',
    });

  test('are strummed on the slashes of a guitar, and a bass takes their lowest note', () => {
    expect(comping(slashed('Guitar'))).toEqual(['0: 52 55 60 64', '1.5: 45 52 57 60 64', '4: 45 52 57 60 64']);
    expect(comping(slashed('Bass Guitar')).map((chord) => chord.split(' ')[1])).toEqual(['28', '33', '33']);
  });

  test("are left to the piano over a soloist's slashes", () => {
    const tones = new Sequencer(slashed('Flute'), {}, PLAIN_PRACTICE).advanceTo(60);
    expect(new Set(tones.map(({ program }) => program))).toEqual(new Set([0]));
  });
});

test('a flam is close and soft, and a hi-hat opens and closes', () => {
  const on = (key) => ({ notes: [{ id: '0', ...strokeOn(writtenDrum(key)) }] });
  const score = changed(
    changed(changed(music(['Drum Set'], 'C5/4 C5 gC5/8 C5/2'), [0], on(42)), [1], on(46)),
    [2, 3],
    on(38),
  );
  const [open, closed, grace, main] = eventsOf(
    withMarks(score, { 0: { kind: 'technique', name: 'open' }, 1: { kind: 'technique', name: 'stopped' } }),
  );
  expect([open.key, closed.key, quarters(main.time - grace.time)]).toEqual([46, 42, 0.06]);
  expect(grace.velocity).toBeLessThan(0.7 * main.velocity);
});
