import { keyBetween, NONE, sameValue, type Measure, type OrderKey, type Score } from '@tutti/score';
import type { ChangeIndex } from '../read/change-index';
import type { Projection } from '../read/projection';
import { id as idCodec, orderKey } from '../schema/codec';
import { operation } from '../schema/merging';
import type { RecordCodec } from '../schema/record';
import { creditsRow, measureRow, openingRow, partRow, staffRow, styleRow, type Ordered } from '../schema/rows';
import type { DocumentPlan } from './plan';

/** Keys that sort as the list does. Each row keeps the key that it has, where it can. */
function orderKeysFor(stored: readonly (OrderKey | undefined)[]): OrderKey[] {
  let previous: OrderKey | undefined;
  const fits = (key: OrderKey | undefined): key is OrderKey => key !== undefined && key > (previous ?? '');
  return stored.map(
    (own, index) => (previous = fits(own) ? own : keyBetween(previous, stored.slice(index).find(fits))),
  );
}

function writeRows<T extends Ordered>(
  plan: DocumentPlan,
  index: ChangeIndex,
  codec: RecordCodec<T>,
  before: readonly (T & { readonly id: string })[],
  after: readonly (T & { readonly id: string })[],
): void {
  if (sameValue(before, after)) return;
  for (const { id } of before) if (!after.some((row) => row.id === id)) plan.setExists(index, id, false);
  const orders = orderKeysFor(after.map(({ id }) => index.applied(id, codec, codec.defaults).order));
  after.forEach((row, place) => {
    idCodec.pack(row.id);
    plan.setExists(index, row.id, true);
    plan.changeRow(index, row.id, codec, { ...row, order: orders[place] });
  });
}

/** Writes all that is neither in a measure nor a layer's. */
export function writeHeader(plan: DocumentPlan, projection: Projection, before: Score, after: Score): void {
  const { header, parts, staves } = projection;
  if (after.credits !== before.credits) plan.changeRow(header, 'credits', creditsRow, after.credits);
  if (after.style !== before.style) plan.changeRow(header, 'style', styleRow, after.style);
  plan.change(header, 'opening', openingRow, before, after);
  writeRows(plan, parts, partRow, before.parts, after.parts);
  writeRows(plan, staves, staffRow, before.staves, after.staves);
  if (after.operations !== before.operations) writeOperations(plan, projection.operations, before, after);
}

function writeOperations(plan: DocumentPlan, index: ChangeIndex, before: Score, after: Score): void {
  const { operations = NONE } = after;
  operations.forEach((each, place) => {
    if (!sameValue(each, before.operations?.[place])) plan.set(index, `${place}`, operation.pack(each));
  });
  for (const id of index.existingIds()) if (!(Number(id) < operations.length)) plan.delete(index, id);
}

export function writeMeasure(plan: DocumentPlan, index: ChangeIndex, before?: Measure, after?: Measure): void {
  if (before && after) {
    const planned = plan.writes.length;
    plan.change(index, after.key, measureRow, before, after);
    if (plan.writes.length > planned) plan.setExists(index, after.key, true);
  } else if (after) {
    orderKey.pack(after.key);
    plan.setExists(index, after.key, true);
    // A deleted measure's key comes up again, and its old fields must not.
    plan.changeRow(index, after.key, measureRow, after);
  } else if (before) {
    plan.setExists(index, before.key, false);
  }
}
