import { contextAt } from '@tutti/edits';
import { findLayer, measureIndex, type BarAddress, type Element, type LayerId, type Score } from '@tutti/score';
import { mergeBar, withoutMerging } from '../bars/bar-merge';
import { sameElements } from '../values/same-music';
import { otherSide, type Three } from '../values/three-way';
import type { BarChange } from './changes';
import { barsOfLayer } from './element-index';
import type { MeasureEdits } from './measure-edits';
import type { Merging } from './merging';
import { followMovedElements } from './moved-elements';

function mergeBoth(
  score: Score,
  address: BarAddress,
  bars: Three<readonly Element[]>,
  merging: Merging,
): readonly Element[] {
  const { layer, measure, slice } = address;
  const winner = merging.winnerIn(layer);
  const staff = findLayer(score, layer)?.staves[0] ?? '';
  const writing = { context: contextAt(score, measureIndex(score, measure)), staff, newId: merging.newId };
  const { elements, lost, revived = [] } = mergeBar(bars, slice, { writing, winner });
  if (lost) merging.lost.push({ ...lost, layer, measure, side: otherSide(winner) });
  for (const side of revived) merging.events.push({ kind: 'notes-kept', side, layer, measure });
  return elements;
}

/** An element that one side has moved and the other has kept is there twice. My copy gets a new id. */
function makeIdsUnique(edits: MeasureEdits, layer: LayerId, changes: readonly BarChange[], { newId }: Merging): void {
  const touched = new Set(changes.map(({ measure, slice }) => `${measure} ${slice}`));
  const taken = new Set<string>();
  for (const { address, elements } of barsOfLayer(edits.score, layer))
    if (!touched.has(`${address.measure} ${address.slice}`)) for (const { id } of elements) taken.add(id);
  for (const address of changes) {
    const elements = edits.elementsAt(address);
    const unique = elements.map((element) => {
      const own = taken.has(element.id) ? { ...element, id: newId() } : element;
      taken.add(own.id);
      return own;
    });
    if (unique.some((element, index) => element !== elements[index])) edits.setElements(address, unique);
  }
}

/** Merges my changes to one layer into `edits`, which start from their bars in the merged measures. */
export function mergeLayer(edits: MeasureEdits, layer: LayerId, given: readonly BarChange[], merging: Merging): void {
  const isContested = given.some((change) => !sameElements(change.before, edits.elementsAt(change)));
  const changes = (isContested ? followMovedElements(edits, layer, given, merging) : given).filter(({ measure }) =>
    edits.get(measure),
  );
  for (const change of changes) {
    const bars = { base: change.before, mine: change.after, theirs: edits.elementsAt(change) };
    edits.setElements(change, withoutMerging(bars) ?? mergeBoth(edits.score, change, bars, merging));
  }
  makeIdsUnique(edits, layer, changes, merging);
}
