import type * as AlphaTab from '@coderline/alphatab';

// A browser must fetch alphaTab before it can read. `#alphatab` is this file there, and `alphatab-node.ts` elsewhere.

let loaded: typeof AlphaTab | undefined;

export function alphaTab(): typeof AlphaTab {
  if (!loaded) throw new Error('Call prepareToRead before reading a Guitar Pro file.');
  return loaded;
}

export async function loadAlphaTab(): Promise<void> {
  loaded = await import('@coderline/alphatab');
}
