import { patchesOf } from '@tutti/playback';
import type { Instrument } from '@tutti/score';
import { fetchIntoCache } from '../../load-on-demand';
import { fetchSoundFont } from './sound-font';
import type { SynthAnswer, SynthOrder } from './synth-port';
import workletAddress from './synth-worklet?worker&url';

async function synthNode(context: AudioContext): Promise<{ node: AudioNode; port: MessagePort; delay: number }> {
  if (!('audioWorklet' in context)) return (await import('./main-thread-synth')).mainThreadSynth(context);
  await fetchIntoCache(workletAddress);
  await context.audioWorklet.addModule(workletAddress);
  const node = new AudioWorkletNode(context, 'tutti-synth', { numberOfInputs: 0, outputChannelCount: [2] });
  return { node, port: node.port, delay: 0 };
}

/** The page's end of the synthesiser. */
export class Synth {
  readonly #awaited: ((answer: SynthAnswer) => void)[] = [];
  readonly #prepared = new Map<string, Promise<void>>();

  private constructor(
    private readonly context: AudioContext,
    private readonly port: MessagePort,
    private readonly delay: number,
  ) {
    port.onmessage = ({ data }: MessageEvent<SynthAnswer>) => this.#awaited.shift()?.(data);
  }

  static async open(context: AudioContext, onProgress: (done: number) => void, signal: AbortSignal): Promise<Synth> {
    const [soundFont, { node, port, delay }] = await Promise.all([
      fetchSoundFont(onProgress, signal),
      synthNode(context),
    ]);
    const synth = new Synth(context, port, delay);
    await synth.#ask({ soundFont }, [soundFont]);
    node.connect(context.destination);
    return synth;
  }

  /** The earliest time at which a tone that is sent now can sound. */
  get now(): number {
    return this.context.currentTime + this.delay;
  }

  /** The time of what comes out of the loudspeaker now. Wireless headphones lag far behind. */
  get heard(): number {
    return this.context.currentTime - (this.context.outputLatency || 0);
  }

  /** The time of what came out of the loudspeaker at an event's `timeStamp`. Unlike `heard`, it does not move in steps. */
  heardAt(timeStamp: number): number {
    const { contextTime, performanceTime } = this.context.getOutputTimestamp();
    if (!contextTime || !performanceTime) return this.heard + (timeStamp - performance.now()) / 1000;
    return contextTime + (timeStamp - performanceTime) / 1000;
  }

  send(order: SynthOrder): void {
    this.port.postMessage(order);
  }

  /** Resolves when these instruments' samples are decoded, so that their first notes are not late. */
  async prepare(instruments: readonly Instrument[]): Promise<void> {
    const pending = instruments.flatMap(patchesOf).map((patch) => {
      const name = `${patch.program} ${patch.percussion}`;
      const prepared = this.#prepared.get(name) ?? this.#ask({ prepare: [patch] });
      this.#prepared.set(name, prepared);
      return prepared;
    });
    await Promise.all(pending);
  }

  async #ask(order: SynthOrder, transfer: Transferable[] = []): Promise<void> {
    this.port.postMessage(order, transfer);
    const { failure } = await new Promise<SynthAnswer>((resolve) => this.#awaited.push(resolve));
    if (failure)
      throw new Error('The instrument sounds are damaged. Reload the page to fetch them again.', { cause: failure });
  }
}
