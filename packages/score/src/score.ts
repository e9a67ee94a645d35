import type { Conflict } from './conflict';
import type { LayerId, StaffId } from './id';
import type { Key } from './key';
import type { Layer } from './layer';
import { measurePlace, type Measure, type MeasureKey } from './measure';
import type { Meter } from './meter';
import type { Operation } from './operation';
import type { Part, PartGroup, Staff } from './staff';
import { holdsLyrics } from './staff-kind';
import type { Style } from './style';
import type { PageText } from './text-style';

/** The words on the first page. Empty where there are none. */
export interface Credits {
  readonly title: string;
  readonly subtitle: string;
  readonly composer: string;
  readonly lyricist: string;
  readonly arranger: string;
  readonly rights: string;
}

export const NO_CREDITS: Credits = { title: '', subtitle: '', composer: '', lyricist: '', arranger: '', rights: '' };

/**
 * The music, as an immutable value. An edit makes a new score that shares all that it did not touch, so identity tells
 * what has changed. For what is in force in a measure, and when its elements sound, see `contextsOf`.
 */
export interface Score {
  readonly credits: Credits;
  readonly style: Style;
  /** The meter and concert key at the start. They are not the first measure's, so that measures can go in before it. */
  readonly meter: Meter;
  readonly key: Key;
  /** From the top down. Each has at least one staff. */
  readonly parts: readonly Part[];
  readonly groups: readonly PartGroup[];
  /** From the top down, part by part. */
  readonly staves: readonly Staff[];
  /** In the order of `orderLayers`. */
  readonly layers: readonly Layer[];
  /** At least one, in the order of their keys. */
  readonly measures: readonly Measure[];
  /** In the order of their ids. */
  readonly texts?: readonly PageText[];
  /** The score-wide commands that have been made, the earliest first. */
  readonly operations?: readonly Operation[];
  /** Versions of passages that wait for a choice, by layer and id. */
  readonly conflicts?: readonly Conflict[];
}

export const findLayer = (score: Score, id: LayerId): Layer | undefined => score.layers.find((each) => each.id === id);
export const findStaff = (score: Score, id: StaffId | undefined): Staff | undefined =>
  score.staves.find((each) => each.id === id);

/** The index of a measure, or -1. */
export function measureIndex(score: Score, key: MeasureKey): number {
  const index = measurePlace(score.measures, key);
  return score.measures[index]?.key === key ? index : -1;
}

export const findMeasure = (score: Score, key: MeasureKey): Measure | undefined =>
  score.measures[measureIndex(score, key)];

export const isLyricsLayer = (score: Score, layer: Layer): boolean => holdsLyrics(findStaff(score, layer.staves[0]));

export const partOfLayer = (score: Score, layer: Layer): Part | undefined =>
  score.parts.find((part) => part.id === findStaff(score, layer.staves[0])?.part);
