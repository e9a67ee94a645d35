import type { Bar } from './bar';
import { durationOf, isTimed, type Element, type MelodyLink, type TimedElement } from './element';
import { compareFractions, maxFraction, minus, plus, ZERO, type Fraction } from './fraction';
import type { Measure } from './measure';
import type { Anchor } from './spanner';

/** A bar in the measure in which it sounds. Times count from that measure's start. */
export interface PlacedBar {
  readonly bar: Bar;
  /** One for each element. A grace note has the onset of the element that it leads to. */
  readonly onsets: readonly Fraction[];
  readonly end: Fraction;
}

function placeBar(bar: Bar, measureLength: Fraction, start = ZERO): PlacedBar {
  let end = start;
  const onsets = bar.elements.map((element) => {
    const onset = end;
    end = plus(end, durationOf(element, measureLength));
    return onset;
  });
  return { bar, onsets, end };
}

/** A head ends with its measure. */
function placeHead(bar: Bar, measureLength: Fraction, measureEnd: Fraction): PlacedBar {
  const start = minus(measureEnd, placeBar(bar, measureLength).end);
  return placeBar(bar, measureLength, maxFraction(ZERO, start));
}

/** Gives each syllable that follows the melody the onset of its element. */
function followMelody(placed: PlacedBar, all: readonly PlacedBar[]): PlacedBar {
  const linkOf = (element: Element | undefined): MelodyLink | undefined =>
    element?.kind === 'syllable' ? element.follows : undefined;
  if (!placed.bar.elements.some(linkOf)) return placed;
  const onsets = placed.onsets.map((onset, index) => {
    const link = linkOf(placed.bar.elements[index]);
    return link ? (findPlaced(all, link.layer, link.element)?.onset ?? link.onset) : onset;
  });
  return { ...placed, onsets };
}

/**
 * The bars that sound in a measure: its own, but for its heads, and the heads of the next.
 * The first measure keeps its heads too, since there is no measure before it.
 */
export function placeBars(measure: Measure, next: Measure | undefined, length: Fraction, first: boolean): PlacedBar[] {
  const placed: PlacedBar[] = [];
  for (const bar of measure.bars) if (first || bar.slice !== 'head') placed.push(placeBar(bar, length));
  for (const bar of next?.bars ?? []) {
    if (bar.slice === 'head') placed.push(placeHead(bar, length, latestEnd(placed, length)));
  }
  return placed.map((each) => followMelody(each, placed));
}

export const latestEnd = (bars: readonly PlacedBar[], atLeast: Fraction): Fraction =>
  bars.reduce((latest, { end }) => maxFraction(latest, end), atLeast);

/** A moment in a measure, and the element there if there is one. */
export interface Place {
  readonly onset: Fraction;
  readonly element?: TimedElement;
}

export function findPlaced(bars: readonly PlacedBar[], layer: string, id: string): Place | undefined {
  for (const { bar, onsets } of bars) {
    const index = bar.layer === layer ? bar.elements.findIndex((element) => element.id === id) : -1;
    const element = bar.elements[index];
    if (element && isTimed(element)) return { element, onset: onsets[index] ?? ZERO };
  }
  return undefined;
}

/**
 * Where an anchor is among the bars of its measure. If its element is gone, the element of that layer that now sounds
 * at its onset stands in, so that a slur outlives the replacement of its last note.
 */
export function resolveAnchor(anchor: Anchor, bars: readonly PlacedBar[]): Place {
  if (anchor.element === undefined) return { onset: anchor.onset };
  const found = findPlaced(bars, anchor.layer, anchor.element);
  if (found) return found;
  const { bar, onsets } = bars.find((each) => each.bar.layer === anchor.layer) ?? {};
  let place: Place = { onset: anchor.onset };
  bar?.elements.forEach((element, index) => {
    const onset = onsets?.[index] ?? ZERO;
    if (isTimed(element) && compareFractions(onset, anchor.onset) <= 0) place = { element, onset };
  });
  return place;
}
