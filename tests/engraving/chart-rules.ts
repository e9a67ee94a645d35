import { findInstrumentType, keyOfFifths, parseChordSymbol, parseFrets, strokeOn, writtenDrum } from '@tutti/score';
import { Example, range } from './example';

const solo = (text) => new Example().music(text);
const beats = (bars) => Array(bars).fill('B4/4 B4 B4 B4').join(' | ');

/** One symbol on each element. A diagram follows a colon, its fingers another, and its barre a third. */
function withChords(example, symbols, every = 1) {
  symbols.split(' ').forEach((symbol, index) => {
    const [name, frets, fingers, barre] = symbol.split(':');
    const diagram = frets && {
      frets: parseFrets(frets),
      fingers: parseFrets(fingers ?? ''),
      barres: barre ? [+barre] : [],
    };
    example.mark(index * every, 'chord', { ...parseChordSymbol(name), diagram });
  });
  return example;
}

const changes = () =>
  withChords(
    solo(beats(6)).set(range(0, 23), { slash: 'beat' }),
    'C^7 F7M Bm7b5 E7b9 Am(maj7) A7alt Dm9 G7sus4 Eb6/9 F#dim7 Bb13#11/Ab G+7',
    2,
  );

const GRIPS = 'C:x32010:032010 F:133211:134211:1 C#m7:9-11-9-9-9-9::9 D7sus4:xx0213 C:x32010:032010 Am:2000';
const grips = () => withChords(new Example('Guitar').music('E3/2 F3 | E3 D3 | C3 A3'), GRIPS);

const drums = (example, index, ...keys) =>
  example.set(index, { notes: keys.map((key) => ({ id: `${key}`, ...strokeOn(writtenDrum(key)) })) });

function groove() {
  const example = new Example('Drum Set').music(
    `${'C5/8 '.repeat(8)} | gC5/8 C5/4 gC5/16 gC5 C5/4 C5 C5 | C5/16 C5 C5 C5 C5 C5 C5 C5 C5/2`,
  );
  for (const index of range(0, 7)) drums(example, index, ...(index % 4 === 2 ? [38, 42] : [42]));
  drums(example, 23, 49).set(range(0, 23), { stem: 'up' }).set([10, 11], { grace: 'appoggiatura' });
  example.mark(5, 'technique', 'open').mark(6, 'technique', 'stopped').note([16, 17], { parenthesised: true });
  example.mark(13, 'tremolo', { strokes: 3 }).mark(14, 'tremolo', { strokes: 3, role: 'unmeasured' });
  [...'RLRRLRLL'].forEach((text, index) => example.mark(15 + index, 'sticking', { text }));
  return example.voice('F4/4 r F4/8 F4 r/4');
}

const tune = () =>
  withChords(new Example('Bass Guitar').with({ key: keyOfFifths(4) }).music('E3/4 G#3 B3 D4 | C#4/2 A3'), 'E7 A/C#', 4);
const read = (reading) => {
  const example = tune();
  return [example, { readings: [{ part: example.score.parts[0].id, ...reading }] }];
};

/** Slashes, bar repeats, chord symbols, fret diagrams and drums. */
export const CHART_RULES = {
  slashes: withChords(
    solo(`${beats(1)} | F#4/4. C4+E4+G4~/8 C4+E4+G4/2 | r/8 A5/16 A5 A5/8 A5 F#4/4 F4 | B4/1 | B4/4. B4`)
      .measure(4, { meter: { beats: 6, unit: 8 } })
      .set([0, 1, 2, 3, 15, 16], { slash: 'beat' })
      .set([4, 5, 6, 8, 9, 10, 11, 12, 14], { slash: 'rhythm' }),
    'C7 F7',
    4,
  ),
  'bar-repeats': [
    solo('C5/4 D5 E5 F5 | R | R | R | G5/2 E5 | C5/1 | R | R | R | R | R | R | R | R | | | C5/1')
      .set([4, 5, 6], { repeats: 1 })
      .set([10, 11, 12, 13], { repeats: 2 })
      .set([14, 15, 16, 17], { repeats: 4 })
      .mark(5, 'chord', parseChordSymbol('F7')),
    { multiMeasureRests: true },
  ],
  'chords-as-typed': changes(),
  'chords-raised': changes().style({ chordStyle: 'raised' }),
  'chords-jazz': changes().style({ chordStyle: 'jazz' }),
  'chords-jazz-minus': changes().style({ chordStyle: 'jazz-minus' }),
  'chords-nashville': [changes(), { chordNumbers: 'nashville' }],
  'chords-roman': [changes(), { chordNumbers: 'roman' }],
  'fret-diagrams': grips(),
  'fret-diagrams-at-the-head': grips().style({ diagramPlace: 'head' }),
  'drum-strokes': groove(),
  'read-in-another-key': read({ semitones: -1 }),
  'read-for-another-instrument': read({ instrument: findInstrumentType('Alto Saxophone').name, octaves: 1 }),
};
