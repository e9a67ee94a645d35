import { LINE_STYLES, type Placement, type Spanner, type SpannerKind } from '@tutti/score';
import type { SpannerLook } from '../../assemble/parsed';
import { groupBy } from '../../common/lists';
import { attribute, numberFrom, oneOf, type XmlNode } from '../../xml/node';
import { leaf, tag, type Xml } from '../../xml/write';
import { placementOf } from '../read-values';
import { OCTAVE_SIZES } from '../vocabulary';

/** What an element says of a spanner besides `type="stop"`: that one starts here, that one stops, or both. */
export interface SpannerEvent {
  readonly starts?: SpannerLook;
  readonly stops?: boolean;
}

/** The end of a spanner that is being written. `number` tells it from others that overlap it. */
interface End {
  readonly type: 'start' | 'stop';
  readonly number: number;
}

interface SpannerFormat {
  /** The elements that it is read from. It is written as the first. */
  readonly elements: readonly [string, ...string[]];
  /** Inside the `<notations>` of its notes, or in directions between notes. */
  readonly place: 'notations' | 'direction';
  /** The words of its direction are its text. */
  readonly takesWords?: boolean;
  /** Its text is written inside its element, or not at all, and not as words before it. */
  readonly writesNoWords?: boolean;
  /** The words that are written before it, where it has none of its own. */
  readonly words?: string;
  /** Nothing where the element starts another kind. */
  readonly read: (node: XmlNode, type: string | undefined) => SpannerEvent | undefined;
  /** `falls` says that its last note is lower than its first. */
  readonly write: (spanner: Spanner, end: End, falls?: boolean) => Xml;
}

const lineStyleOf = (node: XmlNode): SpannerLook['line'] => oneOf(attribute(node, 'line-type'), LINE_STYLES);

/** For the kinds that are solid anyway. */
const unusualLineStyleOf = (node: XmlNode): SpannerLook['line'] =>
  lineStyleOf(node) === 'solid' ? undefined : lineStyleOf(node);

const ORIENTATIONS = new Map<string | undefined, Placement>([
  ['over', 'above'],
  ['under', 'below'],
]);

const readAtNote =
  (kind: SpannerKind, readLineStyle = lineStyleOf): SpannerFormat['read'] =>
  (node, type) => {
    if (type !== 'start') return undefined;
    const placement = placementOf(node) ?? ORIENTATIONS.get(attribute(node, 'orientation'));
    return { starts: { kind, placement, line: readLineStyle(node), text: node.text.trim() || undefined } };
  };

const slideFormat = (kind: 'glissando' | 'slide'): SpannerFormat => ({
  elements: [kind],
  place: 'notations',
  read: readAtNote(kind),
  write: ({ text = '', line }, end) =>
    end.type === 'start' ? leaf(kind, text, { ...end, 'line-type': line }) : leaf(kind, '', { ...end }),
});

const hairpinFormat = (kind: 'crescendo' | 'diminuendo'): SpannerFormat => ({
  elements: ['wedge'],
  place: 'direction',
  read: (node, type) => (type === kind ? { starts: { kind, line: unusualLineStyleOf(node) } } : undefined),
  write: ({ line }, end) =>
    tag('wedge', false, { ...end, ...(end.type === 'start' && { type: kind, 'line-type': line }) }),
});

/** MusicXML has only words and a dashed line for these. The assembler knows them by their words. */
const techniqueFormat = (words: string): SpannerFormat => ({
  elements: ['bracket'],
  place: 'direction',
  takesWords: true,
  words,
  read: () => undefined,
  write: (_, end) =>
    tag('bracket', false, { ...end, 'line-end': end.type === 'start' ? 'none' : 'both', 'line-type': 'dashed' }),
});

/** How each kind of spanner is read and written. */
export const SPANNER_FORMATS: Readonly<Record<SpannerKind, SpannerFormat>> = {
  slur: {
    elements: ['slur'],
    place: 'notations',
    read: readAtNote('slur', unusualLineStyleOf),
    write: ({ line, placement }, end) =>
      tag('slur', false, { ...end, ...(end.type === 'start' && { 'line-type': line, placement }) }),
  },
  'hammer-pull': {
    elements: ['hammer-on', 'pull-off'],
    place: 'notations',
    read: (_, type) => (type === 'start' ? { starts: { kind: 'hammer-pull' } } : undefined),
    write: (_, end, falls) =>
      tag(
        'technical',
        leaf(falls ? 'pull-off' : 'hammer-on', end.type === 'stop' ? '' : falls ? 'P' : 'H', { ...end }),
      ),
  },
  trill: {
    elements: ['wavy-line'],
    place: 'notations',
    read: readAtNote('trill'),
    write: ({ placement }, end) =>
      tag('ornaments', tag('wavy-line', false, { ...end, placement: end.type === 'start' && placement })),
  },
  glissando: slideFormat('glissando'),
  slide: slideFormat('slide'),
  crescendo: hairpinFormat('crescendo'),
  diminuendo: hairpinFormat('diminuendo'),
  // MusicXML names the way that the notes are moved on the page, so an 8va is "down".
  octave: {
    elements: ['octave-shift'],
    place: 'direction',
    read: (node, type) => {
      if (type !== 'down' && type !== 'up') return undefined;
      const size = Math.max(0, OCTAVE_SIZES.indexOf(numberFrom(attribute(node, 'size')) ?? 8)) + 1;
      return { starts: { kind: 'octave', octaves: type === 'down' ? size : -size } };
    },
    write: ({ octaves = 1 }, { type, number }) =>
      tag('octave-shift', false, {
        type: type === 'stop' ? type : octaves < 0 ? 'up' : 'down',
        number,
        size: OCTAVE_SIZES[Math.abs(octaves) - 1],
      }),
  },
  pedal: {
    elements: ['pedal'],
    place: 'direction',
    writesNoWords: true,
    read: (node, type) => {
      const line = attribute(node, 'line') === 'yes' || type === 'change' ? 'solid' : undefined;
      const text = type === 'sostenuto' ? 'Sost.' : undefined;
      const starts =
        oneOf(type, ['start', 'change', 'resume', 'sostenuto']) && ({ kind: 'pedal', line, text } as const);
      return { stops: type === 'change' || type === 'discontinue', starts };
    },
    write: ({ text, line }, { type, number }) =>
      tag('pedal', false, {
        type: type === 'start' && text?.startsWith('Sost') ? 'sostenuto' : type,
        number,
        line: line === undefined ? 'no' : 'yes',
      }),
  },
  dashes: {
    elements: ['dashes'],
    place: 'direction',
    takesWords: true,
    read: (_, type) => (type === 'start' ? { starts: { kind: 'dashes' } } : undefined),
    write: (_, end) => tag('dashes', false, { ...end }),
  },
  'palm-mute': techniqueFormat('P.M.'),
  'let-ring': techniqueFormat('let ring'),
  bracket: {
    elements: ['bracket'],
    place: 'direction',
    takesWords: true,
    read: (node, type) => (type === 'start' ? { starts: { kind: 'bracket', line: lineStyleOf(node) } } : undefined),
    write: ({ placement, line = 'solid' }, end) =>
      tag('bracket', false, {
        ...end,
        ...(end.type === 'start'
          ? { 'line-end': 'none', 'line-type': line }
          : { 'line-end': placement === 'below' ? 'up' : 'down' }),
      }),
  },
};

const FORMATS_BY_ELEMENT = groupBy(
  Object.values(SPANNER_FORMATS).flatMap((format) => format.elements.map((element) => ({ element, ...format }))),
  ({ element }) => element,
);

/** What an element says of a spanner. Nothing if no spanner is written as that element in that place. */
export function readSpanner(node: XmlNode, place: SpannerFormat['place']): SpannerEvent | undefined {
  const formats = FORMATS_BY_ELEMENT.get(node.name);
  if (formats?.[0].place !== place) return undefined;
  const type = attribute(node, 'type');
  return type === 'stop' ? { stops: true } : (formats.map(({ read }) => read(node, type)).find(Boolean) ?? {});
}

/** Whether a part of a direction is a spanner that has the direction's words as its text. */
export const takesWords = ({ name }: XmlNode): boolean => FORMATS_BY_ELEMENT.get(name)?.[0].takesWords ?? false;
