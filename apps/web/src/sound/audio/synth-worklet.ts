import { SynthPort } from './synth-port';

// The audio thread's globals, which TypeScript's DOM library lacks.
declare const sampleRate: number;
declare const currentTime: number;
declare const AudioWorkletProcessor: new () => { readonly port: MessagePort };
declare function registerProcessor(name: string, processor: unknown): void;

class SynthProcessor extends AudioWorkletProcessor {
  readonly #synth = new SynthPort(this.port, sampleRate);

  process(_inputs: unknown, outputs: Float32Array[][]): boolean {
    const [left, right] = outputs[0] ?? [];
    if (left && right) this.#synth.render(left, right, currentTime);
    return true;
  }
}

registerProcessor('tutti-synth', SynthProcessor);
