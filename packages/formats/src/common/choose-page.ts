import { FormatError } from './format-error';

/** All pages, or the one with this number, counted from 1. */
export function choosePage<T>(pages: readonly T[], number: number | undefined): readonly T[] {
  if (number === undefined) return pages;
  const chosen = pages[number - 1];
  if (chosen === undefined) throw new FormatError(`There is no page ${number}: the last is page ${pages.length}.`);
  return [chosen];
}
