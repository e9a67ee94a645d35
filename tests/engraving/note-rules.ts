import { CLEFS, fraction, keyOfFifths } from '@tutti/score';
import { Example, range } from './example';

const solo = (text) => new Example().music(text);
const byHand = (lbeams, rbeams) => ({ autoBeam: false, lbeams, rbeams });
const RHYTHM = 'G4/2 A4/4 B4/8 C5/16 D5 | E5/1';

/** For each rule about notes, a score that shows it. */
export const NOTE_RULES = {
  'spacing-constant': solo(RHYTHM).style({ spacing: 0, leastWidth: 4 }),
  'spacing-usual': solo(RHYTHM),
  'spacing-proportional': solo(RHYTHM).style({ spacing: 1 }),
  'springs-with-stops': solo('C5/16 D5 E5 F5 C#5+E#5+G#5 Db5+Fb5+Ab5 E5 F5 G5/8. A5/16 B5/4').style({
    leastWidth: 1.6,
  }),
  'cross-rhythms': new Example('Piano')
    .music('3:2( C5/8 D5 E5 ) 3:2( F5 E5 D5 ) C5/16 D5 E5 F5 G5/4')
    .music('C3/8 G3 C3 G3 3:2( C3 E3 G3 ) C3/4', 1),
  'note-values': solo('A4/1 | A4/1 | A4/2 A4/4 A4/8 A4/16 A4/32 A4/64 A4/128 A4/256 C5/8 C5/32 C5/256')
    .set(0, { notehead: 'breve' })
    .set(range(4, 12), { autoBeam: false }),
  'rest-values': solo('r/1 | r/1 r/2 | r/4 r/8. r/16 r/32. r/64 r/128 r/256 r/4. | R | | C5/1').set(0, {
    notehead: 'breve',
  }),
  'rest-positions': solo('r/4 r r/2 | r/2 r/8 r r/4').set([0, 3], { position: 10 }).set([1, 2, 4], { position: -2 }),
  'stem-lengths': solo('D3/4 A3 E4 A4 | B4 C5 A5 F6 | C5 G5 A4 C4')
    .set([8, 9], { stem: 'up' })
    .set([10, 11], { stem: 'down' }),
  'stem-by-layer': new Example().voice('C4/4 G4 D5 A5', 0, { stem: 'down' }).set(3, { stem: 'up' }),
  'beam-slants': solo(
    'F4/8 F4 r/4 F4/8 G4 r/4 | F4/8 A4 r/4 E4/8 A4 r/4 | A3/8 D4 r/4 A5/8 C5 r/4 | E4/8 A4 G4 D4 G5 F5 E5 D5',
  ),
  'beam-counts': solo('F4/16 G4 A4 B4 E5 D5 C5 B4 G4/32 A4 B4 A4 G4/64 F4 E4 F4 G4/16 A4/4'),
  'fractional-beams': solo('G4/8. A4/16 G4 A4/8. G4/16 A4/8 G4/16 F4/8.. G4/32 | C5/8 D5 E5 F5 r/2')
    .set(9, byHand(0, 1))
    .set(10, byHand(2, 1))
    .set(11, byHand(1, 3))
    .set(12, byHand(1, 0)),
  'beams-over-rests': solo('C5/8 r E5 r/16 G5 D4/16 r F4 r/32 C4 r/4')
    .set(range(0, 9), ({ rbeams }) => byHand(rbeams, rbeams))
    .set(4, byHand(2, 0))
    .set(9, byHand(3, 0)),
  'beaming-by-meter': solo(
    'C5/8 D5 E5 F5 G5 F5 | meter=3/4 C5 D5 E5 F5/16 E5 D5/8 C5 | meter=7/8 C5 D5 E5 F5 G5 F5 E5',
  ).with({ meter: { beats: 6, unit: 8 } }),
  seconds: solo('F4+G4/4 D5+E5 E4+F4+G4+A4 C5+D5+E5+G5 | A3+B3+C4/2 A5+B5+C6 | G4+A4/1'),
  dots: solo('G4/4. A4/8 E4+G4+B4/4.. r/16 | F4+G4+A4/2. G4/8. r/16 | C5+D5+E5+F5/2... r/16'),
  'accidental-stacks': solo('F#4+A#4/2 Eb4+Gb4+Bb4 | C#4+E#4+G#4+C#5 F#4+G#4+D#5 | Db4+Fb4+Ab4+Cb5+Eb5+Gb5 F4+F#4'),
  'accidentals-in-the-measure': solo('F#4/4 F4 F4 F#5 | C5 C5 C#5 Bb4~ | Bb4 Bb4 key=-1 Bb4 C5 | F4 F4 F4 F4')
    .with({ key: keyOfFifths(2) })
    .note(12, { accidental: 'shown' })
    .note(13, { accidental: 'parenthesised' })
    .note(14, { accidental: 'bracketed' }),
  'quarter-tones': [-2, -1.5, -1, -0.5, 0.5, 1, 1.5, 2].reduce(
    (example, alter, index) => example.note(index, { alter }),
    solo('A4/4 A4 A4 A4 | A4 A4 A4 A4'),
  ),
  keys: new Example('Violin', 'Viola', 'Bassoon', 'Cello')
    .staff(2, { clef: CLEFS.tenor })
    .with({ key: keyOfFifths(7) })
    .music('R | R | R | R')
    .measure(1, { signature: keyOfFifths(-7) })
    .measure(2, { signature: { alters: [0, 0, -1, 1, 0, 0, -1] } })
    .measure(3, { signature: keyOfFifths(0) }),
  meters: solo('R | R | R | R | R')
    .with({ meter: { beats: 4, unit: 4, symbol: 'common' } })
    .measure(1, { meter: { beats: 2, unit: 2, symbol: 'cut' } })
    .measure(2, { meter: { beats: 12, unit: 8 } })
    .measure(3, { meter: { beats: 5, unit: 8, terms: [{ beats: [3, 2], unit: 8 }] } })
    .measure(4, { meter: { beats: 3, unit: 4, symbol: 'single-number' } }),
  'changes-inside-a-bar': solo(
    'C4/4 clef=bass C4 clef=c key=-3 C#4 meter=3/4 C4 | clef=treble8 C4/2. | clef=treble C4/2.',
  ),
  'courtesy-signs': solo('C5/2 D5 | clef=bass C3/2.')
    .with({ key: keyOfFifths(2) })
    .measure(1, { break: 'line', signature: keyOfFifths(-3), meter: { beats: 3, unit: 4 } }),
  'beams-miss-other-voices': new Example()
    .music('D5/8 F5 A5 F5 D5 F5 A5 F5')
    .set([0, 4], { stem: 'down' })
    .voice('G3+D4/1'),
  'blank-heads': solo('R').voice('C4/1').note(0, { shape: 'none' }),
  'two-voices': solo('C5/4 C5 C5/2 | A4/4. A4/8 G4/4 E4 | C5/1 | r/4 C5 r/2').voice(
    'B4/4 C5 C5 C5 | A4/4 A4/8 B4 C5/4 A4+D5 | C5/1 | G5/4 r E4/8 F5 r/4',
  ),
  'four-voices': solo('G5/2 F5 | E5/4 r D5/2')
    .voice('E4/2 F4 | G4/4 r F4/2')
    .voice('E5/4 D5 E5 D5 | D5 r r C5')
    .voice('C4/4 D4 E4 C4 | C4 r E4 r'),
  'across-staves': ((example) =>
    example
      .music('C3/16 G3 E4 G4 C3/8 E4 G3+C4+E4/2')
      .set([0, 1, 4], { staff: example.staffId(1) })
      .note(6, { staff: example.staffId(1) }, 0)
      .span('slur', 0, 3))(new Example('Piano')),
  'offsets-and-spaces': solo('G4/4 G4 s G4 | G4 G4 G4 G4').set(5, { xoffset: 3 }),
  'heads-and-dots-by-note': solo('E4+G4+C5/4 E4+B4 G4 G4')
    .note(0, { notehead: 'half' }, 2)
    .note(1, { dots: 1 }, 0)
    .note(2, { parenthesised: true })
    .set(3, { cue: true }),
  percussion: new Example()
    .staff(0, { clef: CLEFS.percussion })
    .music('G5/8 G5 C5+G5 G5 G5/4 A5 | E5 E5 B4 B4')
    .note([0, 1, 3], { shape: 'x' })
    .note(2, { shape: 'x' }, 1)
    .note(4, { shape: 'circle-x' })
    .note(5, { shape: 'x' })
    .note(6, { shape: 'triangle' })
    .note(7, { shape: 'diamond' })
    .note([8, 9], { shape: 'slash' })
    .voice('F4/4 r F4/8 F4 r/4'),
  'one-line-staff': solo('B4/4 B4/8 B4 r/2 | R').staff(0, { clef: CLEFS.percussion, lines: 1 }),
  'grace-notes': solo('gD5/8 C5/4 gF#5/16 gG5 gA5 G#5/4 gB4/8 A4/2 gG4/16 gA4')
    .set([2, 3, 4, 6, 8, 9], { grace: 'appoggiatura' })
    .span('slur', 0, 1),
  tuplets: solo(
    '3:2( C5/8 D5 E5 ) 5:4( G4/16 A4 G4 F4 E4 ) 3:2( E4/4 r C5 ) | 3:2( C5/4 3:2( D5/8 E5 F5 ) G5/4 ) 3:2( A4/4 G4/8 ) r/4',
  ).set([16, 17], ({ tuplets }) => ({ tuplets: [{ ...tuplets[0], label: 'ratio' }] })),
  tremolos: solo('G4/4 D5 A4/8 A4 C5/8 r | C5/1 | 2:1( F4/2 A4 ) 2:1( E5/4 C5 ) r/4')
    .mark([0, 2, 3, 4], 'tremolo', { strokes: 1 })
    .mark([1, 6], 'tremolo', { strokes: 3 })
    .mark([7, 9], 'tremolo', { strokes: 2, role: 'start' })
    .mark([8, 10], 'tremolo', { strokes: 2, role: 'stop' })
    .set(range(7, 10), ({ tuplets }) => ({ tuplets: [{ ...tuplets[0], label: 'none' }] })),
  ties: solo('G4~/4 G4 D5~/4. D5~/8 | D5/4 E4~+G4~+C5~ E4+G4+C5 F4~+G4~ | F4+G4/2 A4~ | A4/2 C5~').measure(3, {
    break: 'line',
  }),
  'pickup-and-short-bars': new Example('Flute', 'Oboe')
    .music('G4/8 | C5/4 D5 E5 F5 | G5 F5 E5 D5 C5 | C5/1')
    .music('r/8 | E4/4 F4 | | E4/1', 1)
    .measure(0, { length: fraction(1, 8), uncounted: true }),
  'head-and-tail': solo('E4/2 r | | C5/2 r').voice('| G4/8 A4').slice(1, 'head', 2).voice('| E4/4').slice(1, 'tail', 2),
};
