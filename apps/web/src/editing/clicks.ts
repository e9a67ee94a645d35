import type { Item } from '@tutti/editor';
import type { Source } from '@tutti/engraver';
import type { Point, Sheet } from '../pane/sheet';
import type { Workspace } from '../workspace/workspace';
import { aimAt } from './aim';
import { staffAt, thingAt, type StaffHit } from './hit';

/** What goes on happening while the button is held, given where the pointer now is. */
export type Drag = (sheet: Sheet, point: Point) => void;

export function itemOf(source: Source | undefined): Item | undefined {
  switch (source?.kind) {
    case 'element':
    case 'tie':
      return {
        kind: 'element',
        layer: source.bar.layer,
        measure: source.bar.measure,
        element: source.element,
        note: source.note,
      };
    case 'mark':
      return {
        kind: 'mark',
        layer: source.bar.layer,
        measure: source.bar.measure,
        element: source.element,
        mark: source.mark,
      };
    case 'spanner':
    case 'measure-mark':
      return source;
    default:
      return undefined;
  }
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
  const item = itemOf(source);
  if (item) {
    editor.run('Select Item', { item });
    if (source?.kind !== 'element') return undefined;
    return (hit && pitchDrag(workspace, sheet, item, hit, point)) ?? stretch;
  }
  // A barline is at the end of its measure, and the pointer may be just past it.
  const aim = hit && aimAt(sheet, editor.state, hit, 'cursor');
  if (!aim) return void (editor.state.selection && editor.run('Cancel'));
  const isElsewhere = source && 'measure' in source && source.measure !== aim.place.measure;
  editor.run('Place Cursor', isElsewhere ? { ...aim.place, measure: source.measure, onset: undefined } : aim.place);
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

const CHANGE_COMMANDS: Partial<Record<Source['kind'], string>> = {
  key: 'Set Key',
  meter: 'Set Time Signature',
  barline: 'Set Barline',
  ending: 'Set Ending',
};

/** A double click: changes the thing, or selects the bar. */
export function open(workspace: Workspace, sheet: Sheet, point: Point): void {
  const source = thingAt(sheet, point)?.source;
  if (source?.kind === 'part') return workspace.run('Rename Part', { part: source.part });
  if (source?.kind === 'clef') return workspace.run('Set Clef', { staff: source.staff });
  const command = itemOf(source) ? 'Edit Item' : source && CHANGE_COMMANDS[source.kind];
  const hit = staffAt(sheet, point);
  const place = hit && aimAt(sheet, workspace.editor.state, hit, 'cursor')?.place;
  if (command) workspace.run(command);
  else if (place) workspace.run('Select Bar', place);
}
