import { markRead, type XmlNode } from '../../xml/node';
import { leaf, tag, type Xml } from '../../xml/write';

export function readDynamics(node: XmlNode): string {
  const words = node.children.map(markRead).map(({ name, text }) => (name === 'other-dynamics' ? text.trim() : name));
  return words.filter(Boolean).join(' ');
}

/** The dynamics that have an element of their own. */
const DYNAMIC = /(?<!\S)(p{1,6}|f{1,6}|m[pf]|sf|sfp{1,2}|fp|rfz?|sff?z|fz|n|pf|sfzp)(?!\S)/;

/** Other words keep the spaces that part them from the signs. */
export function writeDynamics(text: string): Xml {
  const pieces = text
    .split(DYNAMIC)
    .map((piece, index) => (index % 2 === 1 ? tag(piece) : piece.trim() !== '' && leaf('other-dynamics', piece)));
  return tag('dynamics', pieces);
}
