import {
  compareFractions,
  countingIds,
  isHairpin,
  minFraction,
  sameValue,
  type Adjustment,
  type Anchor,
  type CurveShape,
  type Spanner,
  type SpannerKind,
  type StaffId,
} from '@tutti/score';
import { storable } from '../common/storable';
import type { MeasureOutline } from './outline';
import type { ParsedEvent, SpannerEdge, SpannerLook } from './parsed';

/** An end of a spanner, with its place in the score. */
export interface PlacedEdge {
  readonly edge: SpannerEdge;
  readonly outline: MeasureOutline;
  /** The event that it stands at, or for a moment between events the one before. */
  readonly host: ParsedEvent;
}

/** These make sense without an end: a trill lasts for its note, and a pedal until the next one. */
const SELF_ENDING: readonly SpannerKind[] = ['trill', 'pedal'];

/** Far more than one part has at once. Beyond it, the oldest is taken never to end. */
const MOST_OPEN = 200;

/** Files have a palm mute or "let ring" as a line with those words. */
function asTechnique(look: SpannerLook): SpannerLook {
  const words = look.kind === 'bracket' || look.kind === 'dashes' ? (look.text ?? '') : '';
  const kind = /^p\. ?m\.?$/i.test(words) ? 'palm-mute' : /^let ring$/i.test(words) ? 'let-ring' : undefined;
  return kind ? { kind, placement: look.placement } : look;
}

function anchorOf({ edge, outline, host }: PlacedEdge, layer = host.layer): Anchor {
  const { onset } = edge.spot;
  const sticks = edge.onNote || (edge.look && compareFractions(host.onset, onset) === 0 && host.notes.length > 0);
  if (sticks) return { layer: host.layer, measure: outline.key, onset: host.onset, element: host.id };
  return { layer, measure: outline.key, onset: edge.spot.event ? onset : minFraction(onset, outline.length) };
}

/** Voices are written one after another, so a spanner from one to another can stop in the file before it starts. */
const inTime = (edges: readonly PlacedEdge[]): PlacedEdge[] =>
  edges.toSorted(
    (a, b) =>
      compareFractions(a.edge.spot.onset, b.edge.spot.onset) ||
      +!(a.edge.onNote && a.host.grace) - +!(b.edge.onNote && b.host.grace),
  );

const sameSpanner = (a: SpannerEdge, b: SpannerEdge): boolean => a.family === b.family && a.number === b.number;

/** Pairs the starts and stops of one part's spanners, measure by measure. */
export class SpannerMatcher {
  readonly spanners: Spanner[] = [];
  readonly #newId = countingIds('s');
  #open: PlacedEdge[] = [];
  /** Spanners between notes that were still open when the next of their number started. */
  readonly #overtaken = new Set<PlacedEdge>();
  /** Stops at the end of a measure that found no start. */
  #strays: PlacedEdge[] = [];

  constructor(readonly staffIds: readonly StaffId[]) {}

  add(edges: readonly PlacedEdge[]): void {
    if (edges.length === 0) return;
    const early: PlacedEdge[] = [];
    for (const placed of inTime(edges)) {
      if (placed.edge.look && this.#wasStoppedBefore(placed)) this.#join(placed, anchorOf(placed));
      else if (placed.edge.look) this.#start(placed);
      else if (!this.#stop(placed, false)) early.push(placed);
      // A stop that found no start may belong to one at the same moment that the file has after it.
      const index = early.findIndex(
        (stop) =>
          stop !== placed &&
          compareFractions(stop.edge.spot.onset, placed.edge.spot.onset) === 0 &&
          stop.host !== placed.host &&
          this.#stop(stop, false),
      );
      if (index >= 0) early.splice(index, 1);
    }
    this.#strays = early
      .filter((stop) => !this.#stop(stop, true))
      .filter(({ edge, outline }) => compareFractions(edge.spot.onset, outline.length) >= 0);
  }

  /** MuseScore stops a "cresc." line of no length before the barline that it starts on. Left open, it would run for pages. */
  #wasStoppedBefore({ edge, outline }: PlacedEdge): boolean {
    if (edge.look?.kind !== 'dashes' || edge.spot.onset.n > 0) return false;
    const stop = this.#strays.find((each) => each.outline.index === outline.index - 1 && sameSpanner(each.edge, edge));
    this.#strays = this.#strays.filter((each) => each !== stop);
    return stop !== undefined;
  }

  /** Ends what is still open at the end of the part. */
  finish(): void {
    for (const start of this.#open.splice(0)) this.#abandon(start);
  }

  #start(placed: PlacedEdge): void {
    const { edge } = placed;
    const earlier = this.#open.filter(
      (open) =>
        sameSpanner(open.edge, edge) &&
        open.edge.spot.staff === edge.spot.staff &&
        (!edge.onNote || open.host.layer === placed.host.layer),
    );
    // One earlier start may be waiting for a stop that the file writes after this start. Any before that never stop.
    const last = earlier.at(-1);
    const waits = last && edge.look?.kind !== 'pedal' && !this.#overtaken.has(last);
    if (waits && !edge.onNote) this.#overtaken.add(last);
    for (const stale of waits ? earlier.slice(0, -1) : earlier) {
      this.#open = this.#open.filter((open) => open !== stale);
      if (edge.look?.kind === 'pedal')
        this.#join(stale, anchorOf({ ...placed, edge: { ...edge, look: undefined } }, stale.host.layer));
      else this.#abandon(stale);
    }
    if (this.#open.push(placed) > MOST_OPEN) this.#abandon(this.#open.shift() as PlacedEdge);
  }

  /** `atOnce` lets a spanner stop where it starts. */
  #stop(stop: PlacedEdge, atOnce: boolean): boolean {
    const { edge, host, outline } = stop;
    const order = (open: PlacedEdge): number =>
      open.outline === outline ? compareFractions(open.edge.spot.onset, edge.spot.onset) : -1;
    const together = (open: PlacedEdge): boolean =>
      edge.onNote ? open.host === host : order(open) === 0 && open.edge.spot.event === edge.spot.event;
    const fitting = this.#open.filter(
      (open) => sameSpanner(open.edge, edge) && order(open) <= 0 && (atOnce || !together(open)),
    );
    const start =
      fitting.findLast((open) => edge.onNote && open.host.layer === host.layer) ??
      fitting.findLast((open) => open.edge.spot.staff === edge.spot.staff) ??
      fitting.at(-1);
    if (!start) return false;
    this.#open = this.#open.filter((open) => open !== start);
    this.#join(start, anchorOf(stop, start.host.layer), edge);
    return true;
  }

  #abandon(start: PlacedEdge): void {
    const { kind } = start.edge.look as SpannerLook;
    if (start.edge.onNote && kind !== 'trill')
      return start.outline.warn('Slurs and slides that never end are left out');
    if (!SELF_ENDING.includes(kind))
      start.outline.warn('Hairpins and lines that never end were ended with their measure');
    if (start.edge.onNote) this.#join(start, anchorOf(start));
    else this.#join(start, { layer: start.host.layer, measure: start.outline.key, onset: start.outline.length });
  }

  #join(start: PlacedEdge, to: Anchor, stop?: SpannerEdge): void {
    const { look, spot, hidden, shift, arch } = start.edge;
    if (hidden) return start.outline.warn('Slurs and lines that the file hides are left out');
    const place = { id: this.#newId(), staff: this.staffIds[spot.staff] ?? '', from: anchorOf(start), to };
    const adjustment = adjustmentOf(look as SpannerLook, { start: shift, end: stop?.shift, arch });
    this.spanners.push(storable({ ...asTechnique(look as SpannerLook), ...place, ...adjustment }, start.outline.warn));
  }
}

/** A spanner whose ends were moved alike was moved as a whole. */
function adjustmentOf(look: Pick<Spanner, 'kind' | 'text'>, { start, end, arch }: CurveShape): Adjustment {
  const movesWhole = sameValue(start, end) || (look.kind !== 'slur' && !isHairpin(look));
  const curve = { ...(!movesWhole && start && { start }), ...(!movesWhole && end && { end }), ...(arch && { arch }) };
  return { ...(movesWhole && start && { shift: start }), ...(Object.keys(curve).length > 0 && { curve }) };
}
