import { eventsOf } from '@tutti/playback';
import { fifthsOf, FOUR_FOUR, fraction, keyOfFifths, ZERO } from '@tutti/score';
import { Random } from '@tutti/score/testing';
import { describe, expect, test } from 'vitest';
import { readScore } from '../..';
import { file, FLUTE, line, meter, read, written } from './testing';

const name = (text) => ({ type: 'trackName', text });
const program = (programNumber, at = 0) => ({ type: 'programChange', programNumber, at });
const WALTZ = { beats: 3, unit: 4 };

/** Even notes without a click: the tempo wanders, and each is a little off. */
function freely(keys, ticks, seed) {
  const random = new Random(seed);
  let tick = 777;
  return keys.map((key, index) => {
    const length = Math.round(ticks * (1 + 0.08 * Math.sin(index / 9)));
    return [(tick += length) + random.int(-18, 18), length - random.int(20, 50), key];
  });
}

const sequence = (figure, steps) => steps.flatMap((step) => figure.map((degree) => SCALE[degree + step]));
const SCALE = [60, 62, 64, 65, 67, 69, 71, 72, 74, 76, 77, 79, 81, 83, 84];
const STEPS = [0, 3, 4, 0, 0, 3, 4, 0, 5, 1, 4, 0, 5, 1, 4, 0];

describe('without a click', () => {
  test.each([
    ['6/8', [0, 2, 4, 0, 2, 4]],
    ['3/4', [0, 4, 2, 4, 2, 4]],
    ['4/4', [0, 4, 2, 4, 0, 4, 2, 4]],
  ])('even notes are in %s if their figures and harmonies are', (wanted, figure) => {
    for (const seed of [1, 2]) {
      const { score, wasPlayed } = readScore(file([[FLUTE, ...freely(sequence(figure, STEPS), 235, seed)]]));
      expect([`${score.meter.beats}/${score.meter.unit}`, wasPlayed]).toEqual([wanted, true]);
    }
  });

  test('a meter that is chosen or stated is followed, also one that is never guessed', () => {
    const notes = freely(sequence([0, 2, 4, 2, 1], STEPS.slice(0, 8)), 470, 1);
    const five = { beats: 5, unit: 4 };
    const chosen = readScore(file([[FLUTE, ...notes]]), { meter: five, pickup: ZERO, finest: 4 }).score;
    expect(written(chosen)[0]).toMatch(/^C4\/4 E4\/4 G4\/4 E4\/4 D4\/4 \| F4\/4 A4/);
    expect(read([FLUTE, meter(0, 5, 4), ...notes]).meter).toEqual(five);
  });
});

describe('to a click', () => {
  test.each([-55, 45])('a drummer who is %i ticks off throughout plays sixteenths', (lag) => {
    const random = new Random(lag);
    const places = [0, 2, 4, 6, 7, 8, 9, 10, 12, 14, 15];
    const strokes = [0, 1, 2].flatMap((bar) =>
      places.map((place) => [Math.max(0, 1920 * bar + 120 * place + lag + random.int(-14, 14)), 30, 42, 9]),
    );
    const bar = '42/8 42/8 42/8 42/16 42/16 42/16 42/16 42/8 42/8 42/16 42/16';
    expect(written(read([[3, 30, 36, 9], ...strokes]))).toEqual([`${bar} | ${bar} | ${bar}`, '36/4 r/4 r/2 |  | ']);
  });
});

describe('choices', () => {
  const TUNE = file([[FLUTE, ...line([63, 65, 66, 68, 70]).map(([start, ...rest]) => [start + 960, ...rest])]]);
  const readWith = (choices, bytes = TUNE) => readScore(bytes, choices).score;

  test('a pickup counts from the first note, and the key spells the notes', () => {
    const score = readWith({ meter: WALTZ, pickup: fraction(1, 4), key: keyOfFifths(-6) });
    expect(written(score)).toEqual(['E♭4/4 | F4/4 G♭4/4 A♭4/4 | B♭4/4 r/4 r/4']);
    expect([score.meter, score.measures[0].uncounted]).toEqual([WALTZ, true]);
    expect(written(readWith({ pickup: ZERO, key: keyOfFifths(6) }))[0]).toMatch(/^D♯4\/4 E♯4\/4 F♯4\/4 G♯4\/4 \|/);
  });

  test('no note is shorter than the finest value, and none is lost', () => {
    const run = file([[FLUTE, ...line([60, 62, 64, 65, 67, 69, 71, 72], 60), [480, 350, 74]]]);
    expect(written(readWith({}, run))[0]).toContain('/32');
    const score = readWith({ finest: 8 }, run);
    expect(written(score).join()).not.toMatch(/\/(16|32)|\/8\./);
    expect(new Set(eventsOf(score).map(({ key }) => key)).size).toBe(9);
  });

  test('any choices give full bars with every note', () => {
    for (let seed = 0; seed < 40; seed++) {
      const random = new Random(seed);
      const notes = Array.from({ length: 30 }, (_, index) => [random.int(0, 7000), random.int(1, 900), 40 + index]);
      const meter = { beats: random.int(2, 13), unit: random.pick([2, 4, 8, 16]) };
      const pickup = random.pick([undefined, ZERO, fraction(1, 16), fraction(3, 32)]);
      const score = readWith({ meter, pickup, finest: random.pick([undefined, 4, 8, 16, 32, 64]) }, file([notes]));
      expect(
        eventsOf(score)
          .map(({ key }) => key)
          .sort(),
      ).toEqual(notes.map((note) => note[2]));
      expect(score.meter).toEqual(meter);
    }
  });

  test('those that cannot apply are refused', () => {
    expect(() => readWith({ meter: WALTZ, pickup: fraction(3, 4) })).toThrow('A pickup of 3/4 does not fit');
    expect(() => readWith({ meter: FOUR_FOUR }, Buffer.from('X:1\nK:C\nCDEF|'))).toThrow(
      'only for MIDI, and this file is ABC',
    );
  });
});

test('the key is that of the opening, though the middle is in the minor', () => {
  const [major, minor] = [
    [63, 67, 70, 75, 74, 72, 70, 68, 67, 65, 63, 63],
    [63, 66, 70, 75, 73, 71, 70, 68, 66, 65, 63, 58],
  ];
  const keys = [major, major, minor, minor, minor, major].flat();
  expect(fifthsOf(read([FLUTE, ...line(keys)]).key)).toBe(-3);
});

test('a tune without its fourth is in the key that it begins and ends in', () => {
  const phrase = [65, 65, 69, 67, 65, 67, 69, 72, 74, 72, 69, 65, 67, 62, 60, 65];
  expect(fifthsOf(read([FLUTE, ...line([...phrase, ...phrase])]).key)).toBe(-1);
});

describe('a choir', () => {
  const HYMN = [
    [67, 69, 72],
    [64, 65, 64],
    [60, 60, 55],
    [48, 41, 48],
  ].map((keys) => line(keys));
  const names = (score) => score.parts.map((part) => part.name);

  test('is four tracks without names, with its clefs and a bracket', () => {
    const score = read(...HYMN);
    expect(names(score)).toEqual(['Soprano', 'Alto', 'Tenor', 'Bass']);
    expect(score.staves.map(({ clef }) => `${clef.sign} ${clef.octave}`)).toEqual([
      'treble 0',
      'treble 0',
      'treble -1',
      'bass 0',
    ]);
    expect(score.groups).toMatchObject([{ first: score.parts[0].id, last: score.parts[3].id, symbol: 'bracket' }]);
    expect(
      eventsOf(score)
        .filter(({ time }) => time === 0)
        .map(({ key }) => key)
        .sort(),
    ).toEqual([48, 60, 64, 67]);
  });

  test('is known by its names, beside a piano that keeps its hands', () => {
    const named = ['Sopran', 'Alt', 'T', 'Bass 2'].map((text, index) => [name(text), ...HYMN[index]]);
    const score = read([name('Hymn')], ...named, [name('Piano'), ...HYMN[0]], [name('Piano'), ...HYMN[3]]);
    expect(names(score)).toEqual(['Sopran', 'Alt', 'Tenor', 'Bass 2', 'Piano']);
    expect(score.staves).toHaveLength(6);
  });

  test('is not made of instruments, of a lone bass, or of lines that nobody can sing', () => {
    expect(names(read(...HYMN.map((notes) => [program(40), ...notes])))[0]).toBe('Violin 1');
    expect(names(read(line([96, 98]), ...HYMN.slice(1)))[0]).toBe('Piano 1');
    expect(read([], [name('Bass'), ...HYMN[3]]).layers[0].instrument.program).toBe(0);
  });
});

describe('texts and sounds', () => {
  const text = (words, at = 0) => ({ type: 'text', text: words, at });

  test('names and lyrics from Windows keep their letters', () => {
    const score = read([name('\x8cuvre d\x92art')], [FLUTE, { type: 'lyrics', text: 'v\x9cu' }, ...line([60])]);
    expect([score.credits.title, written(score)[1]]).toEqual(['Œuvre d’art', 'vœu']);
  });

  test("a karaoke file's texts are its title and lyrics, and no other file's are", () => {
    const words = [text('\\Good'), text(' mor', 480), text('ning', 960), text('/all', 1440)];
    const tune = [FLUTE, ...line([60, 62, 64, 65])];
    const score = read(
      [text('@KMIDI KARAOKE FILE')],
      [text('@LENGL'), text('@TMorning'), text('@TAnon'), ...words],
      tune,
    );
    expect([score.credits.title, written(score)[1]]).toEqual(['Morning', 'Good mor- ning all']);
    expect(read(words, tune).layers).toHaveLength(1);
  });

  test('a change of program is a change of instrument', () => {
    const score = read([program(68), program(71, 900), program(68, 1920), ...line([60, 62, 64, 65, 67])]);
    expect(eventsOf(score).map((note) => note.program)).toEqual([68, 68, 71, 71, 68]);
  });
});
