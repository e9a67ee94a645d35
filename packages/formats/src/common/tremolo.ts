import type { Mark } from '@tutti/score';

/** Whether a mark is one end of a tremolo between two notes. Files give each of them half its written length. */
export const isAlternatingTremolo = (mark: Pick<Mark, 'kind'> & { readonly role?: string }): boolean =>
  mark.kind === 'tremolo' && (mark.role === 'start' || mark.role === 'stop');
