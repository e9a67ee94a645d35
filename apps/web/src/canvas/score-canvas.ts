import type { Page } from '@tutti/engraver';
import type { Score } from '@tutti/score';
import { Shape } from 'konva/lib/Shape';
import { Store } from '../store';
import { notify } from '../ui/notices';
import { engraveBy, rowsEngravedBy } from './engraving-budget';
import { loadFonts } from './fonts';
import { landmarkIn, yOfLandmark, type Landmark } from './scroll-anchor';
import { Sheet, type Point, type Rect } from './sheet';
import { SheetMaker } from './sheet-maker';
import { Surface } from './surface';
import { clampZoom, type ViewSettings } from './view-settings';

/** What an overlay paints on. The context's unit is the sheet's pixel. */
export interface Scene {
  readonly context: CanvasRenderingContext2D;
  readonly sheet: Sheet;
  /** The part of the sheet that is on the canvas. */
  readonly covered: Rect;
}

/** Paints over the music: a cursor, a selection, a playhead. */
export type Overlay = (scene: Scene) => void;

/** A sheet, and what it was made for. */
interface Made {
  readonly sheet: Sheet;
  readonly zoom: number;
  readonly settings: ViewSettings;
  readonly width: number;
}

type Extent = 'all' | 'in view';

const REVEAL_MARGIN_PIXELS = 48;
/** After this much layout, a task leaves the rest to a later one. */
const SLICE_MS = 8;
/** The same for an edit, which the user is waiting to see. */
const EDIT_SLICE_MS = 20;
/** A new layout is painted after so many frames at the latest, however busy they were. */
const MOST_POSTPONED_FRAMES = 12;
const FOR_WRITING = 'writing';

/** A score that scrolls and zooms inside an element. It knows nothing of editing, and React takes no part in a frame. */
export class ScoreCanvas {
  /** What is on the screen. It is set after every frame, and absent until the first. */
  readonly drawn = new Store<{ readonly sheet: Sheet; readonly zoom: number } | undefined>(undefined);
  /** Where the user is working, to keep it still while the layout changes. */
  working: () => Landmark | undefined = () => undefined;
  /** As large as the sheet. Put HTML here that should scroll with the music. */
  readonly content = document.createElement('div');

  readonly #maker = new SheetMaker();
  readonly #surface = new Surface(this.content);
  readonly #stop = new AbortController();
  readonly #tasks = new Set<(sheet: Sheet) => void>();
  #size = { width: 0, height: 0 };
  #score: (() => Score) | undefined;
  #shown: Made | undefined;
  #made: Made | undefined;
  /** The rows of the surface that are engraved, if any are. */
  #ready: Rect | undefined;
  #postponedFrames = 0;
  #zoomCentre: Point | undefined;
  #frame: number | undefined;
  #catchingUp: number | undefined;
  #fontsAwaited = true;

  constructor(
    readonly element: HTMLElement,
    readonly view: Store<ViewSettings>,
  ) {
    this.content.className = 'score-content';
    element.prepend(this.content);

    const { signal } = this.#stop;
    const measure = (): void => {
      this.#size = { width: element.clientWidth, height: element.clientHeight };
      this.redraw();
    };
    // The observer first speaks after a frame, which would be lost.
    measure();
    const resizes = new ResizeObserver(measure);
    resizes.observe(element);
    element.addEventListener('scroll', () => this.#surface.covers(this.viewport) || this.redraw(), {
      passive: true,
      signal,
    });
    signal.addEventListener(
      'abort',
      view.subscribe(() => this.redraw()),
    );
    signal.addEventListener('abort', () => resizes.disconnect());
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
    const shape = new Shape({
      name: forReading ? '' : FOR_WRITING,
      listening: false,
      sceneFunc: ({ _context: context }) =>
        this.#shown && this.#ready && paint({ context, sheet: this.#shown.sheet, covered: this.#ready }),
    });
    this.#surface.overlay.add(shape);
    this.redraw();
    return () => {
      shape.destroy();
      this.redraw();
    };
  }

  /** Shows or hides the overlays that only a writer needs. */
  showCursors(isShown: boolean): void {
    for (const shape of this.#surface.overlay.find(`.${FOR_WRITING}`)) shape.visible(isShown);
    this.redraw();
  }

  /** Asks for a frame. Music that has not changed is not painted again; overlays always are. */
  redraw(): void {
    if (!this.#stop.signal.aborted) this.#frame ??= requestAnimationFrame(this.#onFrame);
  }

  /** A blank pane must not look like lost music. */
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
    return { x: this.element.scrollLeft, y: this.element.scrollTop, ...this.#size };
  }

  pointOf({ clientX, clientY }: { clientX: number; clientY: number }): Point {
    const { left, top } = this.content.getBoundingClientRect();
    return { x: clientX - left, y: clientY - top };
  }

  /** Scrolls no further than it takes to show a rectangle. */
  reveal({ x, y, width, height }: Rect): void {
    const { viewport } = this;
    const nearest = (now: number, room: number, start: number, length: number): number => {
      const margin = Math.min(REVEAL_MARGIN_PIXELS, Math.max(0, room - length) / 2);
      if (start >= now && start + length <= now + room) return now;
      const isFar = start + length < now - room / 2 || start > now + room * 1.5;
      if (isFar) return start - Math.max(0, room - length) / 3;
      return start < now ? start - margin : Math.min(start, start + length + margin - room);
    };
    const [left, top] = [
      nearest(viewport.x, viewport.width, x, width),
      nearest(viewport.y, viewport.height, y, height),
    ];
    if (left !== viewport.x || top !== viewport.y) this.element.scrollTo(left, top);
  }

  /** Shows at once how a zoom would look. It lasts until `zoomBy` has been drawn. */
  stretch(factor: number, centre: Point): void {
    const zoom = this.#shown?.zoom ?? 1;
    this.#surface.stretch(clampZoom(zoom * factor) / zoom, centre);
  }

  /** Keeps `centre`, a point of the sheet, under the fingers or the pointer. */
  zoomBy(factor: number, centre: Point): void {
    this.#zoomCentre = centre;
    this.view.update({ zoom: clampZoom((this.view.state.zoom ?? this.#shown?.zoom ?? 1) * factor) });
  }

  /** The whole sheet for the score as it is now, even between frames. */
  layOut(): Sheet | undefined {
    if (this.#make('all') !== this.#shown) this.redraw();
    return this.#layOut('all');
  }

  /** The sheet that should be shown. Making one does not show it. */
  #make(extent: Extent): Made | undefined {
    const [score, settings, { width }, old] = [this.#score?.(), this.view.state, this.#size, this.#made];
    if (!score || width === 0) return undefined;
    const isCurrent = old?.sheet.layout.score === score && old.settings === settings && old.width === width;
    if (isCurrent && (old.sheet.layout.isComplete || extent === 'in view')) return old;
    const inView = extent === 'all' ? undefined : (this.#pagesShown()[0]?.start ?? 0);
    return (this.#made = { ...this.#maker.make(score, settings, width, inView), settings, width });
  }

  #layOut(extent: Extent): Sheet | undefined {
    const [made, old] = [this.#make(extent), this.#shown];
    if (!made || made === old) return made?.sheet;
    const sheet = old ? this.#follow(old.sheet, made.sheet) : this.#fitContent(made.sheet, 0);
    this.#shown = this.#made = { ...made, sheet };
    if (this.#zoomCentre) this.#surface.unstretch();
    this.#zoomCentre = undefined;
    return sheet;
  }

  #pagesShown(): Page[] {
    const { y, height } = this.#surface.covered;
    return this.#shown?.sheet.pagesBetween(y, y + height) ?? [];
  }

  /** Engraves the music in view for a new layout, while the old picture stays. Returns whether time is left to paint. */
  #prepare(deadline: number): boolean {
    const [layout, pages] = [this.#make('in view')?.sheet.layout, this.#pagesShown()];
    const [start, end] = [pages[0]?.start, pages.at(-1)?.end];
    if (!layout || layout === this.#shown?.sheet.layout || start === undefined || end === undefined) return true;
    const fresh = layout.pages.slice(layout.pageOf(start).index, layout.pageOf(end - 1).index + 1);
    return fresh.every((page) => engraveBy(deadline, page)) && performance.now() <= deadline;
  }

  /** Finishes a layout in short tasks, between which keys and frames have their turn. */
  readonly #catchUp = (): void => {
    this.#catchingUp = undefined;
    if (!this.#maker.catchUp(performance.now() + SLICE_MS)) this.#catchingUp = window.setTimeout(this.#catchUp);
    else if (this.#made?.sheet.layout.score === this.#score?.() && this.#make('all')) this.redraw();
  };

  destroy(): void {
    this.#stop.abort();
    if (this.#frame !== undefined) cancelAnimationFrame(this.#frame);
    clearTimeout(this.#catchingUp);
    this.#surface.destroy();
    this.content.remove();
  }

  /** Scrolls so that the music which the user is looking at does not move. */
  #follow(old: Sheet, sheet: Sheet): Sheet {
    const { viewport } = this;
    const growth = sheet.scale / old.scale;
    const centre = this.#zoomCentre ?? { x: viewport.x + viewport.width / 2, y: viewport.y };
    const isEdit = old.layout.score !== sheet.layout.score && growth === 1;
    const followsWork = isEdit || (!this.#zoomCentre && viewport.y > 0);
    const landmark = landmarkIn(old, viewport, followsWork ? this.working() : undefined);
    const [before, after] = [old, sheet].map((each) => landmark && yOfLandmark(each, landmark));
    const fixed = this.#zoomCentre ? centre.y : (before ?? viewport.y);
    const moved = (after ?? 0) + (fixed - (before ?? old.slack)) * growth;
    const top = Math.round(moved - (fixed - viewport.y));
    // A measure that moves up a line can only stay still at the top of the score if room is made above it.
    const slack = isEdit ? Math.max(0, -top) : 0;
    const fitted = slack > 0 ? new Sheet(sheet.layout, sheet.scale, viewport.width, slack) : sheet;
    this.#fitContent(fitted, isEdit ? top + viewport.height : 0);
    const left = sheet.width / 2 + (centre.x - old.width / 2) * growth - (centre.x - viewport.x);
    if (top + slack !== viewport.y || Math.round(left) !== viewport.x) this.element.scrollTo(left, top + slack);
    return fitted;
  }

  #fitContent(sheet: Sheet, leastHeight: number): Sheet {
    this.content.style.width = `${sheet.width}px`;
    this.content.style.height = `${Math.floor(Math.max(sheet.height, leastHeight))}px`;
    return sheet;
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
    if (!this.#prepare(start + EDIT_SLICE_MS) && this.#postponedFrames++ < MOST_POSTPONED_FRAMES) return this.redraw();
    this.#postponedFrames = 0;
    const sheet = this.#layOut('in view');
    if (!sheet || !this.#shown || this.#fontsAwaited) return;
    if (sheet.layout.isComplete) this.#runTasks(sheet);
    else this.#catchingUp ??= window.setTimeout(this.#catchUp);
    this.#surface.cover(sheet, this.viewport);
    this.#ready = this.#engrave(sheet, start + SLICE_MS);
    const isPainted = this.#surface.music.show(sheet, this.#surface.covered, this.#ready);
    if (!isPainted || this.#ready?.height !== this.#surface.covered.height) this.redraw();
    this.#surface.overlay.drawScene();
    this.drawn.set({ sheet, zoom: this.#shown.zoom });
  }
}
