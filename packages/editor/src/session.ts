import { scopesChangedBy, type HistoryStep, type Scope, type ScoreDocument } from '@tutti/document';
import { Refusal, refuse } from '@tutti/edits';
import { findLayer, uniqueIds, type IdSource, type Score } from '@tutti/score';
import { followScore } from './snapshot';
import type { Cursor } from './state/cursor';
import type { CommandTable, Draft, Invocation, Request } from './state/draft';
import { focusOf, type EditState, type Focus } from './state/edit-state';
import type { Host, Rights } from './state/host';
import { invoke } from './table/invoke';

/** The user may not write some of the scopes that an edit needs. */
export class Forbidden extends Refusal {
  constructor(
    reason: string,
    readonly scopes: readonly Scope[],
  ) {
    super(reason);
  }
}

/** What an undo step remembers: where the user was before and after it, and its gesture. */
class StepRecord {
  constructor(
    readonly before: Focus,
    readonly after: Focus,
    readonly gesture: string | undefined,
  ) {}
}

export interface SessionOptions {
  readonly document: ScoreDocument;
  readonly rights?: Rights;
  readonly host?: Host;
  readonly newId?: IdSource;
}

/** The document refuses a value beyond what it can store, which to the user is a command that cannot apply. */
function storing<T>(write: () => T): T {
  try {
    return write();
  } catch (error) {
    throw error instanceof RangeError ? new Refusal(error.message) : error;
  }
}

/** One user's edits to one document. Each command is committed whole, or not at all. */
export class Session {
  readonly #options: SessionOptions;
  readonly #newId: IdSource;
  #state: EditState;
  /** The score to which `#state` belongs. */
  #score: Score;
  /** The cursor falls back to another layer then, where the next notes must not go unasked. */
  #lost: { readonly name: string; readonly cursor: Cursor } | undefined;

  constructor(options: SessionOptions, state: EditState) {
    this.#options = options;
    this.#newId = options.newId ?? uniqueIds();
    this.#state = state;
    this.#score = options.document.score;
  }

  get state(): EditState {
    if (this.#score !== this.#options.document.score) this.#followOthers();
    return this.#state;
  }

  /** Why typing has stopped, if somebody else has removed the layer in which the cursor was. */
  get interruption(): string | undefined {
    return this.#lost && `${this.#lost.name} has been removed. Move the cursor to where you want to go on.`;
  }

  #followOthers(): void {
    const { score } = this.#options.document;
    const cursor = this.#lost?.cursor ?? this.#state.cursor;
    const name = this.#lost?.name ?? findLayer(this.#score, cursor.layer)?.name;
    const isBack = this.#lost && findLayer(score, cursor.layer);
    this.#lost = name === undefined || findLayer(score, cursor.layer) ? undefined : { name, cursor };
    this.#adopt({ ...this.#state, ...(isBack && { cursor }), previous: undefined });
  }

  draft(table: CommandTable): Draft {
    const { host = {}, document, rights } = this.#options;
    const mayWrite = (layer: string): boolean => rights?.(layer) === undefined;
    const fresh = { message: undefined, help: undefined, effects: [], depth: 0 };
    return { ...this.state, ...fresh, score: document.score, newId: this.#newId, host, table, mayWrite };
  }

  /** Runs a command whose arguments are all there. The draft that it returns has effects still to run. */
  perform(invocation: Invocation, table: CommandTable): Draft {
    const before = this.draft(table);
    const after = invoke(before, invocation);
    if (this.interruption && (after.score !== before.score || after.typing)) refuse(this.interruption);
    if (after.cursor !== before.cursor) this.#lost = undefined;
    if (after.score !== before.score) this.#commit(before, after);
    const { score, newId, host, table: _, mayWrite, effects, request, gesture, depth, ...state } = after;
    const { command, args, count } = invocation;
    const records = before.recording && state.recording && !command.unrecorded;
    this.#adopt(
      records ? { ...state, recording: [...before.recording, { command: command.name, args, count }] } : state,
    );
    if (request === 'undo' || request === 'redo') this.#undoOrRedo(request, count);
    return after;
  }

  /** Refuses if there is no step to undo or redo. */
  checkHistory(request: Request | undefined): void {
    const { nextUndo, nextRedo } = this.#options.document;
    if ((request === 'undo' && !nextUndo) || (request === 'redo' && !nextRedo))
      refuse(`There is nothing to ${request}.`);
  }

  #adopt(state: EditState): void {
    this.#score = this.#options.document.score;
    this.#state = followScore(state, this.#score);
  }

  #checkRights(before: Score, after: Score): void {
    const scopes = this.#options.rights ? scopesChangedBy(before, after) : [];
    const reasons = scopes.map((scope) => this.#options.rights?.(scope));
    const forbidden = scopes.filter((_, index) => reasons[index] !== undefined);
    if (forbidden.length > 0) throw new Forbidden([...new Set(reasons)].filter(Boolean).join(' '), forbidden);
  }

  #commit(before: Draft, after: Draft): void {
    const { document } = this.#options;
    const { score, gesture } = after;
    const last = document.nextUndo?.note;
    const merge = gesture !== undefined && last instanceof StepRecord && last.gesture === gesture;
    const note = new StepRecord(focusOf(before), focusOf(after), gesture);
    storing(() => document.commit(score, { note, merge, check: () => this.#checkRights(before.score, score) }));
  }

  #undoOrRedo(direction: 'undo' | 'redo', steps = 1): void {
    const { document } = this.#options;
    const next = (): HistoryStep | undefined => (direction === 'undo' ? document.nextUndo : document.nextRedo);
    this.checkHistory(direction);
    for (let left = steps, step = next(); left > 0 && step; left--, step = next()) {
      const before = document.score;
      const mayWrite = (layer: string): boolean => this.#options.rights?.(layer) === undefined;
      storing(() => document[direction]({ mayWrite, check: (after) => this.#checkRights(before, after) }));
      const focus = step.note instanceof StepRecord ? step.note[direction === 'undo' ? 'before' : 'after'] : undefined;
      this.#adopt({ ...this.#state, ...focus, previous: undefined });
    }
  }
}
