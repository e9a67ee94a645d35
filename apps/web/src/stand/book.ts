import type { Setlist } from '@tutti/sync';
import { Store } from '../store';

export interface OpenBook {
  readonly setlist: Setlist;
  /** Of the piece that is on the stand, from 0. */
  readonly index: number;
  /** It was reached by turning back, so it opens at its last page. */
  readonly opensAtEnd?: boolean;
}

/** The setlist that is on the stand, if one is. Each of its pieces is an ordinary workspace in turn. */
export const book = new Store<OpenBook | undefined>(undefined);

/** Does nothing past either end of the book. */
export function turnToPiece(index: number, { opensAtEnd = false } = {}): void {
  const { state } = book;
  if (!state?.setlist.scores[index] || index === state.index) return;
  book.set({ setlist: state.setlist, index, opensAtEnd });
  history.replaceState(null, '', `?piece=${index + 1}`);
}
