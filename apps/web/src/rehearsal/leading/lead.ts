import { measureIndex, measureNumbers, uniqueIds, ZERO } from '@tutti/score';
import { rehearsalApi } from '../../library-api';
import type { Workspace } from '../../open-score/workspace';
import { soundOf } from '../../sound/sound';
import { book } from '../../stand/book';
import { isOnStandOf } from '../../stand/feature';
import { stopOnAbort } from '../../store';
import { isLeading } from './state';
import { findMeasure } from './find-measure';
import { callOf, goToCall } from './follow';

/** How often a leader's page looks whether the playing has reached another measure. */
const PLAYING_CHECK_MS = 150;

const newId = uniqueIds();

function callAt({ document: { score } }: Workspace, index: number) {
  const open = book.state;
  return {
    measure: score.measures[index]?.key ?? '',
    label: `${measureNumbers(score.measures)[index]}`,
    book: open && { setlist: open.setlist.id, index: open.index },
  };
}

/** Sends every stand to a measure, by its number or its rehearsal mark. Playing then starts there. */
export async function callMeasure(workspace: Workspace, words: string): Promise<void> {
  const { id, document, canvas, connection, editor } = workspace;
  const top = canvas.state?.viewport.y ?? 0;
  const near = canvas.state?.layOut()?.systemsBetween(top, top + innerHeight)[0]?.start ?? 0;
  const index = findMeasure(document.score, words, near);
  if (index === undefined) throw new Error(`This piece has no measure or rehearsal mark “${words.trim()}”.`);
  const place = callAt(workspace, index);
  const call = { ...place, id: newId(), label: words.trim().toUpperCase() || place.label };
  soundOf(workspace).player.stop();
  editor.run('Place Cursor', { layer: editor.state.cursor.layer, measure: call.measure, onset: ZERO });
  await rehearsalApi.makeCall(id, call);
  const leader = connection.state.access?.user;
  if (leader) callOf(workspace).set({ ...call, score: id, leader });
  goToCall(workspace);
}

export async function endRehearsal({ id }: Workspace): Promise<void> {
  isLeading.set(false);
  await rehearsalApi.endRehearsal(id);
}

/** While the leader plays, tells the stands of each measure. One that is lost is made up for by the next. */
export function callWhilePlaying(workspace: Workspace, signal: AbortSignal): void {
  const { player } = soundOf(workspace);
  let timer: number | undefined;
  function watch(): void {
    clearInterval(timer);
    if (player.state.status !== 'playing') return;
    const id = newId();
    let told: string | undefined;
    let isSending = false;
    timer = window.setInterval(() => {
      const measure = player.moment?.measure;
      if (!measure || measure === told || isSending || !isLeading.state || !isOnStandOf(workspace).state) return;
      [told, isSending] = [measure, true];
      const call = { ...callAt(workspace, measureIndex(workspace.document.score, measure)), id };
      const done = (): boolean => (isSending = false);
      rehearsalApi.makeCall(workspace.id, call).then(done, done);
    }, PLAYING_CHECK_MS);
  }
  stopOnAbort(signal, player.subscribe(watch), () => clearInterval(timer));
}
