// Writes generated/ from the Bravura and Edwin packages, for the SMuFL glyphs that code-points.json lists.
import { mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { join } from 'node:path';
import { create } from 'fontkit';

const require = createRequire(import.meta.url);
const codePoints = require('./code-points.json');
const metadata = require('@vexflow-fonts/bravura/metadata.json');

const FOLDER = join(import.meta.dirname, '../generated');
const FACES = ['roman', 'italic', 'bold', 'bold-italic'];
const ANCHORS = ['stemUpSE', 'stemDownNW', 'stemUpNW', 'stemDownSW', 'cutOutNE', 'cutOutNW', 'cutOutSE', 'cutOutSW'];

const fontFile = (path) => readFileSync(require.resolve(`@vexflow-fonts/${path}`));
const table = (keys, valueOf) => Object.fromEntries(keys.map((key) => [key, valueOf(key)]));
const rounded = (value) => Math.round(value * 1000) / 1000;

/** SMuFL's y runs upwards, and the page's downwards. */
const onPage = ([x, y]) => [rounded(x), rounded(-y)];

const bravura = create(fontFile('bravura/bravura.otf'));
const codePointOf = (name) => parseInt(codePoints[name], 16);

function glyphMetrics(name) {
  const { bBoxSW = [0, 0], bBoxNE = [0, 0] } = metadata.glyphBBoxes[name] ?? {};
  const [[left, bottom], [right, top]] = [onPage(bBoxSW), onPage(bBoxNE)];
  const given = metadata.glyphsWithAnchors[name] ?? {};
  const anchors = table(
    ANCHORS.filter((anchor) => anchor in given),
    (anchor) => onPage(given[anchor]),
  );
  return [codePointOf(name), left, top, right, bottom, metadata.glyphAdvanceWidths[name] ?? right, anchors];
}

const outline = (name) => bravura.glyphForCodePoint(codePointOf(name)).path.scale(1, -1).toSVG();

/** Runs of consecutive characters: the first one's code point, then the width of each in thousandths of an em. */
function widthRuns(face) {
  const font = create(fontFile(`edwin/edwin-${face}.otf`));
  const runs = [];
  for (const code of font.characterSet.toSorted((a, b) => a - b)) {
    const run = runs.at(-1);
    if (!run || run[0] + run.length - 1 !== code) runs.push([code]);
    runs.at(-1).push(Math.round((1000 * font.glyphForCodePoint(code).advanceWidth) / font.unitsPerEm));
  }
  return runs;
}

function write(file, name, type, value, preamble = '') {
  const source = `${preamble}export const ${name}: ${type} = ${JSON.stringify(value)};\n`;
  writeFileSync(join(FOLDER, file), `// Written by scripts/generate-fonts.js.\n${source}`);
}

const names = Object.keys(codePoints);
const union = (words) => words.map((word) => `'${word}'`).join(' | ');
const anchorsType = `Partial<Record<${union(ANCHORS)}, [number, number]>>`;
mkdirSync(FOLDER, { recursive: true });
write(
  'glyph-metrics.ts',
  'GLYPH_METRICS',
  `Record<GlyphName, [number, number, number, number, number, number, ${anchorsType}]>`,
  table(names, glyphMetrics),
  `export type GlyphName = ${union(names)};\n`,
);
write('outlines.ts', 'OUTLINES', `Record<${union(names)}, string>`, table(names, outline));
write('text-widths.ts', 'WIDTH_RUNS', `Record<${union(FACES)}, number[][]>`, table(FACES, widthRuns));
write('opentype-fonts.ts', 'OTF_BASE64', `Record<${union([...FACES, 'music'])}, string>`, {
  ...table(FACES, (face) => fontFile(`edwin/edwin-${face}.otf`).toString('base64')),
  music: fontFile('bravura/bravura.otf').toString('base64'),
});
write(
  'text-fonts.ts',
  'WOFF2_BASE64',
  `Record<${union(FACES)}, string>`,
  table(FACES, (face) => fontFile(`edwin/edwin-${face}.woff2`).toString('base64')),
);
