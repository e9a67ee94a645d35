import {
  FINGERING_STYLES,
  LINE_STYLES,
  MAX_BEAMS,
  sameValue,
  SIGN_NAMES,
  TREMOLO_ROLES,
  type Placement,
  type SignKind,
  type SignMark,
  type SpannerKind,
} from '@tutti/score';
import type { ParsedEvent, ParsedMark, SpannerEdge } from '../../assemble/parsed';
import { checkLimit } from '../../common/limits';
import { appended } from '../../common/lists';
import type { Mutable } from '../../common/mutable';
import type { Warn } from '../../common/warnings';
import { attribute, childrenNamed, integerIn, numberFrom, oneOf, type XmlNode } from '../../xml/node';
import { ACCIDENTALS, nameOf, SIGN_GROUPS } from '../vocabulary';
import { readTupletEdge } from './tuplets';
import { isHidden, leftOut, placementOf } from './values';

/** Where the notations of one `<note>` go. */
interface Target {
  readonly event: ParsedEvent;
  readonly staff: number;
  readonly edges: SpannerEdge[];
  readonly warn: Warn;
  /** The file does not print these notations. */
  readonly hidden?: boolean;
}

const NOTE_SPANNERS: Readonly<Record<string, SpannerKind>> = {
  slur: 'slur',
  glissando: 'glissando',
  slide: 'slide',
  'wavy-line': 'trill',
  'hammer-on': 'slur',
  'pull-off': 'slur',
};

const ORIENTATIONS = new Map<string | undefined, Placement>([
  ['over', 'above'],
  ['under', 'below'],
]);

/** Each of a chord's notes may repeat the chord's sign. Only fingerings belong to single notes. */
function addMark({ event }: Target, mark: ParsedMark): void {
  checkLimit('symbolsInMeasure', event.marks.length);
  const repeated = mark.kind !== 'fingering' && event.marks.some((other) => sameValue(other, mark));
  if (!repeated) event.marks = appended(event.marks, mark);
}

export function readDynamics(node: XmlNode): string {
  const words = node.children.map(({ name, text }) => (name === 'other-dynamics' ? text.trim() : name));
  return words.filter(Boolean).join(' ');
}

export function readFermata(node: XmlNode): ParsedMark {
  const name = oneOf(node.text.trim(), SIGN_NAMES.fermata) ?? 'normal';
  return { kind: 'fermata', name, placement: attribute(node, 'type') === 'inverted' ? 'below' : undefined };
}

function readSpannerEdge(node: XmlNode, kind: SpannerKind, { event, staff, edges, hidden }: Target): void {
  const type = attribute(node, 'type');
  if (type !== 'start' && type !== 'stop') return;
  const line = oneOf(attribute(node, 'line-type'), LINE_STYLES);
  const look = {
    kind,
    placement: placementOf(node) ?? ORIENTATIONS.get(attribute(node, 'orientation')),
    line: kind === 'slur' && line === 'solid' ? undefined : line,
    text: node.text.trim() || undefined,
  };
  edges.push({
    family: node.name,
    number: attribute(node, 'number') ?? '1',
    look: type === 'start' ? look : undefined,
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

function readMark(node: XmlNode, signKind: SignKind | undefined): ParsedMark | undefined {
  const placement = placementOf(node);
  const text = node.text.trim();
  const sign = signKind && oneOf(node.name, SIGN_NAMES[signKind]);
  if (sign) return { kind: signKind, name: sign, placement };
  const style = oneOf(node.name, FINGERING_STYLES);
  if (style || node.name === 'fingering') return text ? { kind: 'fingering', text, style, placement } : undefined;
  switch (node.name) {
    case 'fermata':
      return readFermata(node);
    case 'dynamics':
      return readDynamics(node) ? { kind: 'dynamic', text: readDynamics(node), placement } : undefined;
    case 'tremolo': {
      const strokes = integerIn(numberFrom(text), 0, MAX_BEAMS) ?? 3;
      return { kind: 'tremolo', strokes, role: oneOf(attribute(node, 'type'), TREMOLO_ROLES) };
    }
    case 'arpeggiate':
      return { kind: 'arpeggio', style: oneOf(attribute(node, 'direction'), ['up', 'down']) };
    case 'non-arpeggiate':
      return { kind: 'arpeggio', style: 'bracket' };
  }
  return node.name.startsWith('other-') && text ? { kind: 'text', text, placement } : undefined;
}

function readNotation(node: XmlNode, target: Target, signKind?: SignKind): void {
  const group = nameOf(SIGN_GROUPS, node.name);
  const spanner = Object.hasOwn(NOTE_SPANNERS, node.name) ? NOTE_SPANNERS[node.name] : undefined;
  if (group) for (const each of node.children) readNotation(each, target, group);
  else if (spanner) readSpannerEdge(node, spanner, target);
  else if (node.name === 'accidental-mark') readOrnamentAccidental(node, target);
  else if (node.name === 'tuplet')
    target.event.tupletEdges = appended(target.event.tupletEdges, readTupletEdge(node, target.hidden));
  else if (node.name !== 'tied') {
    const mark = readMark(node, signKind);
    if (mark) addMark(target, target.hidden ? { ...mark, hidden: true } : mark);
    else target.warn(leftOut(node));
  }
}

/** Adds the marks of a `<note>` to its event, and the ends of its slurs and lines to the measure's. */
export function readNotations(note: XmlNode, target: Target): void {
  for (const notations of childrenNamed(note, 'notations')) {
    const own = isHidden(notations) ? { ...target, hidden: true } : target;
    for (const each of notations.children) readNotation(each, own);
  }
}
