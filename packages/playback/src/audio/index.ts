export { BLOCK_SAMPLES, Synthesiser } from './synthesiser';
export { renderWav, type WavOptions } from './wav';
