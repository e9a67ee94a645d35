import { bendThrough, midiKeyOf, type BendPoint } from '@tutti/score';
import type { ParsedEvent, ParsedNote } from '../assemble/parsed';
import { storableBend } from '../common/bends';
import { attribute, childrenNamed, numberFrom, textOf, type XmlNode } from '../xml/node';
import type { End } from './spanners';

/** A `<point>` counts time in sixtieths of its note, and pitch in fiftieths of a semitone. */
const POINT_UNITS = { time: 60, pitch: 50 };
/** A quarter tone. */
const SLIGHT_BEND = 0.5;

/** A `<Bend>` of versions 2 and 3. */
export const readBend = (node: XmlNode): BendPoint[] | undefined =>
  storableBend(
    childrenNamed(node, 'point').map((point) => ({
      at: (numberFrom(attribute(point, 'time')) ?? 0) / POINT_UNITS.time,
      semitones: (numberFrom(attribute(point, 'pitch')) ?? 0) / POINT_UNITS.pitch,
    })),
  );

/** The first four of `<guitarBendType>`. The others are for the whammy bar. */
const KINDS = ['bend', 'pre-bend', 'grace-note-bend', 'slight-bend'];

/**
 * From version 4.2 a bend joins two notes, of which the second has the pitch that is reached. Here that note keeps the
 * fret of the first, and is tied to it. Says whether the bend is of a kind that can be kept.
 */
export function placeGuitarBend(node: XmlNode, { note, event }: End, target: ParsedEvent | undefined): boolean {
  const type = textOf(node, 'guitarBendType') ?? '0';
  const kind = KINDS.find((name, index) => type === name || type === `${index}`);
  if (!kind || !note || !event) return false;
  const level = note.bend?.at(-1)?.semitones ?? 0;
  if (kind === 'slight-bend') return Boolean((note.bend = bendThrough([level, level + SLIGHT_BEND])));
  const isOnString = ({ string }: ParsedNote): boolean => string !== undefined && string === note.string;
  const reached = target?.notes.find(isOnString) ?? target?.notes[event.notes.indexOf(note)];
  if (!reached || reached === note) return false;
  const height = Math.max(0, midiKeyOf(reached) - midiKeyOf(note));
  const { pitch, alter, string } = note;
  Object.assign(reached, { pitch, alter, string, printsAccidental: note.printsAccidental && kind !== 'bend' });
  if (kind === 'bend') {
    const earlier = note.bend && note.bend[0]?.semitones === 0 ? [0] : [];
    Object.assign(note, { bend: storableBend(bendThrough([...earlier, level, height])), tieRight: true });
    Object.assign(reached, { bend: storableBend(bendThrough([height])), tieLeft: true });
  } else {
    // The grace note only showed the fret, which the main note now has.
    Object.assign(note, { hidden: true, silent: true });
    event.hidden = event.notes.every(({ hidden }) => hidden);
    reached.bend = storableBend(bendThrough(kind === 'pre-bend' ? [height] : [0, height]));
  }
  return true;
}
