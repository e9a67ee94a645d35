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

/** For each rule about what ties, slurs and beams keep clear of, a score that shows it. */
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
  'beam-under-other-voice': solo('A5/16 F5 D5 B4 r/4 r/2')
    .set([0, 1, 2, 3], { stem: 'up' })
    .voice('E4/8. C4/16')
    .set([0, 1], { stem: 'up' }),
};
