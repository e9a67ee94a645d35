import { ScoreDocument } from '@tutti/document';
import { Editor } from '@tutti/editor';
import { writeTake } from '@tutti/formats/take';
import { accompanimentOf, eventsOf } from '@tutti/playback';
import { music, withMeasures } from '@tutti/playback/testing';
import { contextsOf, keyOfFifths, lengthOf, pitchName, sameFraction } from '@tutti/score';
import { Random } from '@tutti/score/testing';
import { expect, test } from 'vitest';

/** Plays [key, start, length] in quarters into the first layer, late by `lag` and up to 35 ms off, at 120. */
function record(score, played, { seed = 1, lag = 0, keymap = 'standard', keys = [] } = {}) {
  const random = new Random(seed);
  const document = ScoreDocument.fromScore(score);
  const editor = new Editor({ document, keymap });
  for (const name of keys) editor.run(name);
  const [layer, from] = [score.layers[0], score.measures[0].key];
  const notes = played.map(([key, start, length]) => {
    const at = start / 4 + (lag + random.int(-35, 35)) / 2000;
    return { key, start: at, end: at + (length / 4) * (0.8 + 0.28 * random.next()) };
  });
  const measures = contextsOf(accompanimentOf(score, layer.id, from, 1).score).slice(0, 12);
  const written = writeTake({
    notes,
    measures,
    quartersPerMinute: 120,
    percussion: layer.instrument.percussion === true,
  });
  const outcome = editor.run('Enter Recording', { recording: { ...written, layer: layer.id, from } });
  return { editor, document, outcome };
}

const show = (element) =>
  `${element.notes?.map((note) => (note.drum ?? pitchName(note)) + (note.tieRight ? '~' : '')).join('+') ?? 'r'}/${lengthOf(element, element.tuplets).d}`;
const barsOf = ({ score }) =>
  score.measures.map(
    ({ bars }) =>
      bars
        .find(({ layer }) => layer === score.layers[0].id)
        ?.elements.map(show)
        .join(' ') ?? '',
  );
const SCALE = [60, 62, 64, 65, 67, 69, 71, 72];
const evenly = (length, from = 0) => SCALE.map((key, index) => [key, from + index * length, length]);

test('a scale with human timing is even, whatever the latency', () => {
  for (let seed = 0; seed < 30; seed++) {
    const { document } = record(music(['Flute']), evenly(0.5), { seed, lag: [-30, 0, 50][seed % 3] });
    expect(barsOf(document)).toEqual(['C4/8 D4/8 E4/8 F4/8 G4/8 A4/8 B4/8 C5/8']);
  }
});

test.each([{ keymap: 'standard' }, { keymap: 'gsharp' }, { keys: ['Toggle Insert Mode'] }])(
  'only the beats that were played are replaced, in one undo step: %o',
  (options) => {
    const score = music(['Flute', 'Oboe'], 'A5/4 A5 A5 A5 | B5 B5 B5 B5', 'G4/1 | G4');
    const { document, editor } = record(score, evenly(0.5, 2), options);
    expect(barsOf(document)).toEqual(['A5/4 A5/4 C4/8 D4/8 E4/8 F4/8', 'G4/8 A4/8 B4/8 C5/8 B5/4 B5/4']);
    expect(editor.state.keymap).toBe(options.keymap ?? 'standard');
    editor.run('Undo');
    expect(document.score).toEqual(score);
  },
);

test('chords, triplets and ties are written for the instrument, past the end of the score', () => {
  const score = { ...music(['Clarinet in B♭']), key: keyOfFifths(-3) };
  const played = [
    [63, 8, 1],
    [67, 8, 1],
    [68, 9, 1 / 3],
    [70, 9 + 1 / 3, 1 / 3],
    [72, 9 + 2 / 3, 1 / 3],
    [75, 11, 3],
  ];
  const { document } = record(score, played);
  expect(barsOf(document).slice(2)).toEqual(['F4+A4/4 B♭4/12 C5/12 D5/12 r/4 F5~/4', 'F5/2 r/2']);
});

test('drums are recorded as drums', () => {
  const { document } = record(music(['Drum Set']), [
    [36, 0, 0.1],
    [38, 1, 0.1],
    [38, 1.5, 0.1],
  ]);
  expect(eventsOf(document.score).map(({ key, time }) => [key, time])).toEqual([
    [36, 0],
    [38, 0.5],
    [38, 0.75],
  ]);
});

test('whatever is played over whatever is there gives full bars with every key', () => {
  for (let seed = 0; seed < 40; seed++) {
    const random = new Random(seed);
    const score = music(['Flute'], '3:2( C5/4 D5 E5 ) F5/2 | G5/8 A5/2. B5/8');
    const played = Array.from({ length: random.int(1, 20) }, (_, index) => [
      40 + index,
      12 * random.next(),
      2 * random.next(),
    ]);
    const { document, outcome } = record(score, played, { seed });
    expect(outcome.status, outcome.message).toBe('done');
    expect(eventsOf(document.score).filter(({ key }) => key < 60)).toHaveLength(played.length);
    for (const { bars, length } of contextsOf(document.score))
      expect(bars.every(({ end }) => sameFraction(end, length))).toBe(true);
  }
});

test('the accompaniment has the others once through, and its clock starts with the count-in', () => {
  const score = withMeasures(music(['Flute', 'Oboe'], 'A5/1 | A5 | A5', 'G4/1 | F4 | E4'), { 1: { repeatEnd: 2 } });
  const { score: heard, wholesAt } = accompanimentOf(score, score.layers[0].id, score.measures[1].key, 0.5);
  expect(eventsOf(heard).map(({ key }) => key)).toEqual([67, 65, 64]);
  expect([0, 4, 9, 40].map(wholesAt)).toEqual([-1, 0, 1.25, 9]);
});
