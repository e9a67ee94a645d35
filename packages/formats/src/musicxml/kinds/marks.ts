import {
  FINGERING_STYLES,
  isBarlineFermata,
  MAX_BEAMS,
  SIGN_NAMES,
  TREMOLO_ROLES,
  type FingeringMark,
  type Mark,
  type MarkKind,
  type MarkOf,
  type Placement,
  type SignKind,
  type SignMark,
} from '@tutti/score';
import type { ParsedMark } from '../../assemble/parsed';
import type { Warn } from '../../common/warnings';
import { attribute, integerIn, markRead, numberFrom, oneOf, type XmlNode } from '../../xml/node';
import { leaf, optionalLeaf, tag, type Content, type Xml } from '../../xml/write';
import { positioned } from '../positions';
import { isHidden, placementOf } from '../read-values';
import { PLUCKING_WORDS, SIGN_GROUPS } from '../vocabulary';
import { accidentalName, type Divide } from '../write-values';
import { partsNamed, takeWords, writeDirection, writeWords, type Direction } from './direction';
import { readDynamics, writeDynamics } from './dynamics';
import { readFigures, writeFigures } from './figured-bass';
import { readHarmony, writeHarmony } from './harmony';

/** The place of a note in its chord. A rest is a chord of one. */
export interface ChordPlace {
  readonly index: number;
  readonly count: number;
}

/** Where an element's marks stand that are written before its `<note>`. */
export interface PlaceBeforeNote {
  readonly offset: Content;
  readonly voice: Content;
  readonly staff: Content;
}

/** A kind of mark has one or more of these, by where it stands in a file. Each gives nothing for what is not its own. */
interface MarkReaders {
  /** From a child of `<notations>`, or of the group in it that holds the signs of one kind. */
  readonly inNotations?: (node: XmlNode, group: SignKind | undefined) => ParsedMark | undefined;
  /** From what the measure marks and spanners have left of a `<direction>`. Use `partsNamed` and `takeWords`. */
  readonly inDirection?: (direction: Direction) => ParsedMark[];
  /** From a child of `<measure>`. */
  readonly inMeasure?: (node: XmlNode, warn: Warn) => ParsedMark | undefined;
}

interface MarkWriters<M> {
  /** Called for each note of the chord. `marks` are all of the element's. */
  readonly inNotations?: (mark: M, place: ChordPlace, marks: readonly Mark[]) => Content;
  /** Called only for a mark that is printed. */
  readonly beforeNote?: (mark: M, place: PlaceBeforeNote) => Content;
  /** For a kind whose printed marks on one element depend on each other. They come last before the note. */
  readonly together?: (marks: readonly M[], divide: Divide) => Content;
}

interface MarkFormat<M> {
  readonly read: MarkReaders;
  readonly write: MarkWriters<M>;
}

const onFirstNote =
  <M>(write: (mark: M) => Content) =>
  (mark: M, { index }: ChordPlace): Content =>
    index === 0 && write(mark);

const asDirection = (type: Xml, { placement }: Mark, { offset, voice, staff }: PlaceBeforeNote): Xml =>
  writeDirection([type], [offset, voice, staff], { placement });

/** Signs have their MusicXML names in the model. `after` is what follows the sign in its group. */
const signFormat = (kind: keyof typeof SIGN_GROUPS, after?: (mark: SignMark) => Content): MarkFormat<SignMark> => ({
  read: {
    inNotations: (node, group) => {
      const name = group === kind ? oneOf(node.name, SIGN_NAMES[kind]) : undefined;
      return name && { kind, name, placement: placementOf(node) };
    },
  },
  write: {
    inNotations: onFirstNote((mark) =>
      tag(SIGN_GROUPS[kind], [tag(mark.name, false, { placement: mark.placement }), after?.(mark)]),
    ),
  },
});

export function readFermata(node: XmlNode): ParsedMark {
  const name = oneOf(node.text.trim(), SIGN_NAMES.fermata) ?? 'normal';
  return { kind: 'fermata', name, placement: attribute(node, 'type') === 'inverted' ? 'below' : undefined };
}

export const writeFermata = ({ name, placement }: SignMark): Xml =>
  leaf('fermata', name === 'normal' ? '' : name, { type: placement === 'below' ? 'inverted' : 'upright' });

function readDynamic(node: XmlNode, placement: Placement | undefined): ParsedMark | undefined {
  const text = readDynamics(node);
  return text ? { kind: 'dynamic', text, placement } : undefined;
}

function writeFingering({ text, style, placement }: FingeringMark): Xml {
  // A string or a fret must be a number.
  const valid = style === 'pluck' || (style === 'fret' ? /^\d+$/ : /^[1-9]\d*$/).test(text);
  const name = style && valid ? style : 'fingering';
  return tag('technical', leaf(name, text, { placement: name !== 'fret' && placement }));
}

const STICKING = 'sticking';

/** For a `<tremolo>` that does not say. */
const USUAL_TREMOLO_STROKES = 3;

/** How each kind of mark is read and written. */
const MARK_FORMATS: { readonly [Kind in MarkKind]: MarkFormat<MarkOf<Kind>> } = {
  articulation: signFormat('articulation'),
  technique: signFormat('technique'),
  ornament: signFormat('ornament', ({ alterAbove, alterBelow }) => [
    optionalLeaf('accidental-mark', accidentalName(alterAbove), { placement: 'above' }),
    optionalLeaf('accidental-mark', accidentalName(alterBelow), { placement: 'below' }),
  ]),
  fermata: {
    read: { inNotations: (node) => (node.name === 'fermata' ? readFermata(node) : undefined) },
    write: {
      inNotations: onFirstNote((mark) => !isBarlineFermata(mark) && writeFermata(mark)),
    },
  },
  text: {
    read: {
      inNotations: (node) => {
        const text = node.name.startsWith('other-') && node.text.trim();
        return text ? { kind: 'text', text, placement: placementOf(node) } : undefined;
      },
    },
    write: { beforeNote: (mark, place) => asDirection(writeWords(mark), mark, place) },
  },
  dynamic: {
    read: {
      inNotations: (node) => (node.name === 'dynamics' ? readDynamic(node, placementOf(node)) : undefined),
      inDirection: (direction) =>
        partsNamed(direction, 'dynamics').flatMap((node) => readDynamic(node, direction.placement) ?? []),
    },
    write: {
      // A direction cannot be hidden, and notations can.
      inNotations: onFirstNote(({ hidden, text }) => hidden && writeDynamics(text)),
      beforeNote: (mark, place) => asDirection(writeDynamics(mark.text), mark, place),
    },
  },
  fingering: {
    read: {
      inNotations: (node) => {
        const style = oneOf(node.name, FINGERING_STYLES);
        const text = (style || node.name === 'fingering') && node.text.trim();
        return text ? { kind: 'fingering', text, style, placement: placementOf(node) } : undefined;
      },
    },
    write: {
      // A chord's fingerings go to its notes one each, from the lowest up.
      inNotations: (mark, { index, count }, marks) => {
        const rank = marks.filter((other) => other.kind === 'fingering' && other.style === mark.style).indexOf(mark);
        return Math.min(rank, count - 1) === index && writeFingering(mark);
      },
    },
  },
  sticking: {
    // MusicXML has no sticking. Other programs see words, and Tutti knows them by what follows.
    read: {
      inDirection: (direction) => {
        const label = direction.parts.find(({ name, text }) => name === 'other-direction' && text === STICKING);
        const text = label && isHidden(markRead(label)) && takeWords(direction);
        return text
          ? [{ kind: 'sticking', text, placement: direction.placement === 'above' ? 'above' : undefined }]
          : [];
      },
    },
    write: {
      beforeNote: ({ text, placement = 'below' }, { offset, voice, staff }) =>
        writeDirection(
          [writeWords({ text }), leaf('other-direction', STICKING, { 'print-object': 'no' })],
          [offset, voice, staff],
          { placement },
        ),
    },
  },
  chord: {
    read: { inMeasure: (node, warn) => (node.name === 'harmony' ? readHarmony(node, warn) : undefined) },
    write: { beforeNote: (mark, { offset, staff }) => writeHarmony(mark, [offset, staff]) },
  },
  figures: {
    read: { inMeasure: (node) => (node.name === 'figured-bass' ? readFigures(node) : undefined) },
    write: { together: writeFigures },
  },
  tremolo: {
    read: {
      inNotations: (node) => {
        if (node.name !== 'tremolo') return undefined;
        const strokes = integerIn(numberFrom(node.text.trim()), 0, MAX_BEAMS) ?? USUAL_TREMOLO_STROKES;
        return { kind: 'tremolo', strokes, role: oneOf(attribute(node, 'type'), TREMOLO_ROLES) };
      },
    },
    write: {
      inNotations: onFirstNote(({ strokes, role }) =>
        tag('ornaments', leaf('tremolo', strokes, { type: role ?? 'single' })),
      ),
    },
  },
  arpeggio: {
    read: {
      inNotations: (node) => {
        if (node.name === 'non-arpeggiate') return { kind: 'arpeggio', style: 'bracket' };
        if (node.name !== 'arpeggiate') return undefined;
        return { kind: 'arpeggio', style: oneOf(attribute(node, 'direction'), ['up', 'down']) };
      },
    },
    write: {
      inNotations: ({ style, joined, strum }, { index, count }) => {
        // MusicXML has no straight arrow, so other programs show a wavy one.
        const straight =
          strum && index === count - 1 && leaf('other-notation', 'strum', { type: 'single', 'print-object': 'no' });
        if (style !== 'bracket') return [tag('arpeggiate', false, { direction: style, number: joined && 1 }), straight];
        return (
          (index === 0 || index === count - 1) && tag('non-arpeggiate', false, { type: index === 0 ? 'bottom' : 'top' })
        );
      },
    },
  },
};

const KINDS = Object.keys(MARK_FORMATS) as MarkKind[];
const READERS = KINDS.map((kind) => MARK_FORMATS[kind].read);

function firstMark(read: (readers: MarkReaders) => ParsedMark | undefined): ParsedMark | undefined {
  for (const readers of READERS) {
    const mark = read(readers);
    if (mark) return mark;
  }
  return undefined;
}

export const readMarkInNotations = (node: XmlNode, group: SignKind | undefined): ParsedMark | undefined =>
  firstMark(({ inNotations }) => inNotations?.(node, group));

export const readMarkInMeasure = (node: XmlNode, warn: Warn): ParsedMark | undefined =>
  firstMark(({ inMeasure }) => inMeasure?.(node, warn));

/** Words that no kind has taken are a text mark. */
export function readMarksInDirection(direction: Direction): ParsedMark[] {
  const marks = READERS.flatMap(({ inDirection }) => inDirection?.(direction) ?? []);
  const { words, placement } = direction;
  return words.text ? [{ kind: 'text', ...words, placement }, ...marks] : marks;
}

const writersOf = <Kind extends MarkKind>(kind: Kind): MarkWriters<MarkOf<Kind>> => MARK_FORMATS[kind].write;

export const writeMarkInNotations = (mark: Mark, place: ChordPlace, marks: readonly Mark[]): Content =>
  positioned(writersOf(mark.kind).inNotations?.(mark, place, marks), mark.shift);

/** A hidden "pizz." or "arco" is a sound without words. */
function writeHiddenPlucking(mark: Mark, { offset }: PlaceBeforeNote): Content {
  const [pizzicato] = [...PLUCKING_WORDS].find(([, words]) => mark.kind === 'text' && mark.text === words) ?? [];
  return pizzicato !== undefined && tag('sound', offset, { pizzicato });
}

/** The marks of an element that MusicXML puts before its note. */
export function writeMarksBeforeNote(
  marks: readonly Mark[],
  placeOfMark: (mark: Mark) => PlaceBeforeNote,
  divide: Divide,
): Content {
  const printed = marks.filter(({ hidden }) => !hidden);
  return [
    marks.map((mark) => mark.hidden && writeHiddenPlucking(mark, placeOfMark(mark))),
    printed.map((mark) => positioned(writersOf(mark.kind).beforeNote?.(mark, placeOfMark(mark)), mark.shift)),
    KINDS.map((kind) =>
      writersOf(kind).together?.(
        printed.filter((mark) => mark.kind === kind),
        divide,
      ),
    ),
  ];
}
