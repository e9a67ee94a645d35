import { NO_CREDITS, type Credits } from '@tutti/score';
import type { Mutable } from '../common/mutable';
import type { Warn } from '../common/warnings';
import { textOf, type XmlNode } from '../xml/node';
import { wordsOf } from './text';
import { isInvisible, leftOut } from './values';

/* A frame is a box between systems that holds words, such as the title. */

export const FRAMES: ReadonlySet<string> = new Set(['VBox', 'HBox', 'TBox', 'FBox']);

export const FURTHER_TEXTS = 'Further texts on the pages, besides title, subtitle, authors and rights, are left out';

export interface FrameText {
  readonly text: string;
  readonly role: keyof Credits | undefined;
}

/** By the name of a text's style. */
const ROLES: readonly (readonly [RegExp, keyof Credits])[] = [
  [/subtitle/i, 'subtitle'],
  [/title/i, 'title'],
  [/composer/i, 'composer'],
  [/lyricist|poet|translator/i, 'lyricist'],
  [/arranger/i, 'arranger'],
];

export function readFrame(frame: XmlNode, warn: Warn): FrameText[] {
  return frame.children.flatMap((node): FrameText[] => {
    if (FRAMES.has(node.name)) return readFrame(node, warn);
    if (node.name === 'Image' || node.name === 'FretDiagram') warn(leftOut(node.name));
    const text = node.name === 'Text' && !isInvisible(node) ? wordsOf(node, warn) : '';
    return text ? [{ text, role: ROLES.find(([style]) => style.test(textOf(node, 'style') ?? ''))?.[1] }] : [];
  });
}

/** What a new score has until its writer fills them in. */
const PLACEHOLDER = /^(Untitled score|Title|Subtitle|Composer( \/ arranger)?)$/i;

const letters = (text: string): string => text.toLowerCase().replace(/[^\p{L}\p{N}]/gu, '');

/** The words before the first measure, filled up from the file's properties. */
export function readCredits(
  printed: readonly FrameText[],
  properties: ReadonlyMap<string, string>,
  warn: Warn,
): Credits {
  const credits: Mutable<Credits> = { ...NO_CREDITS };
  const shown = printed.filter(({ text }) => !PLACEHOLDER.test(text));
  for (const { text, role } of shown) {
    const free = role === 'title' && credits.title ? 'subtitle' : role;
    if (free) credits[free] = `${credits[free]}\n${text}`.trim();
  }
  const isKept = (text: string): boolean =>
    Object.values(credits).some((kept) => letters(kept).includes(letters(text)));
  const fill = (role: keyof Credits, ...names: string[]): void => {
    const texts = names.map((name) => properties.get(name) ?? '').filter((text) => !PLACEHOLDER.test(text));
    credits[role] ||= texts.find((text) => !isKept(text)) ?? '';
  };
  fill('title', 'workTitle', 'movementTitle');
  fill('subtitle', 'movementTitle', 'subtitle', 'workTitle');
  fill('composer', 'composer');
  fill('lyricist', 'lyricist', 'poet');
  fill('arranger', 'arranger');
  fill('rights', 'copyright');
  for (const { text } of shown) if (!isKept(text)) warn(FURTHER_TEXTS);
  return credits;
}
