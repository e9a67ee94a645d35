import { resolveRange, selectedIds, selectionId, type Item, type Selection } from '@tutti/editor';
import type { PlacedSystem, Source } from '@tutti/engraver';
import { sameValue } from '@tutti/score';
import { gapFor, shownMeasureOf, xOfPlace } from './caret';
import { itemOf } from './hit';
import { paintItems } from './painter';
import { systemsIn, type Scene } from './scene';
import { rectIn, staffIn, type Sheet } from './sheet';

/** The room around a selected passage, in staff spaces. */
const PADDING_SPACES = 1;

/** A hidden thing still looks hidden while it is selected. */
const FAINT_ALPHA = 0.5;

/** Paints again, in colour, the items of some systems whose sources pass a test. */
export function recolor(
  scene: Scene,
  systems: readonly PlacedSystem[],
  color: string,
  test: (source: Source) => boolean,
): void {
  for (const system of systems) {
    const at = scene.sheet.placementOf(system);
    for (const { items, y } of system.drawing.strips) {
      const chosen = items.filter(({ source }) => source !== undefined && test(source));
      paintItems(scene.context, chosen, { ...at, y: at.y + y * at.scale }, color);
    }
    const faint = system.drawing.faintItems.filter(({ source }) => source !== undefined && test(source));
    scene.context.globalAlpha *= FAINT_ALPHA;
    paintItems(scene.context, faint, at, color);
    scene.context.globalAlpha /= FAINT_ALPHA;
  }
}

export function standsFor(source: Source, item: Item): boolean {
  switch (item.kind) {
    case 'element':
      return (
        source.kind === 'element' &&
        source.element === item.element &&
        source.bar.layer === item.layer &&
        (item.note === undefined || source.note === undefined || source.note === item.note)
      );
    case 'mark':
      return (
        source.kind === 'mark' &&
        source.element === item.element &&
        source.bar.layer === item.layer &&
        source.mark === item.mark
      );
    case 'tie':
    case 'tuplet':
    case 'sign':
      return sameValue(itemOf(source, item.measure), item);
    case 'spanner':
      return source.kind === 'spanner' && source.spanner === item.spanner && source.layer === item.layer;
    case 'measure-mark':
      return source.kind === 'measure-mark' && source.mark === item.mark && source.measure === item.measure;
  }
}

/** The id by which a source or an item is looked up: that of its element, or of its spanner or measure. */
const holderOf = (thing: Source | Item): string =>
  'element' in thing ? thing.element : 'spanner' in thing ? thing.spanner : 'measure' in thing ? thing.measure : '';

/** There may be thousands, so each source is compared only with those that share its holder. */
function paintScattered(scene: Scene, items: readonly Item[], color: string): void {
  const byHolder = new Map<string, Item[]>();
  for (const item of items) {
    const holder = item.kind === 'sign' && 'part' in item ? '' : holderOf(item);
    byHolder.set(holder, [...(byHolder.get(holder) ?? []), item]);
  }
  const isSelected = (source: Source): boolean =>
    byHolder.get(holderOf(source))?.some((item) => standsFor(source, item)) ?? false;
  recolor(scene, systemsIn(scene), color, isSelected);
  for (const item of items) if (item.kind === 'sign' && item.sign === 'page-text') paintPageText(scene, item, color);
}

function paintPageText({ context, sheet, covered }: Scene, item: Item, color: string): void {
  for (const page of sheet.pagesBetween(covered.y, covered.y + covered.height)) {
    const lines = page.items.filter(({ source }) => source && standsFor(source, item));
    paintItems(context, lines, sheet.pagePlacement(page), color);
  }
}

export function paintItem(scene: Scene, item: Item, color: string): void {
  if (item.kind === 'sign' && item.sign === 'page-text') return paintPageText(scene, item, color);
  const { measures } = scene.sheet.layout.score;
  const holdsItem = ({ start, end }: PlacedSystem): boolean =>
    item.kind === 'spanner' ||
    item.kind === 'sign' ||
    item.kind === 'tie' ||
    ((measures[start]?.key ?? '') <= item.measure && item.measure <= (measures[end]?.key ?? '~'));
  recolor(scene, systemsIn(scene).filter(holdsItem), color, (source) => standsFor(source, item));
}

/** A box on each system in view around the passage that a range covers. */
export function paintRange(scene: Scene, { anchor, head }: Selection & { kind: 'range' }, fill: string): void {
  const { context, sheet } = scene;
  const { score } = sheet.layout;
  const range = resolveRange(score, anchor, head);
  if (!range) return;
  const { from, to, layers } = range;
  const endsAtDownbeat = to.onset.n === 0 && to.index === 0 && to.measureIndex > from.measureIndex;
  const [first, last] = [shownMeasureOf(from), endsAtDownbeat ? to.measureIndex - 1 : shownMeasureOf(to)];
  const homes = score.layers.filter(({ id }) => layers.includes(id)).map(({ staves }) => staves[0]);
  context.fillStyle = fill;
  for (const system of systemsIn(scene)) {
    const [start, end] = [
      sheet.spotIn(system, Math.max(first, system.start)),
      sheet.spotIn(system, Math.min(last, system.end - 1)),
    ];
    if (!start || !end) continue;
    const staves = homes.flatMap((staff) => staffIn(start, staff) ?? []);
    const top = staves[0] ?? gapFor(sheet, start, homes[0]);
    const bottom = staves.at(-1) ?? top;
    if (!top || !bottom) continue;
    const left = start.index === first ? xOfPlace(start, from) : start.geometry.left;
    const right = end.index === last && !endsAtDownbeat ? xOfPlace(end, to) : end.geometry.right;
    const { x, y, width, height } = rectIn(start, left, right, top, bottom);
    const padding = PADDING_SPACES * start.at.scale;
    context.beginPath();
    context.roundRect(x, y - padding, width, height + 2 * padding, padding / 2);
    context.fill();
  }
}

function keysInView({ layout }: Sheet, systems: readonly PlacedSystem[]): { first: string; last: string } {
  const keyAt = (index = 0): string => layout.score.measures[index]?.key ?? '';
  return { first: keyAt(systems[0]?.start), last: keyAt((systems.at(-1)?.end ?? 1) - 1) };
}

export function paintSelection(scene: Scene, selection: Selection, color: string, fill: string): void {
  if (selection.kind === 'item') {
    const { item, others } = selection;
    return others ? paintScattered(scene, [...others, item], color) : paintItem(scene, item, color);
  }
  paintRange(scene, selection, fill);
  const systems = systemsIn(scene);
  const ids = selectedIds(scene.sheet.layout.score, selection, keysInView(scene.sheet, systems));
  recolor(scene, systems, color, (source) => {
    if (!('element' in source)) return false;
    const mark = source.kind === 'mark' ? [source.mark] : [];
    return ids.has(selectionId(source.bar.layer, source.element, ...mark));
  });
}
