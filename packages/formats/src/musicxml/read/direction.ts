import { bendsTempo, LINE_STYLES, namesTempo, type Placement } from '@tutti/score';
import type { ParsedMeasure, ParsedMeasureMark, SpannerLook, Spot } from '../../assemble/parsed';
import type { Warn } from '../../common/warnings';
import { attribute, child, childrenNamed, numberFrom, oneOf, type XmlNode } from '../../xml/node';
import { NAVIGATION, OCTAVE_SIZES } from '../vocabulary';
import { readDynamics } from './notations';
import { readMetronome, readNavigation, speedOfSound } from './system-marks';
import { isHidden, leftOut, placementOf } from './values';

/** What an element says of a line: that one stops here, that one starts, or both. */
interface SpannerEnds {
  readonly stops?: boolean;
  readonly starts?: SpannerLook;
}

const lineStyleOf = (node: XmlNode): SpannerLook['line'] => oneOf(attribute(node, 'line-type'), LINE_STYLES);

const SPANNER_READERS: Readonly<Record<string, (type: string | undefined, node: XmlNode) => SpannerEnds>> = {
  wedge: (type, node) => {
    const kind = oneOf(type, ['crescendo', 'diminuendo']);
    return { starts: kind && { kind, line: lineStyleOf(node) === 'solid' ? undefined : lineStyleOf(node) } };
  },
  dashes: (type) => ({ starts: type === 'start' ? { kind: 'dashes' } : undefined }),
  bracket: (type, node) => ({ starts: type === 'start' ? { kind: 'bracket', line: lineStyleOf(node) } : undefined }),
  'octave-shift': (type, node) => {
    const size = Math.max(0, OCTAVE_SIZES.indexOf(numberFrom(attribute(node, 'size')) ?? 8)) + 1;
    const shifts = type === 'down' || type === 'up';
    return { starts: shifts ? { kind: 'octave', octaves: type === 'down' ? size : -size } : undefined };
  },
  pedal: (type, node) => {
    const line = attribute(node, 'line') === 'yes' || type === 'change' ? 'solid' : undefined;
    const text = type === 'sostenuto' ? 'Sost.' : undefined;
    const starts = oneOf(type, ['start', 'change', 'resume', 'sostenuto']) && ({ kind: 'pedal', line, text } as const);
    return { stops: type === 'change' || type === 'discontinue', starts };
  },
};

const UNKEPT_SOUNDS = ['instrument-change', 'midi-instrument', 'swing'];
const TEXT_PARTS = ['words', 'rehearsal', 'segno', 'coda', 'metronome', 'dynamics'];

/** Old files say where a direction stands only by its height, in tenths of a space above the top line. */
function placementOfDirection(node: XmlNode, parts: readonly XmlNode[]): Placement | undefined {
  const height = numberFrom(attribute(parts[0], 'default-y'));
  return placementOf(node) ?? (height === undefined ? undefined : height >= 0 ? 'above' : 'below');
}

interface Words {
  readonly text: string;
  readonly italic?: boolean;
  readonly bold?: boolean;
}

const NO_WORDS: Words = { text: '' };

function readWords(nodes: readonly XmlNode[]): Words {
  if (nodes.length === 0) return NO_WORDS;
  const first = nodes.find(({ text }) => text.trim());
  const text = nodes.map((node) => node.text).join('');
  return {
    text: text
      .replace(/[^\S\n]+/g, ' ')
      .replace(/ ?\n[\n ]*/g, '\n')
      .trim(),
    italic: attribute(first, 'font-style') === 'italic' || undefined,
    bold: attribute(first, 'font-weight') === 'bold' || undefined,
  };
}

/** A `<direction>` being taken apart. Its words go to the first thing that has a use for them. */
interface Direction {
  readonly node: XmlNode;
  readonly parts: readonly XmlNode[];
  readonly placement: Placement | undefined;
  words: Words;
}

function takeWords(direction: Direction): string | undefined {
  const { text } = direction.words;
  direction.words = NO_WORDS;
  return text || undefined;
}

const partsNamed = ({ parts }: Pick<Direction, 'parts'>, name: string): XmlNode[] =>
  parts.filter((part) => part.name === name);

function readTempo(direction: Direction, sound: XmlNode | undefined, warn: Warn): ParsedMeasureMark[] {
  const { node, words, placement } = direction;
  const [printed] = partsNamed(direction, 'metronome');
  const metronome = printed && readMetronome(printed);
  if (printed && !metronome) warn('Metronome marks that equate groups of notes are left out');
  const speed = speedOfSound(sound) ?? metronome?.quartersPerMinute;
  const named = attribute(node, 'directive') === 'yes' || (placement !== 'below' && namesTempo(words.text));
  if (speed === undefined && !metronome && !(named && words.text)) return [];
  const shown = isHidden(printed) ? undefined : metronome;
  return [{ kind: 'tempo', ...shown, text: takeWords(direction), quartersPerMinute: speed }];
}

function readSystemMarks(direction: Direction, warn: Warn): ParsedMeasureMark[] {
  const { node, parts } = direction;
  const sound = node.name === 'sound' ? node : child(node, 'sound');
  for (const setting of sound?.children ?? []) if (UNKEPT_SOUNDS.includes(setting.name)) warn(leftOut(setting));
  const signs = parts.map(({ name }) => name);
  const mayNavigate = sound ?? (direction.words.text || signs.includes('segno') || signs.includes('coda'));
  const marks = mayNavigate ? readNavigation(sound, signs, direction.words.text) : [];
  const usesWords = (mark: ParsedMeasureMark): boolean =>
    mark.kind === 'navigation' && (mark.text ?? NAVIGATION[mark.name].words) === direction.words.text;
  if (marks.some(usesWords)) takeWords(direction);
  marks.push(...readTempo(direction, sound, warn));
  for (const { text } of partsNamed(direction, 'rehearsal')) {
    if (text.trim()) marks.push({ kind: 'rehearsal', text: text.trim() });
  }
  const { words, placement } = direction;
  const forAll = attribute(node, 'system')?.endsWith('top') || (placement !== 'below' && bendsTempo(words.text));
  const leadsSpanner = signs.includes('dashes') || signs.includes('bracket');
  if (forAll && !leadsSpanner && takeWords(direction)) marks.push({ kind: 'text', ...words });
  return marks;
}

function readSpanner(node: XmlNode, direction: Direction, spot: Spot, parsed: ParsedMeasure): void {
  const type = attribute(node, 'type');
  const { stops, starts } = SPANNER_READERS[node.name]?.(type, node) ?? {};
  const edge = { family: node.name, number: attribute(node, 'number') ?? '1', onNote: false, spot };
  if (stops || type === 'stop') parsed.edges.push(edge);
  if (!starts) return;
  const text = starts.kind === 'dashes' || starts.kind === 'bracket' ? takeWords(direction) : starts.text;
  parsed.edges.push({ ...edge, look: { ...starts, text, placement: direction.placement } });
}

/** Adds what a `<direction>`, or a `<sound>` by itself, says to its measure. */
export function readDirection(node: XmlNode, spot: Spot, parsed: ParsedMeasure, warn: Warn): void {
  const parts = childrenNamed(node, 'direction-type').flatMap(({ children }) => children);
  const placement = placementOfDirection(node, parts);
  const direction = { node, parts, placement, words: readWords(partsNamed({ parts }, 'words')) };
  for (const mark of readSystemMarks(direction, warn)) {
    parsed.measureMarks.push({ spot, mark: placement === 'below' ? { ...mark, placement } : mark });
  }
  for (const part of parts) {
    if (Object.hasOwn(SPANNER_READERS, part.name)) readSpanner(part, direction, spot, parsed);
    else if (!TEXT_PARTS.includes(part.name)) warn(leftOut(part));
  }
  if (direction.words.text) parsed.marks.push({ spot, mark: { kind: 'text', ...direction.words, placement } });
  for (const text of partsNamed(direction, 'dynamics').map(readDynamics)) {
    if (text) parsed.marks.push({ spot, mark: { kind: 'dynamic', text, placement } });
  }
}
