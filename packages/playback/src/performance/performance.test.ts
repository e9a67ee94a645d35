import {
  countingIds,
  elementsAt,
  fraction,
  instrumentsOf,
  keyOfFifths,
  scoreFromTemplate,
  UNISON,
  withElements,
  withMusic,
  ZERO,
} from '@tutti/score';
import { Random, randomEdit } from '@tutti/score/testing';
import { describe, expect, test } from 'vitest';
import { music, tempo, withElement, withSpannerOver, withMarks, withMeasures } from '../testing/sample-music';
import { eventsOf, performanceOf } from './performance';

// Without a tempo mark a quarter lasts half a second, and a 4/4 measure two.
const round = (value) => Math.round(value * 1000) / 1000 + 0;
const notes = (score) => eventsOf(score).filter(({ kind }) => kind === 'note');
const heard = (score) =>
  notes(score)
    .map(({ key, time, duration }) => `${key}@${round(time)}+${round(duration)}`)
    .join(' ');
const each = (score, field) => notes(score).map((note) => note[field] && round(note[field]));
const flute = (line) => music(['Flute'], line);
const dynamic = (text) => ({ kind: 'dynamic', text });
const sign = (name) => ({ marks: [{ id: name, kind: 'navigation', name, onset: ZERO }] });
const ENDINGS = {
  1: { endingStart: { numbers: [1] }, repeatEnd: 2 },
  2: { endingStart: { numbers: [2] }, endingStop: 'open' },
};

describe('order and time', () => {
  test('a repeat with endings', () => {
    expect(heard(withMeasures(flute('C4/1 | D4 | E4'), ENDINGS))).toBe('60@0+2 62@2+2 60@4+2 64@6+2');
  });

  test('D.S. al Coda returns to the tempo at the sign, and takes that into the coda', () => {
    const slowJump = { marks: [...sign('dal-segno').marks, ...tempo(60).marks] };
    const signs = { 1: sign('segno'), 2: sign('to-coda'), 3: slowJump, 4: sign('coda') };
    expect(heard(withMeasures(flute('C4/1 | D4 | E4 | F4 | G4'), signs))).toBe(
      '60@0+2 62@2+2 64@4+2 65@6+4 62@10+2 64@12+2 67@14+2',
    );
  });

  test('ties join notes over barlines, and only the tied note of a chord', () => {
    expect(heard(flute('C4~/2 C4~ | C4~/1 | C4+E4~/2 C4+E4'))).toBe('60@0+5 64@4+2 60@5+1');
  });

  test('a tie leads into either ending', () => {
    expect(heard(withMeasures(flute('C4~/1 | C4/2 r | C4/4 r r/2'), ENDINGS))).toBe('60@0+3 60@4+2.5');
  });

  test('a tie does not cross a repeat sign backwards', () => {
    expect(heard(withMeasures(flute('C4~/1 | C4'), { 0: { repeatEnd: 2 } }))).toBe('60@0+2 60@2+4');
  });

  test('tuplets, also nested', () => {
    expect(heard(flute('3:2( C4/4 D4 3:2( E4/8 F4 G4 ) ) A4/2'))).toBe(
      '60@0+0.333 62@0.333+0.333 64@0.667+0.111 65@0.778+0.111 67@0.889+0.111 69@1+1',
    );
  });

  test('a tempo change in the middle of a note', () => {
    expect(heard(withMeasures(flute('C4/2 D4 | E4/4'), { 0: tempo(60, 3) }))).toBe('60@0+1 62@1+1.5 64@2.5+1');
  });

  test('a printed metronome mark counts its own beat, and words have a usual speed', () => {
    const marked = (mark) =>
      withMeasures(flute('C4/4'), { 0: { marks: [{ id: 't', kind: 'tempo', onset: ZERO, ...mark }] } });
    expect(heard(marked({ beat: fraction(3, 8), perMinute: 'c. 40' }))).toBe('60@0+1');
    expect(heard(marked({ text: 'Molto largo' }))).toBe('60@0+1.2');
  });

  test('a ritardando slows down until "a tempo"', () => {
    const words = { 0: { kind: 'text', text: 'rit.' }, 4: { kind: 'text', text: 'a tempo' } };
    const lengths = each(withMarks(flute('C4/4 C4 C4 C4 | C4'), words), 'duration');
    expect(lengths.slice(0, 4)).toEqual(lengths.slice(0, 4).toSorted());
    expect(lengths[3]).toBeGreaterThan(0.65);
    expect(lengths[4]).toBe(0.5);
  });

  test('a fermata holds everybody', () => {
    const score = withMarks(music(['Flute', 'Oboe'], 'C5/2 D5/4 E5', 'C4/1'), {
      1: { kind: 'fermata', name: 'normal' },
    });
    expect(heard(score)).toBe('72@0+1 60@0+2.5 74@1+1 76@2+0.5');
  });

  test('an acciaccatura comes before the beat, and an appoggiatura on it', () => {
    const score = flute('C4/4 gE4/8 D4/4');
    expect(heard(score)).toBe('60@0+0.425 64@0.425+0.075 62@0.5+0.5');
    expect(heard(withElement(score, 1, (grace) => ({ ...grace, grace: 'appoggiatura' })))).toBe(
      '60@0+0.5 64@0.5+0.25 62@0.75+0.25',
    );
    expect(heard(flute('gE4/8 D4/4'))).toBe('64@0+0.075 62@0.075+0.425');
  });
});

describe('pitch', () => {
  test('a clarinet in B flat sounds a tone lower', () => {
    const [note] = notes(music(['Clarinet in B♭'], 'D5/4'));
    expect(note).toMatchObject({ key: 72, cents: 0, program: 71, percussion: false });
  });

  test('quarter-comma meantone has pure thirds, and parts G sharp from A flat', () => {
    const tuning = { a4: 440, octave: 1200, fifth: 300 * Math.log2(5), quarterTone: 50 };
    const score = withMeasures(flute('C#5/1 | A4/4 C#5 G#4 Ab4'), { 1: { tuning } });
    const [equal, a, third, sharp, flat] = notes(score).map(
      ({ key, cents }) => 440 * 2 ** ((key - 69 + cents / 100) / 12),
    );
    expect(equal).toBeCloseTo(554.365, 3);
    expect(a).toBeCloseTo(440);
    expect(third).toBeCloseTo(550);
    expect(flat / sharp).toBeCloseTo(128 / 125, 6);
  });

  test('baroque pitch and quarter tones', () => {
    const raised = withElement(flute('A4/4 A4'), 1, (note) => ({ ...note, notes: [{ ...note.notes[0], alter: 0.5 }] }));
    const score = withMeasures(raised, { 0: { tuning: { a4: 415, octave: 1200, fifth: 700, quarterTone: 40 } } });
    expect(each(score, 'cents')).toEqual([-101.271, -61.271]);
  });

  test('percussion sounds by its place on the staff, or by its instrument', () => {
    const score = music(['Drum Set', 'Triangle'], 'F4/4 C5 G5', 'r/2. B4/4');
    expect(notes(score).map(({ key, percussion }) => percussion && key)).toEqual([36, 38, 42, 81]);
  });

  test('pizzicato lasts until arco', () => {
    const words = { 1: { kind: 'text', text: 'pizz.' }, 3: { kind: 'text', text: 'arco' } };
    expect(each(withMarks(music(['Violin'], 'C4/4 C4 C4 C4'), words), 'program')).toEqual([40, 45, 45, 40]);
  });
});

describe('expression', () => {
  test('a hairpin leads evenly to the next dynamic, in both hands', () => {
    const plain = music(['Piano'], 'C5/4 C5 C5 C5 | C5', 'r/2 C3');
    const score = withSpannerOver(withMarks(plain, { 0: dynamic('mp'), 4: dynamic('f') }), 'crescendo', 0, 3);
    expect(each(score, 'velocity')).toEqual([64, 72, 80, 80, 88, 96]);
  });

  test('a hairpin without a goal goes one step, and fades a held note', () => {
    expect(notes(withSpannerOver(flute('C5/1 | C5'), 'diminuendo', 0, 0))).toMatchObject([
      { velocity: 80, endVelocity: 64 },
      { velocity: 64 },
    ]);
  });

  test('sforzando is for one note, and fp leaves piano behind', () => {
    const marks = { 0: dynamic('pp'), 1: dynamic('sfz'), 3: dynamic('fp'), 5: dynamic('più f') };
    expect(each(withMarks(flute('C4/8 C4 C4 C4 C4 C4'), marks), 'velocity')).toEqual([36, 96, 36, 96, 49, 96]);
  });

  test('staccato halves a note and an accent adds weight', () => {
    const marks = { 0: { kind: 'articulation', name: 'staccato' }, 1: { kind: 'articulation', name: 'accent' } };
    expect(notes(withMarks(flute('C4/4 C4'), marks))).toMatchObject([
      { duration: 0.25, velocity: 80 },
      { duration: 0.5, velocity: 100 },
    ]);
  });

  test('the pedal holds both hands until it is lifted', () => {
    const score = withSpannerOver(music(['Piano'], 'C5/4 D5 E5 F5', 'C3/4'), 'pedal', 0, 2);
    expect(each(score, 'ringing')).toEqual([1, 1, 0.5, 0, 0]);
    expect(eventsOf(score).filter(({ kind }) => kind === 'pedal')).toMatchObject([{ time: 0, duration: 1.5 }]);
  });

  test('tremolos repeat a note, or alternate two', () => {
    const tremolo = (role) => ({ kind: 'tremolo', strokes: 1, role });
    expect(heard(withMarks(flute('C4/4 D4 F4'), [tremolo(), tremolo('start'), tremolo('stop')]))).toBe(
      '60@0+0.25 60@0.25+0.25 62@0.5+0.25 65@0.75+0.25 62@1+0.25 65@1.25+0.25',
    );
  });

  test('ornaments take their neighbours from the key, unless they have an accidental', () => {
    const keys = (mark) =>
      each(withMarks({ ...flute('E4/4'), key: keyOfFifths(1) }, [{ kind: 'ornament', ...mark }]), 'key');
    expect(keys({ name: 'trill-mark' })).toEqual([64, 66, 64, 66, 64, 66, 64]);
    expect(keys({ name: 'mordent' })).toEqual([64, 62, 64]);
    expect(keys({ name: 'turn', alterBelow: 1 })).toEqual([66, 64, 63, 64]);
  });

  test('an arpeggio spreads a chord and ends it together', () => {
    expect(heard(withMarks(flute('C4+E4+G4/2'), [{ kind: 'arpeggio' }]))).toBe('60@0+1 64@0.04+0.96 67@0.08+0.92');
  });
});

describe('the order of performance', () => {
  const words = (text) => ({ kind: 'text', text });
  const tempoWords = (text) => ({ marks: [{ id: 't', kind: 'tempo', onset: ZERO, text }] });
  const withChange = (score, index, program) => {
    const change = { kind: 'transposition', id: 'change', staff: score.staves[0].id, transposition: UNISON };
    const address = { layer: score.layers[0].id, measure: score.measures[index].key, slice: 'body' } as const;
    return withElements(score, address, [
      { ...change, instrument: { name: 'Other', program } },
      ...elementsAt(score, address),
    ]);
  };

  test('the marks of a first ending do not reach the second', () => {
    const marked = withMarks(music(['Cello'], 'C3/1 | D3/2 D3 | E3/1'), [dynamic('p'), dynamic('ff'), words('pizz.')]);
    const score = withMeasures(marked, { ...ENDINGS, 1: { ...ENDINGS[1], ...tempo(60) } });
    expect(each(score, 'velocity')).toEqual([49, 112, 112, 49, 49]);
    expect(each(score, 'program')).toEqual([42, 42, 45, 42, 42]);
    expect(each(score, 'duration')).toEqual([2, 2, 2, 2, 2]);
  });

  test('a pedal that starts in the first ending is not down in the second', () => {
    const score = withSpannerOver(withMeasures(music(['Piano'], 'C5/1 | D5 | E5/2 F5'), ENDINGS), 'pedal', 1, 3);
    expect(eventsOf(score).filter(({ kind }) => kind === 'pedal')).toMatchObject([{ time: 2, duration: 2 }]);
    expect(each(score, 'ringing')).toEqual([0, 0, 0, 0, 0]);
  });

  test('a pedal is held over the leap to the second ending', () => {
    const score = withSpannerOver(withMeasures(music(['Piano'], 'C5/1 | D5 | E5/2 F5'), ENDINGS), 'pedal', 0, 2);
    expect(each(score, 'ringing')).toEqual([2, 0, 1, 0, 0]);
  });

  test('a change of instrument holds from its place, on each pass, with the techniques of the new one', () => {
    const score = withChange(withMarks(flute('C5/1 | D5 | E5'), { 2: words('pizz.') }), 1, 40);
    expect(each(withMeasures(score, { 2: { repeatEnd: 2 } }), 'program')).toEqual([73, 40, 45, 73, 40, 45]);
    expect(each(withMeasures(score, ENDINGS), 'program')).toEqual([73, 40, 73, 73]);
    expect(instrumentsOf(score).map(({ program }) => program)).toEqual([73, 40]);
  });

  test('the opening tempo covers the pickup', () => {
    const pickup = { length: fraction(1, 4), uncounted: true };
    expect(heard(withMeasures(flute('G4/4 | C5'), [pickup, tempo(60)]))).toBe('67@0+1 72@1+1');
    expect(heard(withMeasures(flute('G4/4 | C5'), [{ ...pickup, ...tempo(30) }, tempo(60)]))).toBe('67@0+2 72@2+1');
  });

  test.each([
    ['Più mosso', 115],
    ['Meno mosso', 87],
    ['Un poco più lento', 93],
    ['Più allegro', 115],
    ['much faster', 132],
    ['Doppio movimento', 200],
  ])('"%s" counts from the tempo before it, once on each pass', (text, speed) => {
    const marked = withMarks(flute('C5/1 | D5'), { 1: words(text) });
    const score = withMeasures(marked, [tempo(100), { ...tempoWords(text), repeatStart: true, repeatEnd: 2 }]);
    expect(notes(score).map(({ duration }) => Math.round(240 / duration))).toEqual([100, speed, speed]);
  });

  test('at one moment, figures go before words', () => {
    const marks = [...tempo(60).marks, { ...tempoWords('Presto').marks[0], id: 'z' }];
    expect(heard(withMeasures(flute('C4/4'), [{ marks }]))).toBe('60@0+1');
  });

  test('a fermata on a barline draws out the last beat', () => {
    const fermata = { kind: 'fermata', name: 'normal', offset: fraction(1, 2) };
    expect(heard(withMarks(flute('C4/2 D4 | E4'), { 1: fermata }))).toBe('60@0+1 62@1+1.5 64@2.5+1');
  });
});

describe('glissandos', () => {
  test('a wind instrument runs through the semitones in the second half of the note', () => {
    expect(heard(withSpannerOver(flute('C5/2 Eb5'), 'glissando', 0, 1))).toBe(
      '72@0+0.5 73@0.5+0.25 74@0.75+0.25 75@1+1',
    );
  });

  test('a harp runs through the scale of its key', () => {
    const score = { ...music(['Harp'], 'A4/2 D4'), key: keyOfFifths(2) };
    expect(each(withSpannerOver(score, 'glissando', 0, 1), 'key')).toEqual([69, 67, 66, 64, 62]);
  });

  test('a slide is quick, and leaves from the last of tied notes', () => {
    expect(heard(withSpannerOver(flute('D5~/1 | D5/2 C5'), 'slide', 1, 2))).toBe('74@0+2.97 73@2.97+0.03 72@3+1');
  });
});

test('silent notes are not heard, and a note that is tied from one is struck', () => {
  const cue = withElement(flute('C4~/4 C4 E4+G4'), 0, (cluster) => ({ ...cluster, silent: true }));
  const score = withElement(cue, 2, (chord) => ({
    ...chord,
    notes: chord.notes.with(0, { ...chord.notes[0], silent: true }),
  }));
  expect(heard(score)).toBe('60@0.5+0.5 67@1+0.5');
});

test('time and place map onto each other through a repeat', () => {
  const score = withMeasures(flute('C4/1 | D4 | E4'), ENDINGS);
  const { timeline } = performanceOf(score);
  const moment = { measure: score.measures[0].key, onset: 0.25, pass: 1 };
  expect(timeline.momentAt(4.5)).toEqual(moment);
  expect(timeline.timeOf(moment)).toBe(4.5);
  expect(notes(score)[3]).toMatchObject({
    layer: score.layers[0].id,
    place: { measure: score.measures[2].key, onset: 0 },
  });
});

test('whatever the editor can make has playable events', () => {
  for (let seed = 0; seed < 20; seed++) {
    const [random, newId] = [new Random(seed), countingIds('r')];
    let score = scoreFromTemplate('piano');
    for (let step = 0; step < 200; step++) score = randomEdit(score, random, newId);
    const sane = ({ time, duration, key, velocity }) =>
      time >= 0 && duration > 0 && duration < Infinity && Number.isInteger(key) && velocity >= 1 && velocity <= 127;
    expect(notes(score).length).toBeGreaterThan(0);
    expect(notes(score).filter((note) => !sane(note))).toEqual([]);
  }
});

test('an ornament goes to the pitch that the accidentals of its staff leave in force, in any voice', () => {
  const score = withMarks(flute('r/2 E4'), { 1: { kind: 'ornament', name: 'inverted-mordent' } });
  const second = { ...score.layers[0], id: 'second', voice: 2 };
  const both = withMusic({ ...score, layers: [...score.layers, second] }, 'second', 'F#4/2');
  expect(each(score, 'key')).toEqual([64, 65, 64]);
  expect(each(both, 'key')).toEqual([66, 64, 66, 64]);
});
