import type { ChordSymbol, FiguredBass, Mark, SpannerKind } from '@tutti/score';
import { stateAt } from '../../cell/input';
import { sideOfMark } from '../../cell/sides';
import { withSource } from '../../display/piece';
import { ABOVE } from '../../metrics/side';
import { shownInterval } from '../../metrics/spans';
import { chordText, figureItems, paragraph, TEXT_STYLES } from '../../metrics/words';
import type { BandDrawing, PlacedMark, PlacedShape } from '../band/drawing';
import { Rows, type RowRule } from '../band/place';
import { placedSpannersOf, type PlacedSpanner } from '../band/placed-spanner';
import type { SlurSide } from '../slurs/broken-slurs';
import { drawSlurs, PHRASE_WIDTH } from '../slurs/slurs';
import { drawDynamics, placeOfMark } from './dynamics';
import { drawNoteSign, isClose, isNoteSign, outwards } from './signs';
import { drawLine, drawPedals, drawTrillLine } from './spanners';
import { drawArpeggios, drawGlissando, drawTremolo } from './strokes';
import { drawAllTuplets } from './tuplets';

const SYMBOL_RULE: RowRule = { ink: 0.7, staff: 1.5, joinWithin: Infinity, mostLift: 3.5 };

/** Such a slur passes outside tuplets. */
const isPhrase = ({ x1, x2 }: PlacedSpanner): boolean => x2 - x1 > PHRASE_WIDTH;

/** Every mark of the band. Tremolos are drawn on the way, since they need the note that follows. */
function gatherMarks(drawing: BandDrawing): PlacedMark[] {
  const all: PlacedMark[] = [];
  for (const { voices, grid } of drawing.measures) {
    for (const placedShapes of voices) {
      placedShapes.forEach((placedShape, index) => {
        const { bar, element, marks } = placedShape.shape;
        for (const mark of marks) {
          const placedMark: PlacedMark = {
            mark,
            placedShape,
            measure: grid,
            source: { kind: 'mark', bar, element: element.id, mark: mark.id },
          };
          if (mark.kind === 'tremolo') drawTremolo(drawing, { ...placedMark, mark }, placedShapes[index + 1]);
          else all.push(placedMark);
        }
      });
    }
  }
  return all;
}

const ofKind = <Kind extends Mark['kind']>(
  all: readonly PlacedMark[],
  ...kinds: Kind[]
): PlacedMark<Mark & { kind: Kind }>[] =>
  all.filter((placedMark): placedMark is PlacedMark<Mark & { kind: Kind }> =>
    kinds.includes(placedMark.mark.kind as Kind),
  );

/** Where two voices carry the same fermata or ornament at once on one side of a staff, it is drawn once. */
function withoutRepeats<T extends PlacedMark>(drawing: BandDrawing, signs: readonly T[]): T[] {
  const seen = new Set<string>();
  return signs.filter(({ mark, placedShape: { shape }, measure }) => {
    if (!('name' in mark) || shape.element.grace || !shape.voiceSide) return true;
    const name = `${measure.key} ${shape.time} ${shape.staff} ${mark.name} ${sideOfMark(mark, shape, drawing.band, shape.staff)}`;
    return !seen.has(name) && seen.add(name);
  });
}

/** The fingerings of a chord read downwards as its notes do, so those below the staff are set in reverse. */
function inStackingOrder<T extends PlacedMark>(drawing: BandDrawing, signs: readonly T[]): T[] {
  const below = ({ mark, placedShape: { shape } }: T): boolean =>
    mark.kind === 'fingering' && sideOfMark(mark, shape, drawing.band, shape.staff) !== ABOVE;
  return [...signs.filter((sign) => !below(sign)), ...signs.filter(below).reverse()].sort(outwards);
}

function drawSymbols(drawing: BandDrawing, symbols: readonly PlacedMark<ChordSymbol | FiguredBass>[]): void {
  const rows = new Rows();
  for (const placedMark of symbols) {
    const { mark, placedShape, source } = placedMark;
    const { ink, staff, side, x } = placeOfMark(drawing, placedMark);
    const input = drawing.measures.find(({ grid }) => grid === placedMark.measure)?.cell?.input;
    if (mark.kind === 'figures')
      rows.of(ink, side).push(withSource(figureItems(mark, placedShape.shape.width / 2), source, x));
    else if (input) {
      const text = chordText(
        mark,
        shownInterval(stateAt(input, staff, placedShape.shape.time), drawing.band.concertPitch),
      );
      rows.of(ink, side).push(withSource(paragraph(text, TEXT_STYLES.chord, drawing.grid.width), source, x));
    }
  }
  rows.place(SYMBOL_RULE);
}

/** All marks and spanners of a band, in the order in which they stack from the notes outwards. */
export function drawMarks(drawing: BandDrawing, slurSides: readonly SlurSide[]): void {
  const marks = gatherMarks(drawing);
  const placedSpanners = placedSpannersOf(drawing);
  if (marks.length === 0 && placedSpanners.length === 0) return drawAllTuplets(drawing);
  const spanning = (...kinds: SpannerKind[]): PlacedSpanner[] =>
    placedSpanners.filter(({ spanner }) => kinds.includes(spanner.kind));
  const slurs = spanning('slur');
  const trills = spanning('trill').map((placedSpanner) => {
    const sign = ofKind(marks, 'ornament').find(
      ({ placedShape, mark }) => placedShape === placedSpanner.from && mark.name === 'trill-mark',
    );
    return { placedSpanner, sign };
  });
  const free = marks.filter(isNoteSign).filter((placedMark) => !trills.some(({ sign }) => sign === placedMark));
  const signs = inStackingOrder(drawing, withoutRepeats(drawing, free));
  const slurEnds = new Set<PlacedShape | undefined>(slurs.flatMap(({ from, to }) => [from, to]));
  const insideSlurs = (placedMark: PlacedMark): boolean =>
    isClose(placedMark) ||
    (!slurEnds.has(placedMark.placedShape) &&
      (placedMark.mark.kind === 'articulation' || placedMark.mark.kind === 'fingering'));

  drawArpeggios(drawing, ofKind(marks, 'arpeggio'));
  for (const placedSpanner of spanning('glissando', 'slide')) drawGlissando(drawing, placedSpanner);
  for (const sign of signs.filter(isClose)) drawNoteSign(drawing, sign);
  for (const sign of signs) if (insideSlurs(sign) && !isClose(sign)) drawNoteSign(drawing, sign);
  drawSlurs(
    drawing,
    slurs.filter((slur) => !isPhrase(slur)),
    slurSides,
  );
  drawAllTuplets(drawing);
  drawSlurs(drawing, slurs.filter(isPhrase), slurSides);
  for (const { placedSpanner, sign } of trills) drawTrillLine(drawing, placedSpanner, sign);
  for (const sign of signs) if (!insideSlurs(sign)) drawNoteSign(drawing, sign);
  for (const placedSpanner of spanning('octave')) drawLine(drawing, placedSpanner);
  drawSymbols(drawing, ofKind(marks, 'figures'));
  drawDynamics(drawing, ofKind(marks, 'dynamic', 'text'), [
    ...spanning('crescendo', 'diminuendo'),
    ...spanning('dashes'),
  ]);
  for (const placedSpanner of spanning('bracket')) drawLine(drawing, placedSpanner);
  drawPedals(drawing, spanning('pedal'));
  drawSymbols(drawing, ofKind(marks, 'chord'));
}
