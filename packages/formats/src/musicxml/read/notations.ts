import { sameValue, type SignKind, type SignMark } from '@tutti/score';
import type { ParsedEvent, ParsedMark, SpannerEdge } from '../../assemble/parsed';
import { checkLimit } from '../../common/limits';
import { appended } from '../../common/lists';
import type { Mutable } from '../../common/mutable';
import type { Warn } from '../../common/warnings';
import { attribute, childrenNamed, type XmlNode } from '../../xml/node';
import { readMarkInNotations } from '../kinds/marks';
import { readSpanner, type SpannerEvent } from '../kinds/spanners';
import { isHidden, leftOut, placementOf } from '../read-values';
import { ACCIDENTALS, nameOf, SIGN_GROUPS } from '../vocabulary';
import { readTupletEdge } from './tuplets';

/** Where the notations of one `<note>` go. */
interface Target {
  readonly event: ParsedEvent;
  readonly staff: number;
  readonly edges: SpannerEdge[];
  readonly warn: Warn;
  /** The file does not print these notations. */
  readonly hidden?: boolean;
}

/** Each of a chord's notes may repeat the chord's sign. Only fingerings belong to single notes. */
function addMark({ event }: Target, mark: ParsedMark): void {
  checkLimit('symbolsInMeasure', event.marks.length);
  const repeated = mark.kind !== 'fingering' && event.marks.some((other) => sameValue(other, mark));
  if (!repeated) event.marks = appended(event.marks, mark);
}

function addSpannerEdge(node: XmlNode, { starts, stops }: SpannerEvent, { event, staff, edges, hidden }: Target): void {
  if (!starts && !stops) return;
  edges.push({
    family: node.name,
    number: attribute(node, 'number') ?? '1',
    look: starts,
    hidden,
    onNote: true,
    spot: { onset: event.onset, staff, voice: event.voice, event },
  });
}

/** An accidental belongs to the ornament before it: above it, unless it says otherwise or that place is taken. */
function readOrnamentAccidental(node: XmlNode, { event, warn }: Target): void {
  const ornament = event.marks.findLast(({ kind }) => kind === 'ornament') as Mutable<SignMark> | undefined;
  const alter = ACCIDENTALS.get(node.text.trim());
  const below = placementOf(node) === 'below' || ornament?.alterAbove !== undefined;
  const side = below ? 'alterBelow' : 'alterAbove';
  if (!ornament || alter === undefined || ornament[side] !== undefined) warn(leftOut(node));
  else ornament[side] = alter;
}

function readNotation(node: XmlNode, target: Target, signKind?: SignKind): void {
  const group = nameOf(SIGN_GROUPS, node.name);
  const spanner = readSpanner(node, 'notations');
  if (group) for (const each of node.children) readNotation(each, target, group);
  else if (spanner) addSpannerEdge(node, spanner, target);
  else if (node.name === 'accidental-mark') readOrnamentAccidental(node, target);
  else if (node.name === 'tuplet')
    target.event.tupletEdges = appended(target.event.tupletEdges, readTupletEdge(node, target.hidden));
  else if (node.name !== 'tied') {
    const mark = readMarkInNotations(node, signKind);
    if (mark) addMark(target, target.hidden ? { ...mark, hidden: true } : mark);
    else target.warn(leftOut(node));
  }
}

/** Adds the marks of a `<note>` to its event, and the ends of its spanners to the measure's. */
export function readNotations(note: XmlNode, target: Target): void {
  for (const notations of childrenNamed(note, 'notations')) {
    const own = isHidden(notations) ? { ...target, hidden: true } : target;
    for (const each of notations.children) readNotation(each, own);
  }
}
