import {
  chordSymbolText,
  contextsOf,
  isTimed,
  NONE,
  shownInterval,
  shownKey,
  staffStateAt,
  transposeChord,
  ZERO,
  type ChordSymbol,
  type Key,
  type MeasureContext,
  type Score,
  type StaffId,
} from '@tutti/score';
import { boxOfAll } from '../display/box';
import { moved, type DisplayItem } from '../display/item';
import { chordItems } from '../metrics/chord-symbols';
import type { VisibleStaves } from '../staves/visible-staves';
import type { Paper } from './paper';
import type { Titles } from './titles';

/** A symbol with a diagram, as its staff shows it. */
export interface HeadDiagram {
  readonly chord: ChordSymbol;
  readonly key: Key;
}

/** Between two diagrams, and between their rows. */
const GAP = 2.6;
/** The share of the first page that titles and diagrams may take. Further diagrams are left out. */
const MOST_ROOM = 0.6;

const written = new WeakMap<MeasureContext, readonly { chord: ChordSymbol; staff: StaffId }[]>();

function diagramsIn(context: MeasureContext): readonly { chord: ChordSymbol; staff: StaffId }[] {
  const found =
    written.get(context) ??
    context.bars.flatMap(({ bar }) =>
      bar.elements
        .filter(isTimed)
        .flatMap(({ marks, staff }) =>
          marks.flatMap((chord) => (chord.kind === 'chord' && chord.diagram && !chord.hidden ? { chord, staff } : [])),
        ),
    );
  written.set(context, found);
  return found;
}

/** Each chord's diagrams once, in the order in which they are first played. None unless the score has them at its head. */
export function headDiagramsOf(score: Score, { bands, bandOfStaff }: VisibleStaves): readonly HeadDiagram[] {
  if (!score.style.diagramPlace) return NONE;
  const all = new Map<string, HeadDiagram>();
  for (const context of contextsOf(score)) {
    for (const { chord: given, staff } of diagramsIn(context)) {
      const band = bands[bandOfStaff.get(staff) ?? -1];
      if (!band) continue;
      const state = staffStateAt(context, staff, ZERO);
      const chord = transposeChord(given, shownInterval(state, band.shownPitch));
      const name = `${chordSymbolText(chord)} ${chord.diagram?.frets.join()}`;
      if (!all.has(name)) all.set(name, { chord, key: shownKey(state, band.shownPitch) });
    }
  }
  return [...all.values()];
}

/** The words on the first page, with rows of diagrams under them. */
export function withHeadDiagrams(
  titles: Titles,
  diagrams: readonly HeadDiagram[],
  { bands }: VisibleStaves,
  paper: Paper,
): Titles {
  const [band] = bands;
  if (!band || diagrams.length === 0) return titles;
  const width = paper.right - paper.left;
  const rows: DisplayItem[][] = [];
  let x = Infinity;
  for (const { chord, key } of diagrams) {
    const piece = chordItems(chord, key, { ...band.chordLook, hidesDiagrams: false }, band.textStyles.chord, width);
    const { right } = boxOfAll(piece);
    if (x + right > width) {
      rows.push([]);
      x = 0;
    }
    rows.at(-1)?.push(...piece.map((item) => moved(item, x, 0)));
    x += right + GAP;
  }
  const room = paper.reflows ? Infinity : MOST_ROOM * (paper.bottom - paper.top) - titles.foot;
  const items = [...titles.items];
  let { head } = titles;
  for (const row of rows) {
    const { top, right, bottom } = boxOfAll(row);
    if (head + bottom - top > room) break;
    items.push(...row.map((item) => moved(item, paper.left + (width - right) / 2, paper.top + head - top)));
    head += bottom - top + GAP;
  }
  return { ...titles, items, head };
}
