import { setImmediate as afterPendingInput } from 'node:timers/promises';

/**
 * Runs a room's jobs one at a time. Writes and actions that arrive meanwhile are collected into
 * one group, so the busier the room or the slower the disk, the more writes share a commit.
 */
export class WorkQueue<Write, Action> {
  #last: Promise<unknown> = Promise.resolve();
  #waiting = 0;
  #group: { writes: Write[]; actions: Action[] } | undefined;

  /** `runGroup` must not throw. */
  constructor(private readonly runGroup: (writes: Write[], actions: Action[]) => Promise<void>) {}

  get isIdle(): boolean {
    return this.#waiting === 0;
  }

  run<T>(job: () => Promise<T> | T): Promise<T> {
    this.#waiting++;
    const result = this.#last.then(job).finally(() => this.#waiting--);
    this.#last = result.catch(() => undefined);
    return result;
  }

  /** The group that has not started yet. */
  get nextGroup(): { writes: Write[]; actions: Action[] } {
    if (this.#group) return this.#group;
    const group = (this.#group = { writes: [], actions: [] });
    void this.run(async () => {
      await afterPendingInput();
      this.#group = undefined;
      await this.runGroup(group.writes, group.actions);
    });
    return group;
  }
}
