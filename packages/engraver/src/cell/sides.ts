import { plus, toNumber, type Mark, type SignName, type Spanner } from '@tutti/score';
import { ABOVE, BELOW, opposite, sideOf, type Side } from '../metrics/side';
import { isLyrics, type Band } from '../staves/visible-staves';
import type { Shape } from './shape';

/** Signs that go above the staff whichever way the stem points. */
const ALWAYS_ABOVE: ReadonlySet<SignName> = new Set(['strong-accent', 'breath-mark', 'caesura'] as const);

/** Dynamics go above a staff that has words under it. */
const dynamicSide = (band: Band, staff: number): Side => (isLyrics(band.staves[staff + 1]) ? ABOVE : BELOW);

/** The side of its staff that a mark stands on. */
export function sideOfMark(mark: Mark, shape: Shape, band: Band, staff: number): Side {
  const given = sideOf(mark.placement);
  const outer = shape.voiceSide && (shape.heads.length > 0 ? shape.direction : shape.voiceSide);
  switch (mark.kind) {
    case 'articulation':
      return given ?? outer ?? (ALWAYS_ABOVE.has(mark.name) || shape.rest ? ABOVE : opposite(shape.direction));
    case 'dynamic':
      return given ?? dynamicSide(band, staff);
    case 'text':
      return given ?? (mark.italic ? dynamicSide(band, staff) : ABOVE);
    case 'figures':
      return given ?? BELOW;
    case 'chord':
      return given ?? ABOVE;
    case 'fingering':
      return given ?? outer ?? (staff > 0 && !isLyrics(band.staves[staff - 1]) ? BELOW : ABOVE);
    default:
      return given ?? outer ?? ABOVE;
  }
}

/** The side of a line that keeps outside the staff. Slurs and glissandi go by their notes instead. */
export function sideOfSpanner({ kind, placement, octaves }: Spanner, band: Band, staff: number): Side {
  if (kind === 'octave') return (octaves ?? 1) > 0 ? ABOVE : BELOW;
  if (kind === 'pedal') return BELOW;
  return sideOf(placement) ?? (kind === 'trill' || kind === 'bracket' ? ABOVE : dynamicSide(band, staff));
}

export const timeOfMark = ({ offset }: Mark, shape: Shape): number =>
  offset ? Math.max(0, toNumber(plus(shape.onset, offset))) : shape.time;
