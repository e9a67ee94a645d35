// For lists of scores. As in `write.ts`, each writer is loaded when it is first needed.
import type { Score } from '@tutti/score';
import type { WriterHost } from './common/writer';
import type { Book } from './pdf/book';

export const writeBook = async (book: Book, host?: WriterHost): Promise<Uint8Array> =>
  (await import('./pdf/book')).writeBook(book, host);

export const writeFirstLine = async (score: Score): Promise<string> =>
  (await import('./svg/first-line')).writeFirstLine(score);
