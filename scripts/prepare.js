// npm runs this before it packs the package, and when it installs it from a git URL.
import './check-node.js';
import { run } from './run.js';

// pnpm runs it too, after the install that setup.js itself asks for.
if (!/pnpm/.test(process.env.npm_execpath ?? '')) {
  // Options such as --global are meant for the package, not for the tools that build it.
  const isOuterOption = (name) => /^npm_config_(global|location|prefix|dry_run|json|omit)$/i.test(name);
  const env = Object.fromEntries(Object.entries(process.env).filter(([name]) => !isOuterOption(name)));
  // Standard output belongs to `npm pack`, which prints the tarball's name there.
  const options = { env, stdio: ['ignore', process.stderr, process.stderr] };
  run(process.execPath, ['scripts/setup.js'], options);
  run(process.execPath, ['scripts/build-types.js'], options);
}
