import { Layer } from 'konva/lib/Layer';
import { Shape } from 'konva/lib/Shape';
import { COLORS } from './colors';
import { paintLists } from './painter';
import { pagePatch, patchesBetween, rowsHolding, stripsOf, within, type Patch, type Rows } from './patch';
import { overlaps, type Rect, type Sheet } from './sheet';

type Painting = (context: CanvasRenderingContext2D) => void;

/** What is on the canvas. */
interface Picture {
  readonly sheet: Sheet;
  readonly covered: Rect;
  /** Where the canvas and the pages lie, as text to compare. */
  readonly paper: string;
  readonly patches: readonly Patch[];
}

/** While scrolling or zooming, a frame paints about this many items, which is a quarter of an orchestra's page. */
const ITEMS_PER_FRAME = 600;
/** Rows that are painted in two frames overlap by this many pixels, since a clip shrinks to whole device pixels. */
const SEAM_PIXELS = 2;

const rowsOf = ({ y, height }: Rect): Rows => ({ top: y, bottom: y + height });

/** The Konva layer with the paper and the music: one shape for each page and system. It repaints only changed rows. */
export class MusicLayer {
  readonly layer = new Layer({ listening: false, clearBeforeDraw: false });
  #picture: Picture | undefined;
  /** Rows that are blank or blurred, and wait for a later frame. */
  #unpainted: Rows[] = [];
  #paintings: readonly Painting[] = [];

  /** Forgets what is on the canvas. */
  invalidate(): void {
    this.#picture = undefined;
  }

  /**
   * `covered` is the part of the sheet that the canvas lies over, and `ready` the part of that whose music to show.
   * Returns whether it has painted all of that; otherwise it goes on at the next call.
   */
  show(sheet: Sheet, covered: Rect, ready: Rect | undefined): boolean {
    const all = rowsOf(covered);
    const pages = sheet.pagesBetween(all.top, all.bottom);
    const groups = [
      ...pages.map((page) => [pagePatch(sheet, page)]),
      ...(ready ? sheet.systemsBetween(ready.y, ready.y + ready.height) : []).map((system) => stripsOf(sheet, system)),
    ];
    const patches = groups.flat();
    const papers = sheet.isPaged ? pages.map((page) => sheet.pageRect(page)) : [covered];
    const [old, paper] = [this.#picture, JSON.stringify([covered, papers])];
    this.#picture = { sheet, covered, paper, patches };

    const isSameMusic = old?.sheet.layout === sheet.layout;
    const uncovered = old?.paper === paper ? [] : isSameMusic ? this.#carryOver(old, this.#picture) : [all];
    const rows = [...this.#unpainted, ...uncovered, ...patchesBetween(old?.patches ?? [], patches)].filter(
      ({ top, bottom }) => top < all.bottom && bottom > all.top,
    );
    const top = Math.max(all.top, Math.floor(Math.min(...rows.map((row) => row.top))));
    const bottom = Math.min(all.bottom, Math.ceil(Math.max(...rows.map((row) => row.bottom))));
    // Stretching the old picture is work enough for one frame.
    const isStretched = old?.sheet.scale !== sheet.scale;
    const share = (): number => (isStretched ? top : rowsHolding(ITEMS_PER_FRAME, patches, { top, bottom }).bottom);
    const end = isSameMusic ? share() : bottom;
    this.#unpainted = end < bottom ? [{ top: end, bottom }] : [];
    if (top < end) this.#repaint({ ...covered, y: top, height: end - top + SEAM_PIXELS }, papers, groups);
    return this.#unpainted.length === 0;
  }

  /** Moves and stretches the old picture to where its music is now. Gives the rows that this does not make right. */
  #carryOver(old: Picture, { sheet, covered }: Picture): Rows[] {
    const middle = old.covered.y + old.covered.height / 2;
    const [page] = old.sheet.pagesBetween(middle, middle);
    if (!page) return [rowsOf(covered)];
    const [from, to, growth] = [old.sheet.pageRect(page), sheet.pageRect(page), sheet.scale / old.sheet.scale];
    const ratio = this.layer.getCanvas().getPixelRatio();
    const shift = (axis: 'x' | 'y'): number =>
      (to[axis] + (old.covered[axis] - from[axis]) * growth - covered[axis]) * ratio;
    const context = this.layer.getContext()._context;
    context.save();
    context.setTransform(growth, 0, 0, growth, shift('x'), shift('y'));
    context.globalCompositeOperation = 'copy';
    context.drawImage(context.canvas, 0, 0);
    context.restore();
    const [was, is] = [rowsOf(old.covered), rowsOf(covered)];
    if (growth !== 1 || from.y !== to.y || shift('x') !== 0 || !Number.isInteger(shift('y'))) return [is];
    return [is.top < was.top ? { ...is, bottom: was.top } : { ...is, top: was.bottom - SEAM_PIXELS }];
  }

  #repaint(band: Rect, papers: readonly Rect[], groups: readonly (readonly Patch[])[]): void {
    const [top, bottom] = [band.y, band.y + band.height];
    const paper: Painting = (context) => {
      context.clearRect(band.x, band.y, band.width, band.height);
      for (const { x, y, width, height } of papers.filter((each) => overlaps(each, top - 2, bottom + 2))) {
        const [wide, high] = [Math.round(width), Math.round(height)];
        // The edge is painted as four strips: blending a whole page under the paper would take as long as its music.
        context.fillStyle = COLORS.paperEdge;
        context.fillRect(x - 1, y - 1, wide + 2, 1);
        context.fillRect(x - 1, y + high, wide + 2, 2);
        for (const side of [x - 1, x + wide]) context.fillRect(side, y, 1, high);
        context.fillStyle = COLORS.paper;
        context.fillRect(x, y, wide, high);
      }
    };
    const systems = groups
      .map((patches) => patches.flatMap((patch) => within(patch, top, bottom)))
      .filter((patches) => patches.length > 0)
      .map(
        (patches): Painting =>
          (context) =>
            paintLists(context, patches, COLORS.ink),
      );
    this.#paintings = [paper, ...systems];
    while (this.layer.children.length < this.#paintings.length) this.#addShape();
    this.layer.clip(onDevicePixels(band, this.layer));
    this.layer.drawScene();
  }

  /** Shapes are slow to make, so each is kept, and paints whatever has its index. */
  #addShape(): void {
    const index = this.layer.children.length;
    const sceneFunc = ({ _context }: { _context: CanvasRenderingContext2D }): void =>
      this.#paintings[index]?.(_context);
    this.layer.add(new Shape({ sceneFunc, listening: false, perfectDrawEnabled: false }));
  }
}

/** A clip between device pixels would leave a seam on screens with a fractional ratio. */
function onDevicePixels(band: Rect, layer: Layer): Rect {
  const ratio = layer.getCanvas().getPixelRatio();
  const origin = layer.offsetY();
  const top = Math.ceil((band.y - origin) * ratio) / ratio;
  const bottom = Math.floor((band.y + band.height - origin) * ratio) / ratio;
  return { ...band, y: origin + top, height: bottom - top };
}
