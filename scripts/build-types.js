// Writes the library's type declarations. Only the package needs them, so they are not part of the build.
import { mkdirSync, rmSync, writeFileSync } from 'node:fs';
import { dirname, join, relative } from 'node:path';
import ts from 'typescript';
import { dist, root } from './run.js';

const entry = join(root, 'apps/cli/src/library/index.ts');
const out = join(dist, 'types');

const { compilerOptions } = ts.readConfigFile(join(root, 'tsconfig.json'), ts.sys.readFile).config;
// TypeScript emits nothing for a file that it found through node_modules.
const paths = { '@tutti/*': [join(root, 'packages/*/src/index.ts')] };
const settings = {
  ...compilerOptions,
  paths,
  noEmit: false,
  noCheck: true,
  declaration: true,
  emitDeclarationOnly: true,
};
const { options } = ts.convertCompilerOptionsFromJson(settings, root);
const program = ts.createProgram([entry], options);
const written = new Set();

/** The package has no workspace, so each import becomes a relative path, with the extension that Node's rules want. */
function follow(specifier, from) {
  const file = ts.resolveModuleName(specifier, from, options, ts.sys).resolvedModule?.resolvedFileName;
  if (!file || file.includes('/node_modules/'))
    throw new Error(`The library's types cannot use ${specifier}, as ${from} does.`);
  write(file);
  const path = relative(dirname(from), file).replaceAll('\\', '/').replace(/\.ts$/, '.js');
  return path.startsWith('.') ? path : `./${path}`;
}

/** Writes one file's declarations, and those of the files that they import. */
function write(file) {
  if (written.has(file)) return;
  written.add(file);
  const target = join(out, relative(root, file)).replace(/\.ts$/, '.d.ts');
  mkdirSync(dirname(target), { recursive: true });
  let text = '';
  program.emit(program.getSourceFile(file), (_name, declarations) => (text = declarations));
  if (!text) throw new Error(`TypeScript gave no declarations for ${file}.`);
  for (const { fileName, pos } of ts.preProcessFile(text).importedFiles.toReversed()) {
    text = text.slice(0, pos) + text.slice(pos).replace(fileName, follow(fileName, file));
  }
  writeFileSync(target, text);
}

rmSync(out, { recursive: true, force: true });
write(entry);
