import { Example, range } from './example';

const guitar = (music, where = 'under', fields = {}) => new Example('Guitar').music(music).tablature(where, fields);
const bend = (...levels) => ({
  bend: levels.map((semitones, index) => ({ at: index / Math.max(1, levels.length - 1), semitones })),
});

const RIFF =
  'E2/8 G2 A2 Bb2/16 B2 D3/8. E3/16 r/8 G3/8 | E2+B2+E3+G#3+B3+E4/2 C3+E3+G3+C4+E4/4. A4~/8 | A4~/4 A4 C5/2 |';

/** For each sign of a tablature and each technique of the guitar, a score that shows it. */
export const TABLATURE_RULES = {
  'tablature-under-its-staff': guitar(RIFF).mark(0, 'dynamic', 'f').mark(1, 'articulation', 'staccato'),
  'tablature-alone': guitar(`${RIFF} r/2 r/4 A3/32 B3 C4 D4 E4/8 | E3/1`, 'alone')
    .mark(0, 'dynamic', 'f')
    .mark(1, 'articulation', 'staccato'),
  'tablature-of-two-voices': guitar('E4/8 C4 D4 B3 C4/4. G4/8 | A4/2 G4/4 r', 'alone').voice('C3/4 G2 A2/2 | F2/2 G2'),
  'tablature-tuning-and-capo': guitar('F2/4 C3 F3 Db2 | Bb3/2 G6', 'under', {
    strings: [63, 58, 54, 49, 44, 39],
    capo: 2,
  }),
  'tablature-of-a-bass': new Example('Bass Guitar').music('E2/8 E2 G2 A2 r D3 E3/4').tablature('under'),
  'tablature-of-a-banjo': new Example('Banjo').music('G3/8 B3 G4 G3 D4 G4 A3 D4').tablature('alone'),
  'guitar-bends': guitar('D4/4 D4 D4/2 | G4/4 G4 D4+G4/2 | A4~/2 A4/4 A4')
    .note(0, bend(0, 2))
    .note(1, bend(0, 0.5))
    .note(2, bend(0, 2, 0))
    .note(3, bend(1))
    .note(4, bend(2, 0))
    .note(5, bend(0, 2), 0)
    .note(6, bend(0, 3))
    .note(7, bend(3, 0)),
  'guitar-slides-and-hammers': guitar('A3/4 B3 D4 C4 | A3/8 B3 A3/4 E3+A3/8 F#3+B3 r/4 | C4/4 C4 C4 C4')
    .note(range(0, 6), { string: 3 })
    .note(8, { string: 4 }, 0)
    .note(8, { string: 3 }, 1)
    .span('slide', 0, 1)
    .span('slide', 2, 3)
    .span('hammer-pull', 4, 6)
    .span('hammer-pull', 7, 8)
    .note(range(10, 13), { string: 3 })
    .mark(10, 'articulation', 'scoop')
    .mark(11, 'articulation', 'plop')
    .mark(12, 'articulation', 'doit')
    .mark(13, 'articulation', 'falloff'),
  'guitar-mutes-and-ringing': guitar('E2/8 E2 E2 E2 A2+D3/4 G3 | C3/8 E3 G3 C4 E4 C4 D4/4')
    .span('palm-mute', 0, 3)
    .note(4, { dead: true })
    .note(5, { parenthesised: true })
    .span('let-ring', 6, 11)
    .note(12, { vibrato: true }),
  'guitar-harmonics-and-strums': guitar('E5/4 D5 C5/2 | G2+B2+D3+G3+B3+G4/4 G2+B2+D3+G3+B3+G4 A2+E3+A3+C4+E4/2')
    .note([0, 1], { harmonic: 'natural' })
    .note(2, { harmonic: 'artificial' })
    .mark(3, 'arpeggio', { style: 'up', strum: true })
    .mark(4, 'arpeggio', { style: 'down', strum: true })
    .mark(5, 'arpeggio', { style: 'up' }),
};
