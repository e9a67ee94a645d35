import type { Placement, TextMark } from '@tutti/score';
import { attribute, type XmlNode } from '../../xml/node';
import { leaf, tag, type Attributes, type Content, type Xml } from '../../xml/write';

interface Words {
  readonly text: string;
  readonly italic?: boolean;
  readonly bold?: boolean;
}

const NO_WORDS: Words = { text: '' };

export function readWords(nodes: readonly XmlNode[]): Words {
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
export interface Direction {
  readonly node: XmlNode;
  readonly parts: readonly XmlNode[];
  /** The parts that some reader has asked for. Any other is reported as left out. */
  readonly known: Set<XmlNode>;
  readonly placement: Placement | undefined;
  readonly sound: XmlNode | undefined;
  words: Words;
}

export function takeWords(direction: Direction): string | undefined {
  const { text } = direction.words;
  direction.words = NO_WORDS;
  return text || undefined;
}

/** The parts of one name, which count as known from now on. */
export function partsNamed({ parts, known }: Pick<Direction, 'parts' | 'known'>, name: string): XmlNode[] {
  const named = parts.filter((part) => part.name === name);
  for (const part of named) known.add(part);
  return named;
}

export const writeWords = ({ text, italic, bold }: Pick<TextMark, 'text' | 'italic' | 'bold'>): Xml =>
  leaf('words', text, { 'font-style': italic && 'italic', 'font-weight': bold && 'bold' });

/** `after` is what follows the types: offset, voice, staff and sound. */
export const writeDirection = (
  types: readonly (Xml | undefined | false)[],
  after: Content,
  attributes: Attributes,
): Xml => tag('direction', [types.map((type) => type && tag('direction-type', type)), after], attributes);
