import { inSungOrder, isChord, onsetsOf } from '@tutti/edits';
import {
  elementsAt,
  findMeasure,
  sameFraction,
  sameValue,
  ZERO,
  type BarAddress,
  type Element,
  type Fraction,
  type LayerId,
  type MelodyLink,
  type Score,
  type Syllable,
} from '@tutti/score';
import { timeKey } from '../bars/bar-content';
import { mergeElement } from '../bars/element-merge';
import { choosing, mapThree, otherSide, type Three } from '../values/three-way';
import type { BarChange } from './changes';
import { barsOfLayer, elementFinder, onsetOf } from './element-index';
import { MeasureEdits } from './measure-edits';
import type { Merging } from './merging';

type Sung = Syllable & { readonly follows: MelodyLink };

const isSung = (element: Element): element is Sung => element.kind === 'syllable' && element.follows !== undefined;

/** Whether a bar has only syllables that follow a melody. They have no time of their own, and merge by their notes. */
export const followsMelody = ({ before, after }: BarChange): boolean => before.every(isSung) && after.every(isSung);

/** A syllable, and where its note is in the merged melody. */
interface Placed {
  readonly written: Sung;
  readonly writtenAt: BarAddress;
  readonly syllable: Sung;
  readonly address: BarAddress;
  readonly onset: Fraction;
}

type Finder = ReturnType<typeof elementFinder>;

/** If its note is gone, a syllable goes to whichever note now starts at its time. */
function place(score: Score, find: Finder, writtenAt: BarAddress, written: Sung): Placed {
  const { layer, element, onset } = written.follows;
  const found = find(layer, element);
  if (found) {
    const [address, now] = [{ ...found.address, layer: writtenAt.layer }, onsetOf(found)];
    const moved = { ...written, follows: { ...written.follows, onset: now } };
    return {
      written,
      writtenAt,
      syllable: address.measure === writtenAt.measure ? written : moved,
      address,
      onset: now,
    };
  }
  const melody = elementsAt(score, { ...writtenAt, layer });
  const onsets = onsetsOf(melody, ZERO);
  const heir = melody.find((each, index) => isChord(each) && !each.grace && sameFraction(onsets[index] ?? ZERO, onset));
  const syllable = heir ? { ...written, follows: { ...written.follows, element: heir.id } } : written;
  return { written, writtenAt, syllable, address: writtenAt, onset };
}

function byNote(
  score: Score,
  find: Finder,
  bars: Iterable<{ address: BarAddress; elements: readonly Element[] }>,
): Map<string, Placed> {
  const placed = new Map<string, Placed>();
  for (const { address, elements } of bars) {
    for (const written of elements.filter(isSung)) {
      const each = place(score, find, address, written);
      let key = `${each.address.measure} ${each.address.slice} ${timeKey(each.onset)}`;
      while (placed.has(key)) key += '+';
      placed.set(key, each);
    }
  }
  return placed;
}

const wordsOf = (placed: Placed | undefined): object | undefined =>
  placed && { ...placed.syllable, id: '', follows: undefined };

function mergeSyllable(sides: Three<Placed | undefined>, layer: LayerId, merging: Merging): Placed | undefined {
  const { base, mine, theirs } = sides;
  const words = mapThree(sides, wordsOf);
  if (sameValue(words.base, words.mine) || sameValue(words.mine, words.theirs)) return theirs;
  if (sameValue(words.base, words.theirs)) return mine;
  if (!mine || !theirs) return mine ?? theirs;
  const winner = merging.winnerIn(layer);
  const syllables = base && mapThree({ base, mine, theirs }, ({ syllable }): Element => syllable);
  const merged = syllables && mergeElement(syllables, choosing(winner), merging.newId);
  if (merged && isSung(merged)) return { ...theirs, syllable: merged };
  const [kept, { syllable, address, onset }] = winner === 'mine' ? [mine, theirs] : [theirs, mine];
  if (syllable.text !== kept.syllable.text) {
    const passage = { measure: address.measure, onset, elements: [syllable] };
    merging.lost.push({ ...passage, layer, side: otherSide(winner) });
  }
  return kept;
}

/** Merges my changes to one verse into `score`, whose melodies are merged already. */
export function mergeVerse(score: Score, layer: LayerId, changes: readonly BarChange[], merging: Merging): Score {
  const find = elementFinder(score);
  const sides = mapThree(
    {
      base: changes.map((address) => ({ address, elements: address.before })),
      mine: changes.map((address) => ({ address, elements: address.after })),
      theirs: [...barsOfLayer(score, layer)],
    },
    (bars) => byNote(score, find, bars),
  );
  const edits = new MeasureEdits(score);
  const arriving: Placed[] = [];
  const ids = new Set(Array.from(sides.theirs.values(), ({ written }) => written.id));
  for (const key of new Set([...sides.base.keys(), ...sides.mine.keys()])) {
    const three = mapThree(sides, (side) => side.get(key));
    const merged = mergeSyllable(three, layer, merging);
    if (merged === three.theirs) continue;
    if (three.theirs) {
      const { written, writtenAt } = three.theirs;
      edits.setElements(
        writtenAt,
        edits.elementsAt(writtenAt).filter((each) => each !== written),
      );
      ids.delete(written.id);
    }
    if (merged && findMeasure(score, merged.address.measure)) arriving.push(merged);
  }
  for (const { syllable, address } of arriving) {
    const unique = ids.has(syllable.id) ? { ...syllable, id: merging.newId() } : syllable;
    ids.add(unique.id);
    edits.setElements(address, inSungOrder([...edits.elementsAt(address), unique]));
  }
  return edits.finish();
}
