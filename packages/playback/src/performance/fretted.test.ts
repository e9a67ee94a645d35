import {
  bendThrough,
  findInstrumentType,
  fraction,
  scoreForInstruments,
  withElements,
  withMusic,
  withSpanner,
} from '@tutti/score';
import { expect, it } from 'vitest';
import { centsOf } from '../event';
import { eventsOf } from './performance';

/** One measure of a guitar at 120. `notes` and `marks` are by the index of the element. */
function played(music, { notes = {}, marks = {}, line = undefined, instrument = 'Guitar' }) {
  const blank = scoreForInstruments([findInstrumentType(instrument)]);
  const { id: layer, staves } = blank.layers[0];
  let score = withMusic(blank, layer, music);
  const { key: measure, bars } = score.measures[0];
  const elements = bars[0].elements.map((each, at) => ({
    ...each,
    notes: each.notes.map((note) => ({ ...note, ...notes[at] })),
    marks: marks[at] ? [{ id: 'mark', ...marks[at] }] : [],
  }));
  score = withElements(score, { layer, measure, slice: 'body' }, elements);
  const at = (index) => ({ layer, measure, onset: fraction(index, 4), element: elements[index].id });
  return eventsOf(
    line ? withSpanner(score, { id: 'line', kind: line, staff: staves[0], from: at(0), to: at(1) }) : score,
  );
}

const curveOf = (tone) => [0, 0.25, 0.5, 0.75, 1].map((at) => Math.round(centsOf(tone, at)));

it('bends and releases through tied notes, with one stroke', () => {
  const tones = played('D4~/4 D4', { notes: [{ bend: bendThrough([0, 2]) }, { bend: bendThrough([2, 0]) }] });
  expect(tones.map(curveOf)).toEqual([[0, 200, 200, 100, 0]]);
});

it('shakes a note a little upwards', () => {
  const [{ pitchCurve }] = played('D4/2', { notes: [{ vibrato: true }] });
  expect(pitchCurve.map(({ cents }) => cents).slice(0, 5)).toEqual([0, 40, 0, 40, 0]);
});

it('slides without striking the frets between, on a fretted instrument', () => {
  expect(played('D4/4 G4', { line: 'slide' }).map(curveOf)).toEqual([
    [0, 0, 0, 0, 500],
    [0, 0, 0, 0, 0],
  ]);
  expect(played('D4/4 G4', { line: 'slide', instrument: 'Flute' })).toHaveLength(6);
  expect(curveOf(played('D4/4', { marks: [{ kind: 'articulation', name: 'scoop' }] })[0])).toEqual([-300, 0, 0, 0, 0]);
});

it('plays hammered and ghost notes softer', () => {
  const [picked, hammered, ghost, plain] = played('D4/4 E4 E4 E4', {
    line: 'hammer-pull',
    notes: { 2: { parenthesised: true } },
  });
  expect(picked.velocity).toBe(plain.velocity);
  expect(Math.max(hammered.velocity, ghost.velocity)).toBeLessThan(0.75 * plain.velocity);
});

it('damps dead and muted notes, and lets others ring', () => {
  const lengths = (given) => played('E2/4 A2 D3', given).map(({ duration }) => Number(duration.toFixed(2)));
  expect(lengths({ line: 'palm-mute', notes: { 2: { dead: true } } })).toEqual([0.16, 0.16, 0.04]);
  expect(lengths({ line: 'let-ring' })).toEqual([1, 0.5, 0.5]);
});

it('strums quicker than it rolls', () => {
  const tones = played('E2+B2+E3/4', { marks: [{ kind: 'arpeggio', style: 'down', strum: true }] });
  expect(tones.map(({ key, time }) => [key, time])).toEqual([
    [52, 0],
    [47, 0.014],
    [40, 0.028],
  ]);
});
