import { meterLength, sameFraction, sameValue, type Key, type Meter, type Score } from '@tutti/score';
import { contextAt } from './bar-view';
import type { Editing } from './editing';
import { replaceElements } from './elements';
import { locate } from './located';
import { withAttributes } from './measures';
import { rebar, withMeterAt } from './rebar';

/** A staff's own key or meter on the downbeat would hide the one that is set for all. */
function withoutStaffChanges(score: Score, index: number, kind: 'key' | 'meter'): Score {
  const { changes, measure } = contextAt(score, index);
  const own = changes.filter(({ element, onset }) => element.kind === kind && onset.n === 0);
  const targets = own.flatMap(
    ({ layer, element }) => locate(score, { layer, measure: measure.key, element: element.id }) ?? [],
  );
  return replaceElements(score, targets, () => undefined);
}

/** Gives all staves a key from the measure at `index` on. */
export function withKey(given: Score, index: number, key: Key): Score {
  const score = withoutStaffChanges(given, index, 'key');
  if (index > 0) {
    const isInForce = sameValue(key, contextAt(score, index - 1).key) && score === given;
    return withAttributes(score, index, { signature: isInForce ? undefined : key });
  }
  const staves = score.staves.some((staff) => staff.key)
    ? score.staves.map((staff) => ({ ...staff, key: undefined }))
    : score.staves;
  return withAttributes({ ...score, key, staves }, 0, { signature: undefined });
}

/** Gives all staves a meter from the measure at `index` on. With `rebars`, the music flows into the new measures. */
export function withMeter(editing: Editing, index: number, meter: Meter, rebars: boolean): Score {
  const old = withoutStaffChanges(editing.score, index, 'meter');
  const keepsBars = !rebars || sameFraction(meterLength(meter), meterLength(contextAt(old, index).meter));
  if (!keepsBars) return rebar({ ...editing, score: old }, index, meter);
  return withMeterAt(old, index > 0 ? old.measures[index]?.key : undefined, meter);
}
