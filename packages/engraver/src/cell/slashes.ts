import { NONE, type Cluster } from '@tutti/score';
import { yOfPosition } from '../display/layout';
import { glyphOf } from '../font/glyphs';
import { middleOf } from '../kinds/staves';
import type { Band } from '../staves/visible-staves';
import type { Head } from './shape';

/** The one head of a slash, in the middle of its staff. It stands for the top note, whose ties it has. */
export function slashHeads({ notes, slash, notehead, dots }: Cluster, staff: number, band: Band): Head[] {
  const note = notes.at(-1);
  if (!note) return [];
  return [
    {
      note,
      staff,
      position: 2 * (yOfPosition(0) - middleOf(band.staves[staff])),
      pitch: note.pitch,
      alter: note.alter,
      glyph: glyphOf(
        slash === 'beat' || notehead === 'filled' ? 'noteheadSlashHorizontalEnds' : 'noteheadSlashDiamondWhite',
      ),
      needsLedger: false,
      dots,
      x: 0,
      accidental: NONE,
      accidentalX: 0,
      dotX: 0,
      dotPosition: undefined,
    },
  ];
}
