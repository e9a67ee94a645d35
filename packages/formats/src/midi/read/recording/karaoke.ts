import type { Recording } from './recording';

type Texts = Recording['lyrics'];

/**
 * A karaoke file has its words in plain text events. It says so in a line that starts with "@K", and "@T" lines give the
 * title and then the artist. Nothing for any other file, whose texts are only remarks.
 */
export function karaokeOf(texts: Texts): { title?: string; lyrics: Texts[number][] } | undefined {
  if (!texts.some(({ value }) => /^@[KT]/.test(value))) return undefined;
  const title = texts
    .find(({ value }) => value.startsWith('@T'))
    ?.value.slice(2)
    .trim();
  return { title: title || undefined, lyrics: texts.filter(({ value }) => !value.startsWith('@')) };
}
