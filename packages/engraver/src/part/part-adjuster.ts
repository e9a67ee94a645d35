import {
  ADJUSTMENT_IDS,
  sameValue,
  withPartAdjustments,
  withShiftOf,
  type AdjustmentsById,
  type Measure,
  type PartLayout,
  type Score,
} from '@tutti/score';
import { Memo } from '../work/memo';

/** Gives a part's view its own adjustments. A measure that looks as before stays the same object. */
export class PartAdjuster {
  readonly #byId = new Memo<AdjustmentsById>();
  readonly #known = new WeakMap<Measure, { readonly own: AdjustmentsById; readonly adjusted: Measure }>();

  apply(score: Score, { adjustments }: PartLayout): Score {
    if (!adjustments) return score;
    const own = this.#byId.get([], adjustments, () => new Map(adjustments.map((each) => [each.id, each])));
    return {
      ...score,
      measures: score.measures.map((measure) => this.#adjusted(measure, own)),
      texts: score.texts?.map((text) => withShiftOf(text, own.get(ADJUSTMENT_IDS.pageText(text.id)))),
    };
  }

  #adjusted(measure: Measure, own: AdjustmentsById): Measure {
    const known = this.#known.get(measure);
    if (known?.own === own) return known.adjusted;
    const made = withPartAdjustments(measure, own);
    const adjusted = known && sameValue(known.adjusted, made) ? known.adjusted : made;
    this.#known.set(measure, { own, adjusted });
    return adjusted;
  }
}
