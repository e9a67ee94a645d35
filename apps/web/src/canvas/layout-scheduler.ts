import type { Page } from '@tutti/engraver';
import type { Score } from '@tutti/score';
import { engraveBy } from './engraving-budget';
import type { Sheet, Rect } from './sheet';
import { SheetMaker } from './sheet-maker';
import type { ViewSettings } from './view-settings';

/** After this much layout, a task leaves the rest to a later one. */
export const SLICE_MS = 8;

/** What a sheet is made from. */
export interface SheetRequest {
  readonly score: Score;
  readonly settings: ViewSettings;
  readonly width: number;
}

export interface MadeSheet extends SheetRequest {
  readonly sheet: Sheet;
  readonly zoom: number;
}

export type Extent = 'all' | 'in view';

interface Client {
  /** Nothing while there is no score, or no room for it. */
  readonly wanted: () => SheetRequest | undefined;
  /** The part of the shown sheet that is on the canvas. */
  readonly covered: () => Rect;
  readonly onComplete: () => void;
}

/** Decides when layout is done: the measures in view before the next frame, and the others in short tasks after it. */
export class LayoutScheduler {
  readonly #maker = new SheetMaker();
  #shown: MadeSheet | undefined;
  #newest: MadeSheet | undefined;
  #timer: number | undefined;

  constructor(private readonly client: Client) {}

  get shown(): MadeSheet | undefined {
    return this.#shown;
  }

  markShown(made: MadeSheet): void {
    this.#shown = this.#newest = made;
  }

  /** The sheet that should be shown. It is the same object until something has changed. */
  make(extent: Extent): MadeSheet | undefined {
    const wanted = this.client.wanted();
    if (!wanted) return undefined;
    const { score, settings, width } = wanted;
    const old = this.#newest;
    const isCurrent = old?.sheet.layout.score === score && old.settings === settings && old.width === width;
    if (isCurrent && (old.sheet.layout.isComplete || extent === 'in view')) return old;
    const inView = extent === 'all' ? undefined : (this.#pagesShown()[0]?.start ?? 0);
    return (this.#newest = { ...wanted, ...this.#maker.make(score, settings, width, inView) });
  }

  /** Engraves the music in view for a new layout, while the old picture stays. Returns whether time is left to paint. */
  prepare(deadline: number): boolean {
    const [layout, pages] = [this.make('in view')?.sheet.layout, this.#pagesShown()];
    const [start, end] = [pages[0]?.start, pages.at(-1)?.end];
    if (!layout || layout === this.#shown?.sheet.layout || start === undefined || end === undefined) return true;
    const fresh = layout.pages.slice(layout.pageOf(start).index, layout.pageOf(end - 1).index + 1);
    return fresh.every((page) => engraveBy(deadline, page)) && performance.now() <= deadline;
  }

  /** Finishes the layout in short tasks, between which keys and frames have their turn. */
  finishLater(): void {
    this.#timer ??= window.setTimeout(() => {
      this.#timer = undefined;
      if (!this.#maker.catchUp(performance.now() + SLICE_MS)) this.finishLater();
      else if (this.#newest?.sheet.layout.score === this.client.wanted()?.score && this.make('all'))
        this.client.onComplete();
    });
  }

  destroy(): void {
    clearTimeout(this.#timer);
  }

  #pagesShown(): Page[] {
    const { y, height } = this.client.covered();
    return this.#shown?.sheet.pagesBetween(y, y + height) ?? [];
  }
}
