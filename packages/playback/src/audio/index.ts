export { BLOCK_FRAMES, Synthesiser } from './synthesiser';
export { renderWav, type WavOptions } from './wav';
