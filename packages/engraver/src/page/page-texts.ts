import { alignmentOf, NO_SHIFT, type PageText, type Style } from '@tutti/score';
import { boxOfAll } from '../display/box';
import { moved, type DisplayItem, type TextItem, type TextStyle } from '../display/item';
import { ASCENT, DESCENT } from '../font/text';
import { clamp } from '../metrics/side';
import { fontFaceOf, styledAs } from '../metrics/text-styles';
import { paragraph } from '../metrics/words';
import type { Paper } from './paper';

/** Some words, set from y = 0 down, and the room that they take. */
export interface TextBlock {
  readonly items: readonly DisplayItem[];
  readonly height: number;
}

/** The type size in each place. */
const POINTS: Readonly<Record<PageText['place'], number>> = {
  'above-title': 10.5,
  'under-title': 10.5,
  foot: 8.5,
  end: 10.5,
};
/** From baseline to baseline, and under each text, in ems. */
const SPACING = { line: 1.25, after: 0.7 };
/** Of the line's width, between texts that stand side by side. */
const GUTTER_SHARE = 0.04;
const ANCHORS = { left: 'start', centre: 'middle', right: 'end' } as const;
const SHARES = { left: 0, centre: 0.5, right: 1 };

/** Texts that follow each other from left to right share a row. */
function rowsOf(texts: readonly PageText[]): PageText[][] {
  const rows: PageText[][] = [];
  for (const text of texts) {
    const last = rows.at(-1)?.at(-1);
    if (last && SHARES[alignmentOf(last)] < SHARES[alignmentOf(text)]) rows.at(-1)?.push(text);
    else rows.push([text]);
  }
  return rows;
}

/** Unlike `paragraph`, it keeps empty lines, which part one verse from the next. */
function linesOf(text: string, style: TextStyle, width: number): TextItem[] {
  let row = 0;
  return text.split(/\r?\n/).flatMap((line) => {
    const wrapped = paragraph(line, style, width).map((item) => ({
      ...item,
      y: (ASCENT + SPACING.line * row++) * style.size,
    }));
    if (wrapped.length === 0) row++;
    return wrapped;
  });
}

/** After the music, a text is a block with its lines flush left, as verses are. Elsewhere each line is aligned. */
function setText(text: PageText, row: readonly PageText[], usual: TextStyle, paper: Paper): DisplayItem[] {
  const [align, width] = [alignmentOf(text), paper.right - paper.left];
  const columns = row.length > 1 && row.some((each) => alignmentOf(each) === 'centre') ? 3 : row.length;
  const column = (width * (1 - (columns - 1) * GUTTER_SHARE)) / columns;
  const face = text.face ? fontFaceOf(text.face) : usual.face;
  const lines = linesOf(text.text, { ...usual, face, anchor: text.place === 'end' ? 'start' : ANCHORS[align] }, column);
  const { left, right } = boxOfAll(lines);
  const isCentredInColumn = text.place === 'end' && columns > 1;
  const start = isCentredInColumn
    ? SHARES[align] * (width - column) + (column - (right - left)) / 2
    : SHARES[align] * (width - (right - left));
  const { x, y } = text.shift ?? NO_SHIFT;
  const dx = clamp(paper.left + start + x, 0, paper.width - (right - left)) - left;
  return lines.map((line) => moved(line, dx, y, { kind: 'page-text', text: text.id }));
}

/** The texts of one place, under each other. What follows makes room for one that was moved down. */
export function pageTextBlock(
  texts: readonly PageText[],
  place: PageText['place'],
  paper: Paper,
  chosen: Style['textStyles'],
): TextBlock {
  const style = styledAs('page-text', { face: 'roman', size: POINTS[place] * paper.point }, chosen);
  const items: DisplayItem[] = [];
  let height = 0;
  for (const row of rowsOf(texts.filter((each) => each.place === place && each.text.trim() !== ''))) {
    const lines = row.flatMap((text) => setText(text, row, style, paper));
    items.push(...lines.map((line) => moved(line, 0, height)));
    const lastBaseline = lines.reduce((most, line) => Math.max(most, 'y' in line ? line.y : 0), 0);
    height += lastBaseline + (DESCENT + SPACING.after) * style.size;
  }
  return { items, height };
}
