import type { ListedScore } from './my-scores';
import { titleOf } from './score-title';

export const ORDERS = [
  { id: 'changed', label: 'Last changed' },
  { id: 'created', label: 'Last added' },
  { id: 'title', label: 'Title' },
  { id: 'composer', label: 'Composer' },
] as const;
export type Order = (typeof ORDERS)[number]['id'];

/** "No. 2" comes before "No. 10". */
const { compare } = new Intl.Collator(undefined, { numeric: true, sensitivity: 'base' });
const byTitle = (a: ListedScore, b: ListedScore): number => compare(titleOf(a), titleOf(b));
const createdAt = ({ onServer, changedAt }: ListedScore): number => onServer?.createdAt ?? changedAt;

const COMPARISONS: Record<Order, (a: ListedScore, b: ListedScore) => number> = {
  changed: (a, b) => b.changedAt - a.changedAt,
  created: (a, b) => createdAt(b) - createdAt(a),
  title: byTitle,
  composer: (a, b) => Number(!a.composer) - Number(!b.composer) || compare(a.composer, b.composer) || byTitle(a, b),
};

export const sortScores = (scores: readonly ListedScore[], order: Order): ListedScore[] =>
  scores.toSorted(COMPARISONS[order]);

/** As people type: "dvorak" finds "Dvořák". */
const plain = (text: string): string =>
  text
    .normalize('NFKD')
    .replace(/\p{M}/gu, '')
    .toLowerCase()
    .replaceAll('ß', 'ss')
    .replaceAll('♭', 'b')
    .replaceAll('’', "'");

const searchTexts = new WeakMap<ListedScore, string>();

function searchTextOf(score: ListedScore): string {
  const { title, composer, parts, onServer } = score;
  const text = searchTexts.get(score) ?? plain([title, composer, ...parts, onServer?.copy?.for].join(' '));
  searchTexts.set(score, text);
  return text;
}

/** Those with every word of the query in their title, composer, parts or pupil. */
export function searchScores(scores: readonly ListedScore[], query: string): readonly ListedScore[] {
  const words = plain(query).split(/\s+/).filter(Boolean);
  return words.length === 0
    ? scores
    : scores.filter((score) => words.every((word) => searchTextOf(score).includes(word)));
}
