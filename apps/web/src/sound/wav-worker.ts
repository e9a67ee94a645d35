import { renderWav, type WavOptions } from '@tutti/playback/audio';
import type { Score } from '@tutti/score';
import type { WorkerMessage } from '../files/conversion';
import { fetchSoundFont } from './audio/sound-font';

export interface WavOrder extends Pick<WavOptions, 'practice' | 'mine'> {
  readonly score: Score;
}

/** The share of the progress bar that fetching the sounds takes. */
const FETCHING = 0.1;

const tell = (message: WorkerMessage, transfer: Transferable[] = []): void => postMessage(message, { transfer });

async function render({ score, ...mix }: WavOrder): Promise<void> {
  const soundFont = await fetchSoundFont((done) => tell({ progress: FETCHING * done }));
  const onProgress = (done: number): void => tell({ progress: FETCHING + (1 - FETCHING) * done });
  const bytes = await renderWav(score, soundFont, { ...mix, onProgress });
  tell({ bytes, warnings: [] }, [bytes.buffer]);
}

addEventListener('message', ({ data }: MessageEvent<WavOrder>) => {
  render(data).catch((error: unknown) => tell({ failure: error instanceof Error ? error.message : String(error) }));
});
