import { NO_CREDITS, type Credits } from '@tutti/score';
import type { Mutable } from '../common/mutable';
import { unescaped } from './text';
import type { SourceLine } from './tunes';

/** A `C:` field names the composer, unless it starts with other words. */
const ROLES: readonly (readonly [RegExp, keyof Credits])[] = [
  [/^(words|lyrics|text)\b(?! (and|&) music)/i, 'lyricist'],
  [/^arr(\.|anged)/i, 'arranger'],
  [/^(copyright|©|\(c\))/i, 'rights'],
];

/** From the fields of a tune's header. Its rhythm, such as "Reel", is the subtitle of a tune that has one title. */
export function readCredits(header: readonly SourceLine[]): Credits {
  const texts = (letter: string): string[] =>
    header.flatMap(({ field, text }) => (field === letter && unescaped(text)) || []);
  const [title = '', ...others] = texts('T');
  const rhythm = texts('R').map((text) => text.charAt(0).toUpperCase() + text.slice(1));
  const credits: Mutable<Credits> = {
    ...NO_CREDITS,
    title,
    subtitle: (others.length > 0 ? others : rhythm).join('\n'),
  };
  const add = (role: keyof Credits, text: string): void => void (credits[role] += `${credits[role] && '\n'}${text}`);
  for (const text of texts('C')) add(ROLES.find(([start]) => start.test(text))?.[1] ?? 'composer', text);
  for (const text of texts('I')) if (text.startsWith('abc-copyright ')) add('rights', text.replace(/^\S+ /, ''));
  const origin = texts('O').join(', ');
  if (origin) credits.composer = credits.composer ? `${credits.composer} (${origin})` : origin;
  return credits;
}
