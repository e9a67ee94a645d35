import type { Position } from '@tutti/score';

/**
 * Ted Ross's beam positions, as Gsharp tabulates them for up stems and a last note r that is d positions above the
 * first. Each entry is a line and whether the beam hangs under it (h), straddles it (x) or sits on it (s). "+6x" counts
 * from r. The lists are by d, and their last entries hold for any greater d.
 */
interface Row {
  readonly right: readonly string[];
  readonly left: readonly string[];
}

const row = (right: string, left: string): Row => ({ right: right.split(' '), left: left.split(' ') });

const ONE_BEAM = {
  low: row('4h 4x 4s', '4h'),
  minusTwo: row('4x 4x 4s', '4x 4h'),
  minusOne: row('6h 4s', '6h 4x 4h'),
  even: row('+6x', '+6x +6h +4x +4h'),
  odd: row('+5s', '+5s +5x +5h +3x'),
  highEven: row('+4s', '+4s +4x +4h +2x +2x +2x +2h'),
  highOdd: row('+5x', '+5x +5h +3x +3h +3h +3h +3h +1x'),
};

const MORE_BEAMS = {
  low: row('4h 4x', '4h'),
  minusTwo: row('4x', '4x 4h'),
  even: row('+6x', '+6x +6h +4x +4h'),
  odd: row('+7h +7x +7h +7x', '+7h +7h +5h'),
};

const OFF_LINE: Record<string, number> = { h: -0.5, x: 0, s: 0.5 };
const STEEPEST_SLANT = Math.tan((18 * Math.PI) / 180);

function rowFor(r: Position, beams: number): Row {
  const table = beams > 1 ? MORE_BEAMS : ONE_BEAM;
  if (r <= -2) return r === -2 ? table.minusTwo : table.low;
  if (beams === 1 && r === -1) return ONE_BEAM.minusOne;
  if (beams === 1 && r >= 9) return r % 2 ? ONE_BEAM.highOdd : ONE_BEAM.highEven;
  return r % 2 ? table.odd : table.even;
}

function lookUp(entries: readonly string[], r: Position, d: number): number {
  const entry = entries[Math.min(d, entries.length - 1)] ?? '';
  return (entry.startsWith('+') ? r : 0) + parseInt(entry, 10) + (OFF_LINE[entry.slice(-1)] ?? 0);
}

/** The positions of the middle of the outer beam at its two ends, for up stems that are `width` staff spaces apart. */
export function rossBeam(first: Position, last: Position, width: number, beams: number): [number, number] {
  const r = Math.max(first, last);
  const { left, right } = rowFor(r, beams);
  for (let d = Math.min(Math.abs(last - first), left.length + right.length); ; d--) {
    const [low, high] = [lookUp(left, r, d), lookUp(right, r, d)];
    if (d <= 0 || (high - low) / 2 <= STEEPEST_SLANT * width) return first <= last ? [low, high] : [high, low];
  }
}
