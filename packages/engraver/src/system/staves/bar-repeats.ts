import { isBarRepeat, sourceStaffOf, type RepeatRun } from '@tutti/score';
import { glyphItem, textItem, type Source } from '../../display/item';
import { advanceOf, digitGlyphs, glyphOf, type GlyphName } from '../../font/glyphs';
import { glyphRun } from '../../metrics/staff-signs';
import { isMirror } from '../../staves/visible-staves';
import { inkOf, type BandDrawing, type BandMeasure } from '../band/drawing';

/** Of the number of bars, above the top line. A multi-measure rest has its number there too. */
const NUMBER_Y = -1.6;
const COUNT = { y: -1, style: { face: 'roman', size: 1.7, anchor: 'middle' } } as const;
/** Players count single bars in fours. */
const COUNTED_EVERY = 4;

const glyphFor = (bars: number): GlyphName => (bars === 1 ? 'repeat1Bar' : bars === 2 ? 'repeat2Bars' : 'repeat4Bars');

/** The measures of one sign that are on this line. */
interface Sign {
  readonly run: RepeatRun;
  readonly measures: BandMeasure[];
}

function signsOn({ measures }: BandDrawing, staff: string): Sign[] {
  const signs: Sign[] = [];
  measures.forEach((measure, index) => {
    const run = measure.music && measure.cell?.input.repeatRuns.find((each) => each.staff === staff);
    if (!run) return;
    if (index > 0 && run.before % run.bars > 0 && signs.length > 0) signs.at(-1)?.measures.push(measure);
    else signs.push({ run, measures: [measure] });
  });
  return signs;
}

function drawSign(drawing: BandDrawing, staff: number, { run: { bars, before }, measures }: Sign): void {
  const ink = inkOf(drawing, staff);
  const { grid, voices } = measures[Math.floor((measures.length - 1) / 2)] as BandMeasure;
  const x = measures.length % 2 ? (grid.start + grid.end) / 2 : grid.barlineX;
  const source: Source | undefined = voices
    .flat()
    .find(({ shape }) => shape.staff === staff && isBarRepeat(shape.element))?.source;
  const glyph = glyphOf(glyphFor(bars));
  ink.add(glyphItem(glyph.name, x - glyph.right / 2, ink.middle, 1, source));
  // The bars that it repeats were the first time.
  const time = Math.floor(before / bars) + 2;
  const isNumbered = !isMirror(drawing.band);
  const isCounted = isNumbered && drawing.band.countsRepeats && (bars === 1 ? time % COUNTED_EVERY === 0 : time > 2);
  const digits = isNumbered && bars > 1 ? digitGlyphs('timeSig', bars) : [];
  for (const item of glyphRun(digits, x - advanceOf(digits) / 2, NUMBER_Y)) ink.add({ ...item, source });
  const beside = bars > 1 ? advanceOf(digits) / 2 + COUNT.style.size : 0;
  if (isCounted) ink.add(textItem(`(${time})`, x + beside, COUNT.y, COUNT.style));
}

/** The signs that repeat bars, each in the middle of those of its bars that are on the line. */
export function drawBarRepeats(drawing: BandDrawing): void {
  if (!drawing.measures.some(({ cell }) => cell?.input.repeatRuns.length)) return;
  drawing.band.staves.forEach((definition, staff) => {
    for (const sign of signsOn(drawing, sourceStaffOf(definition))) drawSign(drawing, staff, sign);
  });
}
