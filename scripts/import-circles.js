import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { posix } from 'node:path';
import ts from 'typescript';

const SOURCE = /(?<!\.test|\.d)\.tsx?$/;
const SKIPPED_FOLDERS = new Set(['node_modules', 'dist']);
const ENTRY_NAME = /\/(index|main)\.tsx?$/;

function sourcesIn(folder) {
  return readdirSync(folder, { withFileTypes: true }).flatMap((entry) => {
    const path = posix.join(folder, entry.name);
    if (entry.isDirectory()) return SKIPPED_FOLDERS.has(entry.name) ? [] : sourcesIn(path);
    return SOURCE.test(entry.name) ? [path] : [];
  });
}

function resolve(file, specifier) {
  const base = posix.join(posix.dirname(file), specifier.replace(/\?.*/, '').replace(/\.js$/, ''));
  return ['', '.ts', '.tsx', '/index.ts', '/index.tsx']
    .map((ending) => posix.normalize(base + ending))
    .find((path) => SOURCE.test(path) && existsSync(path));
}

/** The relative imports of the sources under a folder, as `{ from, line, to }`. Type and dynamic imports count. */
export function importsIn(folder) {
  return sourcesIn(folder).flatMap((from) => {
    const text = readFileSync(from, 'utf8');
    return ts.preProcessFile(text).importedFiles.flatMap(({ fileName, pos }) => {
      const to = fileName.startsWith('.') && resolve(from, fileName);
      return to ? [{ from, line: text.slice(0, pos).split('\n').length, to }] : [];
    });
  });
}

/** Groups imports into the steps of a graph: node → node → `{ from, to, imports }`. */
function graphOf(imports, nodesOf) {
  const graph = new Map();
  for (const each of imports) {
    const [from, to] = nodesOf(each);
    if (from === to) continue;
    const steps = graph.get(from) ?? graph.set(from, new Map()).get(from);
    const step = steps.get(to) ?? steps.set(to, { from, to, imports: [] }).get(to);
    step.imports.push(each);
  }
  return graph;
}

/** The shortest circle that begins with this step, if there is one. */
function circleThrough(graph, first) {
  const paths = new Map([[first.to, [first]]]);
  for (const [node, path] of paths) {
    if (node === first.from) return path;
    for (const step of graph.get(node)?.values() ?? []) if (!paths.has(step.to)) paths.set(step.to, [...path, step]);
  }
}

/** Short circles first. One is left out if it shares a step with an earlier one, since one cut may mend both. */
function circlesOf(graph, counts = () => true) {
  const reported = new Set();
  return [...graph.values()]
    .flatMap((steps) => [...steps.values()])
    .map((step) => circleThrough(graph, step))
    .filter((circle) => circle && counts(circle))
    .sort((a, b) => a.length - b.length)
    .filter((circle) => !circle.some((step) => reported.has(step)) && circle.every((step) => reported.add(step)));
}

function commonFolder({ from, to }) {
  let folder = posix.dirname(from);
  while (folder !== posix.dirname(folder) && !to.startsWith(`${folder}/`)) folder = posix.dirname(folder);
  return folder;
}

/**
 * Within a folder, each subfolder is a node, and the folder's own files together are one more. An entry stands apart,
 * so that it may compose the others: it is an `index` or `main`, or a file that nothing else in the folder imports.
 */
function folderGraph(imports) {
  const importedFromWithin = new Set(
    imports.filter(({ from, to }) => from.startsWith(`${posix.dirname(to)}/`)).map(({ to }) => to),
  );
  const nodeOf = (file, folder) => {
    const [name, ...deeper] = posix.relative(folder, file).split('/');
    if (deeper.length > 0) return `${folder}/${name}/`;
    return ENTRY_NAME.test(file) || !importedFromWithin.has(file) ? file : `${folder}/*`;
  };
  return graphOf(imports, (each) => [each.from, each.to].map((file) => nodeOf(file, commonFolder(each))));
}

/** The circles that imports make, as `{ kind: 'files' | 'folders', steps }`. */
export function findCircles(imports) {
  const files = circlesOf(graphOf(imports, ({ from, to }) => [from, to]));
  const folders = circlesOf(folderGraph(imports), (circle) => circle.some((step) => step.from.endsWith('/')));
  return [...folders.map((steps) => ({ kind: 'folders', steps })), ...files.map((steps) => ({ kind: 'files', steps }))];
}
