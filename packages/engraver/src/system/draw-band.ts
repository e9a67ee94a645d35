import { showsNotes, type MeasureContext } from '@tutti/score';
import type { Cell } from '../cell/cell';
import { musicOf, type CellMusic } from '../cell/music';
import type { DisplayItem } from '../display/item';
import { halfSpanOf, middleOf, scaleOf } from '../kinds/staves';
import type { Band } from '../staves/visible-staves';
import { adjusted, type Adjustments } from './band/adjusted';
import type { BandDrawing, BandMeasure, CrossStaffItems, PlacedShape } from './band/drawing';
import type { SystemGrid } from './band/grid';
import { Ink } from './band/ink';
import { faintItemsOf } from './faint-items';
import { drawMarks } from './marks/marks';
import { drawSystemMarks, type SystemMarks } from './marks/system-marks';
import { drawTies } from './notes/ties';
import { drawNotes, placeShape } from './notes/voice';
import type { BrokenSlurSide } from './slurs/broken-slurs';
import { drawBarRepeats } from './staves/bar-repeats';
import { drawLyrics, type HeldSyllable } from './staves/lyrics';
import { shrunk, widenedGrid } from './staves/small-staves';
import { drawStaves } from './staves/staff';
import { drawTuning } from './tablature/techniques';
import { dropBorrowedSources } from './unselectable';

/** What a band's drawing depends on, besides the grid and its cells. */
export interface BandExtras extends SystemMarks {
  /** The index of its first staff among those of the view. */
  readonly first: number;
  /** For each staff, a syllable that goes on from the line before. */
  readonly held: readonly (HeldSyllable | undefined)[];
  readonly hidden: BandDrawing['hidden'];
  readonly staffLines: BandDrawing['staffLines'];
  readonly slurSides: readonly BrokenSlurSide[];
  /** The line starts a movement, where a tablature states its tuning. */
  readonly opens: boolean;
}

interface BandInput {
  readonly band: Band;
  readonly grid: SystemGrid;
  readonly cells: readonly (Cell | undefined)[];
  readonly contexts: readonly MeasureContext[];
  readonly extras: BandExtras;
}

function measuresOf({ grid, cells, contexts, extras }: BandInput, musics: WeakMap<Cell, CellMusic>): BandMeasure[] {
  return grid.measures.map((measure, index) => {
    const [cell, context] = [cells[index], contexts[index]];
    const leftOut = extras.staffLines[0]?.[index] === undefined;
    if (!cell || !context || leftOut || measure.keys.length > 1)
      return { grid: measure, cell, music: undefined, voices: [] };
    let music = musics.get(cell);
    if (!music) musics.set(cell, (music = musicOf(cell.input, context)));
    const voices = music.voices.map(({ shapes }) => shapes.map((shape) => placeShape(shape, measure)));
    return { grid: measure, cell, music, voices };
  });
}

/** All of a band that has the size of its staves. */
function drawMusic(input: BandInput, musics: WeakMap<Cell, CellMusic>): BandDrawing {
  const { band, grid, extras } = input;
  const adjustments: Adjustments = new Map();
  const inks = band.staves.map((staff) => new Ink(grid.width, middleOf(staff), adjustments));
  const measures = measuresOf(input, musics);
  const placedShapes: PlacedShape[] = [];
  for (const { voices } of measures)
    for (const voice of voices) for (const placedShape of voice) placedShapes.push(placedShape);
  const drawing: BandDrawing = {
    band,
    grid,
    measures,
    placedShapes,
    inks,
    adjustments,
    crossStaff: [],
    slurCrossings: [],
    staffLines: extras.staffLines,
    hidden:
      extras.staffLines[0]?.every((lines) => lines === undefined) && !extras.top
        ? [...band.staves.keys()]
        : extras.hidden,
  };
  drawStaves(drawing, extras.first);
  drawNotes(drawing);
  drawBarRepeats(drawing);
  drawTies(drawing);
  drawMarks(drawing, extras.slurSides);
  if (extras.opens) drawTuning(drawing);
  drawLyrics(drawing, extras.held);
  if (adjustments.size === 0) return drawing;
  const crossStaff = drawing.crossStaff.map(
    (itemsAt): CrossStaffItems =>
      (yOf, earlier) =>
        itemsAt(yOf, earlier).map((item) => adjusted(item, adjustments)),
  );
  return { ...drawing, crossStaff };
}

export interface DrawnBand extends BandDrawing {
  /** For each staff. They are drawn when first asked for. */
  faintItems(): readonly (readonly DisplayItem[])[];
}

/** Draws one band of one system, from the staff outwards. `musics` caches the music of each cell. */
export function drawBand(input: BandInput, musics: WeakMap<Cell, CellMusic>): DrawnBand {
  const { band, grid, extras } = input;
  const scale = scaleOf(band.staves[0]);
  const drawing =
    scale === 1
      ? drawMusic(input, musics)
      : shrunk(drawMusic({ ...input, grid: widenedGrid(grid, 1 / scale) }, musics), grid, scale);
  drawSystemMarks(drawing, extras);
  dropBorrowedSources(drawing);
  band.staves.forEach((staff, index) => {
    const middle = middleOf(staff);
    const half = Math.max(middle, halfSpanOf(staff)) * scale;
    if (showsNotes(staff))
      drawing.inks[index]?.reserve({ left: grid.left, right: grid.right, top: middle - half, bottom: middle + half });
  });
  let faint: DisplayItem[][] | undefined;
  return { ...drawing, faintItems: () => (faint ??= faintItemsOf(drawing, extras)) };
}
