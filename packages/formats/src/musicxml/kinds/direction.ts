import type { Placement, TextMark } from '@tutti/score';
import { textInFont, textOfSymbol } from '../../assemble/symbols';
import { attribute, markRead, type XmlNode } from '../../xml/node';
import { leaf, tag, type Attributes, type Content, type Xml } from '../../xml/write';

interface Words {
  readonly text: string;
  readonly italic?: boolean;
  readonly bold?: boolean;
}

const NO_WORDS: Words = { text: '' };

/** The text of a `<words>` or a `<symbol>`. Nothing for a symbol that has none. */
function textOfRun(node: XmlNode): string | undefined {
  if (node.name === 'symbol') return textOfSymbol(node.text.trim());
  return node.name === 'words' ? textInFont(node.text, attribute(node, 'font-family')) : undefined;
}

/** The words among the parts of a direction, as one text. */
export function readWords(parts: readonly XmlNode[]): Words {
  const nodes = parts.filter((part) => textOfRun(part) !== undefined).map(markRead);
  if (nodes.length === 0) return NO_WORDS;
  const first = nodes.find(({ text }) => text.trim());
  const text = nodes.map(textOfRun).join('');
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
  readonly placement: Placement | undefined;
  readonly sound: XmlNode | undefined;
  words: Words;
}

export function takeWords(direction: Direction): string | undefined {
  const { text } = direction.words;
  direction.words = NO_WORDS;
  return text || undefined;
}

/** The parts of one name, which count as read from now on. */
export const partsNamed = ({ parts }: Direction, name: string): XmlNode[] =>
  parts.filter((part) => part.name === name).map(markRead);

export const writeWords = ({ text, italic, bold }: Pick<TextMark, 'text' | 'italic' | 'bold'>): Xml =>
  leaf('words', text, { 'font-style': italic && 'italic', 'font-weight': bold && 'bold' });

/** `after` is what follows the types: offset, voice, staff and sound. */
export const writeDirection = (
  types: readonly (Xml | undefined | false)[],
  after: Content,
  attributes: Attributes,
): Xml => tag('direction', [types.map((type) => type && tag('direction-type', type)), after], attributes);
