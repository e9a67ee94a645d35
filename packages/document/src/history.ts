import * as Y from 'yjs';

type StackItem = Y.UndoManager['undoStack'][number];

/** One command, as undo and redo see it. */
export interface HistoryStep {
  /** The documents that taking it writes to. */
  readonly documents: readonly string[];
  /** Whatever the editor gave when it committed, such as the cursor. */
  readonly note: unknown;
}

interface Change {
  readonly name: string;
  readonly manager: Y.UndoManager;
  readonly item: StackItem;
}

interface Command {
  readonly changes: readonly Change[];
  readonly note: unknown;
}

const LOCAL_EDIT = Symbol('local edit');

const stepOf = (command: Command | undefined): HistoryStep | undefined =>
  command && { documents: [...new Set(command.changes.map(({ name }) => name))], note: command.note };

/**
 * Yjs takes back a run of elements that was deleted and restored by deleting its copy, but misses all of the copy that
 * later edits have split off. Runs of one element cannot be split.
 */
function splitRestoredRuns(doc: Y.Doc, { insertions }: StackItem): void {
  doc.transact((transaction) => {
    const starts: Y.ID[] = [];
    Y.iterateDeletedStructs(transaction, insertions, (run) => {
      if (!(run instanceof Y.Item) || !run.redone) return;
      for (let offset = 1; offset < run.length; offset++) starts.push(Y.createID(run.id.client, run.id.clock + offset));
    });
    for (const id of starts) Y.getItemCleanStart(transaction, id);
  });
}

/**
 * This user's commands across all documents, in one stack. It holds the managers' stack items itself and lends one
 * back at a time, because a manager left alone skips a step that others have made void, and so gets ahead of the rest.
 */
export class History {
  readonly #managers = new WeakMap<Y.Doc, Y.UndoManager>();
  readonly #reversals = new WeakMap<Y.UndoManager, StackItem[]>();
  #done: Command[] = [];
  #undone: Command[] = [];

  /** Runs one transaction on each document, as one command or as more of the last one. */
  record(edits: readonly { name: string; doc: Y.Doc; write: () => void }[], note: unknown, merge: boolean): void {
    const changes = edits.flatMap(({ name, doc, write }) => {
      const manager =
        this.#managers.get(doc) ?? new Y.UndoManager(doc, { captureTimeout: 0, trackedOrigins: new Set([LOCAL_EDIT]) });
      this.#managers.set(doc, manager);
      doc.transact(write, LOCAL_EDIT);
      return manager.undoStack.splice(0).map((item) => ({ name, manager, item }));
    });
    const last = merge ? this.#done.pop() : undefined;
    this.#done.push(last ? { ...last, changes: [...last.changes, ...changes] } : { changes, note });
    this.#undone = [];
  }

  get nextUndo(): HistoryStep | undefined {
    return stepOf(this.#done.at(-1));
  }

  get nextRedo(): HistoryStep | undefined {
    return stepOf(this.#undone.at(-1));
  }

  undo(): HistoryStep | undefined {
    return this.#reverse(this.#done, this.#undone, (change) => this.#invert(change, 'undo'));
  }

  redo(): HistoryStep | undefined {
    return this.#reverse(this.#undone, this.#done, (change) => this.#invert(change, 'redo'));
  }

  /**
   * Yjs restores a map's old value only if it finds each later value among the deletions of its stacks; any other it
   * takes for someone else's. So it is lent all that undo and redo have deleted, and adds its new item to those.
   */
  #invert({ manager, item }: Change, action: 'undo' | 'redo'): StackItem | undefined {
    splitRestoredRuns(manager.doc, item);
    const reversals = this.#reversals.get(manager) ?? [];
    const known = reversals.length;
    this.#reversals.set(manager, reversals);
    [manager.undoStack, manager.redoStack] = action === 'undo' ? [[item], reversals] : [reversals, [item]];
    manager[action]();
    [manager.undoStack, manager.redoStack] = [[], []];
    return reversals[known];
  }

  #reverse(from: Command[], to: Command[], invert: (change: Change) => StackItem | undefined): HistoryStep | undefined {
    const command = from.pop();
    if (!command) return undefined;
    const changes = command.changes.toReversed().flatMap((change) => {
      const item = invert(change);
      return item ? { ...change, item } : [];
    });
    to.push({ ...command, changes });
    return stepOf(command);
  }

  /** Forgets what was done to a document that has been thrown away. */
  forget(name: string): void {
    const without = (commands: readonly Command[]): Command[] =>
      commands
        .map((command) => ({ ...command, changes: command.changes.filter((change) => change.name !== name) }))
        .filter(({ changes }) => changes.length > 0);
    this.#done = without(this.#done);
    this.#undone = without(this.#undone);
  }
}
