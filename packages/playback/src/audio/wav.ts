import type { LayerId, Score } from '@tutti/score';
import { performanceOf } from '../performance/performance';
import { gainsOf, PLAIN_PRACTICE, type Practice } from '../practice/practice';
import { Sequencer } from '../practice/sequencer';
import { BLOCK_SAMPLES, RELEASE_SECONDS, Synthesiser } from './synthesiser';

export const WAV_SAMPLE_RATE = 44_100;
/** An hour takes 635 MB. */
const MOST_MINUTES = 60;
/** Stereo. */
const CHANNELS = 2;
/** Sixteen bits. */
const BYTES_PER_SAMPLE = 2;
/** Of a plain PCM file, up to its samples. */
const HEADER_BYTES = 44;
/** The largest 16-bit sample. */
const FULL_SCALE = 0x7fff;
const STEREO_SAMPLE_BYTES = CHANNELS * BYTES_PER_SAMPLE;
/** About a second of music is fetched, rendered and reported at a time. */
const BATCH_SAMPLES = 350 * BLOCK_SAMPLES;

/** The length of the header's format chunk. */
const FORMAT_BYTES = 16;
/** The code for samples that are not compressed. */
const PCM = 1;

export interface WavOptions {
  /** The mix, speed, count-in and metronome. A loop is played once. */
  readonly practice?: Practice;
  /** The layers that the practice calls mine. */
  readonly mine?: readonly LayerId[];
  /** The only layers to play. */
  readonly layers?: readonly LayerId[];
  readonly onProgress?: (share: number) => void;
}

function writeHeader(file: Uint8Array): void {
  const view = new DataView(file.buffer);
  const tag = (at: number, text: string): void => file.set(new TextEncoder().encode(text), at);

  tag(0, 'RIFF');
  view.setUint32(4, file.length - 8, true);
  tag(8, 'WAVEfmt ');
  view.setUint32(16, FORMAT_BYTES, true);
  view.setUint16(20, PCM, true);
  view.setUint16(22, CHANNELS, true);
  view.setUint32(24, WAV_SAMPLE_RATE, true);
  view.setUint32(28, WAV_SAMPLE_RATE * STEREO_SAMPLE_BYTES, true);
  view.setUint16(32, STEREO_SAMPLE_BYTES, true);
  view.setUint16(34, 8 * BYTES_PER_SAMPLE, true);
  tag(36, 'data');
  view.setUint32(40, file.length - HEADER_BYTES, true);
}

function secondsOf(score: Score, { countIn, speed }: Practice): number {
  const { timeline } = performanceOf(score);
  const seconds = (timeline.duration - (countIn ? (timeline.countInTo(0)[0]?.time ?? 0) : 0)) / speed;
  if (seconds <= 60 * MOST_MINUTES) return seconds + RELEASE_SECONDS;
  throw new RangeError(`The music lasts ${Math.ceil(seconds / 60)} minutes; a WAV file may last ${MOST_MINUTES}.`);
}

/** The score as 16-bit stereo sound. */
export async function renderWav(
  score: Score,
  soundFont: ArrayBuffer,
  { practice = PLAIN_PRACTICE, mine = [], layers, onProgress }: WavOptions = {},
): Promise<Uint8Array<ArrayBuffer>> {
  const length = Math.ceil((secondsOf(score, practice) * WAV_SAMPLE_RATE) / BLOCK_SAMPLES) * BLOCK_SAMPLES;
  const file = new Uint8Array(HEADER_BYTES + length * STEREO_SAMPLE_BYTES);
  const samples = new DataView(file.buffer, HEADER_BYTES);
  const sequencer = new Sequencer(score, { layers }, { ...practice, loop: false });
  const synthesiser = await Synthesiser.create(soundFont, WAV_SAMPLE_RATE);
  const gains = (synthesiser.gains = gainsOf(score, practice, mine));
  const [left, right] = [new Float32Array(BLOCK_SAMPLES), new Float32Array(BLOCK_SAMPLES)];
  for (let sample = 0; sample < length; sample += BLOCK_SAMPLES) {
    if (sample % BATCH_SAMPLES === 0) {
      const tones = sequencer.advanceTo((sample + BATCH_SAMPLES + BLOCK_SAMPLES) / WAV_SAMPLE_RATE);
      synthesiser.schedule(tones.filter(({ layer }) => gains.get(layer) !== 0));
      onProgress?.(sample / length);
    }
    synthesiser.render(left.fill(0), right.fill(0), sample / WAV_SAMPLE_RATE);
    for (let i = 0; i < BLOCK_SAMPLES; i++) {
      const at = (sample + i) * STEREO_SAMPLE_BYTES;
      samples.setInt16(at, Math.round((left[i] ?? 0) * FULL_SCALE), true);
      samples.setInt16(at + BYTES_PER_SAMPLE, Math.round((right[i] ?? 0) * FULL_SCALE), true);
    }
  }
  writeHeader(file);
  return file;
}
