export { Synthesiser, type Patch } from './synthesiser';
export { renderWav, type WavOptions } from './wav';
