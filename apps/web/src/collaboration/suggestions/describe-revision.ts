import { differenceIn, type Revision } from '@tutti/document';
import { findLayer, measureIndex, measureNumbers, type Credits, type Score } from '@tutti/score';

const HEADER_WORDS: Readonly<Record<string, string>> = {
  style: 'The page and the spacing change.',
  parts: 'The parts change.',
  staves: 'The staves change.',
  groups: 'The brackets change.',
};

const namesOf = (items: readonly { readonly name: string }[]): string => items.map(({ name }) => name).join(', ');
const numberIn = (score: Score, key: string): number | undefined =>
  measureNumbers(score.measures)[measureIndex(score, key)];

function describeLayer({ document, before, after }: Revision): string {
  const [old, own] = [findLayer(before, document), findLayer(after, document)];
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
  return [
    ...credits.map((name) => `The ${name} changes from “${before.credits[name]}” to “${after.credits[name]}”.`),
    ...header.flatMap((field) =>
      field === 'parts' && parts ? `The parts become ${namesOf(after.parts)}.` : (HEADER_WORDS[field] ?? []),
    ),
    ...layers.map(() => describeLayer(revision)),
    ...measures.flatMap(({ key, before: old, after: own }) => {
      if (!own) return `Measure ${numberIn(before, key)} is deleted, once it is empty.`;
      if (old?.break === own.break) return [];
      return `A ${own.break ?? old?.break} break ${own.break ? 'comes' : 'goes'} before measure ${numberIn(after, key)}.`;
    }),
  ];
}
