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

/** Says where a file came from, and not who made the music. "Transcribed for guitar by" names an arranger. */
const SOURCE_NOTE = /^(transcribed (by \S+\s+)?from|typeset|engraved|encoded)\b|https?:\/\//i;

const wordsOf = (text: string): string =>
  ` ${text
    .toLowerCase()
    .replace(/[^\p{L}\p{N}]+/gu, ' ')
    .trim()} `;
const repeats = (text: string, other: string): boolean =>
  wordsOf(text).trim() !== '' && wordsOf(other).includes(wordsOf(text));

type Place = 'subtitle' | 'left' | 'right' | 'underRight' | 'note';

/** Which credit stands where. One that another repeats stands nowhere, and a transcriber's note goes to the foot. */
function placesOf({ title, subtitle, composer, lyricist, arranger }: Credits): Partial<Record<Place, keyof Credits>> {
  const isOneAuthor = repeats(composer, lyricist) || repeats(lyricist, composer);
  return {
    ...(wordsOf(subtitle) !== wordsOf(title) || wordsOf(title).trim() === '' ? { subtitle: 'subtitle' } : {}),
    ...(!isOneAuthor && { left: 'lyricist' }),
    right: isOneAuthor && lyricist.length > composer.length ? 'lyricist' : 'composer',
    ...(!repeats(arranger, composer) && { [SOURCE_NOTE.test(arranger) ? 'note' : 'underRight']: 'arranger' }),
  };
}

export function titlesOf(credits: Credits, part: { id: string; name: string } | undefined, paper: Paper): Titles {
  const items: DisplayItem[] = [];
  const credit = (name: keyof Credits | undefined, top: number, as = name, into = items): number =>
    name && as ? setBlock(into, credits[name], { kind: 'credit', credit: name }, SETTINGS[as], paper, top) : top;
  const { subtitle, left, right, underRight, note } = placesOf(credits);
  const underTitle = credit(subtitle, credit('title', paper.top));
  const underPart = part
    ? setBlock(items, part.name, { kind: 'part', part: part.id }, SETTINGS.part, paper, underTitle)
    : underTitle;
  const bottom = Math.max(credit(left, underPart), credit(underRight, credit(right, underTitle, 'composer')));
  const head = items.length > 0 ? bottom - paper.top + BEFORE_MUSIC_POINTS * paper.point : 0;
  if (paper.reflows) return { items, head, foot: 0 };
  const rights: DisplayItem[] = [];
  const height = credit('rights', credit(note, 0, 'rights', rights), 'rights', rights);
  // The notice stands in the bottom margin, as far as that has room for it.
  const top = Math.min(paper.bottom + BEFORE_MUSIC_POINTS * paper.point, (paper.bottom + paper.height) / 2 - height);
  const foot = height > 0 ? paper.bottom - top + BEFORE_MUSIC_POINTS * paper.point : 0;
  items.push(...rights.map((item) => moved(item, 0, top)));
  const crowded = head + foot > MOST_ROOM * (paper.bottom - paper.top);
  return crowded ? titlesOf(credits, part, { ...paper, point: paper.point * CROWDED_SHRINK }) : { items, head, foot };
}

/** Of the line's width. It leaves the corners to the page number. */
const RUNNING_NAME_SHARE = 0.8;

/** What stands over each page after the first: its number in the outer corner, and a part's name in the middle. */
export function runningHeadItems(index: number, paper: Paper, partName = ''): readonly DisplayItem[] {
  if (paper.reflows) return NONE;
  const size = PAGE_NUMBER_POINTS * paper.point;
  const recto = index % 2 === 0;
  const y = Math.max(size, paper.top - size);
  const width = RUNNING_NAME_SHARE * (paper.right - paper.left);
  const style = { face: 'roman', size, anchor: 'middle' } as const;
  const name = paragraph(partName.replace(/\s+/g, ' '), style, width, (paper.left + paper.right) / 2).slice(0, 1);
  return [
    textItem(`${index + 1}`, recto ? paper.right : paper.left, y, { ...style, anchor: recto ? 'end' : 'start' }),
    ...name.filter(({ text }) => text !== '').map((line) => moved(line, 0, y)),
  ];
}
