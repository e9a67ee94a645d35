import { NONE, sameValue } from '@tutti/score';
import type { Cell } from '../bar/cell';
import type { Music } from '../bar/music';
import type { Line } from '../breaking/line';
import type { Band } from '../ensemble';
import { brokenSlurSides } from '../marks/broken-slurs';
import { heldSyllables } from '../marks/lyrics';
import type { PlacedMark } from '../marks/system-marks';
import { printsMark } from '../measure/measure';
import type { Measured } from '../measure/stage';
import type { Steps, Work } from '../work';
import { drawBand, type BandExtras } from './band';
import { frameOf, type Frame } from './frame';
import type { Margin } from './margin';
import type { Sheet } from './sheet';
import { System } from './system';

export interface Request {
  readonly line: Line;
  /** The index of its first measure. */
  readonly start: number;
  readonly width: number;
  readonly measured: Measured;
  readonly margin: Margin;
}

interface Entry {
  readonly line: Line;
  readonly extras: readonly BandExtras[];
  readonly system: System;
}

/** Systems are kept until they hold this many staves together: several screens of any score. */
const MOST_STAVES = 500;
const FEWEST_SYSTEMS = 12;

/** A measure's marks go to the staff that they name if the line shows it, else to the top one, and once to each other part. */
function marksByBand({ line, measured: { ensemble } }: Request): Map<number | undefined, PlacedMark[]> {
  const marks = new Map<number | undefined, PlacedMark[]>();
  line.slots.forEach(({ head }, measure) => {
    for (const mark of head.context.measure.marks.filter(printsMark)) {
      const own = ensemble.bandOfStaff.get(mark.staff ?? '');
      const band = own !== undefined && line.bands.includes(own) ? own : line.bands[0];
      const places = new Map([[band, mark.staff]]);
      for (const staff of mark.alsoAt ?? NONE) {
        const other = ensemble.bandOfStaff.get(staff);
        if (!places.has(other)) places.set(other, staff);
      }
      for (const [at, staff] of places) marks.set(at, [...(marks.get(at) ?? []), { measure, mark, staff }]);
    }
  });
  return marks;
}

function extrasOf(request: Request): BandExtras[] {
  const { line, start, measured } = request;
  const marks = marksByBand(request);
  const numbered = (measured.numbers[start] ?? 0) > 1 && !line.first.head.context.measure.uncounted;
  return line.bands.map((band, index) => ({
    first: measured.ensemble.firstStaves[band] ?? 0,
    held: heldSyllables(measured, band, start),
    hidden: line.hidden[index] ?? NONE,
    slurSides: brokenSlurSides(measured, band, line),
    marks: marks.get(band) ?? NONE,
    top: index === 0,
    number: index === 0 && numbered ? measured.numbers[start] : undefined,
  }));
}

/** The fourth stage: the systems that were drawn last, each redrawn only in the bands that have changed. */
export class SystemCache {
  /** By first measure and width, the one used longest ago first. */
  readonly #entries = new Map<string, Entry>();
  /** Apart from the entries, since a measure that moves to another line keeps its music. */
  readonly #musics = new WeakMap<Cell, Music>();
  #staves = 0;

  constructor(private readonly work: Work) {}

  *engrave(request: Request): Steps<System> {
    const key = `${request.line.first.head.context.measure.key} ${request.width}`;
    const old = this.#entries.get(key);
    const extras = extrasOf(request);
    const current = old?.line === request.line && old.system.margin === request.margin && sameValue(old.extras, extras);
    const system = current ? old.system : yield* this.#redraw(request, extras, old);
    this.#forget(key);
    this.#entries.set(key, { line: request.line, extras, system });
    this.#staves += system.staffCount + 1;
    for (const [oldest, { system: dropped }] of this.#entries) {
      if (this.#staves <= MOST_STAVES || this.#entries.size <= FEWEST_SYSTEMS) break;
      this.#forget(oldest);
      for (const { measures } of dropped.sheets) for (const { cell } of measures) if (cell) this.#musics.delete(cell);
    }
    return system;
  }

  #forget(key: string): void {
    const entry = this.#entries.get(key);
    if (entry) this.#staves -= entry.system.staffCount + 1;
    this.#entries.delete(key);
  }

  *#redraw(request: Request, extras: readonly BandExtras[], old: Entry | undefined): Steps<System> {
    const { line, width, margin } = request;
    const names = line.first.head.first ? margin.first : margin.later;
    const solved = frameOf(line, names.indent, width);
    const frame = old && sameValue(old.system.frame, solved) ? old.system.frame : solved;
    const sheets: Sheet[] = [];
    for (const [index, band] of line.bands.entries()) {
      const sheet = this.#sheetOf(request, band, frame, extras[index] as BandExtras, old);
      sheets.push(sheet);
      if (!old?.system.sheets.includes(sheet)) yield;
    }
    const same = old?.system.frame === frame && old.system.margin === margin && old.system.names === names;
    if (
      same &&
      sheets.length === old.system.sheets.length &&
      sheets.every((sheet, index) => sheet === old.system.sheets[index])
    ) {
      return old.system;
    }
    this.work.systems++;
    return new System(frame, sheets, margin, names);
  }

  #sheetOf(
    { line, measured }: Request,
    index: number,
    frame: Frame,
    extras: BandExtras,
    old: Entry | undefined,
  ): Sheet {
    const band = measured.ensemble.bands[index] as Band;
    const cells = line.slots.map(({ head }) => head.cells[index]);
    const place = old?.system.sheets.findIndex((sheet) => sheet.band === band) ?? -1;
    const known = old?.system.sheets[place];
    const sameCells = known?.frame === frame && known.measures.every(({ cell }, at) => cell === cells[at]);
    if (sameCells && sameValue(old?.extras[place], extras)) return known;
    this.work.bands++;
    return drawBand({ band, frame, cells, contexts: line.slots.map(({ head }) => head.context), extras }, this.#musics);
  }
}
