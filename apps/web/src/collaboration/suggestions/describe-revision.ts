import { differenceIn, WHOLE_SCORE, type Revision } from '@tutti/document';
import { describeOperations } from '@tutti/merge';
import { findLayer, measureIndex, measureNumbers, type Credits, type Score } from '@tutti/score';
import type { Suggestion } from '@tutti/sync';

const HEADER_WORDS: Readonly<Record<string, string>> = {
  style: 'The page and the spacing change.',
  parts: 'The parts change.',
  staves: 'The staves change.',
  groups: 'The brackets change.',
  texts: 'The texts on the page change.',
};

const namesOf = (items: readonly { readonly name: string }[]): string => items.map(({ name }) => name).join(', ');
const numberIn = (score: Score, key: string): number | undefined =>
  measureNumbers(score.measures)[measureIndex(score, key)];

function describeLayer({ before, after }: Revision, layer: string): string {
  const [old, own] = [findLayer(before, layer), findLayer(after, layer)];
  if (!old || !own) return `The layer ${(old ?? own)?.name} is ${own ? 'added' : 'removed'}.`;
  if (old.name !== own.name) return `The layer is renamed ${own.name}.`;
  return old.instrument.name === own.instrument.name
    ? "The layer's settings change."
    : `The layer sounds as ${own.instrument.name}.`;
}

/** Sentences for what a picture of the measures does not show. */
export function describeRevision(revision: Revision): string[] {
  const { before, after } = revision;
  const { header, layers, measures } = differenceIn(revision);
  const credits = (Object.keys(after.credits) as (keyof Credits)[]).filter(
    (name) => header.includes('credits') && before.credits[name] !== after.credits[name],
  );
  const parts = header.includes('parts') && namesOf(before.parts) !== namesOf(after.parts);
  const isProposal = revision.document === WHOLE_SCORE;
  const operations = isProposal ? describeOperations(before, after) : [];
  return [
    ...operations,
    ...credits.map((name) => `The ${name} changes from “${before.credits[name]}” to “${after.credits[name]}”.`),
    ...header.flatMap((field) =>
      field === 'parts' && parts ? `The parts become ${namesOf(after.parts)}.` : (HEADER_WORDS[field] ?? []),
    ),
    ...layers.map((layer) => describeLayer(revision, layer)),
    ...measures.flatMap(({ key, before: old, after: own }) => {
      if (operations.length > 0) return [];
      if (!own) return `Measure ${numberIn(before, key)} is deleted${isProposal ? '' : ', once it is empty'}.`;
      if (old?.break === own.break) return [];
      return `A ${own.break ?? old?.break} break ${own.break ? 'comes' : 'goes'} before measure ${numberIn(after, key)}.`;
    }),
  ];
}

export const describeDecision = ({ state, decidedBy }: Suggestion): string =>
  `${state.charAt(0).toUpperCase()}${state.slice(1)}${decidedBy && state !== 'withdrawn' ? ` by ${decidedBy.name}` : ''}`;
