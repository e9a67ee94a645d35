import { expect, test } from 'vitest';
import { beamGroupsOf, cluster, contextsOf, fraction, SOLO_SCORE, updateMeasure, withElements, withMusic } from '.';

function groupsIn(score) {
  const [context] = contextsOf(score);
  return beamGroupsOf(context.bars[0], context);
}
const indices = (score) =>
  groupsIn(score)
    .map((group) => group.map(({ index }) => index).join(''))
    .join(' ');
const inMeter = (beats, unit, text) => withMusic({ ...SOLO_SCORE, meter: { beats, unit } }, 'melody', text);

test.each([
  [4, 4, 'C4/8 C4 C4 C4 C4 C4 C4 C4', '0123 4567'],
  [4, 4, 'C4/4 C4/8 C4 C4 C4 C4/4', '12 34'],
  [4, 4, 'C4/8 C4/16 C4 C4/8 C4', '012 34'],
  [4, 4, 'C4/8 r C4 C4', '23'],
  [4, 4, '3:2( C4/8 C4 C4 ) 3:2( C4 C4 C4 )', '012 345'],
  [4, 4, 'C4/8 gD4/16 gE4 C4/8', '03 12'],
  [3, 4, 'C4/8 C4 C4 C4 C4 C4', '012345'],
  [3, 4, 'C4/4. C4/8 C4 C4', '23'],
  [6, 8, 'C4/8 C4 C4 C4 C4 C4', '012 345'],
  [7, 8, 'C4/8 C4 C4 C4 C4 C4 C4', '01 23 456'],
  [2, 2, 'C4/8 C4 C4 C4 C4 C4', '0123 45'],
])('in %i/%i, %s is beamed %s', (beats, unit, text, expected) => {
  expect(indices(inMeter(beats, unit, text))).toBe(expected);
});

test('a pickup is beamed as the end of a measure', () => {
  const pickup = (measure) => ({ ...measure, length: fraction(3, 8), uncounted: true });
  expect(indices(updateMeasure(inMeter(4, 4, 'C4/8 C4 C4'), 'a0', pickup))).toBe('12');
});

test('a hook points to the note that completes its eighth', () => {
  const middleHook = (text) => groupsIn(inMeter(6, 8, text))[0][1].roles[1];
  expect(middleHook('C4/8. C4/16 C4/8')).toBe('backward hook');
  expect(middleHook('C4/8 C4/16 C4/8.')).toBe('forward hook');
});

test('beams by hand join by the smaller count, across beats too', () => {
  const elements = [
    [0, 0],
    [0, 1],
    [2, 1],
    [2, 2],
    [2, 0],
    [0, 1],
  ].map(([lbeams, rbeams], index) => cluster({ id: `${index}`, staff: 'staff', lbeams, rbeams }));
  const [group, ...others] = groupsIn(
    withElements(SOLO_SCORE, { layer: 'melody', measure: 'a0', slice: 'body' }, elements),
  );
  expect(others).toEqual([]);
  expect(group.map(({ roles }) => roles)).toEqual([
    ['begin'],
    ['continue', 'backward hook'],
    ['continue', 'begin'],
    ['end', 'end'],
  ]);
});
