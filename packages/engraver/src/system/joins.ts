import { showsNotes, type PartId } from '@tutti/score';
import { glyphItem, lineItem, moved, type DisplayItem } from '../display/item';
import { glyphOf, type GlyphName } from '../font/glyphs';
import { THICK, THIN } from '../measure/barline';
import type { SystemGrid } from './band/grid';
import { barlineItems, bottomOf, topOf, type PlacedStaff } from './barlines';
import type { Bracket, Margin, Names } from './margin';
import { STAFF_LINE_THICKNESS } from './staves/staff';

/** Taller braces take narrower cuts, each up to this height. */
const BRACES: readonly (readonly [number, GlyphName])[] = [
  [17, 'brace'],
  [25, 'braceLarge'],
  [36, 'braceLarger'],
];
/** Between a bracket and the staves. */
const BRACKET_GAP = 0.4;
/** How far a bracket reaches past the outer staff lines. */
const BRACKET_OVERSHOOT = 0.3;
/** A brace has only its tips on the right, so it stands this much closer. */
const BRACE_NUDGE = 0.1;
/** A bracket's horns overlap its stroke, so that no seam shows. */
const HORN_OVERLAP = 0.05;

function bracketItems({ symbol, offset }: Bracket, placedStaves: readonly PlacedStaff[], left: number): DisplayItem[] {
  const [top, bottom, right] = [topOf(placedStaves), bottomOf(placedStaves), left - offset - BRACKET_GAP];
  const glyph = glyphOf(BRACES.find(([tallest]) => bottom - top <= tallest)?.[1] ?? 'braceFlat');
  const size = (bottom - top) / (glyph.bottom - glyph.top);
  const braceX = right + BRACE_NUDGE - glyph.right * size;
  // A brace too tall for the margin becomes a square bracket.
  if (symbol === 'brace' && braceX > -1)
    return [glyphItem(glyph.name, Math.max(0, braceX), bottom - glyph.bottom * size, size)];
  if (symbol === 'bracket') {
    const [upper, lower] = [top - BRACKET_OVERSHOOT, bottom + BRACKET_OVERSHOOT];
    return [
      lineItem(right - THICK / 2, upper, right - THICK / 2, lower, THICK),
      glyphItem('bracketTop', right - THICK, upper + HORN_OVERLAP),
      glyphItem('bracketBottom', right - THICK, lower - HORN_OVERLAP),
    ];
  }
  if (symbol === 'line') return [lineItem(right, top, right, bottom, THIN)];
  const [x, half] = [right - BRACKET_GAP, STAFF_LINE_THICKNESS / 2];
  return [
    lineItem(x, top, x, bottom, THIN),
    ...[top + half, bottom - half].map((y) => lineItem(x, y, left, y, 2 * half)),
  ];
}

/** Barlines, brackets and names: all that spans staves. */
export function joinItems(
  grid: SystemGrid,
  placedStaves: readonly PlacedStaff[],
  margin: Margin,
  { names }: Names,
): DisplayItem[] {
  const staves = placedStaves.filter(({ staff, lines }) => showsNotes(staff) && lines[0] !== undefined);
  const within = (parts: ReadonlySet<PartId>): PlacedStaff[] => staves.filter(({ staff }) => parts.has(staff.part));
  const items = barlineItems(grid, placedStaves, margin);
  const x = grid.left + THIN / 2;
  if (staves.length > 1) items.push(lineItem(x, topOf(staves), x, bottomOf(staves), THIN));
  for (const bracket of margin.brackets) {
    const held = within(bracket.parts);
    if (held.length <= (bracket.symbol === 'bracket' ? 0 : 1)) continue;
    const parts = [...bracket.parts];
    const source = { kind: 'bracket', part: parts[0] ?? '', last: parts.at(-1) ?? '' } as const;
    items.push(...bracketItems(bracket, held, grid.left).map((item) => ({ ...item, source })));
  }
  for (const { parts, items: lines, offset } of names) {
    const held = within(parts);
    for (const line of held.length > 0 ? lines : [])
      items.push(moved(line, grid.left - offset, (topOf(held) + bottomOf(held)) / 2));
  }
  return items;
}
