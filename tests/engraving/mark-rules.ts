import { fraction, keyOfFifths, SIGN_NAMES } from '@tutti/score';
import { Example, range } from './example';

const solo = (text) => new Example().music(text);
const LINE = { break: 'line' };

/** The lower voice runs into the upper one's last note, and its slur stays below. */
function slurBetweenLayers() {
  const example = solo('C5/4 E5 D5 B4 | E4/1');
  const { key, bars } = example.score.measures[1];
  const to = { layer: bars[0].layer, measure: key, onset: fraction(0, 1), element: bars[0].elements[0].id };
  return example.voice('E4/2 D4').span('slur', 1, 1, { to });
}

function slurPastSigns() {
  const example = new Example('Piano').music('G3/8 B3 G4 B4 D5 G5 D5 B4 | C3/8 G3 E4 G3 r/2');
  return example
    .set([0, 1, 8, 9, 11], { staff: example.staffId(1) })
    .set(range(0, 3), { stem: 'up' })
    .set(range(8, 11), { stem: 'down' })
    .mark([3, 4, 5, 6, 10], 'fingering', '3')
    .span('slur', 0, 7, { placement: 'above' });
}

function everySign(kind) {
  const names = SIGN_NAMES[kind];
  const text = names.map((_, index) => `${index % 2 ? 'D5' : 'G4'}/4${index % 4 === 3 ? ' |' : ''}`).join(' ');
  return names.reduce((example, name, index) => example.mark(index, kind, name), solo(text.replace(/ \|$/, '')));
}

/** Slurs that climb from one hand to the other, and a hairpin that the long stems would strike through. */
function acrossStaves() {
  const piano = new Example('Piano');
  const upper = { staff: piano.staffId(0) };
  return piano
    .music('C5/2 D5 | E5/1')
    .span('crescendo', 0, 1)
    .mark(2, 'dynamic', 'f')
    .voice('C3/16 G3 C4 G4 r/4 D3/16 A3 D4 F4 r/4 | C3/1', 1, { staves: [piano.staffId(1), upper.staff] })
    .set([3, 8], upper)
    .span('slur', 0, 3, { placement: 'below' })
    .span('slur', 5, 8, { placement: 'above' });
}

/** For each rule about marks, lines and words, a score that shows it. */
export const MARK_RULES = {
  'ficta-and-barline-fermata': solo('G4/4 F#4 Bb5 C#5 | D5/2 B4 | G4/1')
    .note([1, 2, 3], { accidental: 'editorial' })
    .mark([3, 4], 'fermata', 'normal')
    .mark(5, 'fermata', { name: 'normal', offset: fraction(1, 2) })
    .measure(1, { barline: 'double' }),
  slurs: solo('E4/4 G4 D5 B4 | C5/8 G5 A5 D5 G4/4 C5 | F4/8 C4 D4 A4 E5/4 F#5')
    .span('slur', 0, 1)
    .span('slur', 2, 3, { line: 'dashed' })
    .span('slur', 4, 7)
    .span('slur', 8, 9)
    .span('slur', 10, 13)
    .span('slur', 14, 15)
    .span('slur', 4, 15),
  'lines-across-systems': solo('C6/4 D6 E6 F6 | G6/2 E6')
    .measure(1, { ...LINE, startsSegment: true })
    .span('slur', 1, 5)
    .span('crescendo', 0, 4)
    .span('octave', 2, 5, { octaves: 1 })
    .span('pedal', 0, 5, { line: 'solid' }),
  'broken-slur-sides': solo('C5/2 E4/4 F4 | G4 A4 E4 F4 | G4 D5 E5/2')
    .measure(1, LINE)
    .measure(2, LINE)
    .span('slur', 1, 4)
    .span('slur', 5, 8),
  'marks-between-staves': acrossStaves(),
  'doubled-slurs': solo('E4/4 G4 E4+C5 G4+E5')
    .span('slur', 0, 1)
    .span('slur', 0, 1)
    .span('slur', 2, 3)
    .span('slur', 2, 3),
  'doubled-hairpins': solo('C5/4 D5 E5 F5 | G5/1 | G5/2 F5')
    .span('crescendo', 0, 3, { placement: 'below' })
    .span('diminuendo', 4, 4)
    .span('crescendo', 4, 4)
    .span('diminuendo', 5, 6)
    .voice('E4/4 F4 G4 A4 | | E4/2 F4')
    .span('crescendo', 0, 3)
    .span('crescendo', 4, 5),
  'slur-between-layers': slurBetweenLayers(),
  'slur-across-staves-detours': slurPastSigns(),
  'accidentals-in-words': solo('C5/1').mark(0, 'text', 'muta in B\ue260'),
  'hidden-marks': solo('G4/4 A4 B4 C5')
    .mark([0, 1], 'articulation', 'staccato')
    .mark(1, 'text', { text: 'sim.', italic: true })
    .mark([2, 3], 'articulation', { name: 'staccato', hidden: true })
    .mark(2, 'tremolo', { strokes: 3, hidden: true })
    .mark(3, 'dynamic', { text: 'ff', hidden: true }),
  'metronome-in-brackets': solo('C5/1 | C5/1')
    .measureMark(0, 'tempo', { text: 'Presto []', beat: fraction(3, 4), perMinute: '96' })
    .measureMark(1, 'tempo', { text: 'Lento () ma non troppo', beat: fraction(1, 4), perMinute: '50' }),
  articulations: everySign('articulation'),
  'stacked-signs': solo('G4/4 A4 D5 E5 | F5/8 E5 D5 C5 B4/2')
    .mark([0, 1, 2, 3, 4, 5, 6, 7], 'articulation', 'staccato')
    .mark([1, 3, 5], 'articulation', 'accent')
    .span('slur', 4, 7)
    .mark(8, 'fermata', 'normal')
    .mark(8, 'ornament', { name: 'turn', alterAbove: -1, alterBelow: 1 }),
  ornaments: everySign('ornament'),
  techniques: everySign('technique'),
  fermatas: everySign('fermata'),
  fingerings: new Example('Piano')
    .music('C5/8 D5 E5 F5 C5+E5+G5/2')
    .mark([0, 4], 'fingering', '1')
    .mark([2, 4], 'fingering', '3')
    .mark(4, 'fingering', '5')
    .music('C3+G3/1', 1)
    .mark(0, 'fingering', '5')
    .mark(0, 'fingering', '1'),
  dynamics: solo('G4/4 A3 C5 D5 | E5 D5 C5 B4 | A4/1 | G4/2 G4')
    .mark(0, 'dynamic', 'p')
    .span('crescendo', 0, 3)
    .mark(4, 'dynamic', 'più f')
    .span('diminuendo', 4, 7)
    .mark(8, 'dynamic', 'pp')
    .mark(8, 'text', { text: 'dolce', italic: true })
    .mark(8, 'text', 'pizz.')
    .span('dashes', 9, 10, { text: 'cresc.' }),
  'words-through-barlines': new Example('Piano')
    .music('C5/2 D5 | E5/1')
    .mark(1, 'text', { text: 'poco a poco', italic: true }),
  'trills-and-glissandi': solo('C5/1 | D5/2 E4/4 E5 | G5/2 C4')
    .mark(0, 'ornament', { name: 'trill-mark', alterAbove: -1 })
    .span('trill', 0, 1)
    .span('glissando', 2, 3)
    .span('slide', 4, 5),
  'octave-lines': solo('C6/4 E6 G6 C7 | C3 E3 G3 C4')
    .span('octave', 0, 3, { octaves: 1 })
    .span('octave', 4, 6, { octaves: -1 }),
  pedals: new Example('Piano')
    .music('C3/4 G3 E3 G3 | F2 C3 A2 C3 | G2/1', 1)
    .span('pedal', 0, 3)
    .span('pedal', 4, 7, { line: 'solid' })
    .span('pedal', 8, 8, { line: 'solid' }),
  arpeggios: new Example('Piano')
    .music('C4+E4+G#4+C5/2 E4+A4+E5/4 F4+D5 | E4+G4+C5/1')
    .mark(0, 'arpeggio')
    .mark(1, 'arpeggio', { style: 'down' })
    .mark(2, 'arpeggio', { style: 'bracket' })
    .mark(3, 'arpeggio', { joined: true, style: 'up' })
    .music('R | C3+G3/1', 1)
    .mark(1, 'arpeggio', { joined: true }),
  'chord-symbols': solo('C5/4 B4 A5 G4 | F4/1')
    .mark(0, 'chord', { root: { step: 0, alter: 0 }, quality: 'major-seventh' })
    .mark(1, 'chord', { root: { step: 3, alter: 1 }, quality: 'half-diminished' })
    .mark(2, 'chord', { root: { step: 6, alter: -1 }, quality: 'major', bass: { step: 1, alter: 0 } })
    .mark(4, 'chord', {
      root: { step: 4, alter: 0 },
      quality: 'dominant',
      degrees: [{ action: 'add', degree: 9, alter: -1 }],
    })
    .mark(4, 'chord', { quality: 'none', offset: fraction(1, 2) }),
  'figured-bass': new Example('Cello')
    .music('C3/4 E3 G2 G2')
    .mark(1, 'figures', { figures: ['6'] })
    .mark(2, 'figures', { figures: ['6', '4'] })
    .mark(3, 'figures', { figures: ['7', '♯'] }),
  lyrics: solo('G4/8 A4 B4 C5 D5/4 E5/8 D5 | C5/4 B4 A4 G4 | A4/2 B4/4 C5 | G4/2 r')
    .measure(2, LINE)
    .verse('1.~Strength through storm- y night_ . . Glo- . . . . ri- a!_')
    .verse('2.~Sia‿a- mor che 光 свет . . ah_ . . . . . so'),
  'tempo-and-rehearsal': solo('C5/1 | A5/1 | C5/1 | C5/1 | C5/1')
    .measureMark(0, 'tempo', { text: 'Allegro', beat: fraction(3, 8), perMinute: '96' })
    .measureMark(2, 'rehearsal', { text: 'A' })
    .measureMark(2, 'tempo', { beat: fraction(1, 4), equalsBeat: fraction(1, 8) })
    .measureMark(4, 'text', { text: 'G.P.' }),
  'repeats-and-endings': solo(
    range(0, 6)
      .map(() => 'C5/2 E5')
      .join('|'),
  )
    .measure(1, { repeatStart: true })
    .measure(2, { endingStart: { numbers: [1, 2] }, endingStop: 'closed', repeatEnd: 3 })
    .measure(3, { endingStart: { numbers: [3] }, endingStop: 'open' })
    .measure(4, { repeatStart: true, signature: keyOfFifths(1), repeatEnd: 2 })
    .measure(5, { repeatStart: true, repeatEnd: 4 }),
  'segno-and-coda': solo('C5/2 E5 | C5 E5 | C5 E5 | C5 E5 | C5 E5')
    .measureMark(1, 'navigation', { name: 'segno' })
    .measureMark(1, 'navigation', { name: 'to-coda' })
    .measureMark(3, 'navigation', { name: 'dal-segno', text: 'D.S. al Coda' })
    .measureMark(4, 'navigation', { name: 'coda' }),
  barlines: [
    'double',
    'final',
    'reverse-final',
    'heavy',
    'heavy-heavy',
    'dashed',
    'dotted',
    'tick',
    'short',
    'none',
  ].reduce(
    (example, barline, index) => example.measure(index, { barline }),
    solo(
      range(0, 10)
        .map(() => 'R')
        .join('|'),
    ),
  ),
};
