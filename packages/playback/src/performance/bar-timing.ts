import {
  durationOf,
  flagCount,
  isTimed,
  lengthOf,
  toNumber,
  ZERO,
  type Cluster,
  type Fraction,
  type PlacedBar,
  type Tremolo,
} from '@tutti/score';
import { effectAmong } from '../effects';
import type { PlayedMeasure } from '../timeline/play-order';
import type { Timeline } from '../timeline/timeline';
import { isDrumGrace } from './articulation';
import { QUICK_NOTE_SECONDS } from './ornaments';

/** When a cluster is played, in seconds, before ties, articulations and ornaments change that. */
export interface TimedCluster {
  readonly cluster: Cluster;
  readonly onset: Fraction;
  readonly time: number;
  readonly end: number;
  /** For a tremolo: the length of one stroke in whole notes, and which strokes are its own if two clusters alternate. */
  readonly tremolo?: { readonly stroke?: number; readonly turn?: 0 | 1 };
}

/** From the grace note of a flam to its main stroke. */
const FLAM_SECONDS = 0.03;

const tremoloOf = (cluster: Cluster | undefined): Tremolo | undefined =>
  cluster && effectAmong(cluster.marks, 'tremolo');

/** Strokes through a stem are beams: they halve the value, inside the note's tuplet. */
function strokeLength(cluster: Cluster, { strokes, role }: Tremolo): number | undefined {
  if (role === 'unmeasured') return undefined;
  const tuplet = role ? 1 : toNumber(lengthOf(cluster, cluster.tuplets)) / toNumber(lengthOf(cluster));
  return tuplet / 4 / 2 ** (strokes + flagCount(cluster));
}

/** Gives both clusters of an alternating tremolo the time of the two together. */
function withTremolo(timed: TimedCluster, index: number, all: readonly TimedCluster[]): TimedCluster {
  const mark = tremoloOf(timed.cluster);
  if (!mark) return timed;
  const turn = mark.role === 'stop' ? 1 : 0;
  const [first, second] = [all[index - turn], all[index - turn + 1]];
  const opening = tremoloOf(first?.cluster);
  if (first && second && opening?.role === 'start' && tremoloOf(second.cluster)?.role === 'stop') {
    return {
      ...timed,
      time: first.time,
      end: second.end,
      tremolo: { stroke: strokeLength(first.cluster, opening), turn },
    };
  }
  return { ...timed, tremolo: { stroke: strokeLength(timed.cluster, mark) } };
}

/**
 * A single appoggiatura falls on the beat and takes its written value from the main note, half of it at most.
 * Other grace notes are quick, and take their time from what comes before; at the very start there is nothing to take.
 */
export function timeBar(placed: PlacedBar, played: PlayedMeasure, timeline: Timeline): TimedCluster[] {
  const { bar, onsets, end } = placed;
  const secondsAt = (onset: Fraction, later = 0): number =>
    timeline.secondsInBar(played, placed, toNumber(onset) + later);
  const timed: TimedCluster[] = [];
  let graces: Cluster[] = [];

  /** Returns when the main note starts. */
  const placeGraces = (onset: Fraction, mainEnd: number): number => {
    const beat = secondsAt(onset);
    const [first] = graces;
    if (!first) return beat;
    const isFlam = isDrumGrace(first);
    const leans = graces.length === 1 && first.grace === 'appoggiatura' && mainEnd > beat && !isFlam;
    const quick = isFlam ? FLAM_SECONDS : QUICK_NOTE_SECONDS;
    const wanted = leans ? secondsAt(onset, toNumber(lengthOf(first))) - beat : graces.length * quick;
    const before = timed.at(-1);
    const onBeat = leans || (beat < wanted && !before);
    const total = Math.min(wanted, onBeat ? (mainEnd - beat) / 2 : before ? (beat - before.time) / 2 : wanted);
    const start = onBeat ? beat : beat - total;
    if (before && before.end > start) timed[timed.length - 1] = { ...before, end: start };
    const at = (index: number): number => start + (total * index) / graces.length;
    timed.push(...graces.map((cluster, index) => ({ cluster, onset, time: at(index), end: at(index + 1) })));
    graces = [];
    return start + total;
  };

  bar.elements.forEach((element, index) => {
    if (!isTimed(element)) return;
    if (element.grace) {
      if (element.kind === 'cluster') graces.push(element);
      return;
    }
    const onset = onsets[index] ?? ZERO;
    const until = secondsAt(onset, toNumber(durationOf(element, played.context.length)));
    const time = placeGraces(onset, until);
    if (element.kind === 'cluster') timed.push({ cluster: element, onset, time, end: until });
  });
  placeGraces(end, secondsAt(end));
  return timed.map(withTremolo);
}
