import type { PartId, Score } from '@tutti/score';
import { Engraver } from './engraver';
import type { Layout, View } from './layout';

/** What to put in a file. */
export interface PrintOptions extends Omit<View, 'parts'> {
  /** The name or id of a part, or the name of one of its layers. It is printed alone, with multi-measure rests. */
  readonly part?: string;
  /** Counts from 1. Absent for all pages. */
  readonly page?: number;
}

function findPart({ parts, layers, staves }: Score, wanted: string): PartId {
  const plain = (name: string): string => name.replace(/\s+/g, ' ').trim().toLowerCase();
  const matches = ({ name }: { name: string }): boolean => plain(name) === plain(wanted);
  const home = layers.find(matches)?.staves[0];
  const part =
    parts.find(({ name }) => name === wanted) ?? parts.find(matches) ?? parts.find(({ id }) => id === wanted);
  const id = part?.id ?? staves.find((staff) => staff.id === home)?.part;
  if (id !== undefined) return id;
  const names = parts.map(({ name }) => `"${name.replace(/\s+/g, ' ')}"`).join(', ');
  throw new Error(`The score has no part "${wanted}". Its parts are ${names}.`);
}

/** The pages that a file should hold. It throws if there is no such part or page. */
export function layOutForPrint(score: Score, options: PrintOptions = {}): Pick<Layout, 'pages' | 'staffSpaceMm'> {
  const { part, page, ...view } = options;
  const alone = part !== undefined && { parts: [findPart(score, part)], multiMeasureRests: true };
  const { pages, staffSpaceMm } = new Engraver().layout(score, { ...alone, ...view });
  if (page === undefined) return { pages, staffSpaceMm };
  const chosen = pages[page - 1];
  if (!chosen) throw new Error(`There is no page ${page}: the last is page ${pages.length}.`);
  return { pages: [chosen], staffSpaceMm };
}
