import { layersOfParts, type CommandLine, type Editor } from '@tutti/editor';
import { findLayer, partOfLayer, type LayerId } from '@tutti/score';
import { shownParts, type ViewSettings } from '../canvas/view-settings';
import type { ConnectedScore } from '../offline/connected-score';
import type { Store } from '../store';

interface Viewer extends Pick<ConnectedScore, 'document'> {
  readonly view: Store<ViewSettings>;
  myLayers(): LayerId[];
}

function layersShown({ document: { score }, view }: Viewer): LayerId[] {
  return layersOfParts(score, shownParts(view.state, score)).map(({ id }) => id);
}

/** My first layer in the parts that I see, or else their first. */
export function homeLayer(viewer: Viewer): LayerId | undefined {
  const shown = layersShown(viewer);
  return viewer.myLayers().find((id) => shown.includes(id)) ?? shown[0];
}

/** Moves the cursor out of a part that gets hidden, and shows a hidden part that the cursor enters. */
export function keepCursorInView(workspace: Viewer & { readonly editor: Editor<CommandLine> }): void {
  const { editor, view } = workspace;
  let { parts } = view.state;
  view.subscribe(() => {
    if (parts === (parts = view.state.parts)) return;
    const [shown, { selection, cursor }] = [layersShown(workspace), editor.state];
    const layer = shown.includes(cursor.layer) ? cursor.layer : homeLayer(workspace);
    const losesAnchor = selection?.kind === 'range' && !shown.includes(selection.anchor.layer);
    if (layer && (layer !== cursor.layer || losesAnchor)) editor.run('Select Layer', { layer });
  });
  editor.subscribe(() => {
    if (!parts) return;
    const { score, cursor } = editor.state;
    const [shown, layer] = [shownParts(view.state, score), findLayer(score, cursor.layer)];
    const part = layer && partOfLayer(score, layer);
    if (!shown || !part || shown.includes(part.id)) return;
    view.update({ parts: shown.length + 1 < score.parts.length ? [...shown, part.id] : undefined });
  });
}
