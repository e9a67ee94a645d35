import { fileURLToPath } from 'node:url';
import type { Plugin } from 'vite';

/** The module whose `__vitePreload` Vite wraps around each `import()`. */
const VITES_HELPER = '\0vite/preload-helper.js';
const LOADER = fileURLToPath(new URL('src/load-on-demand.ts', import.meta.url));

/** Sends every `import()` of the page through `loadOnDemand`, with all the files that it needs. */
export function loadOnDemand(): Plugin {
  let isReplaced = false;
  return {
    name: 'load-on-demand',
    apply: 'build',
    enforce: 'pre',
    config: () => ({
      build: {
        modulePreload: {
          // Vite lists nothing for a script that imports no other.
          resolveDependencies: (file, files, { hostType }) =>
            hostType === 'js' ? [...new Set([file, ...files])] : files,
        },
      },
    }),
    transform(_code, id) {
      if (id !== VITES_HELPER) return undefined;
      isReplaced = true;
      return `export { loadOnDemand as __vitePreload } from ${JSON.stringify(LOADER)};`;
    },
    generateBundle() {
      if (!isReplaced)
        this.error("Vite's helper for import() was not found, so failed scripts could not be tried again.");
    },
  };
}
