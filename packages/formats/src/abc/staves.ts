import type { Voice } from './voice';

/** The voices of each staff of each part, and the brackets by the indexes of their first and last parts. */
export interface Arrangement {
  readonly parts: Voice[][][];
  readonly brackets: { readonly first: number; readonly last: number }[];
}

/**
 * Follows a directive such as `[(S A) (T B)] {RH LH}`: parentheses share a staff, braces make one part, and square
 * brackets a group. A voice that it does not name gets a part of its own.
 */
export function arrangeVoices(directive: string, voices: readonly Voice[]): Arrangement {
  const unplaced = new Map(voices.map((voice) => [voice.id, voice]));
  const { parts, brackets }: Arrangement = { parts: [], brackets: [] };
  const starts: number[] = [];
  let part: Voice[][] | undefined;
  let staff: Voice[] | undefined;
  for (const token of directive.match(/[[\](){}]|[^\s[\](){}|*]+/g) ?? []) {
    const voice = unplaced.get(token);
    if (token === '(' || token === ')') staff = token === '(' ? [] : undefined;
    else if (token === '{' || token === '}') part = token === '{' ? [] : undefined;
    else if (token === '[') starts.push(parts.length);
    else if (token === ']') brackets.push({ first: starts.pop() ?? 0, last: parts.length - 1 });
    if (!voice) continue;
    const [ownStaff, ownPart] = [staff ?? [], part ?? []];
    if (ownStaff.push(voice) === 1 && ownPart.push(ownStaff) === 1) parts.push(ownPart);
    unplaced.delete(token);
  }
  return {
    parts: [...parts, ...[...unplaced.values()].map((voice) => [[voice]])],
    brackets: brackets.slice(0, parts.length),
  };
}
