// Settings are conveniences, so the page works on without them where the browser forbids storage.

import { Store } from './store';

const keyOf = (name: string): string => `tutti.${name}`;

/** What was stored under a name. Check it: an older or newer page may have written it. */
export function readSetting(name: string): unknown {
  try {
    return JSON.parse(localStorage.getItem(keyOf(name)) ?? 'null') ?? undefined;
  } catch {
    return undefined;
  }
}

/** Returns whether the browser kept it. */
export function writeSetting(name: string, value: unknown): boolean {
  try {
    localStorage.setItem(keyOf(name), JSON.stringify(value));
    return true;
  } catch {
    return false;
  }
}

/** A store that starts from what the browser has kept, and keeps each change. */
export function storedSetting<T>(name: string, read: (stored: unknown) => T): Store<T> {
  const store = new Store(read(readSetting(name)));
  store.subscribe(() => writeSetting(name, store.state));
  return store;
}
