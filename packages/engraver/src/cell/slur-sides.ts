import { NONE, sideOfSlur, slurSideOfNote, type SlurSide, type Span, type Spanner } from '@tutti/score';
import { spannerRule } from '../kinds/spanners';
import { stemTowards } from '../metrics/side';
import type { CellInput } from './input';
import type { CellMusic } from './music';
import type { Shape } from './shape';

export const isMainNote = ({ heads, element }: Shape): boolean => heads.length > 0 && !element.grace;

/** The side that one note asks its slur to take. */
const preferenceOf = ({ direction, voiceSide }: Shape): SlurSide =>
  slurSideOfNote(stemTowards(direction), voiceSide && stemTowards(voiceSide));

/** The side that a slur's notes ask for. Between two layers, the notes of the layer in which it starts count first. */
export function preferenceOfSlur({ from }: Spanner, notes: readonly Shape[]): SlurSide | undefined {
  const rank = ({ bar }: Shape): number => Number(bar.layer !== from.layer);
  return sideOfSlur(notes.toSorted((a, b) => rank(a) - rank(b)).map(preferenceOf));
}

/** A slur that crosses a barline, and so perhaps a line break, and whose side is left to its notes. */
export const mayBreak = ({ spanner, from, to }: Span): boolean =>
  spannerRule(spanner).drawing.pass === 'slurs' && !spanner.placement && !Number.isFinite(to - from);

/** For each span of a cell that `mayBreak`, what its notes in this measure ask for. */
export function slurPreferencesOf({ voices }: CellMusic, { spans }: CellInput): readonly (SlurSide | undefined)[] {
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
