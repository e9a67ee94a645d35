import type { MeasureContext } from '@tutti/score';
import { heightsOf } from './heights';
import type { CellInput } from './input';
import { musicOf, type Music } from './music';
import { demandsOf, type Demands } from './rods';
import type { Shape } from './shape';

/**
 * One band in one measure, as later stages need it for the whole score. It keeps only numbers: the `Music` behind them
 * is ten times the size, and is made again for the few systems that are drawn.
 */
export interface Cell extends Demands {
  readonly input: CellInput;
  /** Above and below each staff in turn. */
  readonly heights: readonly number[];
  /** It has a note or a syllable. */
  readonly sounds: boolean;
  /** It prints nothing but a rest for the whole measure. */
  readonly silent: boolean;
}

const sounds = ({ heads, element }: Shape): boolean => heads.length > 0 || element.kind === 'syllable';
const isSilent = (shape: Shape): boolean =>
  !sounds(shape) && shape.element.marks.length === 0 && (!shape.rest || shape.centred);

const some = ({ voices }: Music, test: (shape: Shape) => boolean): boolean =>
  voices.some(({ shapes }) => shapes.some(test));

export function cellOf(input: CellInput, context: MeasureContext): Cell {
  const music = musicOf(input, context);
  const { times, rods, overhangs, lastSyllables } = demandsOf(music, input);
  return {
    input,
    times,
    rods,
    overhangs,
    lastSyllables,
    heights: heightsOf(music, input),
    sounds: some(music, sounds),
    silent: input.spans.length === 0 && input.changes.length === 0 && !some(music, (shape) => !isSilent(shape)),
  };
}
