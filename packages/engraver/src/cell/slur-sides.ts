import { NONE, type Spanner } from '@tutti/score';
import { ABOVE, BELOW, type Side } from '../metrics/side';
import type { Span } from '../metrics/spans';
import type { CellInput } from './input';
import type { CellMusic } from './music';
import type { Shape } from './shape';

/** The side that some notes ask their slur to take. It is firm where they share their staff with another voice. */
export interface SidePreference {
  readonly side: Side;
  readonly firm: boolean;
}

export const isMainNote = ({ heads, element }: Shape): boolean => heads.length > 0 && !element.grace;

/** The side of the heads, or that of the stems among other voices. */
const preferenceOf = ({ direction, voiceSide }: Shape): SidePreference =>
  voiceSide ? { side: direction, firm: true } : { side: direction === ABOVE ? BELOW : ABOVE, firm: false };

/** The first firm one decides. Where the others differ, the slur goes above. */
export const combinePreferences = (slurPreferences: readonly SidePreference[]): SidePreference | undefined =>
  slurPreferences.find(({ firm }) => firm) ?? slurPreferences.find(({ side }) => side === ABOVE) ?? slurPreferences[0];

/** What its notes ask for. Where it runs from one layer to another, the layer in which it starts is heard first. */
export function preferenceOfSlur({ from }: Spanner, notes: readonly Shape[]): SidePreference | undefined {
  const rank = ({ bar }: Shape): number => Number(bar.layer !== from.layer);
  return combinePreferences(notes.toSorted((a, b) => rank(a) - rank(b)).map(preferenceOf));
}

/** A slur that crosses a barline, and so perhaps a line break, and whose side is left to its notes. */
export const mayBreak = ({ spanner, from, to }: Span): boolean =>
  spanner.kind === 'slur' && !spanner.placement && !Number.isFinite(to - from);

/** For each span of a cell that `mayBreak`, what its notes in this measure ask for. */
export function slurPreferencesOf(
  { voices }: CellMusic,
  { spans }: CellInput,
): readonly (SidePreference | undefined)[] {
  if (!spans.some(mayBreak)) return NONE;
  return spans.map((span) => {
    if (!mayBreak(span)) return undefined;
    const { spanner, from, to } = span;
    const notes: Shape[] = [];
    for (const { address, shapes } of voices) {
      if (address.layer !== spanner.from.layer && address.layer !== spanner.to.layer) continue;
      for (const shape of shapes) if (shape.time >= from && shape.time <= to && isMainNote(shape)) notes.push(shape);
    }
    return preferenceOfSlur(spanner, notes);
  });
}
