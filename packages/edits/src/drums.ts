import {
  CLEFS,
  drumAt,
  drumOf,
  findInstrumentType,
  findLayer,
  findStaff,
  kitOf,
  orderNotes,
  positionOf,
  staffStateAt,
  strokeOn,
  type Drum,
  type Layer,
  type Note,
  type Score,
  type StaffId,
  type StaffPlace,
} from '@tutti/score';
import { mapMeasures } from './elements';
import { refuse } from './refusal';
import { isChord } from './sound';

/** The kit that a layer plays at a place. Nothing on a pitched staff, or on one for a single drum. */
export function kitAt(score: Score, layer: Layer, { context, staff, onset }: StaffPlace): readonly Drum[] | undefined {
  if (staffStateAt(context, staff, onset).clef.sign !== 'percussion') return undefined;
  const definition = findStaff(score, staff);
  const isOneDrum = definition?.lines === 1 || findInstrumentType(layer.instrument.name)?.drum !== undefined;
  return isOneDrum ? undefined : kitOf(definition);
}

/** A note as the drum that its line or space means. Where the kit has none, it is a plain head. */
export function asDrumOfPlace(note: Note, kit: readonly Drum[]): Note {
  const drum = drumAt(kit, positionOf(note.pitch, CLEFS.percussion));
  return drum ? { ...note, ...strokeOn(drum) } : { ...note, shape: undefined, drum: undefined };
}

/** Gives every stroke of one drum on a staff that drum's place and head. */
export function withDrumRewritten(score: Score, staff: StaffId, drum: Drum): Score {
  return mapMeasures(score, 0, score.measures.length - 1, (measure) => {
    const bars = measure.bars.map((bar) => {
      const instrument = findLayer(score, bar.layer)?.instrument;
      const isStroke = (note: Note): boolean =>
        note.unpitched === true && instrument !== undefined && drumOf(note, instrument) === drum.key;
      const elements = bar.elements.map((element) => {
        if (element.staff !== staff || !isChord(element) || element.slash || !element.notes.some(isStroke))
          return element;
        const notes = orderNotes(element.notes.map((note) => (isStroke(note) ? { ...note, ...strokeOn(drum) } : note)));
        return notes.length === element.notes.length
          ? { ...element, notes }
          : refuse(`The ${drum.name} is struck together with another drum that stands there.`);
      });
      return elements.every((element, index) => element === bar.elements[index]) ? bar : { ...bar, elements };
    });
    return bars.every((bar, index) => bar === measure.bars[index]) ? measure : { ...measure, bars };
  });
}
