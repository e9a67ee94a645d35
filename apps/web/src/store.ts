import { useSyncExternalStore } from 'react';

/** Anything with an immutable snapshot that says when it changes: an editor, a connection, a `Store`. */
export interface Source<State> {
  readonly state: State;
  subscribe(listener: () => void): () => void;
}

/** A value that lives outside React. */
export class Store<State> implements Source<State> {
  readonly #listeners = new Set<() => void>();
  #state: State;

  constructor(state: State) {
    this.#state = state;
  }

  get state(): State {
    return this.#state;
  }

  set(state: State): void {
    if (state === this.#state) return;
    this.#state = state;
    for (const listener of this.#listeners) listener();
  }

  update(change: Partial<State>): void {
    this.set({ ...this.#state, ...change });
  }

  subscribe(listener: () => void): () => void {
    this.#listeners.add(listener);
    return () => this.#listeners.delete(listener);
  }
}

const subscribers = new WeakMap<Source<unknown>, Source<unknown>['subscribe']>();

/** One piece of a source's state. The component renders only when that piece changes, so `pick` must not make objects. */
export function usePick<State, Piece>(source: Source<State>, pick: (state: State) => Piece): Piece {
  const subscribe = subscribers.get(source) ?? source.subscribe.bind(source);
  subscribers.set(source, subscribe);
  return useSyncExternalStore(subscribe, () => pick(source.state));
}

export const useSource = <State>(source: Source<State>): State => usePick(source, (state) => state);

/** Calls the functions, which mostly end subscriptions, when the signal aborts. */
export function stopOnAbort(signal: AbortSignal, ...stops: (() => void)[]): void {
  for (const stop of stops) signal.addEventListener('abort', stop);
}
