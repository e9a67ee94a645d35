import { BLOCK_SAMPLES } from '@tutti/playback/audio';
import { SynthPort } from './synth-port';

/** About 90 ms, which is as long as the page may be busy without a gap in the sound. */
const BUFFER_SAMPLES = 32 * BLOCK_SAMPLES;

/** Browsers keep AudioWorklet from pages that come by plain HTTP, as they do from a laptop in the rehearsal room. */
export function mainThreadSynth(context: AudioContext): { node: AudioNode; port: MessagePort; delay: number } {
  const { port1, port2 } = new MessageChannel();
  const { sampleRate } = context;
  const synth = new SynthPort(port2, sampleRate);
  const node = context.createScriptProcessor(BUFFER_SAMPLES, 0, 2);
  node.onaudioprocess = ({ outputBuffer, playbackTime }) => {
    for (let sample = 0; sample < BUFFER_SAMPLES; sample += BLOCK_SAMPLES) {
      const block = (channel: number): Float32Array =>
        outputBuffer.getChannelData(channel).subarray(sample, sample + BLOCK_SAMPLES);
      synth.render(block(0), block(1), playbackTime + sample / sampleRate);
    }
  };
  return { node, port: port1, delay: (2 * BUFFER_SAMPLES) / sampleRate };
}
