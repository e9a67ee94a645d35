import { sameValue, type SignKind, type SignMark } from '@tutti/score';
import type { ParsedEvent, ParsedMark, ParsedNote, SpannerEdge } from '../../assemble/parsed';
import { checkLimit } from '../../common/limits';
import { appended } from '../../common/lists';
import type { Mutable } from '../../common/mutable';
import { attribute, childrenNamed, markRead, type XmlNode } from '../../xml/node';
import { readMarkInNotations } from '../kinds/marks';
import { readSpanner, type SpannerEvent } from '../kinds/spanners';
import { shiftOf, withShift } from '../positions';
import { isHidden, placementOf } from '../read-values';
import { ACCIDENTALS, FIGURE_SIGNS, nameOf, SIGN_GROUPS } from '../vocabulary';
import { readTupletEdge } from './tuplets';

/** Where the notations of one `<note>` go. */
interface Target {
  readonly event: ParsedEvent;
  readonly note: ParsedNote | undefined;
  readonly staff: number;
  readonly edges: SpannerEdge[];
  readonly isOwnFile: boolean;
  /** The file does not print these notations. */
  readonly hidden?: boolean;
  /** Those that the note itself has taken. */
  readonly taken?: readonly XmlNode[];
}

/** Each of a chord's notes may repeat the chord's sign. Only fingerings belong to single notes. */
function addMark({ event }: Target, mark: ParsedMark): void {
  checkLimit('symbolsInMeasure', event.marks.length);
  const repeated = mark.kind !== 'fingering' && event.marks.some((other) => sameValue(other, mark));
  if (!repeated) event.marks = appended(event.marks, mark);
}

function addSpannerEdge(
  node: XmlNode,
  { starts, stops }: SpannerEvent,
  { event, staff, edges, hidden, isOwnFile }: Target,
): void {
  const shift = isOwnFile ? shiftOf(node) : undefined;
  const last = edges.at(-1);
  // A further point after a start is the moved middle.
  if (!starts && !stops && shift && last?.look) edges[edges.length - 1] = { ...last, arch: shift };
  if (!starts && !stops) return;
  edges.push({
    family: node.name,
    number: attribute(node, 'number') ?? '1',
    look: starts,
    hidden,
    shift,
    onNote: true,
    spot: { onset: event.onset, staff, voice: event.voice, event },
  });
}

/**
 * An accidental belongs to the ornament before it: above it, unless it says otherwise or that place is taken. Without an
 * ornament it is an editor's. That is the note's own if the note has that pitch, and else only a suggestion.
 */
function readAccidentalMark(node: XmlNode, target: Target): boolean {
  const { event, note } = target;
  const ornament = event.marks.findLast(({ kind }) => kind === 'ornament') as Mutable<SignMark> | undefined;
  const [alter, sign] = [ACCIDENTALS.get(node.text.trim()), FIGURE_SIGNS.get(node.text.trim())];
  const side = placementOf(node) === 'below' || ornament?.alterAbove !== undefined ? 'alterBelow' : 'alterAbove';
  if (alter === undefined) return false;
  if (ornament && ornament[side] === undefined) ornament[side] = alter;
  else if (!ornament && note?.alter === alter && !note.printsAccidental) note.accidental = 'editorial';
  else if (sign) addMark(target, { kind: 'text', text: sign, placement: placementOf(node) ?? 'above' });
  else return false;
  return true;
}

function readStrum(node: XmlNode, { event }: Target): boolean {
  if (node.name !== 'other-notation' || node.text.trim() !== 'strum') return false;
  attribute(node, 'print-object');
  event.marks = event.marks.map((mark) => (mark.kind === 'arpeggio' ? { ...mark, strum: true } : mark));
  return true;
}

/** Says whether the notation is kept. */
function readNotation(node: XmlNode, target: Target, signKind?: SignKind): boolean {
  if (target.taken?.includes(node) || readStrum(node, target)) return true;
  const group = nameOf(SIGN_GROUPS, node.name);
  const spanner = readSpanner(node, 'notations');
  if (group) readEach(node, target, group);
  else if (spanner) addSpannerEdge(node, spanner, target);
  else if (node.name === 'accidental-mark') return readAccidentalMark(node, target);
  else if (node.name === 'tuplet')
    target.event.tupletEdges = appended(target.event.tupletEdges, readTupletEdge(node, target.hidden));
  else {
    const read = readMarkInNotations(node, signKind);
    if (!read) return false;
    const mark = target.isOwnFile ? withShift(read, shiftOf(node)) : read;
    addMark(target, target.hidden ? { ...mark, hidden: true } : mark);
  }
  return true;
}

function readEach({ children }: XmlNode, target: Target, signKind?: SignKind): void {
  for (const each of children) if (readNotation(each, target, signKind)) markRead(each);
}

/** Adds the marks of a `<note>` to its event, and the ends of its spanners to the measure's. */
export function readNotations(note: XmlNode, target: Target): void {
  for (const notations of childrenNamed(note, 'notations')) {
    const own = isHidden(notations) ? { ...target, hidden: true } : target;
    readEach(notations, own);
  }
}
