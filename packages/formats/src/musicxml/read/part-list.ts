import { GROUP_SYMBOLS, type PartGroup } from '@tutti/score';
import type { PartHeader } from '../../assemble/parsed';
import type { SoundClues } from '../../assemble/sound';
import { checkLimit } from '../../common/limits';
import { attribute, child, childrenNamed, markRead, oneOf, textOf, type XmlNode } from '../../xml/node';
import { readOwnDrums } from '../drum-kit';
import { isHidden } from '../read-values';
import { FIGURE_SIGNS } from '../vocabulary';
import { midiNumberOf, readSoundClues } from './instruments';

/** The parts by the file's ids, and their groups, whose ends are those ids too. */
export interface PartList {
  readonly headers: ReadonlyMap<string, PartHeader>;
  /** Each part's instruments, by their ids. */
  readonly instruments: ReadonlyMap<string, ReadonlyMap<string, SoundClues>>;
  readonly groups: readonly PartGroup[];
}

export const UNLISTED_PART: PartHeader = { name: '', abbreviation: '', drums: new Map() };

/** What programs call a part that has no name. */
const PLACEHOLDER = /^(MusicXML Part|\[?Staff \d+\]?|Unnamed.*)$/i;

/** A name keeps its line breaks. Its display form, where there is one, has the real flats and sharps. */
function readName(node: XmlNode, name: string): string {
  const display = child(node, `${name}-display`)
    ?.children.map(markRead)
    .map((piece) => (piece.name === 'accidental-text' ? (FIGURE_SIGNS.get(piece.text.trim()) ?? '') : piece.text));
  const plain = textOf(node, name) ?? '';
  const text = (display?.join('').trim() || plain).replace(/\s+/g, (white) => (white.includes('\n') ? '\n' : ' '));
  return PLACEHOLDER.test(text) ? '' : text;
}

/** A name's display form overrides what the name itself says. */
function isUnprinted(node: XmlNode, name: string): boolean {
  const [plain, display] = [isHidden(child(node, name)), attribute(child(node, `${name}-display`), 'print-object')];
  return display === undefined ? plain : display === 'no';
}

function readHeader(node: XmlNode, instruments: ReadonlyMap<string, SoundClues>): PartHeader {
  const midi = childrenNamed(node, 'midi-instrument');
  const drums = new Map<string, number>();
  for (const each of midi) {
    const drum = midiNumberOf(each, 'midi-unpitched');
    if (drum !== undefined) drums.set(attribute(each, 'id') ?? '', drum);
  }
  const abbreviation = readName(node, 'part-abbreviation');
  const all = [...instruments.values()];
  const kit = drums.size > 0 ? readOwnDrums(node, drums) : undefined;
  return {
    name: readName(node, 'part-name'),
    abbreviation: isUnprinted(node, 'part-abbreviation') ? '' : abbreviation,
    unlabelled: isUnprinted(node, 'part-name'),
    instrumentName: drums.size > 1 || kit ? undefined : all[0]?.instrumentName,
    program: all.find(({ program }) => program !== undefined)?.program,
    sound: all[0]?.sound,
    channel: all[0]?.channel,
    drums,
    kit,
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
  const instruments = new Map<string, Map<string, SoundClues>>();
  const ids: string[] = [];
  const spans: { node: XmlNode; start: number; end?: number }[] = [];
  for (const node of list.children) {
    if (node.name !== 'score-part' && node.name !== 'part-group') continue;
    markRead(node);
    if (node.name === 'score-part') {
      const id = attribute(node, 'id') ?? '';
      checkLimit('staves', ids.push(id));
      const clues = readSoundClues(node, 'score-instrument');
      instruments.set(id, clues);
      headers.set(id, readHeader(node, clues));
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
  return { headers, instruments, groups };
}
