// Builds dist/: the command and the library for Node, and the page. `--node` leaves the page out.
import { build } from 'esbuild';
import { chmodSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { promisify } from 'node:util';
import { brotliCompress, constants, gzip } from 'node:zlib';
import { dist, root, run } from './run.js';

const COMPRESSIBLE = /\.(js|css|html|svg|json|webmanifest|otf|ttf|txt)$/;
/** The highest levels would take most of the build's time. */
const BROTLI = { params: { [constants.BROTLI_PARAM_QUALITY]: 9 } };

/** Bundled CommonJS modules ask for Node's own by `require`. */
const REQUIRE = "import { createRequire as requireAt } from 'node:module'; const require = requireAt(import.meta.url);";

/** Everything is bundled but the root package's dependencies, which bring binaries or large files of their own. */
async function buildForNode() {
  const { dependencies } = JSON.parse(readFileSync(join(root, 'package.json'), 'utf8'));
  rmSync(join(dist, 'node'), { recursive: true, force: true });
  await build({
    absWorkingDir: root,
    entryPoints: {
      main: 'apps/cli/src/main.ts',
      library: 'apps/cli/src/library/index.ts',
      'conversion-worker': 'apps/server/src/conversion/worker.ts',
      'backup-worker': 'apps/server/src/storage/backup-worker.ts',
    },
    outdir: join(dist, 'node'),
    bundle: true,
    splitting: true,
    platform: 'node',
    format: 'esm',
    target: 'node20',
    external: [...Object.keys(dependencies), 'pg-native'],
    banner: { js: REQUIRE },
    logLevel: 'warning',
  });
  writeFileSync(join(dist, 'tutti.js'), "#!/usr/bin/env node\nimport './node/main.js';\n");
  chmodSync(join(dist, 'tutti.js'), 0o755);
}

/** The server sends these copies as they are. */
async function compress(file) {
  const bytes = readFileSync(file);
  writeFileSync(`${file}.br`, await promisify(brotliCompress)(bytes, BROTLI));
  writeFileSync(`${file}.gz`, await promisify(gzip)(bytes, { level: 9 }));
}

async function buildPage() {
  const vite = join(root, 'node_modules/vite/bin/vite.js');
  run(process.execPath, [vite, 'build', '--logLevel', 'warn', '--outDir', join(dist, 'web')], {
    cwd: join(root, 'apps/web'),
    // A test runner's NODE_ENV would give the page React's development build.
    env: { ...process.env, NODE_ENV: 'production' },
  });
  const files = readdirSync(join(dist, 'web'), { recursive: true }).filter((name) => COMPRESSIBLE.test(name));
  await Promise.all(files.map((name) => compress(join(dist, 'web', name))));
}

run(process.execPath, ['packages/engraver/scripts/generate-fonts.js']);
await buildForNode();
if (!process.argv.includes('--node')) await buildPage();
