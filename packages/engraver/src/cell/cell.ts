import { isBarRepeat, NONE, toNumber, type MeasureContext, type SlurSide } from '@tutti/score';
import { heightsOf } from './heights';
import type { CellInput } from './input';
import { musicOf, type CellMusic } from './music';
import { spacingNeedsOf, type SpacingNeeds } from './rods';
import type { Shape } from './shape';
import { slurPreferencesOf } from './slur-sides';
import { staffIndex } from './voice';

/**
 * One band in one measure, as later stages need it for the whole score. It keeps only numbers: the `CellMusic` behind them
 * is ten times the size, and is made again for the few systems that are drawn.
 */
export interface Cell extends SpacingNeeds {
  readonly input: CellInput;
  /** Above and below each staff in turn. */
  readonly heights: readonly number[];
  /** For each of its spans, or empty where no slur needs one. */
  readonly slurPreferences: readonly (SlurSide | undefined)[];
  /** It has a note or a syllable. */
  readonly sounds: boolean;
  /** In a divided band, the staves that have a note, a mark or a line. */
  readonly usedStaves: readonly number[];
  /** It prints nothing but rests for the whole measure. */
  readonly silent: boolean;
}

const sounds = ({ heads, element }: Shape): boolean =>
  heads.length > 0 || element.kind === 'syllable' || isBarRepeat(element);
const isBare = (shape: Shape): boolean => !sounds(shape) && shape.marks.length === 0;
const isShortRest = (shape: Shape): boolean => Boolean(shape.rest) && !shape.centred;

const some = ({ voices }: CellMusic, test: (shape: Shape) => boolean): boolean =>
  voices.some(({ shapes }) => shapes.some(test));

function usedStavesOf({ voices }: CellMusic, { band, spans, repeatRuns }: CellInput): number[] {
  const used = new Set(spans.map(({ spanner }) => staffIndex(band, spanner.staff, 0)));
  for (const { staff } of repeatRuns) used.add(staffIndex(band, staff, 0));
  for (const { heads, marks, staff } of voices.flatMap(({ shapes }) => shapes)) {
    for (const head of heads) used.add(head.staff);
    for (const mark of marks) used.add(staffIndex(band, mark.staff, staff));
  }
  return [...used];
}

/** Shorter rests count where they fill the measure. Until then somebody is still writing it, and must see them. */
function isSilent(music: CellMusic, { spans, changes, bars, length }: CellInput): boolean {
  if (spans.length > 0 || changes.length > 0 || some(music, (shape) => !isBare(shape))) return false;
  return !some(music, isShortRest) || bars.every(({ end }) => end.n === 0 || toNumber(end) === length);
}

export function cellOf(input: CellInput, context: MeasureContext): Cell {
  const music = musicOf(input, context);
  const { times, rods, overhangs, lastSyllables } = spacingNeedsOf(music, input);
  return {
    input,
    times,
    rods,
    overhangs,
    lastSyllables,
    heights: heightsOf(music, input),
    slurPreferences: slurPreferencesOf(music, input),
    sounds: some(music, sounds),
    usedStaves: input.band.divided ? usedStavesOf(music, input) : NONE,
    silent: isSilent(music, input),
  };
}
