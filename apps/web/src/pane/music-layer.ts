import type { DisplayItem, Page, PlacedSystem } from '@tutti/engraver';
import { Layer } from 'konva/lib/Layer';
import { Shape } from 'konva/lib/Shape';
import { COLORS } from './colors';
import { paintItems, type Placement } from './painter';
import { overlaps, type Rect, type Sheet } from './sheet';

/** A display list at its place, with the rows of pixels that it can reach. */
interface Patch extends Placement {
  readonly items: readonly DisplayItem[];
  readonly top: number;
  readonly bottom: number;
}

/** Antialiasing, rounding and letters from a fallback font reach a little past the engraver's boxes. */
const BLEED_SPACES = 1;

const samePatch = (a: Patch, b: Patch): boolean =>
  a.items === b.items && a.x === b.x && a.y === b.y && a.scale === b.scale;

function stripsOf(sheet: Sheet, system: PlacedSystem): Patch[] {
  const { x, y: origin, scale } = sheet.placementOf(system);
  return system.drawing.strips.map(({ items, y: offset, top, bottom }) => {
    const y = origin + offset * scale;
    return { items, x, y, scale, top: y + (top - BLEED_SPACES) * scale, bottom: y + (bottom + BLEED_SPACES) * scale };
  });
}

function furnitureOf(sheet: Sheet, page: Page): Patch {
  const { y, height } = sheet.pageRect(page);
  return { ...sheet.pagePlacement(page), items: page.items, top: y - 2, bottom: y + height + 2 };
}

/** The Konva layer with the paper and the music: one shape for each page and system. It repaints only changed rows. */
export class MusicLayer {
  readonly layer = new Layer({ listening: false, clearBeforeDraw: false });
  #painted: readonly Patch[] = [];
  #paper = '';

  /** Forgets what is on the canvas. */
  invalidate(): void {
    this.#paper = '';
  }

  /** `covered` is the part of the sheet that the canvas lies over. */
  show(sheet: Sheet, covered: Rect): void {
    const [first, last] = [covered.y, covered.y + covered.height];
    const pages = sheet.pagesBetween(first, last);
    const groups = [
      ...pages.map((page) => [furnitureOf(sheet, page)]),
      ...sheet.systemsBetween(first, last).map((system) => stripsOf(sheet, system)),
    ];
    const patches = groups.flat();
    const sheets = sheet.isPaged ? pages.map((page) => sheet.pageRect(page)) : [covered];
    const paper = JSON.stringify([covered, sheets]);
    const changed = [
      ...patches.filter((patch) => !this.#painted.some((old) => samePatch(old, patch))),
      ...this.#painted.filter((old) => !patches.some((patch) => samePatch(old, patch))),
    ];
    const rows = paper === this.#paper ? changed : [{ top: first, bottom: last }];
    this.#painted = patches;
    this.#paper = paper;
    const top = Math.max(first, Math.floor(Math.min(...rows.map((row) => row.top))));
    const bottom = Math.min(last, Math.ceil(Math.max(...rows.map((row) => row.bottom))));
    if (top < bottom) this.#repaint({ ...covered, y: top, height: bottom - top }, sheets, groups);
  }

  #repaint(band: Rect, sheets: readonly Rect[], groups: readonly (readonly Patch[])[]): void {
    const [top, bottom] = [band.y, band.y + band.height];
    const shape = (paint: (context: CanvasRenderingContext2D) => void): Shape =>
      new Shape({ sceneFunc: (context) => paint(context._context), listening: false, perfectDrawEnabled: false });
    const paper = shape((context) => {
      context.clearRect(band.x, band.y, band.width, band.height);
      for (const { x, y, width, height } of sheets.filter((each) => overlaps(each, top - 2, bottom + 2))) {
        context.fillStyle = COLORS.paperEdge;
        context.fillRect(x - 1, y - 1, Math.round(width) + 2, Math.round(height) + 3);
        context.fillStyle = COLORS.paper;
        context.fillRect(x, y, Math.round(width), Math.round(height));
      }
    });
    const systems = groups.map((patches) =>
      shape((context) => {
        for (const patch of patches)
          if (patch.top < bottom && patch.bottom > top) paintItems(context, patch.items, patch, COLORS.ink);
      }),
    );
    this.layer.destroyChildren();
    this.layer.add(paper, ...systems);
    this.layer.clip(onDevicePixels(band, this.layer));
    this.layer.drawScene();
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
