import { workIn } from '../files/conversion';
import { download, fileName } from '../files/download';
import { withProgress } from '../files/progress';
import type { Workspace } from '../open-score/workspace';
import { soundOf } from './sound';
import type { WavOrder } from './wav-worker';

/** Downloads the score as I hear it. */
export async function exportWav(workspace: Workspace): Promise<void> {
  const { score } = workspace.document;
  const sound = soundOf(workspace);
  const name = fileName(score.credits.title, 'wav');
  const order: WavOrder = { score, practice: sound.practice.state, mine: sound.mine() };
  const file = await withProgress(`Making ${name}`, (work) =>
    workIn(new Worker(new URL('./wav-worker.ts', import.meta.url), { type: 'module' }), order, work),
  );
  if (file) download(file.bytes, name, 'audio/wav');
}
