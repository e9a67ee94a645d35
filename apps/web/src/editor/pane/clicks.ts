import { movableOf, resolveItem, type Item } from '@tutti/editor';
import { sameValue } from '@tutti/score';
import { itemOf, staffAt, stringAt, thingAt, type StaffHit } from '../../canvas/hit';
import type { Point, Sheet } from '../../canvas/sheet';
import type { Workspace } from '../../open-score/workspace';
import { showsFaintSigns } from './faint-overlay';
import { moveDrag, type Drag } from './moving';
import { targetAt } from './pointer-target';

/** The thing under the pointer, as it would be selected. */
export const itemAt = (workspace: Workspace, sheet: Sheet, point: Point): Item | undefined =>
  itemOf(thingAt(sheet, point, showsFaintSigns(workspace))?.source, workspace.editor.state.cursor.measure);

export function isSelected({ editor }: Workspace, item: Item): boolean {
  const { selection } = editor.state;
  return (
    selection?.kind === 'item' && [selection.item, ...(selection.others ?? [])].some((each) => sameValue(each, item))
  );
}

const TOP_LINE = 8;

function extendTo({ editor }: Workspace, sheet: Sheet, point: Point): void {
  const source = thingAt(sheet, point)?.source;
  const hit = staffAt(sheet, point, true);
  const place =
    source?.kind === 'element'
      ? { ...source.bar, element: source.element }
      : hit && targetAt(sheet, editor.state, hit, 'selection')?.place;
  if (place) editor.run('Extend Selection', place);
}

/** Moves a note by as many steps as the pointer has moved, so that it does not matter if the staff moves meanwhile. */
function pitchDrag(workspace: Workspace, sheet: Sheet, item: Item, hit: StaffHit, start: Point): Drag | undefined {
  const { editor, canvas } = workspace;
  const target = targetAt(sheet, editor.state, hit, 'entry');
  const notes = target?.context.bars.flatMap(({ bar }) =>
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
  const string = stringAt(sheet, hit);
  const item = itemAt(workspace, sheet, point);
  if (item) {
    const isMovable = workspace.mayEdit && movableOf(editor.state.score, item) !== undefined;
    // Several marks that are selected are dragged together.
    if (!isMovable || !isSelected(workspace, item)) editor.run('Select Item', { item, string });
    if (isMovable) return moveDrag(workspace, point, hit?.spot.at.scale ?? sheet.scale);
    if (item.kind !== 'element') return item.kind === 'sign' && !('part' in item) ? stretch : undefined;
    return (hit && !string ? pitchDrag(workspace, sheet, item, hit, point) : undefined) ?? stretch;
  }
  const target = hit && targetAt(sheet, editor.state, hit, 'cursor');
  if (!target) return void (editor.state.selection && editor.run('Cancel'));
  const isOnStaff = hit.position >= 0 && hit.position <= TOP_LINE;
  // On a tablature the click says on which string the next fret is typed.
  let hasBar = !string && isOnStaff && editor.state.keymap !== 'gsharp';
  if (hasBar) editor.run('Select Bar', target.place);
  else editor.run('Place Cursor', { ...target.place, string });
  return (now, to) => {
    // A drag selects from where it began, and not from the start of that bar.
    if (hasBar) editor.run('Place Cursor', target.place);
    hasBar = false;
    stretch(now, to);
  };
}

/** A press with Ctrl or Cmd. One that misses leaves the selection as it is. */
export function toggleSelected(workspace: Workspace, sheet: Sheet, point: Point): void {
  const item = itemAt(workspace, sheet, point);
  if (item) workspace.editor.run('Toggle Item Selected', { item });
}

/** A press with the pencil. Returns whether it was on a staff that takes notes. */
export function enterAt({ editor, tool }: Workspace, sheet: Sheet, point: Point): boolean {
  const hit = staffAt(sheet, point);
  const target = hit && targetAt(sheet, editor.state, hit, 'entry');
  if (target?.pitch === undefined) return false;
  if (tool.state === 'rest') editor.run('Enter Rest At', target.place);
  else editor.run('Enter Note At', { ...target.place, pitch: target.pitch });
  return true;
}

/** Returns whether the minibuffer was asking for a staff or a layer. */
export function answerWithClick({ editor }: Workspace, sheet: Sheet, point: Point): boolean {
  const source = thingAt(sheet, point)?.source;
  const layer = source && 'bar' in source ? source.bar.layer : undefined;
  return editor.answerWithClick({ staff: staffAt(sheet, point)?.staff.staff, layer }).handled;
}

/** A double click changes the thing that its first click selected. On a note, a rest or nothing it selects the bar. */
export function editOrSelectBar(workspace: Workspace, sheet: Sheet, point: Point): void {
  const { state } = workspace.editor;
  const item = itemAt(workspace, sheet, point);
  const found = item && resolveItem(state.score, item);
  const isSound = found?.kind === 'element' && ['cluster', 'rest'].includes(found.at.element.kind);
  if (found?.kind === 'sign' && found.sign === 'page-text') return workspace.run('Page Texts');
  if (found && !isSound) return workspace.run('Edit Item');
  const hit = staffAt(sheet, point);
  const place = hit && targetAt(sheet, state, hit, 'cursor')?.place;
  if (place) workspace.run('Select Bar', place);
}
