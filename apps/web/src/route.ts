import { Store } from './store';

export const path = new Store(location.pathname);

addEventListener('popstate', () => path.set(location.pathname));

/** `replace` keeps the old address, which may hold a link's token, out of the history. */
export function navigate(to: string, { replace = false } = {}): void {
  history[replace ? 'replaceState' : 'pushState'](null, '', to);
  path.set(location.pathname);
}

export const scorePath = (id: string): string => `/s/${encodeURIComponent(id)}`;
