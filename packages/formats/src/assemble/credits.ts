import { namesTempo, type Credits } from '@tutti/score';

/** Two texts that share this much of their pairs of letters are two spellings of one. */
const ALIKE = 0.85;

export const lettersOf = (text: string): string => text.toLowerCase().replace(/[^\p{L}\p{N}]/gu, '');

const pairsOf = (letters: string): Set<string> =>
  new Set(Array.from({ length: letters.length - 1 }, (_, index) => letters.slice(index, index + 2)));

/** As "Jeanie with the light brown hair" and "Jeannie With The Light Brown Hair" do. Numbers must agree. */
export function saysTheSame(a: string, b: string): boolean {
  if (a.replace(/\D/g, '') !== b.replace(/\D/g, '')) return false;
  const [left, right] = [pairsOf(lettersOf(a)), pairsOf(lettersOf(b))];
  const shared = [...left].filter((pair) => right.has(pair)).length;
  return shared > 0 && 2 * shared >= ALIKE * (left.size + right.size);
}

/**
 * A song's own title goes before that of its collection. `credits` has the work's as its title and the piece's as its
 * subtitle. The file shows which it means by what it prints `largest`, or without that by numbering the piece.
 */
export function withOwnTitleFirst(credits: Credits, largest: string | undefined, isNumbered: boolean): Credits {
  const { title, subtitle } = credits;
  const isPrinted = (text: string): boolean => lettersOf(largest ?? '').includes(lettersOf(text));
  const isOwn = largest === undefined ? isNumbered && !namesTempo(subtitle) : isPrinted(subtitle) && !isPrinted(title);
  return title && subtitle && isOwn ? { ...credits, title: subtitle, subtitle: title } : credits;
}
