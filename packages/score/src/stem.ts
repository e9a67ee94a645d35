import { MIDDLE_POSITION, type Position } from './clef';
import type { StemDirection } from './element';

/** The way that a stem points, or the side of a shared staff that a voice takes. */
export type Stem = Exclude<StemDirection, 'auto'>;

const chosenStem = (stem: StemDirection): Stem | undefined => (stem === 'auto' ? undefined : stem);
const oppositeStem = (stem: Stem): Stem => (stem === 'up' ? 'down' : 'up');

/** The note furthest from the middle line decides, then the majority. A draw goes down. */
export function stemByPosition(positions: Iterable<Position>): Stem {
  let highest = -Infinity;
  let lowest = Infinity;
  let sum = 0;
  for (const position of positions) {
    highest = Math.max(highest, position - MIDDLE_POSITION);
    lowest = Math.min(lowest, position - MIDDLE_POSITION);
    sum += position - MIDDLE_POSITION;
  }
  return (highest + lowest || sum) < 0 ? 'up' : 'down';
}

/** The side that a voice asks for on a staff: that of its main notes' own stems if they agree, or else its layer's. */
export function declaredSide(stems: Iterable<StemDirection>, layerStem: StemDirection): Stem | undefined {
  let side: Stem | undefined;
  for (const stem of stems) {
    if (stem === 'auto') continue;
    if (side && stem !== side) return chosenStem(layerStem);
    side = stem;
  }
  return side ?? chosenStem(layerStem);
}

/**
 * The side of the voice at `index` among those that share a staff, given each one's `declaredSide` from the upper voice
 * down. Of two voices, one that declares nothing keeps away from the other. Otherwise they take the sides in turn.
 */
export function voiceSide(declared: readonly (Stem | undefined)[], index: number): Stem {
  const own = declared[index];
  const other = declared.length === 2 ? declared[1 - index] : undefined;
  if (own === other) return index % 2 ? 'down' : 'up';
  return own ?? oppositeStem(other ?? 'down');
}

/** What decides the stems of one chord, or of the chords under one beam. */
export interface StemGroup {
  /** Of the first chord. */
  readonly own: StemDirection;
  readonly layer: StemDirection;
  /** Its voice's side, where it sounds together with another voice of its staff. */
  readonly side: Stem | undefined;
  readonly grace: boolean;
  readonly staffLines: number;
  /** Its stems stand outside the staff: under it, but for an upper voice. */
  readonly tablature?: boolean;
  /** Of all the heads. Asked only where nothing else decides. */
  readonly positions: () => Iterable<Position>;
}

/** The chord's own choice wins, then its layer's, then its voice's side, then the position of its notes. */
export function stemOfGroup({ own, layer, side, grace, staffLines, tablature, positions }: StemGroup): Stem {
  if (tablature) return side ?? 'down';
  const chosen = chosenStem(own) ?? chosenStem(layer) ?? side;
  return chosen ?? (grace || staffLines === 1 ? 'up' : stemByPosition(positions()));
}

/** Under a beam across staves: the direction that all stems share, or nothing if they point at each other. */
export function stemAcrossStaves(stems: readonly StemDirection[], layerStem: StemDirection): Stem | undefined {
  const [first = 'auto'] = stems;
  return stems.every((stem) => stem === 'auto' || stem === first)
    ? (chosenStem(first) ?? chosenStem(layerStem))
    : undefined;
}
