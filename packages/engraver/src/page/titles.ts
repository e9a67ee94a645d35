import { NONE, type Credits } from '@tutti/score';
import { moved, textItem, type DisplayItem, type Source, type TextAnchor, type TextItem } from '../display/item';
import { ASCENT, DESCENT, type Face } from '../font/text';
import { paragraph } from '../metrics/words';
import type { Paper } from './paper';

/** The words on the first page, and the room that they take from its top and its bottom. */
export interface Titles {
  readonly items: readonly DisplayItem[];
  readonly head: number;
  readonly foot: number;
}

interface Setting {
  readonly points: number;
  readonly anchor: TextAnchor;
  readonly face?: Face;
  /** Of the line's width. */
  readonly share: number;
}

const SETTINGS: Record<keyof Credits | 'part', Setting> = {
  title: { points: 22, anchor: 'middle', share: 1 },
  subtitle: { points: 13, anchor: 'middle', share: 1 },
  composer: { points: 10.5, anchor: 'end', share: 0.48 },
  arranger: { points: 9, anchor: 'end', share: 0.48, face: 'italic' },
  lyricist: { points: 10.5, anchor: 'start', share: 0.48 },
  part: { points: 12, anchor: 'start', share: 0.48, face: 'bold' },
  rights: { points: 7.5, anchor: 'middle', share: 1 },
};

/** Under each credit. */
const BLOCK_GAP_POINTS = 5;
/** Between the credits and the music. */
const BEFORE_MUSIC_POINTS = 10;
/** The type size of page numbers. */
const PAGE_NUMBER_POINTS = 9.5;
/** A credit of more lines than this is set smaller, and past twice as many it is cut short. */
const MOST_LINES = 5;
/** The share of the first page's height that credits may take. */
const MOST_ROOM = 0.6;
/** The type size of a credit of more than `MOST_LINES`, as a share of the usual one. */
const LONG_CREDIT_SIZE = 0.6;
/** All credits shrink by this factor until they fit `MOST_ROOM`. */
const CROWDED_SHRINK = 0.7;

/** Sets a credit from `top` down, and returns its bottom. */
function setBlock(
  items: DisplayItem[],
  text: string,
  source: Source,
  setting: Setting,
  paper: Paper,
  top: number,
): number {
  const { anchor, face = 'roman', points, share } = setting;
  const x = { start: paper.left, middle: (paper.left + paper.right) / 2, end: paper.right }[anchor];
  const set = (size: number): TextItem[] =>
    paragraph(text, { face, size, anchor }, share * (paper.right - paper.left), x);
  let size = points * paper.point;
  if (set(size).length > MOST_LINES) size *= LONG_CREDIT_SIZE;
  const lines = set(size).slice(0, 2 * MOST_LINES);
  if (lines.length === 0) return top;
  const placed = lines.map((line) => moved(line, 0, top + ASCENT * size, source));
  items.push(...placed);
  return top + (ASCENT + DESCENT) * size + (lines.at(-1)?.y ?? 0) + BLOCK_GAP_POINTS * paper.point;
}

export function titlesOf(credits: Credits, part: { id: string; name: string } | undefined, paper: Paper): Titles {
  const items: DisplayItem[] = [];
  const credit = (name: keyof Credits, top: number, into = items): number =>
    setBlock(into, credits[name], { kind: 'credit', credit: name }, SETTINGS[name], paper, top);
  const underTitle = credit('subtitle', credit('title', paper.top));
  const underPart = part
    ? setBlock(items, part.name, { kind: 'part', part: part.id }, SETTINGS.part, paper, underTitle)
    : underTitle;
  const bottom = Math.max(credit('lyricist', underPart), credit('arranger', credit('composer', underTitle)));
  const head = items.length > 0 ? bottom - paper.top + BEFORE_MUSIC_POINTS * paper.point : 0;
  if (paper.reflows) return { items, head, foot: 0 };
  const rights: DisplayItem[] = [];
  const height = credit('rights', 0, rights);
  // The notice stands in the bottom margin, as far as that has room for it.
  const top = Math.min(paper.bottom + BEFORE_MUSIC_POINTS * paper.point, (paper.bottom + paper.height) / 2 - height);
  const foot = height > 0 ? paper.bottom - top + BEFORE_MUSIC_POINTS * paper.point : 0;
  items.push(...rights.map((item) => moved(item, 0, top)));
  const crowded = head + foot > MOST_ROOM * (paper.bottom - paper.top);
  return crowded ? titlesOf(credits, part, { ...paper, point: paper.point * CROWDED_SHRINK }) : { items, head, foot };
}

/** In the outer corner, in the top margin where that has room for it. */
export function pageNumberItems(index: number, paper: Paper): readonly TextItem[] {
  if (paper.reflows) return NONE;
  const size = PAGE_NUMBER_POINTS * paper.point;
  const recto = index % 2 === 0;
  const y = Math.max(size, paper.top - size);
  return [
    textItem(`${index + 1}`, recto ? paper.right : paper.left, y, {
      face: 'roman',
      size,
      anchor: recto ? 'end' : 'start',
    }),
  ];
}
