import type { Located } from '@tutti/edits';
import {
  findLayer,
  fretMeasure,
  tablatureOf,
  type ChordPlaces,
  type Cluster,
  type Note,
  type Score,
  type Staff,
  type Tablature,
} from '@tutti/score';
import type { Focus } from './edit-state';

/** The string of a tablature on which digits type frets. */
export interface StringCursor {
  readonly staff: Staff & { readonly tablature: Tablature };
  readonly string: number;
}

type FocusInScore = Pick<Focus, 'cursor' | 'string'> & { readonly score: Score };

/** The tablature that shows the cursor's layer, wherever the cursor is drawn. */
export function tablatureAtCursor({ score, cursor }: FocusInScore): StringCursor['staff'] | undefined {
  return tablatureOf(score, findLayer(score, cursor.layer)?.staves[0]) as StringCursor['staff'] | undefined;
}

/** Nothing while the cursor is on a staff of notes. */
export function stringCursorOf(focus: FocusInScore): StringCursor | undefined {
  const staff = tablatureAtCursor(focus);
  if (!staff || (staff.tablature.mirrors && focus.string === undefined)) return undefined;
  return { staff, string: Math.min(focus.string ?? 1, staff.tablature.strings.length) };
}

/** Where a tablature shows the notes of a chord. */
export const placesOf = (score: Score, { bar, element }: Located<Cluster>, staff: Staff): ChordPlaces =>
  fretMeasure(score, bar.context, staff).get(element) ?? [];

export function noteOnString(score: Score, at: Located<Cluster>, { staff, string }: StringCursor): Note | undefined {
  return at.element.notes[placesOf(score, at, staff).findIndex((place) => place?.string === string)];
}
