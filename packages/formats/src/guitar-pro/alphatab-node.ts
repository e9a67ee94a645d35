import { createRequire } from 'node:module';
import type * as AlphaTab from '@coderline/alphatab';

// alphaTab is larger than all other readers together, so only a Guitar Pro file loads it. Node can do that at once.

export const alphaTab = (): typeof AlphaTab => createRequire(import.meta.url)('@coderline/alphatab') as typeof AlphaTab;

export const loadAlphaTab = (): Promise<void> => Promise.resolve();
