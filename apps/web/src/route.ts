import { Store } from './store';

export const path = new Store(location.pathname);

addEventListener('popstate', () => path.set(location.pathname));

/** `replace` keeps the old address, which may hold a link's token, out of the history. */
export function navigate(to: string, { replace = false } = {}): void {
  history[replace ? 'replaceState' : 'pushState'](null, '', to);
  path.set(location.pathname);
}

export const scorePath = (id: string): string => `/s/${encodeURIComponent(id)}`;
export const groupPath = (id: string): string => `/groups/${encodeURIComponent(id)}`;
export const folderPath = (id: string): string => `/folders/${encodeURIComponent(id)}`;
export const setlistPath = (id: string): string => `/setlists/${encodeURIComponent(id)}`;
/** The copies that a score's links have made. */
export const copiesPath = (id: string): string => `/copies/${encodeURIComponent(id)}`;

/** `/s/abc` has the section `s` and the name `abc`. */
export function partsOf(address: string): { readonly section?: string; readonly name?: string } {
  const [, section, name] = address.split('/');
  return { section, name };
}
