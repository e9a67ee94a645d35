import { selectionId } from '@tutti/editor';
import { notesOutOfRange } from '@tutti/score';
import { COLORS } from '../../canvas/colors';
import { systemsIn, type Scene } from '../../canvas/scene';
import { recolor } from '../../canvas/selection-overlay';

/** Colours the heads that their instrument cannot reach. It is an overlay, so no print or export has it. */
export function paintOutOfRange(scene: Scene): void {
  const systems = systemsIn(scene);
  const notes = notesOutOfRange(scene.sheet.layout.score, systems[0]?.start ?? 0, systems.at(-1)?.end ?? 0);
  if (notes.length === 0) return;
  const ids = new Set(notes.map(({ layer, cluster, note }) => selectionId(layer, cluster.id, note.id)));
  recolor(
    scene,
    systems,
    COLORS.outOfRange,
    (source) => source.kind === 'element' && ids.has(selectionId(source.bar.layer, source.element, source.note ?? '')),
  );
}
