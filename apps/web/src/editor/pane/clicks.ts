import { resolveItem, type Item } from '@tutti/editor';
import type { Source } from '@tutti/engraver';
import type { MeasureKey } from '@tutti/score';
import type { Point, Sheet } from '../../canvas/sheet';
import type { Workspace } from '../../open-score/workspace';
import { aimAt } from './pointer-target';
import { staffAt, thingAt, type StaffHit } from '../../canvas/hit';

/** What goes on happening while the button is held, given where the pointer now is. */
export type Drag = (sheet: Sheet, point: Point) => void;

/** What a click on something selects. Names and brackets belong to no measure, and take the one that is given. */
export function itemOf(source: Source | undefined, measure: MeasureKey): Item | undefined {
  if (!source || source.kind === 'credit') return undefined;
  if (source.kind === 'spanner' || source.kind === 'measure-mark') return source;
  if (source.kind === 'part') return { ...source, kind: 'sign', sign: source.kind, measure };
  if (source.kind === 'bracket') return { ...source, kind: 'sign', sign: source.kind, measure };
  if ('staff' in source) return { kind: 'sign', sign: source.kind, measure: source.measure, staff: source.staff };
  if (!('bar' in source)) return { kind: 'sign', sign: source.kind, measure: source.measure };
  const { bar, ...thing } = source;
  return { ...thing, layer: bar.layer, measure: bar.measure };
}

function extendTo({ editor }: Workspace, sheet: Sheet, point: Point): void {
  const source = thingAt(sheet, point)?.source;
  const hit = staffAt(sheet, point, true);
  const place =
    source?.kind === 'element'
      ? { ...source.bar, element: source.element }
      : hit && aimAt(sheet, editor.state, hit, 'selection')?.place;
  if (place) editor.run('Extend Selection', place);
}

/** Moves a note by as many steps as the pointer has moved, so that it does not matter if the staff moves meanwhile. */
function pitchDrag(workspace: Workspace, sheet: Sheet, item: Item, hit: StaffHit, start: Point): Drag | undefined {
  const { editor, canvas } = workspace;
  const aim = aimAt(sheet, editor.state, hit, 'entry');
  const notes = aim?.context.bars.flatMap(({ bar }) =>
    item.kind === 'element' && bar.layer === item.layer
      ? bar.elements.flatMap((element) =>
          element.id === item.element && element.kind === 'cluster' ? element.notes : [],
        )
      : [],
  );
  const from = notes?.find(({ id }) => item.kind === 'element' && id === item.note)?.pitch;
  if (from === undefined) return undefined;
  const screenY = (point: Point): number => point.y - (canvas.state?.viewport.y ?? 0);
  const [drag, origin] = [`${performance.now()}`, screenY(start)];
  let pitch = from;
  return (_, point) => {
    const next = from + Math.round((2 * (origin - screenY(point))) / hit.spot.at.scale);
    if (next !== pitch) editor.run('Drag Note', { item, pitch: (pitch = next), drag });
  };
}

/** A press with the selecting tool. */
export function select(workspace: Workspace, sheet: Sheet, point: Point, extending: boolean): Drag | undefined {
  const { editor } = workspace;
  const stretch: Drag = (now, to) => extendTo(workspace, now, to);
  if (extending) {
    stretch(sheet, point);
    return stretch;
  }
  const hit = staffAt(sheet, point);
  const source = thingAt(sheet, point)?.source;
  const item = itemOf(source, editor.state.cursor.measure);
  if (item) {
    editor.run('Select Item', { item });
    if (item.kind !== 'element') return item.kind === 'sign' && !('part' in item) ? stretch : undefined;
    return (hit && pitchDrag(workspace, sheet, item, hit, point)) ?? stretch;
  }
  const aim = hit && aimAt(sheet, editor.state, hit, 'cursor');
  if (!aim) return void (editor.state.selection && editor.run('Cancel'));
  editor.run('Place Cursor', aim.place);
  return stretch;
}

/** A press with the pencil. Returns whether it was on a staff that takes notes. */
export function write({ editor, tool }: Workspace, sheet: Sheet, point: Point): boolean {
  const hit = staffAt(sheet, point);
  const aim = hit && aimAt(sheet, editor.state, hit, 'entry');
  if (aim?.pitch === undefined) return false;
  if (tool.state === 'rest') editor.run('Enter Rest At', aim.place);
  else editor.run('Enter Note At', { ...aim.place, pitch: aim.pitch });
  return true;
}

/** Returns whether the minibuffer was asking for a staff or a layer. */
export function answerWithClick({ editor }: Workspace, sheet: Sheet, point: Point): boolean {
  const source = thingAt(sheet, point)?.source;
  const layer = source && 'bar' in source ? source.bar.layer : undefined;
  return editor.answerWithClick({ staff: staffAt(sheet, point)?.staff.staff, layer }).handled;
}

/** A double click changes the thing that its first click selected. On a note, a rest or nothing it selects the bar. */
export function open(workspace: Workspace, sheet: Sheet, point: Point): void {
  const { state } = workspace.editor;
  const item = itemOf(thingAt(sheet, point)?.source, state.cursor.measure);
  const found = item && resolveItem(state.score, item);
  const isSound = found?.kind === 'element' && ['cluster', 'rest'].includes(found.at.element.kind);
  if (found && !isSound) return workspace.run('Edit Item');
  const hit = staffAt(sheet, point);
  const place = hit && aimAt(sheet, state, hit, 'cursor')?.place;
  if (place) workspace.run('Select Bar', place);
}
