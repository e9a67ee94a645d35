import { contextAt, isChord, onsetsOf, silenced } from '@tutti/edits';
import {
  durationOf,
  isBefore,
  measureIndex,
  sameFraction,
  sameValue,
  ZERO,
  type BarAddress,
  type Element,
  type LayerId,
  type Score,
} from '@tutti/score';
import { keepsMeter } from '../bars/bar-merge';
import { mergeElement } from '../bars/element-merge';
import { sameElement } from '../values/same-music';
import { choosing } from '../values/three-way';
import type { BarChange } from './changes';
import { barsOfLayer, indexBars, onsetOf, type IndexedElement } from './element-index';
import type { MeasureEdits } from './measure-edits';
import type { Merging } from './merging';

const replaced = (elements: readonly Element[], id: string, by: Element | undefined): Element[] =>
  elements.flatMap((element) => (element.id === id ? (by ?? []) : element));

const sameBar = (a: BarAddress, b: BarAddress): boolean => a.measure === b.measure && a.slice === b.slice;

const samePlace = (a: IndexedElement, b: IndexedElement): boolean =>
  sameBar(a.address, b.address) && sameFraction(onsetOf(a), onsetOf(b));

const sameLength = (a: Element, b: Element): boolean => sameFraction(durationOf(a, ZERO), durationOf(b, ZERO));

const sameRhythm = (a: readonly Element[], b: readonly Element[]): boolean =>
  a.length === b.length && a.every((element, index) => sameLength(element, b[index] as Element));

/** Whether a bar has only a rest where a note started. */
function isErasedIn(score: Score, elements: readonly Element[], note: IndexedElement): boolean {
  const { length } = contextAt(score, Math.max(0, measureIndex(score, note.address.measure)));
  const onsets = onsetsOf(elements, length);
  const time = onsetOf(note);
  const there = elements.findLast((_, index) => !isBefore(time, onsets[index] ?? ZERO));
  return keepsMeter(elements, length) && !(there && isChord(there));
}

/**
 * Where one side has pushed an element to another moment and the other has changed or erased it in its old place, does
 * that to it in its new place. Returns my changes that are still to be merged.
 */
export function followMovedElements(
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
  // Notes that were changed along with their bar's rhythm are a new phrase, and keep their moments.
  const rewrittenByMe = changes.filter(({ before, after }) => !sameRhythm(before, after));
  const rewrittenByThem = changes.filter((change) => !sameRhythm(change.before, edits.elementsAt(change)));

  for (const [id, base] of bases) {
    const [own, other] = [mine.get(id), theirs.get(id)];
    if (!other || base.element.kind !== 'cluster') continue;
    const theyMoved = !samePlace(base, other);
    if (!own || own.element.kind === 'rest') {
      const { after } = base.address as BarChange;
      if (theyMoved && sameElement(base.element, other.element) && isErasedIn(edits.score, after, base))
        setTheirs(other, silenced(other.element, true));
      continue;
    }
    if (theyMoved === !samePlace(base, own) || !sameLength(own.element, other.element)) continue;
    const rewritten = theyMoved ? rewrittenByMe : rewrittenByThem;
    if (rewritten.some((bar) => sameBar(bar, own.address) || sameBar(bar, other.address))) continue;
    const elements = { base: base.element, mine: own.element, theirs: other.element };
    if (sameValue(elements.base, theyMoved ? elements.mine : elements.theirs)) continue;
    const merged = mergeElement(elements, choosing(merging.winnerIn(layer)), merging.newId);
    if (!merged) continue;
    setMine(own, theyMoved ? base.element : merged);
    setTheirs(other, theyMoved ? merged : base.element);
  }
  return [...left.values()];
}
