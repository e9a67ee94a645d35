import { ScoreDocument } from '@tutti/document';
import { eventsOf } from '@tutti/playback';
import { music, withMeasures } from '@tutti/playback/testing';
import {
  contextsOf,
  countingIds,
  fifthsOf,
  fraction,
  keyOfFifths,
  sameFraction,
  scoreFromTemplate,
  withMusic,
} from '@tutti/score';
import { Random, randomEdit } from '@tutti/score/testing';
import { describe, expect, test } from 'vitest';
import { FormatError, readScore } from '../..';
import { writeMidi } from '../write';
import { file, FLUTE, key, line, meter, read, written } from './testing';

describe('rhythm', () => {
  test('notes that overlap by a few ticks stay one voice', () => {
    const notes = line([60, 62, 64, 65]).map(([start, length, each]) => [start, length + 14, each]);
    expect(written(read([FLUTE, ...notes]))).toEqual(['C4/4 D4/4 E4/4 F4/4']);
  });

  test('triplets are found in playing that is a little off', () => {
    const notes = [
      [12, 140, 60],
      [171, 135, 62],
      [305, 170, 64],
      [492, 330, 65],
      [850, 100, 67],
      [951, 860, 69],
    ];
    expect(written(read([FLUTE, ...notes]))).toEqual(['C4/8:3 D4/8:3 E4/8:3 F4/8. G4/16 A4/2']);
  });

  test.each([
    [
      '3:2( C5/4 D5 E5 ) 5:4( C5/16 D5 E5 F5 G5 ) r/4',
      'C5/4:3 D5/4:3 E5/4:3 C5/16:5 D5/16:5 E5/16:5 F5/16:5 G5/16:5 r/4',
    ],
    ['C5/8 D5/4 E5/4 F5/4 G5~/8 | G5/1', 'C5/8 D5/4 E5~/8 E5/8 F5/4 G5~/8 | G5/1'],
    ['r/2. r/16 C5/8. | R | C5/4. D5/8 r/2', 'r/2 r/4 r/16 C5/8. | R | C5/4. D5/8 r/2'],
    ['C5/16 r D5 r E5/8 r gG5/8 F5/2', 'C5/8! D5/8! E5/8 r/8 gG5/8 F5/2'],
  ])('%s shows its beats', (source, expected) => {
    expect(written(readScore(writeMidi(music(['Flute'], source))).score)).toEqual([expected]);
  });

  test('a held note under a moving line is a second voice', () => {
    expect(written(read([FLUTE, [0, 1920, 64], ...line([72, 74], 960)]))).toEqual(['C5/2 D5/2', 'E4/1']);
  });

  test('verses that a pause has pushed off the beat start a new measure', () => {
    const verse = (start) => line(Array(20).fill(67)).map(([at, length, each]) => [start + at, length, each]);
    const { score, warnings } = readScore(file([[FLUTE, ...verse(0), ...verse(9600 + 240)]]));
    expect(score.measures[4].length).toEqual(fraction(9, 8));
    expect(written(score)[0]).not.toContain('~');
    expect(warnings).toMatchObject([{ measure: '5' }]);
  });

  test('a waltz played freely gets its meter, pickup and rhythm', () => {
    const random = new Random(3);
    const bars = [
      [2, 1],
      [1, 1, 1],
      [1.5, 0.5, 1],
      [2, 1],
    ];
    const quarters = [[1], ...bars, ...bars, ...bars, ...bars, [3]];
    let tick = 1234;
    const notes = quarters.flatMap((bar, index) =>
      bar.flatMap((length, rank) => {
        const [start, ticks] = [tick, Math.round(length * (560 + 70 * Math.sin(index / 2)) + random.int(-25, 25))];
        tick += ticks;
        return [[start, ticks - 30, 67 + 2 * rank], ...(index > 0 && rank === 0 ? [[start + 9, ticks - 50, 60]] : [])];
      }),
    );
    const { score, warnings } = readScore(file([[FLUTE, ...notes]], 0));
    expect(score.meter).toEqual({ beats: 3, unit: 4 });
    expect(written(score)).toHaveLength(1);
    expect(written(score)[0]).toContain('G4/4 | C4+G4/2 A4/4 | C4+G4/4 A4/4 B4/4 | C4+G4/4. A4/8 B4/4 | C4+G4/2 A4/4');
    expect(score.measures[0].uncounted).toBe(true);
    expect(warnings[0].message).toContain('estimates');
  });
});

describe('pitch and parts', () => {
  test('tempo, meter and key maps', () => {
    const tempo = (at, microsecondsPerBeat) => ({ type: 'setTempo', at, microsecondsPerBeat });
    const maps = [meter(0, 3, 4), key(0, 4), tempo(0, 1e6), meter(2880, 6, 8), key(2880, -4), tempo(2880, 5e5)];
    const score = read(maps, [FLUTE, ...line([68, 63, 68], 1440)]);
    expect(written(score)).toEqual(['G♯4/2. | D♯4/2. | A♭4/2.']);
    expect(score.measures[2]).toMatchObject({
      meter: { beats: 6, unit: 8 },
      marks: [{ beat: fraction(3, 8), perMinute: '80' }],
    });
    expect(eventsOf(score).map(({ time }) => time)).toEqual([0, 3, 6]);
  });

  test('without a key in the file, the notes give one, and chromatic notes lean the way they go', () => {
    const score = read([FLUTE, ...line([63, 65, 67, 68, 70, 72, 74, 75, 70, 71, 72, 71, 70, 67, 63, 63])]);
    expect(fifthsOf(score.key)).toBe(-3);
    expect(written(score)[0]).toContain('B♭4/4 B4/4 C5/4 C♭5/4');
  });

  test('a piano takes two staves, from one track or from two', () => {
    const [right, left] = [
      [
        [0, 1920, 64],
        [0, 1920, 72],
      ],
      line([43, 55], 960),
    ];
    for (const score of [read([...right, ...left]), read(right, left)]) {
      expect(score.parts).toHaveLength(1);
      expect(score.staves.map(({ clef }) => clef.sign)).toEqual(['treble', 'bass']);
      expect(written(score)).toEqual(['E4+C5/1', 'G2/2 G3/2']);
    }
  });

  test('type 0 has a part for each channel, and drums have hands and feet', () => {
    const drums = [
      [0, 10, 36, 9],
      [0, 10, 42, 9],
      [240, 10, 42, 9],
      [480, 10, 38, 9],
    ];
    const { score } = readScore(file([[FLUTE, [0, 1920, 72], ...drums]], 0));
    expect(score.parts.map(({ name }) => name)).toEqual(['Flute', 'Drum Set']);
    expect(written(score).slice(1)).toEqual(['42/8 42/8 38/4 r/2', '36/4 r/4 r/2']);
  });

  test('an export comes back with its pickup, its transposition and its words', () => {
    const plain = { ...music(['Clarinet in B♭'], 'A4/4 | F#5/1 | E5'), key: keyOfFifths(0) };
    const { score } = readScore(writeMidi(withMeasures(plain, { 0: { length: fraction(1, 4), uncounted: true } })));
    expect(written(score)).toEqual(['A4/4 | F♯5/1 | E5/1']);
    expect(score.measures[0]).toMatchObject({ length: fraction(1, 4), uncounted: true });
    const words = ['Glo', 'ry ', 'be '].map((text, index) => ({ type: 'lyrics', at: 480 * index, text }));
    const sung = read([FLUTE, ...words, ...line([60, 62, 64])]);
    expect(written(readScore(writeMidi(sung)).score)[1]).toBe('Glo- ry be');
  });
});

describe('any input', () => {
  const GOOD = file([
    [meter(0, 6, 8), key(0, 2)],
    [FLUTE, ...line([60, 62, 64, 65, 67], 160)],
    line([40, 72, 48], 700),
  ]);

  function expectSound(score) {
    expect(ScoreDocument.fromScore(score).score).toEqual(score);
    const bars = contextsOf(score).flatMap(({ bars, length }) => bars.map((placed) => ({ ...placed, length })));
    expect(
      bars.filter(({ end, length, bar }) => bar.elements[0].kind !== 'syllable' && !sameFraction(end, length)),
    ).toEqual([]);
  }

  test('every note arrives, in full bars, however the notes fall', () => {
    for (let seed = 0; seed < 25; seed++) {
      const random = new Random(seed);
      const step = random.pick([1, 40, 96, 120]);
      const notes = Array.from({ length: 60 }, (_, index) => [
        step * random.int(0, 9000 / step),
        random.int(0, 1500),
        30 + index,
      ]);
      const meters = [0, random.int(1, 5000)].map((at) => meter(at, random.int(1, 13), 2 ** random.int(0, 6)));
      const score = read([...meters, ...notes.map((note) => [...note, seed % 5 ? 0 : 9])]);
      expect(
        eventsOf(score)
          .map((note) => note.key)
          .sort(),
      ).toEqual(notes.map((note) => note[2]).sort());
      expectSound(score);
    }
  });

  test('whatever the editor can make goes out and comes in again', () => {
    for (let seed = 0; seed < 10; seed++) {
      const [random, newId] = [new Random(seed), countingIds('r')];
      let score = scoreFromTemplate('piano');
      for (let step = 0; step < 150; step++) score = randomEdit(score, random, newId);
      score = withMusic(score, score.layers[0].id, 'C5/4');
      const back = readScore(writeMidi(score)).score;
      const keys = (of) => new Set(eventsOf(of).flatMap((note) => note.key ?? []));
      expect(keys(back)).toEqual(keys(score));
      expectSound(back);
    }
  });

  test('a damaged file is read or refused, and nothing else', () => {
    let refused = 0;
    for (let seed = 0; seed < 150; seed++) {
      const random = new Random(seed);
      const bytes = GOOD.slice();
      for (let count = random.int(1, 3); count > 0; count--)
        bytes[random.int(0, bytes.length - 1)] = random.int(0, 255);
      let score;
      try {
        ({ score } = readScore(bytes));
      } catch (error) {
        expect(error).toBeInstanceOf(FormatError);
        refused++;
      }
      if (score && score.measures.length < 100) expectSound(score);
    }
    expect(refused).toBeGreaterThan(15);
    expect(refused).toBeLessThan(135);
  });

  test('a wrapper, foreign chunks and bytes after the end change nothing', () => {
    const text = (words) => new TextEncoder().encode(words);
    const parts = [
      text('RIFF....RMIDdata....'),
      GOOD.slice(0, 14),
      text('XFIH\0\0\0\x02ab'),
      GOOD.slice(14),
      text('\x1a\x1a'),
    ];
    expect(readScore(Buffer.concat(parts))).toEqual(readScore(GOOD));
  });

  test.each([
    ['is cut off in track 3 of 3', GOOD.slice(0, -5)],
    ['is of type 2', file([line([60]), line([60])], 2)],
    ['has no notes', file([[FLUTE]])],
    ['has more than 50,000 measures', file([[[0, 2 ** 27, 60]]])],
    ['lasts more than 500,000 beats', file([[meter(0, 64, 1), [0, 2 ** 28 - 1, 60]]])],
    ['needs more than 500,000 notes and rests', file([line(Array(20).fill(60)).map((_, rank) => [0, 2 ** 26, rank])])],
    ['has more than 500 staves', file(Array(501).fill(line([60])))],
  ])('a file that %s says so', (message, bytes) => {
    expect(() => readScore(bytes)).toThrow(message);
  });
});
