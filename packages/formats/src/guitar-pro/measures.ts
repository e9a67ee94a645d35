import { alphaTab } from '#alphatab';
import type { model } from '@coderline/alphatab';
import { fraction, meterLength, sameValue, times, ZERO, type Meter, type NavigationMark } from '@tutti/score';
import { blankMeasure } from '../assemble/building';
import type { BarlineAttributes, ParsedMeasure, ParsedMeasureMark } from '../assemble/parsed';
import type { Warn } from '../common/warnings';
import { integerIn } from '../xml/node';
import { damaged } from './container';

/* What a measure says to all players. alphaTab calls that a master bar. */

const MOST_BEATS = 128;
const UNITS = [1, 2, 4, 8, 16, 32, 64];
const MOST_PASSES = 99;
/** In quarters a minute. */
const FASTEST = 1000;
/** A tempo that changes inside a measure does so on one of so many parts of it. */
const TEMPO_GRID = 48;

function meterOf(bar: model.MasterBar): Meter {
  const { timeSignatureNumerator: beats, timeSignatureDenominator: unit } = bar;
  if (!integerIn(beats, 1, MOST_BEATS) || !UNITS.includes(unit)) throw damaged();
  const letter = beats === unit && unit === 4 ? 'common' : beats === unit && unit === 2 ? 'cut' : undefined;
  const symbol = bar.isFreeTime ? 'hidden' : bar.timeSignatureCommon && letter;
  return { beats, unit, ...(symbol && { symbol }) };
}

/** An ending may be marked on its first measure only, and then lasts until its repeat sign. */
function endingsOf(bars: readonly model.MasterBar[]): number[] {
  const endings = bars.map(({ alternateEndings }) => alternateEndings);
  bars.forEach(({ isRepeatEnd }, end) => {
    let start = end;
    while (isRepeatEnd && !endings[start] && !bars[start]?.isRepeatStart && bars[start - 1]?.isRepeatEnd === false)
      start--;
    endings.fill(endings[start] ?? 0, start, end + 1);
  });
  return endings;
}

function barlinesOf(bar: model.MasterBar, endings: readonly number[]): BarlineAttributes {
  const [before, own = 0, after] = [-1, 0, 1].map((step) => endings[bar.index + step]);
  const numbers = [1, 2, 3, 4, 5, 6, 7, 8].filter((pass) => own & (1 << (pass - 1)));
  const starts = numbers.length > 0 && (own !== before || bar.previousMasterBar?.isRepeatEnd);
  const stops = numbers.length > 0 && (own !== after || bar.isRepeatEnd);
  return {
    ...(bar.isRepeatStart && { repeatStart: true }),
    ...(bar.isRepeatEnd && { repeatEnd: integerIn(bar.repeatCount, 2, MOST_PASSES) ?? 2 }),
    ...(starts && { endingStart: { numbers } }),
    ...(stops && { endingStop: bar.isRepeatEnd ? 'closed' : 'open' }),
  };
}

/** By alphaTab's names. Tutti has one segno and one coda, which stand for the double ones too. */
function navigationOf(direction: string, warn: Warn): Pick<NavigationMark, 'name' | 'text'> {
  if (/SegnoSegno|Double/.test(direction)) warn('A double segno or coda is read as a single one');
  const until = direction.endsWith('AlFine') ? ' al Fine' : /Al(Double)?Coda$/.test(direction) ? ' al Coda' : '';
  if (direction.startsWith('JumpDaCapo')) return { name: 'da-capo', text: `D.C.${until}` };
  if (direction.startsWith('JumpDalSegno')) return { name: 'dal-segno', text: `D.S.${until}` };
  if (direction.startsWith('Jump')) return { name: 'to-coda' };
  return { name: direction.endsWith('Fine') ? 'fine' : direction.endsWith('Coda') ? 'coda' : 'segno' };
}

function feelOf({ tripletFeel, previousMasterBar }: model.MasterBar, warn: Warn): string | undefined {
  if (tripletFeel === (previousMasterBar?.tripletFeel ?? 0)) return undefined;
  const name = alphaTab().model.TripletFeel[tripletFeel] ?? '';
  if (name.startsWith('Scottish')) warn('The Scottish feel is played straight');
  if (!/^(Triplet|Dotted)/.test(name)) return 'Straight';
  return `${name.startsWith('Dotted') ? 'Hard swing' : 'Swing'}${name.endsWith('16th') ? ' 16ths' : ''}`;
}

function addMarks(bar: model.MasterBar, { measureMarks }: ParsedMeasure, warn: Warn): void {
  const length = meterLength(meterOf(bar));
  const add = (mark: ParsedMeasureMark, onset = ZERO): void =>
    void measureMarks.push({ spot: { onset, staff: 0 }, mark, onTop: true });
  const tempos = new Map(bar.tempoAutomations.map((each) => [Math.round(TEMPO_GRID * each.ratioPosition), each]));
  for (const [place, { value, text, isLinear, isVisible }] of tempos) {
    const perMinute = integerIn(Math.round(value), 1, FASTEST);
    if (!perMinute || integerIn(place, 0, TEMPO_GRID) === undefined) continue;
    if (isLinear) warn('Gradual changes of tempo are played as sudden ones');
    const mark = {
      text: text?.trim() || undefined,
      beat: fraction(1, 4),
      perMinute: `${perMinute}`,
      hidden: !isVisible,
    };
    add({ kind: 'tempo', ...mark, quartersPerMinute: perMinute }, times(length, fraction(place, TEMPO_GRID)));
  }
  const section = [bar.section?.marker, bar.section?.text].flatMap((text) => text?.trim() || []).join(' ');
  if (section) add({ kind: 'rehearsal', text: section });
  const feel = feelOf(bar, warn);
  if (feel) add({ kind: 'text', text: feel, bold: true });
  for (const direction of bar.directions ?? []) {
    const sign = navigationOf(alphaTab().model.Direction[direction], warn);
    add({ kind: 'navigation', ...sign }, sign.name === 'segno' || sign.name === 'coda' ? ZERO : length);
  }
}

/** The measures of a track without their music. Only the first track has the marks. */
export function emptyMeasures(
  { score, index: track }: model.Track,
  warnAt: (measure: ParsedMeasure) => Warn,
): ParsedMeasure[] {
  const endings = endingsOf(score.masterBars);
  return score.masterBars.map((bar, index) => {
    const meter = meterOf(bar);
    const measure = {
      ...blankMeasure({ index, number: `${index + (score.masterBars[0]?.isAnacrusis ? 0 : 1)}` }),
      uncounted: bar.isAnacrusis,
      meterLength: meterLength(meter),
      reach: bar.isAnacrusis ? ZERO : meterLength(meter),
      barlines: barlinesOf(bar, endings),
    };
    if (!bar.previousMasterBar || !sameValue(meter, meterOf(bar.previousMasterBar)))
      measure.changes.push({ onset: ZERO, change: { kind: 'meter', meter } });
    if (track === 0) addMarks(bar, measure, warnAt(measure));
    return measure;
  });
}
