import { fraction, insertMeasures, withMusic } from '@tutti/score';
import { expect, test } from 'vitest';
import { eventsOf } from '../performance/performance';
import { music, withMarks, withMeasures } from '../testing/sample-music';
import { gainsOf, PLAIN_MIX, PLAIN_PRACTICE } from './practice';
import { Sequencer } from './sequencer';

const SCALE = music(['Flute'], 'C4/2 D4 | E4 F4 | G4 A4');
const at = (index, onset = 0) => ({ measure: SCALE.measures[index].key, onset });
const start = (score, passage = {}, practice = {}) => new Sequencer(score, passage, { ...PLAIN_PRACTICE, ...practice });
const heard = (tones) => tones.map(({ key, time }) => `${key}@${+time.toFixed(3)}`).join(' ');

test('small steps hand out each note once, graces before a barline included', () => {
  const score = withMeasures(music(['Flute'], '3:2( C4/4 D4 E4 ) F4~/2 | F4/4 G4/2. | gB4/8 A4/1'), {
    2: { repeatEnd: 2 },
  });
  const sequencer = start(score);
  const tones = Array.from({ length: 300 }, (_, step) => sequencer.advanceTo(step / 20)).flat();
  expect(heard(tones)).toBe(heard(eventsOf(score)));
  expect(sequencer.finishesAt).toBeCloseTo(12);
});

test('a trill that is tied over barlines goes on, also through an edit', () => {
  const score = withMarks(music(['Flute'], 'C5~/1 | C5~ | C5~ | C5'), [{ kind: 'ornament', name: 'trill-mark' }]);
  const sequencer = start(score);
  const tones = [1, 3, 4.5].flatMap((clock) => sequencer.advanceTo(clock));
  sequencer.follow({ ...score });
  expect(heard([...tones, ...sequencer.advanceTo(9)])).toBe(heard(eventsOf(score)));
});

test('a loop starts at the cursor and goes round the passage, at the chosen speed', () => {
  const sequencer = start(SCALE, { from: at(0, 0.5), to: at(1, 1), start: at(1) }, { loop: true, speed: 0.5 });
  expect(heard(sequencer.advanceTo(12))).toBe('64@0 65@2 62@4 64@6 65@8 62@10');
  expect(sequencer.momentAt(5)).toMatchObject(at(0, 0.75));
  expect(sequencer.finishesAt).toBeUndefined();
});

test('a passage plays the repeats inside it, and not those that leave it', () => {
  const score = withMeasures(SCALE, { 1: { repeatEnd: 2 } });
  expect(start(score, { from: at(0), to: at(1, Infinity) }).advanceTo(99)).toHaveLength(8);
  expect(start(score, { from: at(1), to: at(1, Infinity) }).advanceTo(99)).toHaveLength(2);
});

test('a note that is held where playing begins is heard, until the passage ends', () => {
  const score = music(['Flute', 'Oboe'], 'C5~/1 | C5', 'C4/1 | D4');
  const tones = start(score, { from: at(1), to: at(1, 0.5), layers: [score.layers[0].id] }).advanceTo(9);
  expect(tones).toMatchObject([{ key: 72, time: 0, duration: 1 }]);
});

test('an edit ahead is heard, and measures inserted behind do not move the place', () => {
  const sequencer = start(SCALE);
  expect(heard(sequencer.advanceTo(2.5))).toBe('60@0 62@1 64@2');
  sequencer.follow(insertMeasures(withMusic(SCALE, SCALE.layers[0].id, 'C4/2 D4 | E4 F#4 | B4/1'), 0, 2));
  expect(heard(sequencer.advanceTo(9))).toBe('66@3 71@4');
});

test('the count-in leads to a pickup in time, and the metronome marks the downbeat', () => {
  const waltz = { ...music(['Flute'], 'G4/4 | C5/2.'), meter: { beats: 3, unit: 4 } };
  const score = withMeasures(waltz, { 0: { length: fraction(1, 4), uncounted: true } });
  expect(heard(start(score, {}, { countIn: true, metronome: true }).advanceTo(9))).toBe(
    '76@0 77@0.5 77@1 76@1.5 77@2 67@2.5 77@2.5 72@3 76@3 77@3.5 77@4',
  );
});

test('the mixer', () => {
  const trio = music(['Flute', 'Oboe', 'Cello']);
  const [flute, oboe] = trio.parts.map(({ id }) => id);
  const gains = (practice, mine = [trio.layers[0].id]) => [
    ...gainsOf(trio, { ...PLAIN_PRACTICE, ...practice }, mine).values(),
  ];
  expect(gains({ parts: { [flute]: { ...PLAIN_MIX, muted: true }, [oboe]: { ...PLAIN_MIX, volume: 0.5 } } })).toEqual([
    0, 0.5, 1,
  ]);
  expect(gains({ parts: { [oboe]: { ...PLAIN_MIX, solo: true } } })).toEqual([0, 1, 0]);
  expect(gains({ focus: 'without-mine' })).toEqual([0, 1, 1]);
  expect(gains({ focus: 'mine-louder' })).toEqual([1.25, 0.35, 0.35]);
  expect(gains({ focus: 'mine-louder' }, [])).toEqual([1, 1, 1]);
});
