import { describe, expect, test } from 'vitest';
import {
  C_MAJOR,
  chordTonesOf,
  diagramsFor,
  fretsText,
  inOctave,
  keyOfFifths,
  parseChordSymbol,
  parseFrets,
  spellChord,
  STRING_TUNINGS,
  swingOfWords,
  transposeChord,
} from '.';

const NAMES = 'C Db D Eb E F F# G Ab A Bb B'.split(' ');
const tones = (typed) =>
  chordTonesOf(parseChordSymbol(typed))
    .map(({ semitone }) => NAMES[semitone])
    .join(' ');
const spelled = (typed, spelling, key = C_MAJOR) =>
  Object.values(spellChord(parseChordSymbol(typed), key, spelling)).join('|');
const stringsOf = (name) => STRING_TUNINGS.find((each) => each.name === name).strings;

test.each([
  ['C^7 CM7 C△7 C∆ C7M CMA7', 'C E G B'],
  ['C7M(9) C^9', 'C E G B D'],
  ['C-^7 Cm7M Cm(maj7) CmM7', 'C Eb G B'],
  ['Cø Ch7 Cm7b5 C−7♭5 CØ7', 'C Eb F# Bb'],
  ['C7alt Calt C7(alt)', 'C E Bb F# Ab Db Eb'],
  ['C7sus C7sus4', 'C G Bb F'],
  ['C6/9 C69', 'C E G A D'],
  ['C7+ C+7 Caug7', 'C E Ab Bb'],
  ['Cº7 Cdim7', 'C Eb F# A'],
  ['C13b9', 'C E G Bb A Db'],
  ['Cwhat N.C.', ''],
])('%s has the notes "%s"', (symbols, notes) => {
  for (const symbol of symbols.split(' ')) expect(tones(symbol), symbol).toBe(notes);
});

test('a symbol that was stored as mere text is understood', () => {
  expect(chordTonesOf({ root: { step: 3, alter: 0 }, quality: 'other', text: '7M' })).toHaveLength(4);
});

test.each([
  ['F7M', 'F|maj7|', 'F|△7|'],
  ['Bm7b5/F', 'Bm|7♭5|/F', 'B|ø7|/F'],
  ['A7alt', 'A|7alt|', 'A|7alt|'],
  ['G7b9#11', 'G|7(♭9,♯11)|', 'G|7(♭9,♯11)|'],
  ['C(b5)', 'C|(♭5)|', 'C|(♭5)|'],
  ['Eb69', 'E♭|6/9|', 'E♭|6/9|'],
  ['Co7', 'Cdim|7|', 'C|°7|'],
])('%s is raised as %s, and in jazz signs as %s', (typed, raised, jazz) => {
  expect([spelled(typed, { style: 'raised' }), spelled(typed, { style: 'jazz' })]).toEqual([raised, jazz]);
});

test('numbers count from the key', () => {
  const [eFlat, fSharpMinor] = [keyOfFifths(-3), { ...keyOfFifths(3), mode: 'minor' }];
  const both = (typed, key) => ['nashville', 'roman'].map((numbers) => spelled(typed, { numbers }, key));
  expect(both('Fm7', eFlat)).toEqual(['2m|7|', 'ii|7|']);
  expect(both('Db/Ab', eFlat)).toEqual(['♭7||/4', '♭VII||/4']);
  expect(both('Adim', eFlat)).toEqual(['♯4dim||', '♯iv|°|']);
  expect(both('F#m', fSharpMinor)).toEqual(['6m||', 'i||']);
  expect(both('A', fSharpMinor)).toEqual(['1||', '♭III||']);
});

describe('fret diagrams', () => {
  test.each([
    ['Guitar', 'C x32010 G 320003 D xx0232 A x02220 E 022100 Am x02210 Em 022000 Dm xx0231 F 133211 Bm x24432'],
    [
      'Guitar',
      'A7 x02020 B7 x21202 C7 x32310 D7 xx0212 E7 020100 G7 320001 Cmaj7 x32000 Am7 x02010 F#m 244222 Bb x13331',
    ],
    ['Ukulele', 'C 0003 G 0232 F 2010 Am 2000 G7 0212 Dm 2210'],
    ['Mandolin', 'G 0023 D 2002 C 0230'],
  ])('the first that is offered for a %s is the one of the chord books', (tuning, pairs) => {
    const offered = pairs.replace(
      /(\S+) \S+/g,
      (_, name) => `${name} ${fretsText(diagramsFor(parseChordSymbol(name), stringsOf(tuning))[0].frets)}`,
    );
    expect(offered).toBe(pairs);
  });

  test.each(['Guitar', 'DADGAD', 'Ukulele'])(
    'all that are offered in %s tuning are the chord, and fit a hand',
    (tuning) => {
      const strings = stringsOf(tuning);
      for (const name of ['Db', 'F#m7', 'Ab7', 'Ebmaj7', 'Bm7b5', 'G9', 'Edim7', 'Asus4', 'A7alt']) {
        const wanted = chordTonesOf(parseChordSymbol(name)).map(({ semitone }) => semitone);
        const offered = diagramsFor(parseChordSymbol(name), strings);
        expect(offered.length, name).toBeGreaterThan(0);
        for (const { frets } of offered) {
          const [sounding, stopped] = [
            frets.flatMap((fret, at) => (fret < 0 ? [] : inOctave(strings[at] + fret))),
            frets.filter((fret) => fret > 0),
          ];
          expect(wanted).toEqual(expect.arrayContaining(sounding));
          expect(sounding).toContain(wanted[1]);
          expect(Math.max(...stopped) - Math.min(...stopped)).toBeLessThan(4);
        }
      }
    },
  );

  test('a transposed symbol gets the grip of its new chord, or in a strange tuning its old shape further up', () => {
    const moved = (frets) =>
      fretsText(
        transposeChord(
          { ...parseChordSymbol('C'), kind: 'chord', diagram: { frets: parseFrets(frets) } },
          { steps: 1, semitones: 2 },
        ).diagram.frets,
      );
    expect([moved('x32010'), moved('0003'), moved('x10x1')]).toEqual(['xx0232', '2220', 'x32x3']);
  });

  test('frets are read with or without separators', () => {
    expect(['x-10-12-12-12-10', 'X 3 2 o 1 0', 'x3', 'hello', '0 0 99'].map(parseFrets)).toEqual([
      [10, 12, 12, 12, 10, -1],
      [0, 1, 0, 2, 3, -1],
      undefined,
      undefined,
      undefined,
    ]);
  });
});

test('words ask for swing, or for its end', () => {
  const said = [
    'Medium Swing',
    'shuffle 16ths',
    'Light swing',
    'Straight 8ths',
    'no swing',
    'Swing low',
    'straight mute',
  ];
  expect(said.map((words) => Object.values(swingOfWords(words) ?? {}).join())).toEqual([
    '8,67',
    '16,67',
    '8,60',
    '8,50',
    '8,50',
    '',
    '',
  ]);
});
