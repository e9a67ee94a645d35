import type { Clearance } from '../../display/piece';
import { centredGlyph } from '../../kinds/mark-pieces';
import { accidentalGlyph } from '../../metrics/note-glyphs';
import { ABOVE } from '../../metrics/side';
import { centreOf, inkOf, type BandDrawing } from '../band/drawing';
import { place } from '../band/place';

/** As a share of an ordinary accidental. */
const SIZE = 0.7;
const CLEARANCE: Clearance = { ink: 0.4, staff: 0.5 };

/** The accidentals that an editor suggests stand small over their notes, outside the staff. */
export function drawEditorialAccidentals(drawing: BandDrawing): void {
  for (const { voices } of drawing.measures) {
    for (const voice of voices) {
      for (const placed of voice) {
        for (const { note, alter, staff } of placed.shape.heads) {
          if (note.accidental !== 'editorial' || placed.shape.tablature) continue;
          const sign = centredGlyph(accidentalGlyph(alter), centreOf(placed), 0, SIZE * placed.shape.size);
          place(inkOf(drawing, staff), [sign], ABOVE, CLEARANCE);
        }
      }
    }
  }
}
