import { addressOf, elementsInRange, locate, refuse, type Located } from '@tutti/edits';
import {
  addShifts,
  ADJUSTMENT_IDS,
  isHairpin,
  isTimed,
  sameValue,
  withItem,
  type Adjustment,
  type CurveShape,
  type PageText,
  type Shift,
} from '@tutti/score';
import { selectedItems, selectedRange } from '../../state/current';
import type { Draft } from '../../state/draft';
import { resolveItem, type FoundItem, type Item } from '../../state/item';
import { amend, type Adjustable } from './adjustable';
import { editElements } from './edit-elements';
import { partShownAlone, without, withPartLayout } from './part-layout';

/** Something that can be moved by hand. */
export interface Movable {
  /** Under which a part keeps its own adjustment. */
  readonly id: string;
  readonly inScore: Adjustment;
  readonly handles: readonly (keyof CurveShape)[];
  /** A tie has no shift: it moves by both of its ends. */
  readonly movesByEnds?: boolean;
  readonly writeInScore: (draft: Draft, adjustment: Adjustment) => Draft;
}

const CURVE_HANDLES = ['start', 'end', 'arch'] as const;

/** In staff spaces. Further away, a mark would seem to belong to other music. */
const FARTHEST = { x: 60, y: 30 };

const shifting = (found: Adjustable, id: string, shift: Shift | undefined): Movable => ({
  id,
  inScore: { shift },
  handles: [],
  writeInScore: (draft, adjustment) => amend(draft, found, { shift: adjustment.shift }),
});

const movableTie = ({ at, note }: FoundItem & { kind: 'tie' }): Movable => ({
  id: ADJUSTMENT_IDS.tie(at.bar.address.layer, at.element.id, note.id),
  inScore: { curve: note.tieCurve },
  handles: CURVE_HANDLES,
  movesByEnds: true,
  // Another tie of the same chord may just have been changed.
  writeInScore: (draft, { curve }) =>
    editElements(draft, [locate(draft.score, addressOf(at)) ?? at], (element) =>
      element.kind === 'cluster'
        ? {
            ...element,
            notes: element.notes.map((each) => (each.id === note.id ? { ...each, tieCurve: curve } : each)),
          }
        : element,
    ),
});

const movablePageText = (text: PageText): Movable => ({
  id: ADJUSTMENT_IDS.pageText(text.id),
  inScore: { shift: text.shift },
  handles: [],
  writeInScore: (draft, { shift }) => ({
    ...draft,
    score: { ...draft.score, texts: withItem(draft.score.texts ?? [], { ...text, shift }) },
  }),
});

/** Nothing for a note, a clef or another thing whose place follows from the music. */
export function movableOf(score: Draft['score'], item: Item): Movable | undefined {
  const found = resolveItem(score, item);
  switch (found?.kind) {
    case 'mark': {
      const { at, mark } = found;
      return shifting(found, ADJUSTMENT_IDS.mark(at.bar.address.layer, at.element.id, mark.id), mark.shift);
    }
    case 'measure-mark':
      return shifting(found, ADJUSTMENT_IDS.measureMark(found.measure, found.mark.id), found.mark.shift);
    case 'element': {
      const { at } = found;
      if (at.element.kind !== 'syllable') return undefined;
      const id = ADJUSTMENT_IDS.syllable(at.bar.address.layer, at.element.id);
      return shifting({ kind: 'syllable', at, mark: at.element }, id, at.element.shift);
    }
    case 'spanner': {
      const { spanner } = found;
      return {
        id: ADJUSTMENT_IDS.spanner(spanner),
        inScore: { shift: spanner.shift, curve: spanner.curve },
        handles: spanner.kind === 'slur' ? CURVE_HANDLES : isHairpin(spanner) ? ['start', 'end'] : [],
        writeInScore: (draft, { shift, curve }) => amend(draft, found, { shift, curve }),
      };
    }
    case 'tie':
      return movableTie(found);
    case 'sign': {
      const text = score.texts?.find(({ id }) => found.sign === 'page-text' && id === found.text);
      return text && movablePageText(text);
    }
    default:
      return undefined;
  }
}

const selectedMovables = (draft: Draft): Movable[] =>
  selectedItems(draft).flatMap((item) => movableOf(draft.score, item) ?? []);

/** Whether all that is selected can be moved by hand, so that the arrows are meant for that. */
export const selectsOnlyMovables = (draft: Draft): boolean =>
  draft.item !== undefined && selectedMovables(draft).length === selectedItems(draft).length;

/** In a part that is shown alone, the adjustment goes to that part's layout, and the full score stays as it is. */
function adjust(draft: Draft, movable: Movable, change: (now: Adjustment, movable: Movable) => Adjustment): Draft {
  const { id, inScore } = movable;
  const part = partShownAlone(draft);
  const { shift, curve } = part?.adjustments?.find((each) => each.id === id) ?? inScore;
  const next = change({ shift, curve }, movable);
  if (sameAdjustment(next, { shift, curve })) return draft;
  if (!part) return movable.writeInScore(draft, next);
  const adjustments = sameAdjustment(next, inScore)
    ? without(part.adjustments, id)
    : withItem(part.adjustments ?? [], { id, ...next });
  return withPartLayout(draft, part, { adjustments });
}

const sameAdjustment = (a: Adjustment, b: Adjustment): boolean =>
  sameValue(a.shift, b.shift) && sameValue(a.curve, b.curve);

function adjustSelected(draft: Draft, change: (now: Adjustment, movable: Movable) => Adjustment): Draft {
  const all = selectedMovables(draft);
  if (all.length === 0) refuse('Select a mark, a line or a text first.');
  return all.reduce((next, movable) => adjust(next, movable, change), draft);
}

function further(shift: Shift | undefined, by: Shift): Shift | undefined {
  const sum = addShifts(shift, by);
  const isTooFar = (axis: keyof Shift): boolean =>
    Math.abs(sum?.[axis] ?? 0) > Math.max(FARTHEST[axis], Math.abs(shift?.[axis] ?? 0));
  return isTooFar('x') || isTooFar('y') ? refuse('That is as far as it goes.') : sum;
}

function reshaped(
  curve: CurveShape | undefined,
  handles: readonly (keyof CurveShape)[],
  by: Shift,
): CurveShape | undefined {
  const next = handles.reduce((shape, handle) => ({ ...shape, [handle]: further(shape[handle], by) }), curve ?? {});
  return CURVE_HANDLES.some((handle) => next[handle]) ? next : undefined;
}

/** In staff spaces: what an arrow key moves a mark by. */
export const NUDGE_SPACES = 0.5;

/** Moves what is selected by staff spaces, to the right and down. */
export const nudge = (draft: Draft, by: Shift): Draft =>
  adjustSelected(draft, ({ shift, curve }, { movesByEnds }) =>
    movesByEnds ? { curve: reshaped(curve, ['start', 'end'], by) } : { shift: further(shift, by), curve },
  );

export function requireCurves(draft: Draft): void {
  const all = selectedMovables(draft);
  if (all.length === 0 || all.some(({ handles }) => handles.length === 0))
    refuse('Select a slur, a tie or a hairpin first.');
}

/** Moves one handle of each selected slur, tie and hairpin. */
export const moveHandle = (draft: Draft, handle: keyof CurveShape, by: Shift): Draft =>
  adjustSelected(draft, ({ shift, curve }, { handles }) =>
    handles.includes(handle)
      ? { shift, curve: reshaped(curve, [handle], by) }
      : refuse('A hairpin has only its two ends.'),
  );

/** An element with its marks, its ties and the lines that start at it. */
function itemsAt(at: Located): Item[] {
  const [address, { element }] = [addressOf(at), at];
  const notes = element.kind === 'cluster' ? element.notes : [];
  const starting = at.bar.context.measure.spanners.filter(
    ({ from }) => from.layer === address.layer && from.element === element.id,
  );
  return [
    { kind: 'element', ...address },
    ...(isTimed(element) ? element.marks : []).map(({ id }): Item => ({ kind: 'mark', ...address, mark: id })),
    ...notes.filter(({ tieRight }) => tieRight).map(({ id }): Item => ({ kind: 'tie', ...address, note: id })),
    ...starting.map(({ id }): Item => ({
      kind: 'spanner',
      layer: address.layer,
      measure: address.measure,
      spanner: id,
    })),
  ];
}

/** In a range, it is all that is written at its notes. */
export function resetPosition(draft: Draft): Draft {
  const range = selectedRange(draft);
  const next = range
    ? range.layers
        .flatMap((layer) => elementsInRange(draft.score, range, layer).flatMap(itemsAt))
        .flatMap((item) => movableOf(draft.score, item) ?? [])
        .reduce((reset, movable) => adjust(reset, movable, () => ({})), draft)
    : adjustSelected(draft, () => ({}));
  return next === draft ? refuse('That has not been moved.') : next;
}
