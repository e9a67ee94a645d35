import { contextAt, silenced } from '@tutti/edits';
import {
  durationOf,
  findLayer,
  measureIndex,
  sameFraction,
  sameValue,
  ZERO,
  type BarAddress,
  type Element,
  type LayerId,
  type Score,
} from '@tutti/score';
import { keepsMeter, mergeBar, withoutMerging } from '../bars/bar-merge';
import { mergeElement } from '../bars/element-merge';
import { sameElement, sameElements } from '../values/same-music';
import { choosing, otherSide, type Three } from '../values/three-way';
import type { BarChange } from './changes';
import { barsOfLayer, indexBars, onsetOf, type IndexedElement } from './element-index';
import type { MeasureEdits } from './measure-edits';
import type { Merging } from './merging';

const replaced = (elements: readonly Element[], id: string, by: Element | undefined): Element[] =>
  elements.flatMap((element) => (element.id === id ? (by ?? []) : element));

const samePlace = (a: IndexedElement, b: IndexedElement): boolean =>
  a.address.measure === b.address.measure &&
  a.address.slice === b.address.slice &&
  sameFraction(onsetOf(a), onsetOf(b));

const sameLength = (a: Element, b: Element): boolean => sameFraction(durationOf(a, ZERO), durationOf(b, ZERO));

const lengthOfMeasure = (score: Score, { measure }: BarAddress): ReturnType<typeof contextAt>['length'] =>
  contextAt(score, Math.max(0, measureIndex(score, measure))).length;

/**
 * Where one side has pushed an element to another moment and the other has changed or erased it in its old place, does
 * that to it in its new place. Returns my changes that are still to be merged.
 */
function followMovedElements(
  edits: MeasureEdits,
  layer: LayerId,
  changes: readonly BarChange[],
  merging: Merging,
): readonly BarChange[] {
  const bases = indexBars(changes.map((address) => ({ address, elements: address.before })));
  const mine = indexBars(changes.map((address) => ({ address, elements: address.after })));
  const theirs = indexBars(barsOfLayer(edits.score, layer));
  const left = new Map<BarAddress, BarChange>(changes.map((change) => [change, change]));
  const setMine = ({ address, element }: IndexedElement, by: Element): void => {
    const change = left.get(address) as BarChange;
    left.set(address, { ...change, after: replaced(change.after, element.id, by) });
  };
  const setTheirs = ({ address, element }: IndexedElement, by: Element | undefined): void =>
    edits.setElements(address, replaced(edits.elementsAt(address), element.id, by));

  for (const [id, base] of bases) {
    const [own, other] = [mine.get(id), theirs.get(id)];
    if (!other || base.element.kind !== 'cluster') continue;
    const theyMoved = !samePlace(base, other);
    if (!own || own.element.kind === 'rest') {
      const { after } = left.get(base.address) as BarChange;
      const isErased = theyMoved && sameElement(base.element, other.element);
      if (isErased && keepsMeter(after, lengthOfMeasure(edits.score, base.address)))
        setTheirs(other, silenced(other.element, true));
      continue;
    }
    if (theyMoved === !samePlace(base, own) || !sameLength(own.element, other.element)) continue;
    const elements = { base: base.element, mine: own.element, theirs: other.element };
    if (sameValue(elements.base, theyMoved ? elements.mine : elements.theirs)) continue;
    const merged = mergeElement(elements, choosing(merging.winnerIn(layer)), merging.newId);
    if (!merged) continue;
    setMine(own, theyMoved ? base.element : merged);
    setTheirs(other, theyMoved ? merged : base.element);
  }
  return [...left.values()];
}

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
