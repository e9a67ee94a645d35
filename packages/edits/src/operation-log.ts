import { invertInterval, NONE, type Operation, type Score } from '@tutti/score';
import type { Editing } from './editing';

/** What it takes to do a recorded command again. */
export interface Replaying extends Omit<Editing, 'score'> {
  /** What the score was made from. It tells the measures that were inserted or deleted from those that never were. */
  readonly base: Score;
}

export interface Replayed {
  readonly score: Score;
  /** As it was really done, which may be to more measures or fewer than were recorded. */
  readonly operation: Operation;
}

/** The operation that takes another back. */
export function inverseOf(operation: Operation): Operation {
  const { inverse, ...own } = operation;
  const turned = inverse ? {} : { inverse: true };
  switch (own.kind) {
    case 'transpose':
      return { ...own, ...turned, by: invertInterval(own.by) };
    case 'resize':
      return { ...own, ...turned, length: own.oldLength, oldLength: own.length };
    case 'rebar': {
      const sections = own.sections.map((section) => ({ ...section, from: section.to, to: section.from }));
      return { ...own, ...turned, meter: own.oldMeter, oldMeter: own.meter, sections };
    }
  }
}

export const undoes = (operation: Operation, earlier: Operation | undefined): boolean =>
  operation.id === earlier?.id && !operation.inverse !== !earlier.inverse;

/** Records an operation whose result the score has already. One that takes back the last takes that off the list. */
export function withOperation(score: Score, operation: Operation): Score {
  const { operations: old = NONE, ...rest } = score;
  const operations = undoes(operation, old.at(-1)) ? old.slice(0, -1) : [...old, operation];
  return operations.length > 0 ? { ...rest, operations } : rest;
}
