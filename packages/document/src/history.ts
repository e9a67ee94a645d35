import { patchBetween, undoPatch, type MergeOptions, type Patch } from '@tutti/merge';
import type { Score } from '@tutti/score';

/** One command, as undo and redo see it. */
export interface HistoryStep {
  /** Whatever the editor gave when it committed, such as the cursor. */
  readonly note: unknown;
}

interface Command extends HistoryStep {
  /** The earliest first. A drag has one for each move. */
  readonly patches: Patch[];
}

export type Direction = 'undo' | 'redo';

/**
 * This user's commands, as values. Undo is a merge: it takes one command out of the score as that now is, so it keeps
 * the meter and leaves alone what others have done since. Redo undoes the undo.
 */
export class History {
  readonly #stacks: Record<Direction, Command[]> = { undo: [], redo: [] };

  /** Remembers a command, or more of the last one. */
  record(before: Score, after: Score, note: unknown, merges: boolean): void {
    const last = merges ? this.#stacks.undo.at(-1) : undefined;
    if (last) last.patches.push(patchBetween(before, after));
    else this.#stacks.undo.push({ note, patches: [patchBetween(before, after)] });
    this.#stacks.redo.length = 0;
  }

  next(direction: Direction): HistoryStep | undefined {
    return this.#stacks[direction].at(-1);
  }

  /** The score without the next step. A step that cannot be taken is dropped, so that it does not block those before it. */
  scoreAfter(direction: Direction, now: Score, options: Pick<MergeOptions, 'mayWrite'>): Score {
    const stack = this.#stacks[direction];
    try {
      return stack.at(-1)?.patches.reduceRight((score, patch) => undoPatch(score, patch, options), now) ?? now;
    } catch (error) {
      stack.pop();
      throw error;
    }
  }

  /** Notes that the next step has been taken, and how it changed the score. */
  taken(direction: Direction, before: Score, after: Score): HistoryStep | undefined {
    const step = this.#stacks[direction].pop();
    const other = this.#stacks[direction === 'undo' ? 'redo' : 'undo'];
    if (step) other.push({ note: step.note, patches: [patchBetween(before, after)] });
    return step;
  }
}
