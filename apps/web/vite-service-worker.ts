import { createHash } from 'node:crypto';
import { readdirSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import type { Plugin } from 'vite';

const WORKER = 'service-worker.js';
/** A larger file, which is to say the SoundFont, is stored when it is first used. */
const LARGE_BYTES = 4 * 2 ** 20;

const here = (path: string): string => fileURLToPath(new URL(path, import.meta.url));

/** Builds the service worker, and tells it the files of this build. */
export const serviceWorker = (): Plugin => ({
  name: 'service-worker',
  apply: 'build',
  buildStart() {
    this.emitFile({ type: 'chunk', id: here('src/offline/service-worker.ts'), fileName: WORKER });
  },
  generateBundle: {
    order: 'post',
    handler(_options, bundle) {
      const assets = Object.values(bundle).filter(({ fileName }) => fileName.startsWith('assets/'));
      const paths = assets.map(({ fileName }) => `/${fileName}`).sort();
      const large = assets.flatMap((file) =>
        file.type === 'asset' && file.source.length > LARGE_BYTES ? `/${file.fileName}` : [],
      );
      const plain = readdirSync(here('public')).map((name) => `/${name}`);
      const files = ['/', ...plain, ...paths.filter((path) => !large.includes(path))];
      const hash = createHash('sha256').update(paths.join()).digest('hex').slice(0, 16);
      const worker = bundle[WORKER];
      if (worker?.type !== 'chunk') throw new Error('The service worker was not built.');
      worker.code = `const BUILD=${JSON.stringify({ files, large, hash })};\n${worker.code}`;
    },
  },
});
