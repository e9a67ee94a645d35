import { keyOfFifths } from '@tutti/score';
import { Example } from './example';

const solo = (music) => new Example().music(music);

/** A piano whose left hand plays `music`, with the elements at `raised` on the upper staff. */
function bothHands(upper, music, raised) {
  const piano = new Example('Piano');
  return piano
    .music(upper)
    .voice(music, 1, { staves: [piano.staffId(1), piano.staffId(0)] })
    .set(raised, { staff: piano.staffId(0) });
}

/** Sets the last verse in italics. */
function withItalicVerse(example) {
  const { id } = example.score.layers.at(-1);
  const slanted = (bar) => ({ ...bar, elements: bar.elements.map((each) => ({ ...each, italic: true })) });
  const bars = (measure) => measure.bars.map((bar) => (bar.layer === id ? slanted(bar) : bar));
  return example.with({ measures: example.score.measures.map((measure) => ({ ...measure, bars: bars(measure) })) });
}

/** For each rule about what curves, beams, heads and words keep clear of, a score that shows it. */
export const CURVE_RULES = {
  'slurs-round-crossing-beams': bothHands(
    'D6/1 | D6/1',
    'D3/8 A3 F4 A4 B4 G4 B3 E3 | D3/8 A3 F4 A4 D3 F4 A4 A3',
    [2, 3, 4, 5, 10, 11, 13, 14],
  )
    .span('slur', 0, 3, { placement: 'below' })
    .span('slur', 4, 7, { placement: 'below' })
    .span('slur', 8, 11),
  'hairpin-leaves-crossing-slur': bothHands('F5/4 G5 A5 B5', 'B3/2 A4/4 B4', [1, 2])
    .span('slur', 0, 2, { placement: 'below' })
    .span('crescendo', 1, 2, { placement: 'below' }),
  'dynamic-beside-crossing-stems': bothHands('C5/1', 'C3/8 G3 E4 G4 r/2', [2, 3]).mark(2, 'dynamic', 'mf'),
  'slurs-over-leaps': solo('C5/4 G5+Bb5 r/2 | F5/2 A5+Eb6/4 r')
    .set([1, 4], { stem: 'up' })
    .span('slur', 0, 1, { placement: 'above' })
    .span('slur', 3, 4, { placement: 'above' }),
  'grace-slurs-over-leaps': solo('A5/8 F4/2 D4/8 F5/2')
    .set([0, 2], { grace: 'acciaccatura' })
    .span('slur', 0, 1)
    .span('slur', 2, 3),
  'tie-round-signs': solo('A4/2 D5/2 | D5/2.')
    .note(1, { tieRight: true })
    .note(2, { tieLeft: true })
    .measure(1, { signature: keyOfFifths(3), meter: { beats: 3, unit: 4 } }),
  'ties-miss-other-voices': solo('A4/2 A4/2 | G4/2 G4/2')
    .note([0, 2], { tieRight: true })
    .note([1, 3], { tieLeft: true })
    .voice('F4/2 B4/2 | E4/4 Bb4 E4/2'),
  'ornament-inside-phrase': solo('D5/4 B5 G5 E5 | A4 G4 E5 G5 | B5/2 F5')
    .mark(4, 'ornament', 'mordent')
    .span('slur', 0, 9),
  'room-for-short-hairpins': solo('F4/8 G4 A4 B4 C5/4 B4/8 A4 | G4/16 F4 E4/8 r/4 r/2')
    .mark(0, 'text', { text: 'un poco', italic: true })
    .span('crescendo', 2, 2)
    .span('crescendo', 6, 6)
    .span('diminuendo', 6, 6)
    .span('diminuendo', 7, 7),
  'swell-after-dynamic': solo('C5/1').mark(0, 'dynamic', 'ppp').span('crescendo', 0, 0).span('diminuendo', 0, 0),
  'hairpins-under-a-long-note': solo('C5/1')
    .mark(0, 'dynamic', 'pp')
    .voice('r/2 r/2')
    .set([0, 1], { hidden: true })
    .span('crescendo', 0, 0)
    .span('diminuendo', 1, 1),
  'invisible-notes': solo('G4/1 | F4/2 A4')
    .set([1, 2], { stem: 'up' })
    .voice('G4/2. A4/16 G4 F#4 G4 | F4/2 A4')
    .note([0, 1, 2, 3, 4, 5, 6], { shape: 'none' })
    .set([0, 1, 2, 3, 4], { stemless: true })
    .set([5, 6], { stem: 'up' }),
  'stemless-unison': solo('D5/8 B4 G4 C5 r/2').set([1, 2], { stemless: true }).voice('D5/8 B4 G4 C5'),
  'elision-and-italics': withItalicVerse(solo('G4/4 A4 B4/2').verse('can- ta‿il cor').verse('sing my heart')),
  'lyrics-over-even-notes': new Example('Soprano', 'Piano')
    .music('G4/4 A4/8 B4 C5 B4 A4/4')
    .verse('O bright stream flows through us')
    .music('E4/8 E4 E4 E4 E4 E4 E4 E4', 1),
  'chord-symbols-clear-of-words': solo('C5/4 D5 E5/2')
    .mark(0, 'text', 'Ob.')
    .mark(1, 'chord', { root: { step: 4, alter: 0 }, quality: 'major', text: '' }),
  'beam-under-other-voice': solo('A5/16 F5 D5 B4 r/4 r/2')
    .set([0, 1, 2, 3], { stem: 'up' })
    .voice('E4/8. C4/16')
    .set([0, 1], { stem: 'up' }),
};
