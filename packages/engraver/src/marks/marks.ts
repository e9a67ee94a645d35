import type { ChordSymbol, FiguredBass, Mark, SpannerKind } from '@tutti/score';
import { stateAt } from '../bar/input';
import { shownInterval } from '../notation';
import { ABOVE } from '../side';
import type { Sheet, Spot } from '../system/sheet';
import type { SlurSide } from './broken-slurs';
import { drawDynamics, placeOfMark } from './dynamics';
import { drawLine, drawPedals, drawTrillLine } from './lines';
import { Rows, withSource, type RowRule } from './place';
import { sideOfMark } from './sides';
import { drawNoteSign, isClose, isNoteSign, outwards, type Marked } from './signs';
import { drawSlurs, PHRASE_WIDTH } from './slurs';
import { stretchesOf, type Stretch } from './stretch';
import { drawArpeggios, drawGlissando, drawTremolo } from './strokes';
import { drawAllTuplets } from './tuplets';
import { chordText, figureItems, paragraph, TEXT_STYLES } from './words';

const SYMBOL_RULE: RowRule = { ink: 0.7, staff: 1.5, joinWithin: Infinity, mostLift: 3.5 };

/** Such a slur passes outside tuplets. */
const isPhrase = ({ x1, x2 }: Stretch): boolean => x2 - x1 > PHRASE_WIDTH;

/** Every mark of the band. Tremolos are drawn on the way, since they need the note that follows. */
function gatherMarks(sheet: Sheet): Marked[] {
  const all: Marked[] = [];
  for (const { voices, frame } of sheet.measures) {
    for (const spots of voices) {
      spots.forEach((spot, index) => {
        const { bar, element, marks } = spot.shape;
        for (const mark of marks) {
          const marked: Marked = {
            mark,
            spot,
            measure: frame,
            source: { kind: 'mark', bar, element: element.id, mark: mark.id },
          };
          if (mark.kind === 'tremolo') drawTremolo(sheet, { ...marked, mark }, spots[index + 1]);
          else all.push(marked);
        }
      });
    }
  }
  return all;
}

const ofKind = <Kind extends Mark['kind']>(all: readonly Marked[], ...kinds: Kind[]): Marked<Mark & { kind: Kind }>[] =>
  all.filter((marked): marked is Marked<Mark & { kind: Kind }> => kinds.includes(marked.mark.kind as Kind));

/** Where two voices carry the same fermata or ornament at once on one side of a staff, it is drawn once. */
function withoutRepeats<T extends Marked>(sheet: Sheet, signs: readonly T[]): T[] {
  const seen = new Set<string>();
  return signs.filter(({ mark, spot: { shape }, measure }) => {
    if (!('name' in mark) || shape.element.grace || !shape.voiceSide) return true;
    const name = `${measure.key} ${shape.time} ${shape.staff} ${mark.name} ${sideOfMark(mark, shape, sheet.band, shape.staff)}`;
    return !seen.has(name) && seen.add(name);
  });
}

/** The fingerings of a chord read downwards as its notes do, so those below the staff are set in reverse. */
function inStackingOrder<T extends Marked>(sheet: Sheet, signs: readonly T[]): T[] {
  const below = ({ mark, spot: { shape } }: T): boolean =>
    mark.kind === 'fingering' && sideOfMark(mark, shape, sheet.band, shape.staff) !== ABOVE;
  return [...signs.filter((sign) => !below(sign)), ...signs.filter(below).reverse()].sort(outwards);
}

function drawSymbols(sheet: Sheet, symbols: readonly Marked<ChordSymbol | FiguredBass>[]): void {
  const rows = new Rows();
  for (const marked of symbols) {
    const { mark, spot, source } = marked;
    const { ink, staff, side, x } = placeOfMark(sheet, marked);
    const input = sheet.measures.find(({ frame }) => frame === marked.measure)?.cell?.input;
    if (mark.kind === 'figures')
      rows.of(ink, side).push(withSource(figureItems(mark, spot.shape.width / 2), source, x));
    else if (input) {
      const text = chordText(mark, shownInterval(stateAt(input, staff, spot.shape.time), sheet.band.concertPitch));
      rows.of(ink, side).push(withSource(paragraph(text, TEXT_STYLES.chord, sheet.frame.width), source, x));
    }
  }
  rows.place(SYMBOL_RULE);
}

/** All marks and spanners of a band, in the order in which they stack from the notes outwards. */
export function drawMarks(sheet: Sheet, slurSides: readonly SlurSide[]): void {
  const marks = gatherMarks(sheet);
  const stretches = stretchesOf(sheet);
  if (marks.length === 0 && stretches.length === 0) return drawAllTuplets(sheet);
  const spanning = (...kinds: SpannerKind[]): Stretch[] =>
    stretches.filter(({ spanner }) => kinds.includes(spanner.kind));
  const slurs = spanning('slur');
  const trills = spanning('trill').map((stretch) => {
    const sign = ofKind(marks, 'ornament').find(
      ({ spot, mark }) => spot === stretch.from && mark.name === 'trill-mark',
    );
    return { stretch, sign };
  });
  const free = marks.filter(isNoteSign).filter((marked) => !trills.some(({ sign }) => sign === marked));
  const signs = inStackingOrder(sheet, withoutRepeats(sheet, free));
  const slurEnds = new Set<Spot | undefined>(slurs.flatMap(({ from, to }) => [from, to]));
  const insideSlurs = (marked: Marked): boolean =>
    isClose(marked) ||
    (!slurEnds.has(marked.spot) && (marked.mark.kind === 'articulation' || marked.mark.kind === 'fingering'));

  drawArpeggios(sheet, ofKind(marks, 'arpeggio'));
  for (const stretch of spanning('glissando', 'slide')) drawGlissando(sheet, stretch);
  for (const sign of signs.filter(isClose)) drawNoteSign(sheet, sign);
  for (const sign of signs) if (insideSlurs(sign) && !isClose(sign)) drawNoteSign(sheet, sign);
  drawSlurs(
    sheet,
    slurs.filter((slur) => !isPhrase(slur)),
    slurSides,
  );
  drawAllTuplets(sheet);
  drawSlurs(sheet, slurs.filter(isPhrase), slurSides);
  for (const { stretch, sign } of trills) drawTrillLine(sheet, stretch, sign);
  for (const sign of signs) if (!insideSlurs(sign)) drawNoteSign(sheet, sign);
  for (const stretch of spanning('octave')) drawLine(sheet, stretch);
  drawSymbols(sheet, ofKind(marks, 'figures'));
  drawDynamics(sheet, ofKind(marks, 'dynamic', 'text'), [
    ...spanning('crescendo', 'diminuendo'),
    ...spanning('dashes'),
  ]);
  for (const stretch of spanning('bracket')) drawLine(sheet, stretch);
  drawPedals(sheet, spanning('pedal'));
  drawSymbols(sheet, ofKind(marks, 'chord'));
}
