import { findLayer, partOfLayer, partsPlayed, type PartId } from '@tutti/score';
import { readSetting, writeSetting } from '../local-settings';
import { watchAccess } from '../open-score/rights';
import type { Workspace } from '../open-score/workspace';
import { stopOnAbort } from '../store';

/** Those that are named for what I play, and those in which I own a layer. */
export function myParts(workspace: Workspace, plays: string): PartId[] {
  const { score } = workspace.document;
  const owned = workspace.myLayers().flatMap((id) => findLayer(score, id) ?? []);
  const parts = [...partsPlayed(score, plays), ...owned.flatMap((layer) => partOfLayer(score, layer) ?? [])];
  return [...new Set(parts.map(({ id }) => id))];
}

/** Shows the part that I have said I play, once for each answer. A view that I choose afterwards stays. */
export function openAtMyPart(workspace: Workspace, signal: AbortSignal): void {
  const { id, connection, document, view } = workspace;
  const setting = `plays.${id}`;
  let applied = readSetting(setting) ?? '';
  function apply(): void {
    const plays = connection.state.access?.plays ?? '';
    if (plays === applied) return;
    const parts = plays ? myParts(workspace, plays) : [];
    // The part may yet be added, so an answer that fits none counts as not applied.
    applied = parts.length > 0 ? plays : '';
    if (applied === (readSetting(setting) ?? '')) return;
    writeSetting(setting, applied);
    const isAlone = parts.length > 0 && parts.length < document.score.parts.length;
    view.update({ parts: isAlone ? parts : undefined, multiMeasureRests: isAlone && !workspace.mayEdit });
  }
  apply();
  stopOnAbort(signal, watchAccess(workspace, apply));
}
