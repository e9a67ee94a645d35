import { sameValue, type MeasureContext, type MeasureKey } from '@tutti/score';
import { cellOf, type Cell } from '../cell/cell';
import { cellInputs, sameInput } from '../cell/input';
import type { VisibleStaves } from '../staves/visible-staves';
import type { Work } from '../work/counts';
import { openingOf, type Opening } from './opening';

/** A measure across all bands. It knows nothing of its neighbours. */
export interface MeasureLayout {
  readonly context: MeasureContext;
  readonly first: boolean;
  /** One for each band, absent where the band has nothing here. */
  readonly cells: readonly (Cell | undefined)[];
  readonly opening: Opening;
}

interface MeasurePlace {
  readonly context: MeasureContext;
  readonly first: boolean;
  readonly nextKey: MeasureKey;
}

/** Reuses each cell of `old`, the measure's last layout, whose input is unchanged. */
export function layOutMeasure(
  place: MeasurePlace,
  visibleStaves: VisibleStaves,
  old: MeasureLayout | undefined,
  work: Work,
): MeasureLayout {
  const { context, first, nextKey } = place;
  work.measures++;
  const cells = cellInputs(context, nextKey, visibleStaves).map((input, index) => {
    if (!input) return undefined;
    const inPlace = old?.cells[index];
    const known =
      inPlace?.input.band === input.band ? inPlace : old?.cells.find((cell) => cell?.input.band === input.band);
    if (known && sameInput(known.input, input)) return known;
    work.cells++;
    return cellOf(input, context);
  });
  const opening = openingOf(context, visibleStaves, first);
  return { context, first, cells, opening: old && sameValue(old.opening, opening) ? old.opening : opening };
}
