import { isSign, NONE, type Arpeggio, type FiguredBass, type SignMark, type Tremolo } from '@tutti/score';
import { PASSES, type Pass } from '../../kinds/passes';
import { inkOf, type BandDrawing } from '../band/drawing';
import { Rows, type RowRule } from '../band/place';
import { pieceOfMark, placedMarksOf, rowPositionOf, type MarkIn, type PlacedMark } from '../band/placed-mark';
import { placedSpannersOf, type PlacedSpanner, type SpannerIn } from '../band/placed-spanner';
import type { BrokenSlurSide } from '../slurs/broken-slurs';
import { drawSlurs, PHRASE_WIDTH } from '../slurs/slurs';
import { drawBends } from '../tablature/bends';
import { drawHammersAndPulls } from '../tablature/hammers';
import { drawSlide } from '../tablature/slides';
import { drawTechniques } from '../tablature/techniques';
import { drawDynamics } from './dynamics';
import { drawEditorialAccidentals } from './editorial-accidentals';
import { drawFigureLines } from './figure-lines';
import { drawNoteSign, inStackingOrder, isClose } from './signs';
import { drawLabelledLine, drawPedals, drawTrillLine } from './spanners';
import { drawArpeggios, drawGlissando, drawTremolo } from './strokes';
import { drawAllTuplets } from './tuplets';

/** Figures and chord symbols keep one baseline along the system, unless that lifts one very far. */
const SYMBOL_RULE: RowRule = { ink: 0.7, staff: 1.5, besideWords: 1.2, joinWithin: Infinity, mostLift: 3.5 };

const isLong = ({ x1, x2 }: PlacedSpanner): boolean => x2 - x1 > PHRASE_WIDTH;

const isTrillSign = (placed: PlacedMark): placed is PlacedMark<SignMark> =>
  isSign(placed.mark) && placed.mark.name === 'trill-mark';

function drawRow(drawing: BandDrawing, marks: readonly MarkIn<'figures' | 'sticking' | 'chord-symbols'>[]): void {
  const rows = new Rows();
  for (const mark of marks) {
    const position = rowPositionOf(drawing, mark);
    rows.of(inkOf(drawing, position.staff), position.side).push(pieceOfMark(drawing, mark, position));
  }
  rows.place(SYMBOL_RULE);
}

/**
 * All marks, spanners and tuplets of a band, or else the hidden ones, pass by pass. The tables in `kinds/` say which pass
 * draws what.
 */
export function drawMarks(drawing: BandDrawing, slurSides: readonly BrokenSlurSide[], ofHidden = false): void {
  const ifPrinted = (draw: (drawing: BandDrawing) => void): void => (ofHidden ? undefined : draw(drawing));
  ifPrinted(drawEditorialAccidentals);
  ifPrinted(drawBends);
  const marks = placedMarksOf(drawing, ofHidden);
  const spanners = placedSpannersOf(drawing, ofHidden);
  if (marks.length === 0 && spanners.length === 0) return [drawAllTuplets, drawTechniques].forEach(ifPrinted);
  const marksIn = <P extends Pass>(pass: P): MarkIn<P>[] =>
    marks.filter((each): each is MarkIn<P> => each.how.pass === pass);
  const spannersIn = <P extends Pass>(pass: P): SpannerIn<P>[] =>
    spanners.filter((each): each is SpannerIn<P> => each.how.pass === pass);

  // A trill line takes over the "tr" on its first note.
  const trills = spannersIn('trills').map((spanner) => ({
    spanner,
    sign: marks.filter(isTrillSign).find(({ placedShape }) => placedShape === spanner.from),
  }));
  const taken = new Set<PlacedMark | undefined>(trills.map(({ sign }) => sign));
  const signs = inStackingOrder(
    drawing,
    marksIn('signs').filter((sign) => !taken.has(sign)),
  );
  const { tablature } = drawing.band;
  const hammers: readonly PlacedSpanner[] = tablature
    ? spanners.filter(({ spanner }) => spanner.kind === 'hammer-pull')
    : NONE;
  // Files often have a slur as well as a hammer-on.
  const slurs = spannersIn('slurs').filter((slur) => !hammers.some(({ x1, x2 }) => x1 === slur.x1 && x2 === slur.x2));
  const slurEnds = new Set(slurs.flatMap(({ from, to }) => [from, to]));
  const isInner = (sign: MarkIn<'signs'>): boolean =>
    isClose(sign) || (sign.how.insideSlurs && !slurEnds.has(sign.placedShape));
  const phrases = slurs.filter(isLong);
  const isInPhrase = ({ how, placedShape }: MarkIn<'signs'>): boolean =>
    how.insidePhrases === true && phrases.some(({ x1, x2 }) => x1 < placedShape.x && placedShape.x < x2);

  const passes: Record<Pass, () => void> = {
    tremolos: () => marksIn('tremolos').forEach((mark) => drawTremolo(drawing, mark as PlacedMark<Tremolo>)),
    arpeggios: () => drawArpeggios(drawing, marksIn('arpeggios') as PlacedMark<Arpeggio>[]),
    glissandi: () =>
      spannersIn('glissandi').forEach((spanner) => (tablature ? drawSlide : drawGlissando)(drawing, spanner)),
    hammers: () => drawHammersAndPulls(drawing, hammers),
    'inner-signs': () => {
      for (const sign of signs) if (isClose(sign)) drawNoteSign(drawing, sign);
      for (const sign of signs) if (isInner(sign) && !isClose(sign)) drawNoteSign(drawing, sign);
    },
    slurs: () =>
      drawSlurs(
        drawing,
        slurs.filter((slur) => !isLong(slur)),
        slurSides,
      ),
    tuplets: () => ifPrinted(drawAllTuplets),
    'long-slurs': () => {
      for (const sign of signs) if (!isInner(sign) && isInPhrase(sign)) drawNoteSign(drawing, sign);
      drawSlurs(drawing, phrases, slurSides);
    },
    techniques: () => ifPrinted(drawTechniques),
    trills: () => trills.forEach(({ spanner, sign }) => drawTrillLine(drawing, spanner, sign)),
    signs: () =>
      signs.filter((sign) => !isInner(sign) && !isInPhrase(sign)).forEach((sign) => drawNoteSign(drawing, sign)),
    'octave-lines': () => spannersIn('octave-lines').forEach((spanner) => drawLabelledLine(drawing, spanner)),
    figures: () => {
      drawRow(drawing, marksIn('figures'));
      drawFigureLines(drawing, marksIn('figures') as PlacedMark<FiguredBass>[]);
    },
    sticking: () => drawRow(drawing, marksIn('sticking')),
    dynamics: () => drawDynamics(drawing, marksIn('dynamics'), spannersIn('dynamics')),
    brackets: () => spannersIn('brackets').forEach((spanner) => drawLabelledLine(drawing, spanner)),
    pedals: () => drawPedals(drawing, spannersIn('pedals')),
    'chord-symbols': () => drawRow(drawing, marksIn('chord-symbols')),
  };
  for (const pass of PASSES) passes[pass]();
}
