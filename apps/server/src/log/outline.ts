import type { Score } from '@tutti/score';
import { LONGEST_TITLE } from '@tutti/sync';
import type { ScoreRow } from '../storage/tables';

/** PostgreSQL cannot hold a NUL in a text. */
const listed = (text: string): string => text.slice(0, LONGEST_TITLE).replaceAll('\0', '');

/** What a list of scores shows of one. */
export const summaryOf = ({ credits, parts }: Score): Pick<ScoreRow, 'title' | 'composer' | 'parts'> => ({
  title: listed(credits.title),
  composer: listed(credits.composer),
  parts: JSON.stringify(parts.map(({ name }) => listed(name)).filter(Boolean)),
});

export interface Outline {
  readonly title: string;
  readonly layers: readonly { readonly id: string; readonly name: string }[];
  readonly instrumentation: Pick<Score, 'parts' | 'staves' | 'layers'>;
}

export const outlineOf = ({ credits, parts, staves, layers }: Score): Outline => ({
  title: credits.title,
  layers: layers.map(({ id, name }) => ({ id, name })),
  instrumentation: { parts, staves, layers },
});
