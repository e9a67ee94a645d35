import { NONE, type Credits, type PageText, type Style, type TextRole } from '@tutti/score';
import { moved, textItem, type DisplayItem, type Source, type TextAnchor, type TextItem } from '../display/item';
import { ASCENT, DESCENT, type Face } from '../font/text';
import { styledAs } from '../metrics/text-styles';
import { paragraph } from '../metrics/words';
import { pageTextBlock, type TextBlock } from './page-texts';
import type { Paper } from './paper';

/** The words on the first page, and the room that they take from its top and its bottom. */
export interface Titles {
  readonly items: readonly DisplayItem[];
  readonly head: number;
  readonly foot: number;
  /** What follows the last system, with the gap before it. */
  readonly end: TextBlock;
}

/** What a score prints besides its music. */
export interface PageWords {
  readonly credits: Credits;
  /** The part that is shown alone. */
  readonly part: { readonly id: string; readonly name: string } | undefined;
  readonly texts: readonly PageText[];
  readonly textStyles: Style['textStyles'];
}

interface Setting {
  readonly role: TextRole | undefined;
  readonly points: number;
  readonly anchor: TextAnchor;
  readonly face?: Face;
  /** Of the line's width. */
  readonly share: number;
}

const SETTINGS: Record<keyof Credits | 'part', Setting> = {
  title: { role: 'title', points: 22, anchor: 'middle', share: 1 },
  subtitle: { role: 'subtitle', points: 13, anchor: 'middle', share: 1 },
  composer: { role: 'credit', points: 10.5, anchor: 'end', share: 0.48 },
  arranger: { role: 'credit', points: 9, anchor: 'end', share: 0.48, face: 'italic' },
  lyricist: { role: 'credit', points: 10.5, anchor: 'start', share: 0.48 },
  part: { role: 'part-name', points: 12, anchor: 'start', share: 0.48, face: 'bold' },
  rights: { role: undefined, points: 7.5, anchor: 'middle', share: 1 },
};

/** Under each credit. */
const BLOCK_GAP_POINTS = 5;
/** Between the credits and the music. */
const BEFORE_MUSIC_POINTS = 16;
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
const MOST_SHRINKINGS = 2;
/** Between the last system and the texts after it. */
const AFTER_MUSIC_POINTS = 16;
/** The share of a page's room for music that those texts may take, and the steps in which they shrink to it. */
const MOST_END_ROOM = 0.7;
const END_SHRINK = 0.9;

/** Sets a credit from `top` down, and returns its bottom. */
function setBlock(
  items: DisplayItem[],
  text: string,
  source: Source,
  setting: Setting,
  paper: Paper,
  top: number,
  chosen: Style['textStyles'],
): number {
  const { anchor, share, role } = setting;
  const { face, size: points } = styledAs(role, { face: setting.face ?? 'roman', size: setting.points }, chosen);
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

/** The texts after the music stay on one page, in smaller type if they must. */
function endBlock(words: PageWords, paper: Paper, room: number): TextBlock {
  const { items, height } = pageTextBlock(words.texts, 'end', paper, words.textStyles);
  if (items.length === 0) return { items, height: 0 };
  const gap = AFTER_MUSIC_POINTS * paper.point;
  const moves = words.texts.reduce(
    (sum, { shift, place }) => sum + (place === 'end' ? Math.max(0, shift?.y ?? 0) : 0),
    0,
  );
  return gap + height - moves > MOST_END_ROOM * room
    ? endBlock(words, { ...paper, point: paper.point * END_SHRINK }, room)
    : { items: items.map((item) => moved(item, 0, gap)), height: Math.min(gap + height, MOST_END_ROOM * room) };
}

export function titlesOf(words: PageWords, paper: Paper): Titles {
  const first = firstPageOf(words, paper);
  const room = paper.reflows ? Infinity : paper.bottom - paper.top - first.head - first.foot;
  return { ...first, end: endBlock(words, paper, room) };
}

function firstPageOf(words: PageWords, paper: Paper, shrinkings = 0): Omit<Titles, 'end'> {
  const { credits, part, texts, textStyles } = words;
  const items: DisplayItem[] = [];
  const free = (place: PageText['place'], top: number, into = items): number => {
    const block = pageTextBlock(texts, place, paper, textStyles);
    into.push(...block.items.map((item) => moved(item, 0, top)));
    return top + block.height;
  };
  const credit = (name: keyof Credits | undefined, top: number, as = name, into = items): number =>
    name && as
      ? setBlock(into, credits[name], { kind: 'credit', credit: name }, SETTINGS[as], paper, top, textStyles)
      : top;
  const { subtitle, left, right, underRight, note } = placesOf(credits);
  const underTitle = free('under-title', credit(subtitle, credit('title', free('above-title', paper.top))));
  const underPart = part
    ? setBlock(items, part.name, { kind: 'part', part: part.id }, SETTINGS.part, paper, underTitle, textStyles)
    : underTitle;
  const bottom = Math.max(credit(left, underPart), credit(underRight, credit(right, underTitle, 'composer')));
  const head = items.length > 0 ? bottom - paper.top + BEFORE_MUSIC_POINTS * paper.point : 0;
  if (paper.reflows) return { items, head, foot: 0 };
  const rights: DisplayItem[] = [];
  const height = credit('rights', credit(note, free('foot', 0, rights), 'rights', rights), 'rights', rights);
  // The notice stands in the bottom margin, as far as that has room for it.
  const top = Math.min(paper.bottom + BEFORE_MUSIC_POINTS * paper.point, (paper.bottom + paper.height) / 2 - height);
  const foot = height > 0 ? paper.bottom - top + BEFORE_MUSIC_POINTS * paper.point : 0;
  items.push(...rights.map((item) => moved(item, 0, top)));
  if (head + foot <= MOST_ROOM * (paper.bottom - paper.top)) return { items, head, foot };
  // Smaller type does not help where texts were moved far.
  const unmoved = shrinkings < MOST_SHRINKINGS ? texts : texts.map((text) => ({ ...text, shift: undefined }));
  return firstPageOf({ ...words, texts: unmoved }, { ...paper, point: paper.point * CROWDED_SHRINK }, shrinkings + 1);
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
