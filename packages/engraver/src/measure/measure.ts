import { sameValue, type MeasureContext, type MeasureKey, type MeasureMark } from '@tutti/score';
import { cellOf, type Cell } from '../bar/cell';
import { cellInputs, sameInput } from '../bar/input';
import type { Ensemble } from '../ensemble';
import type { Work } from '../work';
import { openingOf, type Opening } from './opening';

/** A measure across all bands. It knows nothing of its neighbours. */
export interface MeasureLayout {
  readonly context: MeasureContext;
  readonly first: boolean;
  /** One for each band, absent where the band has nothing here. */
  readonly cells: readonly (Cell | undefined)[];
  readonly opening: Opening;
}

export interface MeasurePlace {
  readonly context: MeasureContext;
  readonly first: boolean;
  readonly nextKey: MeasureKey;
}

/** Takes over each cell of `old`, the measure's last layout, whose input is the same. */
export function layOutMeasure(
  place: MeasurePlace,
  ensemble: Ensemble,
  old: MeasureLayout | undefined,
  work: Work,
): MeasureLayout {
  const { context, first, nextKey } = place;
  work.measures++;
  const cells = cellInputs(context, nextKey, ensemble).map((input, index) => {
    if (!input) return undefined;
    const inPlace = old?.cells[index];
    const known =
      inPlace?.input.band === input.band ? inPlace : old?.cells.find((cell) => cell?.input.band === input.band);
    if (known && sameInput(known.input, input)) return known;
    work.cells++;
    return cellOf(input, context);
  });
  const opening = openingOf(context, ensemble, first);
  return { context, first, cells, opening: old && sameValue(old.opening, opening) ? old.opening : opening };
}

export const printsMark = (mark: MeasureMark): boolean =>
  mark.kind === 'navigation'
    ? mark.text !== ''
    : Boolean(mark.text || (mark.kind === 'tempo' && mark.beat && (mark.perMinute || mark.equalsBeat)));

/** Jumps and "fine" stand at the end of their measure. */
export const closesMeasure = (mark: MeasureMark): boolean =>
  mark.kind === 'navigation' && mark.name !== 'segno' && mark.name !== 'coda';
