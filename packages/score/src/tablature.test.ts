import { describe, expect, it } from 'vitest';
import { chooseStrings } from './choose-strings';
import { contextsOf } from './context';
import { orderNotes } from './element';
import { fretOn, keyAtFret } from './frets';
import { withMusic } from './shorthand';
import {
  findStringTuning,
  GUITAR_FRETBOARD as GUITAR,
  STRING_TUNINGS,
  stringNames,
  usualStrings,
} from './string-tunings';
import { fretMeasure } from './tablature';
import { SOLO_SCORE } from './template';
import { Random } from './testing';

const BANJO = { strings: usualStrings({ name: 'Banjo', program: 105 }) };
const shown = (places) => places.map((place) => (place ? `${place.string}/${place.fret}` : '?')).join('+');

/** Each note as string/fret. */
function tab(music) {
  const score = withMusic(SOLO_SCORE, 'melody', music);
  const staff = { ...score.staves[0], tablature: GUITAR };
  return contextsOf(score)
    .map((context) => [...fretMeasure(score, context, staff).values()].map(shown).join(' '))
    .join(' | ');
}

describe('frets', () => {
  it('count from the capo', () => {
    expect(fretOn({ ...GUITAR, capo: 2 }, 6, 45)).toBe(3);
    expect(fretOn({ ...GUITAR, capo: 2 }, 6, 41)).toBeUndefined();
  });

  it("start at the fifth on a banjo's short string", () => {
    expect([0, 3, 7].map((fret) => keyAtFret(BANJO, { string: 5, fret }))).toEqual([67, undefined, 69]);
    expect(fretOn(BANJO, 5, 69)).toBe(7);
  });

  it('of a harmonic are kept only while they give its pitch', () => {
    const note = { harmonic: 'natural', string: 1, fret: 19 } as const;
    expect([83, 76, 77].map((key) => fretOn(GUITAR, 1, key, note))).toEqual([19, 12, undefined]);
    expect(fretOn(GUITAR, 3, 72, { harmonic: 'artificial' })).toBe(5);
  });
});

describe('strings that a hand can play', () => {
  it.each([
    ['C3+E3+G3+C4+E4', '5/3+4/2+3/0+2/1+1/0'],
    ['F2+C3+F3+A3+C4+F4', '6/1+5/3+4/3+3/2+2/1+1/1'],
    ['D3+A3+D4+F#4', '4/0+3/2+2/3+1/2'],
    ['C3+G3+C4+Eb4+G4', '5/3+4/5+3/5+2/4+1/3'],
    ['C3/8 D3 E3 F3 G3 A3 B3 C4', '5/3 4/0 4/2 4/3 3/0 3/2 2/0 2/1'],
    ['C5/8 A4 G4 D4 C4 D4 G4 A4', '1/8 1/5 2/8 3/7 3/5 3/7 2/8 1/5'],
    ['D2/4 E2+F2 G7', '? 6/0+? ?'],
  ])('%s', (music, places) => expect(tab(music)).toBe(places));

  it('keep a tied note on its string over the barline', () => {
    expect(tab('D5/4 C5 B4 E4~ | E4/2 F2')).toMatch(/ (\d\/\d+) \| \1 /);
  });

  it('keep the string that a person chose, while the note is on it', () => {
    const chosen = (...notes) => shown(chooseStrings(GUITAR, [notes])[0]);
    expect(chosen({ key: 64, string: 4 }, { key: 71 })).toBe('4/14+3/16');
    expect(chosen({ key: 62, string: 1 })).toBe('2/3');
    expect(chosen({ key: 57, string: 3 }, { key: 58, string: 2 })).toBe('4/7+3/3');
  });

  it('give the pitch of every note, no two on a string, in any tuning', () => {
    const random = new Random(1);
    for (const { strings } of STRING_TUNINGS) {
      const board = { strings, capo: random.int(0, 3) };
      const chords = Array.from({ length: 6 }, () =>
        strings.flatMap((_, index) => {
          const key = keyAtFret(board, { string: index + 1, fret: random.int(6, 9) });
          return random.chance(0.6) ? { key } : [];
        }),
      );
      chooseStrings(board, chords).forEach((places, index) => {
        expect(places.map((place) => ({ key: keyAtFret(board, place) }))).toEqual(chords[index]);
        expect(new Set(places.map(({ string }) => string)).size).toBe(places.length);
      });
    }
  });
});

it('lets a chord have one pitch twice, on two strings only', () => {
  const notes = (...strings) => orderNotes(strings.map((string) => ({ id: `${string}`, pitch: 30, alter: 0, string })));
  expect(notes(1, 2, 1, undefined).map(({ string }) => string)).toEqual([2, 1]);
});

it('names the strings as players do', () => {
  const { strings } = STRING_TUNINGS.find(({ name }) => name === 'Half step down');
  expect(stringNames(strings).join(' ')).toBe('E♭2 A♭2 D♭3 G♭3 B♭3 E♭4');
  expect(findStringTuning(strings).name).toBe('Half step down');
});
