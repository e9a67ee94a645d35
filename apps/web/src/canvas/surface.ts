import { Konva } from 'konva/lib/Global';
import { Layer } from 'konva/lib/Layer';
import { Stage } from 'konva/lib/Stage';
import { MusicLayer } from './music-layer';
import type { Point, Rect, Sheet } from './sheet';

// Konva would otherwise repaint a whole layer whenever a node changes.
Konva.autoDrawEnabled = false;

/** The canvases reach this far past the window, so that most scrolling needs no painting. */
const OVERSCAN_PIXELS = { x: 120, y: 280 };

/** The two canvases, which are little larger than the window and move along the sheet with it. */
export class Surface {
  readonly music = new MusicLayer();
  readonly overlay = new Layer({ listening: false });
  readonly #holder = document.createElement('div');
  readonly #stage: Stage;
  #covered: Rect = { x: 0, y: 0, width: 0, height: 0 };

  constructor(content: HTMLElement) {
    this.#holder.className = 'score-stage';
    this.#holder.ariaHidden = 'true';
    content.append(this.#holder);
    this.#stage = new Stage({ container: this.#holder, listening: false }).add(this.music.layer, this.overlay);
  }

  /** The part of the sheet that the canvases lie over. */
  get covered(): Rect {
    return this.#covered;
  }

  covers({ x, y, width, height }: Rect): boolean {
    const [covered, margin] = [this.#covered, OVERSCAN_PIXELS.y / 4];
    return (
      x >= covered.x &&
      x + width <= covered.x + covered.width &&
      (covered.y === 0 || y - margin >= covered.y) &&
      y + height + margin <= covered.y + covered.height
    );
  }

  cover(sheet: Sheet, viewport: Rect): void {
    // The width follows the window and not the pages, or each zoom would make new canvases.
    const width = viewport.width + (sheet.isPaged || sheet.width > viewport.width ? 2 * OVERSCAN_PIXELS.x : 0);
    const height = viewport.height + 2 * OVERSCAN_PIXELS.y;
    const layers = [this.music.layer, this.overlay];
    const isSharp = this.overlay.getCanvas().getPixelRatio() === devicePixelRatio;
    if (width !== this.#covered.width || height !== this.#covered.height || !isSharp) {
      for (const layer of isSharp ? [] : layers) layer.getCanvas().setPixelRatio(devicePixelRatio);
      // A stage that is visible paints itself after each of the two changes.
      this.#stage.hide().size({ width, height }).show();
      this.music.invalidate();
    } else if (this.covers(viewport)) return;
    // Multiples of four are whole device pixels at the usual ratios.
    const from = (start: number): number => Math.max(0, 4 * Math.floor(start / 4));
    const x = Math.max(0, Math.min(from(viewport.x - OVERSCAN_PIXELS.x), sheet.width - width));
    this.#covered = { x, y: from(viewport.y - OVERSCAN_PIXELS.y), width, height };
    this.#holder.style.translate = `${x}px ${this.#covered.y}px`;
    for (const layer of layers) layer.offset(this.#covered);
  }

  /** Scales the picture as it is round a point of the sheet, which costs no painting. */
  stretch(factor: number, { x, y }: Point): void {
    this.#holder.style.transformOrigin = `${x - this.#covered.x}px ${y - this.#covered.y}px`;
    this.#holder.style.scale = `${factor}`;
  }

  unstretch(): void {
    this.#holder.style.scale = '';
  }

  destroy(): void {
    this.#stage.destroy();
  }
}
