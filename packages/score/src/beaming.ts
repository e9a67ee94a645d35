import type { MeasureContext } from './context';
import { flagCount, lengthOf } from './duration';
import { isTimed, type Cluster, type Element, type Rest } from './element';
import { toNumber, ZERO } from './fraction';
import { beatsOf, meterLength, type Meter } from './meter';
import type { PlacedBar } from './timing';

/** What one beam does at one stem, by its MusicXML name. A hook is a fractional beam. */
export type BeamRole = 'begin' | 'continue' | 'end' | 'forward hook' | 'backward hook';

export interface BeamMember {
  /** Its index among the bar's elements. */
  readonly index: number;
  readonly element: Cluster | Rest;
  /** From the primary beam inwards. */
  readonly roles: readonly BeamRole[];
}

/** Two or more elements under one beam. */
export type BeamGroup = readonly BeamMember[];

interface Stem {
  readonly index: number;
  readonly element: Cluster | Rest;
  /** In whole notes from the downbeat, which a pickup lacks. */
  readonly time: number;
  readonly flags: number;
}

const EPSILON = 1e-9;
const isPlainEighth = ({ element, flags }: Stem): boolean =>
  flags === 1 && element.kind === 'cluster' && element.dots === 0 && element.tuplets.length === 0;

/** Names the stretch of the measure inside which a stem may be beamed by meter. */
function stretchFinder(stems: readonly Stem[], meter: Meter): (stem: Stem) => string {
  const beats = beatsOf(meter).map(toNumber);
  const length = toNumber(meterLength(meter));
  // Four eighths in half a 4/4 measure, or six in 3/4, read best under one beam.
  const run = meter.terms || meter.unit !== 4 ? undefined : { 3: 6, 4: 4 }[meter.beats];
  const runOf = (stem: Stem): number => Math.floor((stem.time * 8) / (run ?? 1) + EPSILON);
  return (stem) => {
    const [tuplet] = stem.element.tuplets;
    if (tuplet && stems.every((other) => other.element.tuplets[0]?.id !== tuplet.id || other.flags > 0)) {
      return `tuplet ${tuplet.id}`;
    }
    if (run && stems.filter((other) => isPlainEighth(other) && runOf(other) === runOf(stem)).length === run) {
      return `run ${runOf(stem)}`;
    }
    const lap = Math.floor(stem.time / length + EPSILON);
    let left = stem.time - lap * length + EPSILON;
    const beat = beats.findIndex((each) => (left -= each) < 0);
    // A beat of a half note is too long for one beam of sixteenths.
    const split = meter.unit <= 2 && stems.some((other) => other.flags > 1);
    return `${tuplet?.id} ${lap} ${split ? Math.floor(stem.time * 4 + EPSILON) : beat}`;
  };
}

function hookOf(stem: Stem, level: number, joinsLeft: number, joinsRight: number): BeamRole {
  if (joinsLeft === 0) return 'forward hook';
  if (joinsRight === 0) return 'backward hook';
  const { autoBeam, lbeams, rbeams } = stem.element;
  if (!autoBeam) return rbeams > lbeams ? 'forward hook' : 'backward hook';
  // A hook points to the note with which it shares the next longer value.
  const place = Math.round(stem.time * 2 ** (level + 2));
  return place % 2 === 0 ? 'forward hook' : 'backward hook';
}

function memberOf(stem: Stem, joinsLeft: number, joinsRight: number): BeamMember {
  const roles = Array.from({ length: stem.flags }, (_, index): BeamRole => {
    if (index < joinsLeft) return index < joinsRight ? 'continue' : 'end';
    return index < joinsRight ? 'begin' : hookOf(stem, index + 1, joinsLeft, joinsRight);
  });
  return { index: stem.index, element: stem.element, roles };
}

function groupsOf(stems: readonly Stem[], mayJoinByMeter: (left: Stem, right: Stem) => boolean): BeamGroup[] {
  const joins = (left: Stem | undefined, right: Stem | undefined): number => {
    if (!left?.flags || !right?.flags) return 0;
    const pair = [left.element, right.element];
    if (pair.some((each) => each.autoBeam && (each.kind === 'rest' || each.notes.length === 0))) return 0;
    if (pair.every((each) => each.autoBeam) && !mayJoinByMeter(left, right)) return 0;
    return Math.min(
      left.element.autoBeam ? left.flags : left.element.rbeams,
      right.element.autoBeam ? right.flags : right.element.lbeams,
    );
  };
  const groups: BeamMember[][] = [];
  let joinsLeft = 0;
  stems.forEach((stem, index) => {
    const joinsRight = joins(stem, stems[index + 1]);
    if (joinsLeft === 0 && joinsRight > 0) groups.push([]);
    if (joinsLeft > 0 || joinsRight > 0) groups.at(-1)?.push(memberOf(stem, joinsLeft, joinsRight));
    joinsLeft = joinsRight;
  });
  return groups;
}

/**
 * The beams of a bar. Neighbours share min(left's rbeams, right's lbeams) of them, or all that they can inside one
 * beat if both are `autoBeam`. Grace notes are beamed among themselves. What is in no group gets flags.
 */
export function beamGroupsOf({ bar, onsets }: PlacedBar, context: MeasureContext): BeamGroup[] {
  const meter = context.staves.get(bar.elements[0]?.staff ?? '')?.meter ?? context.meter;
  const missing = toNumber(meterLength(meter)) - toNumber(context.length);
  const upbeat = context.measure.uncounted ? Math.max(0, missing) : 0;
  const stems: Stem[] = [];
  const graceRuns: Stem[][] = [[]];
  bar.elements.forEach((element, index) => {
    if (!isTimed(element) || element.kind === 'syllable') return;
    const flags = element.kind === 'rest' && element.wholeBar ? 0 : flagCount(element);
    const graces = graceRuns.at(-1) ?? [];
    if (element.grace) {
      const before = graces.at(-1);
      graces.push({ index, element, flags, time: before ? before.time + toNumber(lengthOf(before.element)) : 0 });
      return;
    }
    stems.push({ index, element, flags, time: upbeat + toNumber(onsets[index] ?? ZERO) });
    if (graces.length > 0) graceRuns.push([]);
  });
  let stretchOf: ((stem: Stem) => string) | undefined;
  const inOneStretch = (left: Stem, right: Stem): boolean => {
    stretchOf ??= stretchFinder(stems, meter);
    return stretchOf(left) === stretchOf(right);
  };
  return [...groupsOf(stems, inOneStretch), ...graceRuns.flatMap((run) => groupsOf(run, () => true))];
}

const isMainElement = (element: Element): boolean => isTimed(element) && !element.grace;
const takesBeam = (element: Element | undefined): element is Cluster =>
  element?.kind === 'cluster' && element.notes.length > 0 && flagCount(element) > 0;

/** The notes on each side of a barline, given the elements of a layer's two bars, if a beam could join them. */
export function notesAtBarline(before: readonly Element[], after: readonly Element[]): [Cluster, Cluster] | undefined {
  const [left, right] = [before.findLast(isMainElement), after.find(isMainElement)];
  return takesBeam(left) && takesBeam(right) ? [left, right] : undefined;
}

/** The beams of a note, by its `roles` in its own bar, once the outer one runs on over the barline on one side. */
export function rolesOverBarline(
  note: Cluster,
  roles: readonly BeamRole[] | undefined,
  side: 'left' | 'right',
): BeamRole[] {
  if (roles) return roles.with(0, 'continue');
  const [outer, inner] = side === 'right' ? (['begin', 'forward hook'] as const) : (['end', 'backward hook'] as const);
  return Array.from({ length: flagCount(note) }, (_, level) => (level === 0 ? outer : inner));
}
