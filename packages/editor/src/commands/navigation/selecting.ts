import { addressOf, barView, contextAt, gapAt, refuse } from '@tutti/edits';
import { findMeasure, isTimed, measureIndex, sameFraction, type Layer } from '@tutti/score';
import { currentOf, focusOn, moveTo, placeOf, selectedElement } from '../../state/current';
import { cursorIn, type Cursor } from '../../state/cursor';
import { say, type Draft } from '../../state/draft';
import { layersInView } from '../../state/in-view';
import { resolveItem, type Item, type Sign } from '../../state/item';
import { command, opposedTo, REPEATS } from '../../table/command';
import { auditioned } from '../common/audition';
import { moveSpannerEnd } from '../marks/spanners';
import {
  backward,
  backwardMeasure,
  forward,
  forwardMeasure,
  lineEnd,
  lineStart,
  scoreEnd,
  scoreStart,
  type Motion,
} from './movement';

/** Turns what is selected into a range that the cursor can stretch. A selected element is inside it. */
export function startRange(draft: Draft, direction: number): Draft {
  if (draft.region && draft.mark) return draft;
  const at = selectedElement(draft);
  const ends = at ? [cursorIn(at.bar, at.index), cursorIn(at.bar, at.index + 1)] : [];
  const [mark = draft.cursor, cursor = draft.cursor] = direction > 0 ? ends : ends.reverse();
  return { ...draft, mark, cursor, region: 'shift', item: undefined, slur: undefined };
}

/** Makes a motion that ends in an empty bar go to the end of its time, so that the range includes that bar. */
const throughBar =
  (motion: Motion): Motion =>
  (draft, place) => {
    const cursor = motion(draft, place);
    const { length } = contextAt(draft.score, measureIndex(draft.score, cursor.measure));
    return cursor.after === undefined ? { ...cursor, onset: length } : cursor;
  };

const orToEnd =
  (motion: Motion): Motion =>
  (draft, place) => {
    const isLast = place.measureIndex === draft.score.measures.length - 1;
    const endsHere = isLast && place.elements.length === 0 && !sameFraction(place.onset, place.context.length);
    return (endsHere ? throughBar(scoreEnd) : motion)(draft, place);
  };

const selectTo = (motion: Motion, direction: 1 | -1) => (given: Draft) => {
  const draft = startRange(given, direction);
  return { ...draft, cursor: motion(draft, placeOf(draft)) };
};

/** On a selected spanner, these keys move its end instead. */
const selectElement = (motion: Motion, by: 1 | -1) => (draft: Draft) =>
  draft.item?.kind === 'spanner' ? moveSpannerEnd(draft, by) : selectTo(motion, by)(draft);

const selectLayer = (by: 1 | -1) =>
  selectTo((draft, { layer, measureIndex, onset }) => {
    const layers = layersInView(draft, layer);
    const { id } =
      layers[layers.indexOf(layer) + by] ?? refuse(`There is no staff or voice ${by > 0 ? 'below' : 'above'}.`);
    const bar = barView(draft.score, id, measureIndex);
    const gap = cursorIn(bar, gapAt(bar, onset));
    return sameFraction(gap.onset, onset) ? gap : { ...bar.address, onset };
  }, 1);

/** Selects whole measures of the layers from one to another. */
export function selectMeasures(
  draft: Draft,
  [first, last]: readonly [number, number],
  top: Layer,
  bottom = top,
): Draft {
  const mark = cursorIn(barView(draft.score, top.id, first), 0);
  const bar = barView(draft.score, bottom.id, last);
  const atEnd = cursorIn(bar, bar.elements.length);
  const cursor: Cursor = sameFraction(atEnd.onset, bar.context.duration)
    ? atEnd
    : { ...bar.address, onset: bar.context.duration };
  return { ...moveTo(draft, cursor), mark, region: 'shift' };
}

function selectAll(draft: Draft): Draft {
  const layers = layersInView(draft);
  return selectMeasures(draft, [0, draft.score.measures.length - 1], layers[0] ?? placeOf(draft).layer, layers.at(-1));
}

/** The cursor goes where the commands for that kind of sign will find it. */
function goToSign(draft: Draft, sign: Sign): Draft {
  if ('part' in sign || sign.sign === 'page-text') return moveTo(draft, draft.cursor);
  const { layer: own } = placeOf(draft);
  const staff = 'staff' in sign ? sign.staff : draft.staff;
  const layer = [own, ...draft.score.layers].find(({ staves }) => staff && staves.includes(staff)) ?? own;
  const bar = barView(draft.score, layer.id, measureIndex(draft.score, sign.measure));
  return {
    ...moveTo(draft, cursorIn(bar, sign.sign === 'barline' || sign.sign === 'break' ? bar.elements.length : 0)),
    staff,
  };
}

export function selectItem(draft: Draft, item: Item): Draft {
  const found = resolveItem(draft.score, item) ?? refuse('That is gone.');
  const plain = { ...draft, region: undefined };
  if (found.kind === 'element' && item.kind === 'element') {
    return auditioned({ ...focusOn(plain, found.at, item.note), staff: found.at.element.staff });
  }
  if (found.kind === 'sign') return { ...goToSign(plain, found), item };
  if ('at' in found) return { ...focusOn(plain, found.at, 'note' in item ? item.note : undefined), item };
  const layer = found.kind === 'spanner' ? found.spanner.from.layer : placeOf(draft).layer.id;
  const bar = barView(draft.score, layer, measureIndex(draft.score, item.measure));
  const onset = found.kind === 'measure-mark' ? found.mark.onset : undefined;
  const stays = layer === draft.cursor.layer && item.measure === draft.cursor.measure;
  return { ...moveTo(plain, stays ? draft.cursor : cursorIn(bar, onset ? gapAt(bar, onset) : 0)), item };
}

/** The current element, then all that is written at it or starts at it, then its measure's marks. */
function itemsAtCursor(draft: Draft): Item[] {
  const at = currentOf(draft);
  const { layer, measure } = at?.bar.address ?? placeOf(draft).address;
  const { spanners = [], marks = [] } = findMeasure(draft.score, measure) ?? {};
  const own = at && isTimed(at.element) ? at.element.marks : [];
  return [
    ...(at ? [{ kind: 'element' as const, ...addressOf(at) }] : []),
    ...(at ? own.map(({ id }) => ({ kind: 'mark' as const, ...addressOf(at), mark: id })) : []),
    ...spanners
      .filter(({ from }) => from.layer === layer)
      .map(({ id }) => ({ kind: 'spanner' as const, layer, measure, spanner: id })),
    ...marks.map(({ id }) => ({ kind: 'measure-mark' as const, measure, mark: id })),
  ];
}

const nameOf = (item: Item | undefined): string | undefined =>
  item && `${item.kind} ${item.kind === 'spanner' ? item.spanner : 'mark' in item ? item.mark : ''}`;

function selectNextMark(draft: Draft): Draft {
  const items = itemsAtCursor(draft);
  if (items.every(({ kind }) => kind === 'element')) refuse('There is no mark here.');
  const now = draft.item ?? (items[0]?.kind === 'element' ? items[0] : undefined);
  const next = items[(items.findIndex((item) => nameOf(item) === nameOf(now)) + 1) % items.length];
  return next ? selectItem(draft, next) : draft;
}

function exchangePointAndMark(draft: Draft): Draft {
  const mark = draft.mark ?? refuse('The mark is not set.');
  return { ...moveTo(draft, mark), mark: draft.cursor, region: 'sticky' };
}

export const SELECTING_COMMANDS = [
  command(
    'Select Forward',
    'Stretches the selection, or a selected line, over the next element.',
    selectElement(orToEnd(forward), 1),
    opposedTo('Select Backward'),
  ),
  command(
    'Select Backward',
    'Stretches the selection back over one element, or shortens a selected line.',
    selectElement(backward, -1),
    opposedTo('Select Forward'),
  ),
  command(
    'Select Forward Measure',
    'Stretches the selection to the next barline.',
    selectTo(orToEnd(forwardMeasure), 1),
    opposedTo('Select Backward Measure'),
  ),
  command(
    'Select Backward Measure',
    'Stretches the selection back to a barline.',
    selectTo(backwardMeasure, -1),
    opposedTo('Select Forward Measure'),
  ),
  command(
    'Select Layer Above',
    'Stretches the selection over the layer above.',
    selectLayer(-1),
    opposedTo('Select Layer Below'),
  ),
  command(
    'Select Layer Below',
    'Stretches the selection over the layer below.',
    selectLayer(1),
    opposedTo('Select Layer Above'),
  ),
  command('Select To Beginning Of Line', 'Stretches the selection to the start of the line.', selectTo(lineStart, -1)),
  command('Select To End Of Line', 'Stretches the selection to the end of the line.', selectTo(throughBar(lineEnd), 1)),
  command(
    'Select To Beginning Of Score',
    'Stretches the selection to the start of the score.',
    selectTo(scoreStart, -1),
  ),
  command(
    'Select To End Of Score',
    'Stretches the selection to the end of the score.',
    selectTo(throughBar(scoreEnd), 1),
  ),
  command('Select All', 'Selects every measure of the parts in view.', selectAll),
  command(
    'Select Next Mark',
    'Selects in turn the marks of the current element, and the lines and marks of its measure.',
    selectNextMark,
    REPEATS,
  ),
  command('Set Mark', 'Starts a region here. It reaches to wherever the cursor goes.', (draft) =>
    say({ ...draft, mark: draft.cursor, region: 'sticky', item: undefined }, 'Mark set.'),
  ),
  command('Exchange Point And Mark', 'Goes to the other end of the region.', exchangePointAndMark),
];
