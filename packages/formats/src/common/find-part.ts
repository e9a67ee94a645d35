import { partOfLayer, type Part, type Score } from '@tutti/score';
import { FormatError, quoted } from './format-error';

/** Names as people type them: in any case, on one line, with "b" for a flat. */
const asTyped = (name: string): string =>
  name.normalize().trim().replace(/\s+/g, ' ').replaceAll('♭', 'b').replaceAll('♯', '#').toLowerCase();

/** The part with this name. One that has no name, or shares it, can be asked for by the name of one of its layers. */
export function findPart(score: Score, name: string): Part {
  const fits = (named: { readonly name: string }): boolean => asTyped(named.name) === asTyped(name);
  const layer = score.layers.find(fits);
  const part =
    score.parts.find((each) => each.name === name) ?? score.parts.find(fits) ?? (layer && partOfLayer(score, layer));
  if (part) return part;
  const names = score.parts.map(
    (each) => each.name || (score.layers.find((other) => partOfLayer(score, other) === each)?.name ?? ''),
  );
  throw new FormatError(`The score has no part ${quoted(name)}. Its parts are ${names.map(quoted).join(', ')}.`);
}
