import type { Score } from '@tutti/score';
import { Store, stopOnAbort } from '../store';
import { notify } from '../ui/notices';
import { rowsEngravedBy } from './engraving-budget';
import { loadFonts } from './fonts';
import { LayoutScheduler, SLICE_MS, type SheetRequest, type Extent } from './layout-scheduler';
import { Overlays } from './overlays';
import type { Overlay } from './scene';
import type { Landmark } from './scroll-anchor';
import { Scroller } from './scroller';
import { Sheet, type Point, type Rect } from './sheet';
import { Surface } from './surface';
import { clampZoom, type ViewSettings } from './view-settings';

/** The layout that a frame may spend on an edit, which the user is waiting to see. */
const EDIT_SLICE_MS = 20;
/** A new layout is painted after so many frames at the latest, however busy they were. */
const MOST_POSTPONED_FRAMES = 12;

/**
 * A score that scrolls and zooms inside an element. It runs the frames, in which React takes no part, and leaves the
 * rest to `LayoutScheduler`, `Scroller`, `Surface` and `Overlays`.
 */
export class ScoreCanvas {
  /** What is on the screen. It is set after every frame, and absent until the first. */
  readonly drawn = new Store<{ readonly sheet: Sheet; readonly zoom: number } | undefined>(undefined);
  /** Where the user is working, to keep it still while the layout changes. */
  working: () => Landmark | undefined = () => undefined;
  /** As large as the sheet. Put HTML here that should scroll with the music. */
  readonly content: HTMLElement;

  readonly #scroller: Scroller;
  readonly #surface: Surface;
  readonly #overlays: Overlays;
  readonly #layouts: LayoutScheduler;
  readonly #stop = new AbortController();
  readonly #tasks = new Set<(sheet: Sheet) => void>();

  #score: (() => Score) | undefined;

  #postponedFrames = 0;
  #zoomCentre: Point | undefined;
  #frame: number | undefined;

  #fontsAwaited = true;

  constructor(
    readonly element: HTMLElement,
    readonly view: Store<ViewSettings>,
  ) {
    const { signal } = this.#stop;
    const redraw = (): void => this.redraw();
    this.#scroller = new Scroller(element, redraw, signal);
    this.content = this.#scroller.content;
    this.#surface = new Surface(this.content);
    this.#overlays = new Overlays(this.#surface.overlay);
    this.#layouts = new LayoutScheduler({
      wanted: () => this.#wanted(),
      covered: () => this.#surface.covered,
      onComplete: redraw,
    });
    element.addEventListener('scroll', () => this.#surface.covers(this.viewport) || this.redraw(), {
      passive: true,
      signal,
    });
    stopOnAbort(signal, view.subscribe(redraw));
    void loadFonts().then((haveArrived) => {
      if (!haveArrived) notify({ message: 'The music fonts did not load. Reload the page.', failure: true });
      this.#fontsAwaited = false;
      this.redraw();
    });
  }

  /** The score is asked for once a frame, so a burst of edits costs one projection and one layout. */
  show(score: () => Score): void {
    this.#score = score;
    this.redraw();
  }

  /** Later overlays lie on top. Only those `forReading` show on a music stand. Returns the function that removes it. */
  addOverlay(paint: Overlay, { forReading = false } = {}): () => void {
    const remove = this.#overlays.add(paint, forReading);
    this.redraw();
    return () => {
      remove();
      this.redraw();
    };
  }

  /** Shows or hides the overlays that only a writer needs. */
  showCursors(isShown: boolean): void {
    this.#overlays.showThoseForWriting(isShown);
    this.redraw();
  }

  /** Asks for a frame. Music that has not changed is not painted again; overlays always are. */
  redraw(): void {
    if (!this.#stop.signal.aborted) this.#frame ??= requestAnimationFrame(this.#onFrame);
  }

  /** Reports a failure to draw, so that a blank pane is not taken for lost music. */
  readonly #onFrame = (): void => {
    try {
      this.#draw();
    } catch (error) {
      notify({
        message: 'Tutti failed to draw this page. The music is safe, and can still be exported.',
        failure: true,
      });
      throw error;
    }
  };

  /** Runs in the next frame that has the whole layout, and before its painting, which is the time to scroll. */
  afterLayout(task: (sheet: Sheet) => void): void {
    this.#tasks.add(task);
    this.redraw();
  }

  get viewport(): Rect {
    return this.#scroller.viewport;
  }

  /** The point of the sheet under a pointer. */
  pointOf(event: { clientX: number; clientY: number }): Point {
    return this.#scroller.pointOf(event);
  }

  /** Scrolls no further than it takes to show a rectangle. */
  reveal(rect: Rect): void {
    this.#scroller.reveal(rect);
  }

  /** Shows at once how a zoom would look. It lasts until `zoomBy` has been drawn. */
  stretch(factor: number, centre: Point): void {
    const zoom = this.#layouts.shown?.zoom ?? 1;
    this.#surface.stretch(clampZoom(zoom * factor) / zoom, centre);
  }

  /** Keeps `centre`, a point of the sheet, under the fingers or the pointer. */
  zoomBy(factor: number, centre: Point): void {
    this.#zoomCentre = centre;
    this.view.update({ zoom: clampZoom((this.view.state.zoom ?? this.#layouts.shown?.zoom ?? 1) * factor) });
  }

  /** The whole sheet for the score as it is now, even between frames. */
  layOut(): Sheet | undefined {
    if (this.#layouts.make('all') !== this.#layouts.shown) this.redraw();
    return this.#layOut('all');
  }

  #wanted(): SheetRequest | undefined {
    const score = this.#score?.();
    const { width } = this.#scroller;
    return score && width > 0 ? { score, settings: this.view.state, width } : undefined;
  }

  #layOut(extent: Extent): Sheet | undefined {
    const [made, old] = [this.#layouts.make(extent), this.#layouts.shown];
    if (!made || made === old) return made?.sheet;
    const sheet = old
      ? this.#scroller.follow(old.sheet, made.sheet, this.working, this.#zoomCentre)
      : this.#scroller.fitContent(made.sheet, 0);
    this.#layouts.markShown({ ...made, sheet });
    if (this.#zoomCentre) this.#surface.unstretch();
    this.#zoomCentre = undefined;
    return sheet;
  }

  destroy(): void {
    this.#stop.abort();
    if (this.#frame !== undefined) cancelAnimationFrame(this.#frame);
    this.#layouts.destroy();
    this.#surface.destroy();
    this.content.remove();
  }

  /** A page that scrolls into view may stay blank for a few frames. In a new layout, one in the window would flicker. */
  #engrave(sheet: Sheet, deadline: number): Rect | undefined {
    const [shown, { y, height }] = [this.drawn.state?.sheet.layout, this.viewport];
    if (sheet.layout !== shown) sheet.systemsBetween(y, y + height);
    return shown ? rowsEngravedBy(deadline, sheet, this.#surface.covered) : { ...this.#surface.covered, y, height };
  }

  #runTasks(sheet: Sheet): void {
    const tasks = [...this.#tasks];
    this.#tasks.clear();
    for (const task of tasks) task(sheet);
  }

  #draw(): void {
    this.#frame = undefined;
    const start = performance.now();
    if (!this.#layouts.prepare(start + EDIT_SLICE_MS) && this.#postponedFrames++ < MOST_POSTPONED_FRAMES)
      return this.redraw();
    this.#postponedFrames = 0;
    const sheet = this.#layOut('in view');
    if (!sheet || !this.#layouts.shown || this.#fontsAwaited) return;
    if (sheet.layout.isComplete) this.#runTasks(sheet);
    else this.#layouts.finishLater();
    this.#surface.cover(sheet, this.viewport);
    const ready = this.#engrave(sheet, start + SLICE_MS);
    const isPainted = this.#surface.music.show(sheet, this.#surface.covered, ready);
    if (!isPainted || ready?.height !== this.#surface.covered.height) this.redraw();
    this.#overlays.paint(sheet, ready);
    this.drawn.set({ sheet, zoom: this.#layouts.shown.zoom });
  }
}
