import { boxOf, slabsOf, type Box, type DisplayItem, type Layout, type Page, type PlacedSystem } from '@tutti/engraver';
import { contextsOf, findStaff, holdsNotes, staffOfNote, type Cluster, type Note, type Score } from '@tutti/score';

/** What is wrong with a layout, each fault as a line that says where it is. */
export interface Audit {
  readonly notes: number;
  readonly headless: string[];
  readonly offPage: string[];
  readonly overlaps: string[];
}

/** In staff spaces. The two heads of a second share the thickness of their stem, which is 0.12. */
const TOUCHING = 0.13;
const MARKS = ['mark', 'measure-mark', 'spanner'];

export const isHead = (item: DisplayItem): boolean =>
  item.kind === 'glyph' && /^(notehead(?!Parenthesis)|noteShape|mensuralNotehead)/.test(item.glyph);

/** Heads, accidentals, rests, syllables, and the signs and words of marks. */
function isSolid(item: DisplayItem): boolean {
  if (item.kind === 'text') return true;
  if (item.kind !== 'glyph') return false;
  return isHead(item) || /^(accidental|rest)/.test(item.glyph) || MARKS.includes(item.source?.kind ?? '');
}

/** The parts of an item's box that hold ink, by the font's own cut-outs. */
function inkOf(item: DisplayItem): readonly Box[] {
  if (item.kind !== 'glyph' || item.angle) return [boxOf(item)];
  const { x, y, size } = item;
  return slabsOf(item.glyph).map(({ left, top, right, bottom }) => ({
    left: x + left * size,
    top: y + top * size,
    right: x + right * size,
    bottom: y + bottom * size,
  }));
}

const overlap = (a: Box, b: Box): boolean =>
  Math.min(a.right, b.right) - Math.max(a.left, b.left) > TOUCHING &&
  Math.min(a.bottom, b.bottom) - Math.max(a.top, b.top) > TOUCHING;

/** The pieces of one mark belong together, and two voices in unison are meant to share a head. */
function belongTogether(a: DisplayItem, b: DisplayItem): boolean {
  if (a.source && a.source === b.source && MARKS.includes(a.source.kind)) return true;
  if (a.kind !== 'glyph' || b.kind !== 'glyph' || !isHead(a)) return false;
  return a.glyph === b.glyph && Math.hypot(a.x - b.x, a.y - b.y) < 1e-6;
}

const nameOf = (item: DisplayItem): string =>
  item.kind === 'glyph' ? item.glyph : item.kind === 'text' ? JSON.stringify(item.text) : item.kind;

function overlapsIn({ drawing, page, start }: PlacedSystem): string[] {
  const solids = drawing.items.filter(isSolid).map((item) => ({ item, box: boxOf(item) }));
  solids.sort((a, b) => a.box.left - b.box.left);
  const found: string[] = [];
  solids.forEach(({ item, box }, index) => {
    for (let at = index + 1; at < solids.length; at++) {
      const other = solids[at];
      if (!other || other.box.left >= box.right) break;
      if (!overlap(box, other.box) || belongTogether(item, other.item)) continue;
      if (!inkOf(item).some((a) => inkOf(other.item).some((b) => overlap(a, b)))) continue;
      const measure = start + drawing.measures.findLastIndex(({ left }) => left <= box.right) + 1;
      const staff = drawing.staves.findLastIndex(({ y }) => y - 3 <= box.top) + 1;
      found.push(`${nameOf(item)} on ${nameOf(other.item)}, page ${page + 1}, measure ${measure}, staff ${staff}`);
    }
  });
  return found;
}

function offPage(page: Page): string[] {
  const outside = (items: readonly DisplayItem[], x: number, y: number, scale: number): DisplayItem[] =>
    items.filter((item) => {
      const { left, top, right, bottom } = boxOf(item);
      const margins = [
        x + left * scale,
        y + top * scale,
        page.width - x - right * scale,
        page.height - y - bottom * scale,
      ];
      return !margins.every((margin) => margin > -TOUCHING);
    });
  const strays = page.systems.flatMap(({ drawing, x, y, scale }) => outside(drawing.items, x, y, scale));
  return [...outside(page.items, 0, 0, 1), ...strays].map((item) => `${nameOf(item)}, page ${page.index + 1}`);
}

function printedNotes(score: Score): string[] {
  // A tablature prints no number for a note that is only held on.
  const held = contextsOf(score).flatMap(({ ties }) => ties.map(({ to }) => to));
  const isHeldOn = (cluster: Cluster, note: Note): boolean =>
    !!findStaff(score, cluster.staff)?.tablature && held.some((end) => end.cluster === cluster && end.note === note);
  return score.measures.flatMap(({ key, bars }) =>
    bars.flatMap(({ layer, slice, elements }) =>
      elements.flatMap((element) =>
        element.kind !== 'cluster' || element.hidden
          ? []
          : element.notes
              .slice(element.slash ? -1 : 0)
              .filter((note) => !note.hidden && holdsNotes(findStaff(score, staffOfNote(note, element))))
              .filter((note) => !isHeldOn(element, note))
              .map((note) => `${key} ${layer} ${slice} ${element.id} ${note.id}`),
      ),
    ),
  );
}

const isFret = (item: DisplayItem): boolean => item.kind === 'text' && /^[(<]*(\d+|[×?])[\d<>)]*$/.test(item.text);

function headsIn({ drawing }: PlacedSystem): string[] {
  return drawing.items
    .filter((item) => isHead(item) || isFret(item))
    .flatMap(({ source }) => {
      if (source?.kind !== 'element') return [];
      return `${source.bar.measure} ${source.bar.layer} ${source.bar.slice} ${source.element} ${source.note}`;
    });
}

/** Draws every page of any layout. */
export const faultsOnPages = ({ pages }: Layout): Pick<Audit, 'offPage' | 'overlaps'> => ({
  offPage: pages.flatMap(offPage),
  overlaps: pages.flatMap((page) => page.systems).flatMap(overlapsIn),
});

/** Draws every page of a layout that shows all parts, and looks at the display lists alone. */
export function audit(layout: Layout): Audit {
  const { score, pages } = layout;
  const systems = pages.flatMap((page) => page.systems);
  const notes = printedNotes(score);
  const heads = new Set(systems.flatMap(headsIn));
  return {
    notes: notes.length,
    headless: notes.filter((note) => !heads.has(note)),
    ...faultsOnPages(layout),
  };
}
