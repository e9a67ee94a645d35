import { CLEFS, elementsAt, withElements } from '@tutti/score';
import { Example } from './example';

const solo = (music) => new Example().music(music);

/** Opens a measure of the first layer with a clef. */
function withClef(example, index, clef) {
  const { score } = example;
  const address = { layer: score.layers[0].id, measure: score.measures[index].key, slice: 'body' };
  const change = { kind: 'clef', id: `clef${index}`, staff: example.staffId(0), clef };
  return example.with(withElements(score, address, [change, ...elementsAt(score, address)]));
}

/** For each special kind of beam, staff, figure and accidental, a score that shows it. */
export const STAFF_RULES = {
  'feathered-beams': solo('C5/32 D5 E5 F5 G5 F5 E5 D5 G4/32 F4 E4 F4 G4 A4 G4 F4 r/2')
    .set(0, { feather: 'faster' })
    .set(8, { feather: 'slower' }),
  'beams-over-barlines': solo('r/2 r/4 r/8 F4/8 | G4/8 A4 r/4 r/4 D5/8 E5 | F5/16 E5 D5/8 r/4 r/2').set([4, 10], {
    beamFromBefore: true,
  }),
  'small-staff': new Example('Violin', 'Piano')
    .music('A4/8 C#5 E5 A5 G5/2 | F5/1')
    .span('slur', 0, 3)
    .mark(0, 'dynamic', 'p')
    .measureMark(0, 'tempo', { text: 'Andante' })
    .measure(1, { repeatEnd: 2 })
    .music('E4/4 A4 C#5/2 | D5/1', 1)
    .staff(0, { size: 'small' }),
  ossia: new Example('Flute', 'Flute')
    .music('C5/1 | D5/4 E5 F5 G5 | A5/1', 1)
    .music('r/1 | D5/8 F5 E5 G5 F5 A5 G5 B5')
    .staff(0, { size: 'ossia' }),
  'changes-of-staff-lines': withClef(
    withClef(solo('C5/2 C6 | B4/4 B4 B4 B4 | | A3/1'), 1, { ...CLEFS.percussion, lines: 1 }),
    3,
    { ...CLEFS.treble, lines: 5 },
  ),
  'figured-bass-lines': solo('C4/4 D4 E4 F4 | G4/2 G4')
    .mark(0, 'figures', { figures: ['6_'] })
    .mark(3, 'figures', { figures: ['6', '5'] })
    .mark(4, 'figures', { figures: ['5_', '4'] })
    .mark(5, 'figures', { figures: ['_', '3'] }),
  'cautionary-accidentals': solo('F#4/4 Bb4 C#5 C5 | F4 F4 Bb4 C5 | B4/2 F4').style({ cautionaryAccidentals: true }),
  'words-under-a-violin': new Example('Violin', 'Viola')
    .music('A4/2 B4 | C5/1')
    .mark(0, 'dynamic', 'f')
    .verse('theme . answer')
    .music('C4/1 | C4/1', 1),
};
