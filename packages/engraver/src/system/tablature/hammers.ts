import { midiKeyOf } from '@tutti/score';
import { textItem } from '../../display/item';
import { yOfPosition } from '../../display/layout';
import type { Piece } from '../../display/piece';
import { HALF_FRET } from '../../metrics/frets';
import { ABOVE, clamp } from '../../metrics/side';
import { TEXT_STYLES } from '../../metrics/text-styles';
import { centreOf, inkOf, type BandDrawing, type PlacedShape } from '../band/drawing';
import { placeRow, type RowRule } from '../band/place';
import type { PlacedSpanner } from '../band/placed-spanner';
import { archItems } from '../notes/curve';
import { pairsOnStrings } from './frets';

/** An arc's distance from its numbers' tops and middles, its height for each space of width, and the bounds of that. */
const ARC = { gap: 0.15, offCentre: 0.15, rise: 0.15, lowest: 0.35, highest: 0.7, inset: 0.25 };
/** Under a higher string's number, an arc starts beside its own. */
const INNER_ARC = { offCentre: 0.75, lift: 0.3 };
/** The length of an arc that runs off the line. */
const LOOSE_END = 2;
const LETTER_RULE: RowRule = { ink: 0.3, staff: 0.6, joinWithin: 4, mostLift: 1.2 };

function chordsUnder({ spanner, measures, x1, x2 }: PlacedSpanner): PlacedShape[] {
  return measures
    .flatMap(({ voices }) => voices.flat())
    .filter(({ shape, x }) => shape.bar.layer === spanner.from.layer && shape.heads.length > 0 && x >= x1 && x <= x2);
}

/** An arc from each number to the next, and over the staff an "H" where the pitch rises and a "P" where it falls. */
export function drawHammersAndPulls(drawing: BandDrawing, spanners: readonly PlacedSpanner[]): void {
  const ink = inkOf(drawing, 0);
  const letters: Piece[] = [];
  for (const placed of spanners) {
    const { source, starts, stops } = placed;
    const drawArc = (x1: number, y1: number, x2: number, y2: number): void => {
      const height = clamp(ARC.rise * (x2 - x1), ARC.lowest, ARC.highest);
      for (const item of archItems({ x1, y1, x2, y2, side: ABOVE, height, inset: ARC.inset }, source)) ink.add(item);
    };
    const chords = chordsUnder(placed);
    chords.forEach((chord, index) => {
      const [next, top, x] = [chords[index + 1], chord.shape.heads.at(-1), centreOf(chord)];
      const over = yOfPosition(top?.position ?? 0) - HALF_FRET - ARC.gap;
      if (index === 0 && !starts) drawArc(x - LOOSE_END, over, x - ARC.offCentre, over);
      if (!next) return stops ? undefined : drawArc(x + ARC.offCentre, over, x + LOOSE_END, over);
      const pairs = pairsOnStrings(chord.shape.heads, next.shape.heads);
      for (const [from, to] of pairs) {
        const isCovered = [...chord.shape.heads, ...next.shape.heads].some(
          ({ position }) => position > Math.max(from.position, to.position),
        );
        const [aside, lift] = isCovered ? [INNER_ARC.offCentre, INNER_ARC.lift] : [ARC.offCentre, HALF_FRET + ARC.gap];
        drawArc(x + aside, yOfPosition(from.position) - lift, centreOf(next) - aside, yOfPosition(to.position) - lift);
      }
      const [from, to] = pairs.at(-1) ?? [];
      if (!from || !to) return;
      const letter = midiKeyOf(to) < midiKeyOf(from) ? 'P' : 'H';
      letters.push([
        textItem(letter, (x + centreOf(next)) / 2, 0, { ...TEXT_STYLES.technique, anchor: 'middle' }, source),
      ]);
    });
  }
  placeRow(ink, letters, ABOVE, LETTER_RULE);
}
