import {
  CLEFS,
  compareKeys,
  DRUM_KIT,
  positionOf,
  staffOfNote,
  writtenDrum,
  type OwnDrum,
  type Score,
  type Staff,
} from '@tutti/score';
import type { ParsedEvent, ParsedMark } from './parsed';

/** A drum that stands further from the middle of the staff is taken for damage. */
export const FARTHEST_DRUM_POSITION = 20;

const isDrumSet = ({ clef, lines }: Staff): boolean => clef.sign === 'percussion' && lines > 1;

/** Gives each drum set's staff the kit that its notes show, so that what is entered next matches them. */
export function withKitsOfNotes(score: Score): Score {
  if (!score.staves.some(isDrumSet)) return score;
  const kits = new Map(score.staves.filter(isDrumSet).map(({ id }) => [id, new Map<number, OwnDrum>()]));
  const lowerVoices = new Set(score.layers.flatMap(({ id, voice }) => (voice > 1 ? id : [])));
  for (const { layer, elements } of score.measures.flatMap(({ bars }) => bars)) {
    for (const element of elements) {
      if (element.kind !== 'cluster' || element.slash) continue;
      for (const note of element.notes) {
        const { drum: key, pitch, shape } = note;
        const [kit, position] = [kits.get(staffOfNote(note, element)), positionOf(pitch, CLEFS.percussion)];
        if (!kit || key === undefined || kit.has(key) || Math.abs(position) > FARTHEST_DRUM_POSITION) continue;
        const { name, letter, foot } = writtenDrum(key);
        const isLow = foot ?? (lowerVoices.has(layer) && !DRUM_KIT.some((usual) => usual.key === key));
        kit.set(key, {
          id: `${key}`,
          key,
          name,
          position,
          ...(shape && { shape }),
          ...(isLow && { foot: true }),
          ...(letter && { letter }),
        });
      }
    }
  }
  const isUsual = ({ key, position, shape }: OwnDrum): boolean =>
    DRUM_KIT.some((usual) => usual.key === key && usual.position === position && usual.shape === shape);
  const staves = score.staves.map((staff) => {
    const drums = [...(kits.get(staff.id)?.values() ?? [])].filter((drum) => !isUsual(drum));
    return drums.length > 0 ? { ...staff, drums: drums.sort((a, b) => compareKeys(a.id, b.id)) } : staff;
  });
  return { ...score, staves };
}

/** Other programs write sticking as words. */
export const asSticking = (mark: ParsedMark, event: ParsedEvent | undefined): ParsedMark =>
  mark.kind === 'text' && /^[RL]{1,2}$/i.test(mark.text) && event?.notes[0]?.unpitched
    ? { kind: 'sticking', text: mark.text, placement: mark.placement === 'above' ? 'above' : undefined }
    : mark;
