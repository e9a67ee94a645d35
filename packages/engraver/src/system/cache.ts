import { NONE, sameValue } from '@tutti/score';
import type { Line } from '../breaking/line';
import { lineStartOf } from '../breaking/line-costs';
import type { Cell } from '../cell/cell';
import type { CellMusic } from '../cell/music';
import { measureMarkRule } from '../kinds/measure-marks';
import type { MeasuredScore } from '../measure/measured-score';
import { isSung, startsMovement } from '../measure/slot';
import { headingOf } from '../metrics/heading';
import type { Band, VisibleStaves } from '../staves/visible-staves';
import type { Steps, Work } from '../work/counts';
import { forceToFill, gridOf, naturalForce, type SystemGrid } from './band/grid';
import { drawBand, type BandExtras, type DrawnBand } from './draw-band';
import type { Margin } from './margin';
import type { BandMeasureMark } from './marks/system-marks';
import { brokenSlurSides } from './slurs/broken-slurs';
import { heldSyllables } from './staves/lyrics';
import { isOssia, staffLinesOf } from './staves/staff-lines';
import { System } from './system';

interface SystemRequest {
  readonly line: Line;
  /** The line before it, where it ends a movement that has several. */
  readonly before: Line | undefined;
  /** On paper, it is a whole movement, and has no other line's spacing to follow. */
  readonly isAlone: boolean;
  /** The index of its first measure. */
  readonly start: number;
  readonly width: number;
  readonly measured: MeasuredScore;
  readonly margin: Margin;
}

interface Entry {
  readonly before: Line | undefined;
  readonly line: Line;
  readonly extras: readonly BandExtras[];
  readonly system: System;
}

/** A song of one short line is set this much looser than is natural, since its words are glad of the room. */
const LONE_LINE_AIR = 2;
/** Systems are kept until they hold this many staves together: several screens of any score. */
const MOST_STAVES = 500;
/** So many are kept whatever their size. */
const FEWEST_SYSTEMS = 12;

/** The band that has the measure number, the endings and the tempo. */
const topBandOf = ({ bands }: Line, { bands: all }: VisibleStaves): number | undefined =>
  bands.find((band) => !isOssia(all[band])) ?? bands[0];

/** A measure's marks go to the staff that they name if the line shows it, else to the top one, and once to each other part. */
function marksByBand({ line, measured: { visibleStaves } }: SystemRequest): Map<number | undefined, BandMeasureMark[]> {
  const marks = new Map<number | undefined, BandMeasureMark[]>();
  line.slots.forEach(({ head }, measure) => {
    for (const mark of head.context.measure.marks.filter((each) => measureMarkRule(each).prints(each))) {
      const own = visibleStaves.bandOfStaff.get(mark.staff ?? '');
      const band = own !== undefined && line.bands.includes(own) ? own : topBandOf(line, visibleStaves);
      const places = new Map([[band, mark.staff]]);
      for (const staff of mark.alsoAt ?? NONE) {
        const other = visibleStaves.bandOfStaff.get(staff);
        if (!places.has(other)) places.set(other, staff);
      }
      for (const [at, staff] of places) marks.set(at, [...(marks.get(at) ?? []), { measure, mark, staff }]);
    }
  });
  return marks;
}

function extrasOf(request: SystemRequest): BandExtras[] {
  const { line, start, measured } = request;
  const marks = marksByBand(request);
  const top = topBandOf(line, measured.visibleStaves);
  const { first, context } = line.first.head;
  const counted = measured.numbers[start] ?? 0;
  // An upbeat is the end of the measure before it, and has that number in brackets.
  const number = context.measure.uncounted ? `(${counted})` : `${counted}`;
  const isNumbered = startsMovement(line.first)
    ? counted > 1
    : counted > 0 && (counted > 1 || context.measure.uncounted);
  return line.bands.map((band, index) => ({
    first: measured.visibleStaves.firstStaves[band] ?? 0,
    held: heldSyllables(measured, band, start),
    staffLines: staffLinesOf(measured.visibleStaves.bands[band] as Band, band, line),
    hidden: line.hidden[index] ?? NONE,
    slurSides: brokenSlurSides(measured, band, line),
    opens: startsMovement(line.first),
    marks: marks.get(band) ?? NONE,
    top: band === top,
    number: band === top && isNumbered ? number : undefined,
    heading: index === 0 ? headingOf(context.measure, first) : undefined,
    forcedBreak: band === top ? line.last.nextMeasure?.break : undefined,
  }));
}

/** The fourth stage: the systems that were drawn last, each redrawn only in the bands that have changed. */
export class SystemCache {
  /** By first measure and width, the one used longest ago first. */
  readonly #entries = new Map<string, Entry>();
  /** Apart from the entries, since a measure that moves to another line keeps its music. */
  readonly #musics = new WeakMap<Cell, CellMusic>();
  #staves = 0;

  constructor(private readonly work: Work) {}

  *engrave(request: SystemRequest): Steps<System> {
    const key = `${request.line.first.head.context.measure.key} ${request.width}`;
    const old = this.#entries.get(key);
    const extras = extrasOf(request);
    const current =
      old?.line === request.line &&
      old.before === request.before &&
      old.system.margin === request.margin &&
      sameValue(old.extras, extras);
    const system = current ? old.system : yield* this.#redraw(request, extras, old);
    this.#forget(key);
    this.#entries.set(key, { line: request.line, before: request.before, extras, system });
    this.#staves += system.staffCount + 1;
    for (const [oldest, { system: dropped }] of this.#entries) {
      if (this.#staves <= MOST_STAVES || this.#entries.size <= FEWEST_SYSTEMS) break;
      this.#forget(oldest);
      for (const { measures } of dropped.bandDrawings)
        for (const { cell } of measures) if (cell) this.#musics.delete(cell);
    }
    return system;
  }

  #forget(key: string): void {
    const entry = this.#entries.get(key);
    if (entry) this.#staves -= entry.system.staffCount + 1;
    this.#entries.delete(key);
  }

  *#redraw(request: SystemRequest, extras: readonly BandExtras[], old: Entry | undefined): Steps<System> {
    const { line, before, width, margin } = request;
    const names = margin[lineStartOf(line.first)];
    const forceBefore = before && forceToFill(before, width - margin[lineStartOf(before.first)].indent);
    const force = request.isAlone && line.slots.some(isSung) ? LONE_LINE_AIR * naturalForce(line) : forceBefore;
    const solved = gridOf(line, names.indent, width, force);
    const grid = old && sameValue(old.system.grid, solved) ? old.system.grid : solved;
    const bandDrawings: DrawnBand[] = [];
    for (const [index, band] of line.bands.entries()) {
      const drawing = this.#bandDrawingOf(request, band, grid, extras[index] as BandExtras, old);
      bandDrawings.push(drawing);
      if (!old?.system.bandDrawings.includes(drawing)) yield;
    }
    const same = old?.system.grid === grid && old.system.margin === margin && old.system.names === names;
    if (
      same &&
      bandDrawings.length === old.system.bandDrawings.length &&
      bandDrawings.every((drawing, index) => drawing === old.system.bandDrawings[index])
    ) {
      return old.system;
    }
    this.work.systems++;
    return new System(grid, bandDrawings, margin, names);
  }

  #bandDrawingOf(
    { line, measured }: SystemRequest,
    index: number,
    grid: SystemGrid,
    extras: BandExtras,
    old: Entry | undefined,
  ): DrawnBand {
    const band = measured.visibleStaves.bands[index] as Band;
    const cells = line.slots.map(({ head }) => head.cells[index]);
    const place = old?.system.bandDrawings.findIndex((drawing) => drawing.band === band) ?? -1;
    const known = old?.system.bandDrawings[place];
    const sameCells = known?.grid === grid && known.measures.every(({ cell }, at) => cell === cells[at]);
    if (sameCells && sameValue(old?.extras[place], extras)) return known;
    this.work.bands++;
    return drawBand({ band, grid, cells, contexts: line.slots.map(({ head }) => head.context), extras }, this.#musics);
  }
}
