import { SaxesParser } from 'saxes';
import { FormatError } from '../common/format-error';
import { checkLimit, LIMITS } from '../common/limits';
import { declareEntities, declareLetters } from './entities';
import { NO_NODES, TEXT_RUN, type XmlNode } from './node';

/** Takes a document piece by piece, so that only one piece at a time is in memory. */
export interface XmlVisitor {
  /** The root element, as soon as it opens. */
  readonly root: (node: XmlNode) => void;
  /** A finished element and its parent, `depth` levels below the root. It is kept in its parent unless taken. */
  readonly take: (node: XmlNode, parent: XmlNode, depth: number) => boolean;
  /** The deepest level that `take` is offered, if not the second. */
  readonly deepest?: number;
  /** Elements that mix words and tags. Inside them, each run of words is a child named `TEXT_RUN`. */
  readonly richTexts?: ReadonlySet<string>;
}

interface OpenNode extends XmlNode {
  children: readonly XmlNode[];
  text: string;
}

/** In levels below the root. A visitor that does not ask is offered no deeper element. */
const DEEPEST_PIECE = 2;
/** In characters: how much of the latest text is kept, to tell whether the root element was closed. */
const TAIL_LENGTH = 200;
/** A file can invent any number of names. Only so many are shared. */
const MOST_NAMES = 1000;

/** Faults that leave no doubt about what is meant, and that real programs and editors make. */
const HARMLESS = /disallowed character\.$|XML declaration must be at the start|malformed comment/;

/** What the parser's terse complaints mean. */
const CAUSES: readonly (readonly [RegExp, string])[] = [
  [/close tag|closing tag/, 'a tag is closed that is not the open one'],
  [/outside of root|only one root/, 'something stands outside the score'],
];

const UNKNOWN_ENTITY = 'an "&" starts no character that XML knows';
const UNENDED = 'an "&", a quotation or a comment starts there and never ends';

const damaged = (line: number, cause: string): FormatError =>
  new FormatError(`The file is damaged at line ${line}: ${cause}.`);

/** Gives equal names the one string that the engine keeps for a key, so that comparing them compares no characters. */
function nameTable(): (name: string) => string {
  const names = new Map<string, string>();
  return (name) => {
    let known = names.get(name);
    if (known === undefined && names.size < MOST_NAMES)
      names.set(name, (known = Object.keys({ [name]: 0 })[0] ?? name));
    return known ?? name;
  };
}

function addChild(parent: OpenNode, node: XmlNode): void {
  if (parent.children === NO_NODES) [parent.children, parent.text] = [[node], ''];
  else (parent.children as XmlNode[]).push(node);
}

/** Parses XML. It never fetches anything, and throws a `FormatError` with the line where the XML is damaged. */
export function parseXml(texts: Iterable<string>, visitor: XmlVisitor): void {
  const parser = new SaxesParser();
  const open: OpenNode[] = [];
  /** How many nodes were in memory when each open node began. */
  const heldBefore: number[] = [];
  let held = 0;
  let sinceTag = 0;
  /** The parser reads on to the next semicolon before it finds fault with an "&", so its own line is too late. */
  let lineOfTag = 1;
  let tail = '';
  let ended = false;
  /** The level of the rich text that is open. */
  let richDepth = Infinity;

  const interned = nameTable();
  const { deepest = DEEPEST_PIECE, richTexts } = visitor;
  const addText = (text: string): void => {
    const node = open[open.length - 1];
    if (node && open.length > richDepth) {
      checkLimit('nodes', ++held);
      return addChild(node, { name: TEXT_RUN, attributes: {}, children: NO_NODES, text });
    }
    if (node?.children !== NO_NODES) return;
    node.text += text;
    if (node.text.length > LIMITS.textBytes) checkLimit('textBytes', node.text.length);
  };
  declareLetters(parser.ENTITIES);
  parser.on('text', addText);
  parser.on('cdata', addText);
  parser.on('doctype', (doctype) => declareEntities(doctype, parser.ENTITIES));
  parser.on('opentag', ({ name, attributes }) => {
    const node = {
      name: interned(name),
      attributes,
      children: NO_NODES,
      text: '',
      isRead: false,
      readAttributes: undefined,
    };
    sinceTag = 0;
    lineOfTag = parser.line;
    heldBefore.push(held);
    if (richTexts?.has(name)) richDepth = Math.min(richDepth, open.length);
    if (++held > LIMITS.nodes) checkLimit('nodes', held);
    if (open.push(node) > LIMITS.nesting) checkLimit('nesting', open.length);
    if (open.length === 1) visitor.root(node);
  });
  parser.on('closetag', () => {
    const node = open.pop();
    const before = heldBefore.pop() ?? 0;
    const parent = open[open.length - 1];
    if (!node || !parent) return;
    if (open.length === richDepth) richDepth = Infinity;
    if (open.length <= deepest && visitor.take(node, parent, open.length)) held = before;
    else addChild(parent, node);
  });
  parser.on('error', ({ message }) => {
    if (HARMLESS.test(message)) return;
    const [root] = open;
    const unfinished = ended && !(root && tail.includes(`</${root.name}>`));
    if (unfinished)
      throw new FormatError(`The file is cut short: it ends at line ${parser.line}, before the score does.`);
    if (ended || message.includes('entity')) throw damaged(lineOfTag, ended ? UNENDED : UNKNOWN_ENTITY);
    throw damaged(parser.line, CAUSES.find(([pattern]) => pattern.test(message))?.[1] ?? 'it is not well-formed XML');
  });

  for (const text of texts) {
    checkLimit('textBytes', sinceTag);
    sinceTag += text.length;
    tail = (tail + text.slice(-TAIL_LENGTH)).slice(-TAIL_LENGTH);
    parser.write(text);
  }
  ended = true;
  parser.close();
}
