import { GROUP_SYMBOLS, type PartGroup } from '@tutti/score';
import type { PartHeader } from '../../assemble/parsed';
import { checkLimit } from '../../common/limits';
import { attribute, child, childrenNamed, integerIn, numberOf, oneOf, textOf, type XmlNode } from '../../xml/node';
import { isHidden } from '../read-values';
import { FIGURE_SIGNS } from '../vocabulary';

/** The parts by the file's ids, and their groups, whose ends are those ids too. */
export interface PartList {
  readonly headers: ReadonlyMap<string, PartHeader>;
  readonly groups: readonly PartGroup[];
}

export const UNLISTED_PART: PartHeader = { name: '', abbreviation: '', drums: new Map() };

/** What programs call a part that has no name. */
const PLACEHOLDER = /^(MusicXML Part|\[?Staff \d+\]?|Unnamed.*)$/i;

/** A name keeps its line breaks. Its display form, where there is one, has the real flats and sharps. */
function readName(node: XmlNode, name: string): string {
  const display = child(node, `${name}-display`)?.children.map((piece) =>
    piece.name === 'accidental-text' ? (FIGURE_SIGNS.get(piece.text.trim()) ?? '') : piece.text,
  );
  const text = (display?.join('').trim() || (textOf(node, name) ?? '')).replace(/\s+/g, (white) =>
    white.includes('\n') ? '\n' : ' ',
  );
  return PLACEHOLDER.test(text) ? '' : text;
}

function readHeader(node: XmlNode): PartHeader {
  const midi = childrenNamed(node, 'midi-instrument');
  const fromOne = (each: XmlNode | undefined, name: string): number | undefined =>
    integerIn((numberOf(each, name) ?? 0) - 1, 0, 127);
  const drums = new Map<string, number>();
  for (const each of midi) {
    const drum = fromOne(each, 'midi-unpitched');
    if (drum !== undefined) drums.set(attribute(each, 'id') ?? '', drum);
  }
  const instruments = childrenNamed(node, 'score-instrument');
  return {
    name: readName(node, 'part-name'),
    abbreviation: isHidden(child(node, 'part-abbreviation')) ? '' : readName(node, 'part-abbreviation'),
    unlabelled: isHidden(child(node, 'part-name')),
    instrumentName: drums.size > 1 ? undefined : textOf(instruments[0], 'instrument-name'),
    program: fromOne(midi[0], 'midi-program'),
    drums,
  };
}

function readGroup(node: XmlNode, first: string, last: string): PartGroup {
  const barline = textOf(node, 'group-barline');
  return {
    first,
    last,
    symbol: oneOf(textOf(node, 'group-symbol'), GROUP_SYMBOLS) ?? 'none',
    joinsBarlines: barline === undefined ? undefined : barline === 'yes',
    name: readName(node, 'group-name') || undefined,
  };
}

export function readPartList(list: XmlNode): PartList {
  const headers = new Map<string, PartHeader>();
  const ids: string[] = [];
  const spans: { node: XmlNode; start: number; end?: number }[] = [];
  for (const node of list.children) {
    if (node.name === 'score-part') {
      const id = attribute(node, 'id') ?? '';
      checkLimit('staves', ids.push(id));
      headers.set(id, readHeader(node));
    } else if (attribute(node, 'type') === 'start') {
      checkLimit('staves', spans.push({ node, start: ids.length }));
    } else {
      const numberOfGroup = (group: XmlNode): string => attribute(group, 'number') ?? '1';
      const open = spans.findLast((span) => span.end === undefined && numberOfGroup(span.node) === numberOfGroup(node));
      if (open) open.end = ids.length;
    }
  }
  const groups = spans.flatMap(({ node, start, end }) => {
    const members = ids.slice(start, end);
    return members.length > 0 ? [readGroup(node, members[0] ?? '', members.at(-1) ?? '')] : [];
  });
  return { headers, groups };
}
