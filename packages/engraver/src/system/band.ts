import type { MeasureContext } from '@tutti/score';
import type { Cell } from '../bar/cell';
import { musicOf, type Music } from '../bar/music';
import { isLyrics, type Band } from '../ensemble';
import type { SlurSide } from '../marks/broken-slurs';
import { drawLyrics, type HeldSyllable } from '../marks/lyrics';
import { drawMarks } from '../marks/marks';
import { drawSystemMarks, type SystemMarks } from '../marks/system-marks';
import { drawTies } from '../notes/ties';
import { drawNotes, spotOf } from '../notes/voice';
import { MIDDLE_Y } from '../side';
import type { Frame } from './frame';
import { Ink } from './ink';
import type { Sheet, SheetMeasure, Spot } from './sheet';
import { drawStaves } from './staff';

/** What a band's drawing depends on, besides the frame and its cells. */
export interface BandExtras extends SystemMarks {
  /** The index of its first staff among those of the view. */
  readonly first: number;
  /** For each staff, a syllable that goes on from the line before. */
  readonly held: readonly (HeldSyllable | undefined)[];
  readonly hidden: Sheet['hidden'];
  readonly slurSides: readonly SlurSide[];
}

export interface BandInput {
  readonly band: Band;
  readonly frame: Frame;
  readonly cells: readonly (Cell | undefined)[];
  readonly contexts: readonly MeasureContext[];
  readonly extras: BandExtras;
}

function measuresOf({ frame, cells, contexts }: BandInput, musics: WeakMap<Cell, Music>): SheetMeasure[] {
  return frame.measures.map((measure, index) => {
    const [cell, context] = [cells[index], contexts[index]];
    if (!cell || !context || measure.keys.length > 1) return { frame: measure, cell, music: undefined, voices: [] };
    let music = musics.get(cell);
    if (!music) musics.set(cell, (music = musicOf(cell.input, context)));
    const voices = music.voices.map(({ shapes }) => shapes.map((shape) => spotOf(shape, measure)));
    return { frame: measure, cell, music, voices };
  });
}

/** Draws one band of one system, from the staff outwards. `musics` has what need not be set again, and gains the rest. */
export function drawBand(input: BandInput, musics: WeakMap<Cell, Music>): Sheet {
  const { band, frame, extras } = input;
  const inks = band.staves.map(() => new Ink(frame.width));
  const measures = measuresOf(input, musics);
  const spots: Spot[] = [];
  for (const { voices } of measures) for (const voice of voices) for (const spot of voice) spots.push(spot);
  const sheet: Sheet = { band, frame, measures, spots, inks, links: [], hidden: extras.hidden };
  drawStaves(sheet, extras.first);
  drawNotes(sheet);
  drawTies(sheet);
  drawMarks(sheet, extras.slurSides);
  drawLyrics(sheet, extras.held);
  drawSystemMarks(sheet, extras);
  band.staves.forEach((staff, index) => {
    const half = Math.max(MIDDLE_Y, (staff.lines - 1) / 2);
    if (!isLyrics(staff))
      inks[index]?.reserve({ left: frame.left, right: frame.right, top: MIDDLE_Y - half, bottom: MIDDLE_Y + half });
  });
  return sheet;
}
