import type { PartId, Staff } from '@tutti/score';
import { boxOfAll } from '../display/box';
import { glyphItem, lineItem, moved, type DisplayItem, type Source } from '../display/item';
import { isLyrics } from '../ensemble';
import { glyphOf, type GlyphName } from '../font/glyphs';
import { REPEAT_START, STROKE_GAP, strokeWidth, THICK, THIN, type Stroke } from '../measure/barline';
import { MIDDLE_Y } from '../side';
import type { Frame } from './frame';
import type { Bracket, Margin, Names } from './margin';
import { STAFF_LINE_THICKNESS } from './staff';

/** A staff at its height in the system. */
export interface Rung {
  readonly staff: Staff;
  readonly y: number;
}

const DASHES: Partial<Record<Stroke, readonly [number, number]>> = { dashed: [0.6, 0.4], dotted: [0.18, 0.32] };
/** The strokes that do not span the staff, by their reach from its top line. */
const STUBS: Partial<Record<Stroke, readonly [number, number]>> = { tick: [-0.5, 0.5], short: [1, 3] };
/** Taller braces take narrower cuts, each up to this height. */
const BRACES: readonly (readonly [number, GlyphName])[] = [
  [18, 'brace'],
  [26, 'braceLarge'],
  [36, 'braceLarger'],
];
const BRACKET_GAP = 0.4;
const BRACKET_OVERSHOOT = 0.3;

/** A barline on a staff of one line is as tall as on a staff of three. */
const halfHeight = ({ staff }: Rung): number => Math.max(1, (staff.lines - 1) / 2) + STAFF_LINE_THICKNESS / 2;
const topOf = (rungs: readonly Rung[]): number => (rungs[0] ? rungs[0].y + MIDDLE_Y - halfHeight(rungs[0]) : 0);
const bottomOf = (rungs: readonly Rung[]): number =>
  Math.max(...rungs.map((rung) => rung.y + MIDDLE_Y + halfHeight(rung)));

/** The runs of staves that a barline passes through. Words between two staves break it. */
function barredRuns(rungs: readonly Rung[], { joined }: Margin): Rung[][] {
  const runs: Rung[][] = [];
  rungs.forEach((rung, index) => {
    const [upper, { part }] = [rungs[index - 1]?.staff, rung.staff];
    if (isLyrics(rung.staff)) return;
    const joins =
      upper &&
      !isLyrics(upper) &&
      (upper.part === part || joined.some((parts) => parts.has(part) && parts.has(upper.part)));
    if (joins) runs.at(-1)?.push(rung);
    else runs.push([rung]);
  });
  return runs;
}

function strokeItems(stroke: Stroke, x: number, run: readonly Rung[], source: Source): DisplayItem[] {
  if (stroke === 'dots') {
    return run.flatMap(({ y }) => [-0.5, 0.5].map((dy) => glyphItem('repeatDot', x, y + MIDDLE_Y + dy, 1, source)));
  }
  const width = strokeWidth(stroke);
  const line = (top: number, bottom: number): DisplayItem =>
    lineItem(x + width / 2, top, x + width / 2, bottom, width, source);
  const [stub, dash] = [STUBS[stroke], DASHES[stroke]];
  if (stub) return run.map(({ y }) => line(y + stub[0], y + stub[1]));
  const whole = line(topOf(run), bottomOf(run));
  return [dash && whole.kind === 'line' ? { ...whole, dash } : whole];
}

function barlineItems(frame: Frame, runs: readonly (readonly Rung[])[]): DisplayItem[] {
  const items: DisplayItem[] = [];
  const draw = (strokes: readonly Stroke[], x: number, source: Source): void => {
    for (const stroke of strokes) {
      for (const run of runs) items.push(...strokeItems(stroke, x, run, source));
      x += strokeWidth(stroke) + STROKE_GAP;
    }
  };
  for (const { barline, barlineX, repeatX, key, keys } of frame.measures) {
    if (repeatX !== undefined) draw(REPEAT_START, repeatX, { kind: 'repeat-start', measure: key });
    draw(barline, barlineX, { kind: 'barline', measure: keys.at(-1) ?? key });
  }
  return items;
}

function bracketItems({ symbol, offset }: Bracket, rungs: readonly Rung[], left: number): DisplayItem[] {
  const [top, bottom, right] = [topOf(rungs), bottomOf(rungs), left - offset - BRACKET_GAP];
  if (symbol === 'brace') {
    const glyph = glyphOf(BRACES.find(([tallest]) => bottom - top <= tallest)?.[1] ?? 'braceFlat');
    const size = (bottom - top) / (glyph.bottom - glyph.top);
    return [glyphItem(glyph.name, right + 0.1 - glyph.right * size, bottom - glyph.bottom * size, size)];
  }
  if (symbol === 'bracket') {
    const [upper, lower] = [top - BRACKET_OVERSHOOT, bottom + BRACKET_OVERSHOOT];
    const spine = lineItem(right - THICK / 2, upper, right - THICK / 2, lower, THICK);
    return [
      spine,
      glyphItem('bracketTop', right - THICK, upper + 0.05),
      glyphItem('bracketBottom', right - THICK, lower - 0.05),
    ];
  }
  const x = symbol === 'square' ? right - 0.4 : right;
  const arms =
    symbol === 'square' ? [top + 0.055, bottom - 0.055].map((y) => lineItem(x, y, left, y, STAFF_LINE_THICKNESS)) : [];
  return [lineItem(x, top, x, bottom, THIN), ...arms];
}

/** Barlines, brackets and names: all that spans staves. */
export function joinItems(frame: Frame, rungs: readonly Rung[], margin: Margin, { names }: Names): DisplayItem[] {
  const staves = rungs.filter(({ staff }) => !isLyrics(staff));
  const within = (parts: ReadonlySet<PartId>): Rung[] => staves.filter(({ staff }) => parts.has(staff.part));
  const items = barlineItems(frame, barredRuns(rungs, margin));
  if (staves.length > 1)
    items.push(lineItem(frame.left + THIN / 2, topOf(staves), frame.left + THIN / 2, bottomOf(staves), THIN));
  for (const bracket of margin.brackets) {
    const held = within(bracket.parts);
    if (held.length > (bracket.symbol === 'bracket' ? 0 : 1)) items.push(...bracketItems(bracket, held, frame.left));
  }
  for (const name of names) {
    const held = within(name.parts);
    if (held.length === 0) continue;
    const lastBaseline = Math.max(...name.items.map((item) => (item.kind === 'text' ? item.y : 0)));
    const y = (topOf(held) + bottomOf(held) - boxOfAll(name.items).top - lastBaseline) / 2 - 0.1;
    items.push(...name.items.map((item) => moved(item, frame.left - name.offset, y)));
  }
  return items;
}
