import { findStringTuning, stringNames } from '@tutti/score';
import type { Head } from '../../cell/shape';
import { textItem, type Source } from '../../display/item';
import { withSource, type Clearance } from '../../display/piece';
import { accidentalGlyph } from '../../metrics/note-glyphs';
import { ABOVE, BELOW } from '../../metrics/side';
import { wiggles } from '../../metrics/styled-lines';
import { TEXT_STYLES } from '../../metrics/text-styles';
import { Phrase } from '../../metrics/words';
import { centreOf, inkOf, staffOn, type BandDrawing } from '../band/drawing';
import { xAt } from '../band/grid';
import { place, Rows, type RowRule } from '../band/place';

const TECHNIQUE_RULE: RowRule = { ink: 0.4, staff: 0.7, joinWithin: 3, mostLift: 1.5 };
const TUNING_CLEARANCE: Clearance = { ink: 0.6, staff: 0.9 };
const TUNING_SIGN = { size: 0.55, y: -0.45 };
/** A vibrato's line stops this far before the next note, and is at least so long. */
const VIBRATO = { beforeNext: 0.9, least: 1.8 };

const hasTechnique = ({ note }: Head): boolean => note.vibrato === true || note.harmonic === 'artificial';

/** Over the staff: a wavy line for as long as a note has vibrato, and "A.H." at an artificial harmonic. */
export function drawTechniques(drawing: BandDrawing): void {
  const rows = new Rows();
  for (const { grid, voices } of drawing.measures) {
    for (const voice of voices) {
      for (const placed of voice) {
        const { heads, bar, element, end } = placed.shape;
        if (!heads.some(hasTechnique)) continue;
        const source: Source = { kind: 'element', bar, element: element.id };
        const row = rows.of(inkOf(drawing, staffOn(placed, ABOVE)), ABOVE);
        if (heads.some(({ note }) => note.harmonic === 'artificial'))
          row.push([textItem('A.H.', centreOf(placed), 0, { ...TEXT_STYLES.technique, anchor: 'middle' }, source)]);
        const right = Math.max(placed.x + VIBRATO.least, xAt(grid, end) - VIBRATO.beforeNext);
        if (heads.some(({ note }) => note.vibrato)) row.push(wiggles('wiggleTrill', placed.x, 0, right, 0, source));
      }
    }
  }
  rows.place(TECHNIQUE_RULE);
}

/** Under the start of a tablature: its tuning, unless that is the usual one, and its capo. */
export function drawTuning(drawing: BandDrawing): void {
  const { tablature, staves } = drawing.band;
  if (!tablature) return;
  const names = stringNames(tablature.strings).map((name) => name.replace(/-?\d+$/, ''));
  const words = [
    ...(findStringTuning(tablature.strings)?.usual ? [] : [`Tuning: ${names.join(' ')}`]),
    ...(tablature.capo ? [`Capo ${tablature.capo}`] : []),
  ];
  const phrase = new Phrase();
  // The text font has no sharps or flats.
  for (const piece of words.join(', ').split(/([♭♯ ])/)) {
    if (piece === '♭' || piece === '♯')
      phrase.glyph(accidentalGlyph(piece === '♯' ? 1 : -1), TUNING_SIGN.size, TUNING_SIGN.y);
    else if (piece === ' ') phrase.space();
    else phrase.text(piece, TEXT_STYLES.technique);
  }
  const { items } = phrase;
  place(
    inkOf(drawing, 0),
    withSource(items, { kind: 'part', part: staves[0]?.part ?? '' }, drawing.grid.left + TUNING_CLEARANCE.ink),
    BELOW,
    TUNING_CLEARANCE,
  );
}
