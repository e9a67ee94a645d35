import { addressOf, allIn, barView, elementsInRange, locate, refuse, tupletsOf, type Located } from '@tutti/edits';
import { isSign, isTimed, samePitch, type Mark, type Score, type StaffId } from '@tutti/score';
import { currentNoteOf, currentOf, selectedItems, selectedRange } from '../../state/current';
import { say, type Draft } from '../../state/draft';
import { FILTER_KINDS, filterName, type FilterKind } from '../../state/filter';
import { layersInView } from '../../state/in-view';
import { resolveItem, type FoundItem, type Item } from '../../state/item';
import { idOfItem } from '../../state/selection';
import { choice, optional } from '../../table/argument';
import { command, commandWith } from '../../table/command';
import { itemArgument } from '../../table/score-arguments';
import { selectItem } from './selecting';

/** The last is the one at which the cursor stands. */
function selectItems(draft: Draft, items: readonly Item[]): Draft {
  const item = items.at(-1);
  if (!item) return { ...draft, item: undefined, others: undefined, region: undefined };
  return { ...selectItem(draft, item), item, others: items.length > 1 ? items.slice(0, -1) : undefined };
}

/** A range becomes its notes and rests, so that one more can be added or one taken out. */
function itemsOfSelection(draft: Draft): readonly Item[] {
  const range = selectedRange(draft);
  if (!range) return selectedItems(draft);
  return range.layers
    .flatMap((layer) => elementsInRange(draft.score, range, layer))
    .filter(({ element }) => isTimed(element))
    .map((at) => ({ kind: 'element', ...addressOf(at) }));
}

/** A chord that is selected as a whole becomes its notes, if one of them is clicked. */
function splitChord(score: Score, item: Item, clicked: Item): Item[] {
  const isChordOfClicked =
    item.kind === 'element' &&
    clicked.kind === 'element' &&
    item.note === undefined &&
    clicked.note !== undefined &&
    idOfItem(item) === idOfItem({ ...clicked, note: undefined });
  const element = isChordOfClicked ? locate(score, item)?.element : undefined;
  return isChordOfClicked && element?.kind === 'cluster'
    ? element.notes.map(({ id }) => ({ ...item, note: id }))
    : [item];
}

function toggleItem(draft: Draft, item: Item): Draft {
  const items = itemsOfSelection(draft).flatMap((each) => splitChord(draft.score, each, item));
  const others = items.filter((each) => idOfItem(each) !== idOfItem(item));
  return selectItems(draft, others.length < items.length ? others : [...items, item]);
}

const isSameKind = (a: Mark, b: Mark): boolean => a.kind === b.kind && (!isSign(a) || !isSign(b) || a.name === b.name);

/** The things at an element that are like the selected one. Notes are alike if they have one pitch. */
function alikeAt(draft: Draft, model: Extract<FoundItem, { at: unknown }>, at: Located): Item[] {
  const [address, { element }] = [addressOf(at), at];
  const notes = element.kind === 'cluster' ? element.notes : [];
  switch (model.kind) {
    case 'mark':
      return (isTimed(element) ? element.marks : [])
        .filter((mark) => isSameKind(mark, model.mark))
        .map(({ id }) => ({ kind: 'mark', ...address, mark: id }));
    case 'tie':
      return notes.filter(({ tieRight }) => tieRight).map(({ id }) => ({ kind: 'tie', ...address, note: id }));
    case 'tuplet':
      return tupletsOf(element).map(({ id }) => ({ kind: 'tuplet', ...address, tuplet: id }));
    case 'element': {
      const like = model.at.element;
      const note = like.kind === 'cluster' && currentNoteOf(draft, like);
      if (!note) return element.kind === like.kind ? [{ kind: 'element', ...address }] : [];
      return notes.filter((each) => samePitch(each, note)).map(({ id }) => ({ kind: 'element', ...address, note: id }));
    }
  }
}

function itemsLike(draft: Draft, model: FoundItem, onOwnStaff: boolean): Item[] {
  const { score } = draft;
  const layers = layersInView(draft).map(({ id }) => id);
  if (model.kind === 'sign') return refuse('Select a note, a mark or a line first.');
  if (model.kind === 'measure-mark') {
    return score.measures.flatMap(({ key, marks }) =>
      marks
        .filter(({ kind }) => kind === model.mark.kind)
        .map(({ id }) => ({ kind: model.kind, measure: key, mark: id })),
    );
  }
  const own = model.kind === 'spanner' ? model.spanner.staff : model.at.element.staff;
  const isInScope = (staff: StaffId): boolean => !onOwnStaff || staff === own;
  if (model.kind === 'spanner') {
    return score.measures
      .flatMap(({ spanners }) => spanners)
      .filter(({ kind, staff, from }) => kind === model.spanner.kind && isInScope(staff) && layers.includes(from.layer))
      .map(({ id, from }) => ({ kind: model.kind, layer: from.layer, measure: from.measure, spanner: id }));
  }
  return score.measures
    .flatMap(({ bars }, index) =>
      bars
        .filter(({ layer }) => layers.includes(layer))
        .flatMap((bar) => allIn(barView(score, bar.layer, index, bar.slice))),
    )
    .filter(({ element }) => isInScope(element.staff))
    .flatMap((at) => alikeAt(draft, model, at));
}

function selectAllLikeThis(draft: Draft, onOwnStaff: boolean): Draft {
  const at = draft.region ? undefined : currentOf(draft);
  const item: Item = draft.item ?? (at ? { kind: 'element', ...addressOf(at) } : refuse('Select one thing first.'));
  const model = resolveItem(draft.score, item) ?? refuse('That is gone.');
  const note =
    model.kind === 'element' && at?.element.kind === 'cluster' ? currentNoteOf(draft, at.element) : undefined;
  const own = note && item.kind === 'element' ? { ...item, note: note.id } : item;
  const alike = new Map(itemsLike(draft, model, onOwnStaff).map((each) => [idOfItem(each), each]));
  alike.delete(idOfItem(own));
  return selectItems(draft, [...alike.values(), own]);
}

function withFilter(draft: Draft, leftOut: readonly FilterKind[]): Draft {
  if (leftOut.length === 0) return say({ ...draft, leftOut: undefined }, 'Ranges include everything.');
  return say({ ...draft, leftOut }, `Ranges leave out ${filterName(leftOut)}.`);
}

export const SCATTERED_COMMANDS = [
  commandWith(
    'Toggle Item Selected',
    'Adds one thing to the selection, or takes it out, as a click with Ctrl does.',
    { item: itemArgument },
    (draft, { item }) => toggleItem(draft, item),
  ),
  commandWith(
    'Select All Like This',
    'Selects every mark or line of the selected kind, or every note of the selected pitch.',
    { where: optional(choice('Where', ['score', 'staff'])) },
    (draft, { where }) => selectAllLikeThis(draft, where === 'staff'),
  ),
  commandWith(
    'Toggle Filter',
    'Leaves one kind of thing out of ranges, or includes it again.',
    { kind: choice('Kind', FILTER_KINDS) },
    (draft, { kind }) =>
      withFilter(
        draft,
        FILTER_KINDS.filter((each) => (draft.leftOut?.includes(each) ?? false) !== (each === kind)),
      ),
  ),
  command('Clear Filter', 'Makes ranges include everything again.', (draft) => withFilter(draft, [])),
];
