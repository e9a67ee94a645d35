import { sameValue } from '@tutti/score';
import { caretOf, paintCaret } from '../../canvas/caret';
import type { Scene } from '../../canvas/scene';
import type { ScoreCanvas } from '../../canvas/score-canvas';
import { paintRange } from '../../canvas/selection-overlay';
import type { Workspace } from '../../open-score/workspace';
import { stopOnAbort } from '../../store';
import { readPresence, presenceOf, type Presence } from './presence';
import './presence.css';

const SELECTION_ALPHA = '22';
const TAG_PIXELS = 17;

/** Tells the others where I am, and draws their cursors and selections with their names. */
export function showPresence({ editor, connection }: Workspace, canvas: ScoreCanvas, signal: AbortSignal): void {
  const tags = new Map<number, HTMLElement>();
  let told: Presence | undefined;

  function tagOf(client: number): HTMLElement {
    const tag = tags.get(client) ?? canvas.content.appendChild(document.createElement('span'));
    tags.set(client, tag);
    tag.className = 'cursor-tag';
    return tag;
  }

  function paint(scene: Scene): void {
    const [gone, taken] = [new Set(tags.keys()), new Set<string>()];
    for (const { client, user, data } of connection.others) {
      const where = readPresence(data);
      if (!where || !user.id) continue;
      const { cursor: head, anchor, staff } = where;
      if (anchor) paintRange(scene, { kind: 'range', anchor, head }, user.color + SELECTION_ALPHA);
      const rect = caretOf(scene.sheet, head, staff, scene.covered)?.rect;
      if (!rect) continue;
      paintCaret(scene.context, rect, user.color);
      const tag = tagOf(client);
      if (tag.textContent !== user.name) tag.textContent = user.name;
      tag.style.background = user.color;
      // Everybody starts at the same place, so names there are stacked.
      let y = Math.round(rect.y);
      const placeAt = (): string => `${Math.round(rect.x) - 1}px ${y}px`;
      while (taken.has(placeAt())) y -= TAG_PIXELS;
      taken.add((tag.style.translate = placeAt()));
      gone.delete(client);
    }
    for (const client of gone) {
      tags.get(client)?.remove();
      tags.delete(client);
    }
  }

  function tell(): void {
    const now = presenceOf(editor.state);
    if (!sameValue(now, told)) connection.setPresence((told = now));
  }

  canvas.addOverlay(paint);
  stopOnAbort(
    signal,
    editor.subscribe(tell),
    connection.on('presence', () => canvas.redraw()),
  );
  tell();
}
