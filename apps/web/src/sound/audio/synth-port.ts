import type { Gains, Patch, Tone } from '@tutti/playback';
import { Synthesiser } from '@tutti/playback/audio';

/** Times are those of the audio context. */
export type SynthOrder =
  | { readonly soundFont: ArrayBuffer }
  | { readonly prepare: readonly Patch[] }
  | { readonly tones: readonly Tone[] }
  | { readonly gains: Gains }
  | { readonly silenceAt: number };

/** `soundFont` and `prepare` are each answered once, in their order. */
export interface SynthAnswer {
  readonly failure?: string;
}

/** The audio thread's end of the synthesiser, which takes its orders from a message port. */
export class SynthPort {
  #synthesiser: Synthesiser | undefined;

  constructor(
    port: MessagePort,
    private readonly sampleRate: number,
  ) {
    const answer = (message: SynthAnswer): void => port.postMessage(message);
    port.onmessage = ({ data }: MessageEvent<SynthOrder>) => {
      const isAnswered = 'soundFont' in data || 'prepare' in data;
      this.#carryOut(data).then(
        () => isAnswered && answer({}),
        (error: unknown) => isAnswered && answer({ failure: String(error) }),
      );
    };
  }

  async #carryOut(order: SynthOrder): Promise<void> {
    if ('soundFont' in order) this.#synthesiser = await Synthesiser.create(order.soundFont, this.sampleRate);
    else if ('prepare' in order) for (const patch of order.prepare) this.#synthesiser?.prepare(patch);
    else if ('tones' in order) this.#synthesiser?.schedule(order.tones);
    else if ('silenceAt' in order) this.#synthesiser?.silence(order.silenceAt);
    else if (this.#synthesiser) this.#synthesiser.gains = order.gains;
  }

  render(left: Float32Array, right: Float32Array, time: number): void {
    this.#synthesiser?.render(left.fill(0), right.fill(0), time);
  }
}
