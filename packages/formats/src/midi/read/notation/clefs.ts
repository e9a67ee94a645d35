import { CLEFS, positionOf, sameValue, type Clef } from '@tutti/score';
import { cheapest } from '../recording/recording';

/** The position of a staff's bottom line. */
const BOTTOM_LINE = 0;
/** The position of its top line. */
const TOP_LINE = 8;
/** Ledger lines cost their square, past those that anybody reads at sight. */
const EASY_LEDGER_LINES = 1.5;
/** A change of clef costs as much as forty notes that are one ledger line too far out. */
const CHANGE_COST = 40;
/** For each note in a clef that is not the instrument's own, so that the staff returns to its own. */
const UNUSUAL_COST = 0.4;

/** Roughly the pitch of a MIDI key, which is enough to count ledger lines. */
const pitchOfKey = (key: number): number => Math.round(((key - 12) * 7) / 12);

function costOf(keys: readonly number[], clef: Clef, usual: Clef): number {
  return keys.reduce((sum, key) => {
    const position = positionOf(pitchOfKey(key), clef);
    const lines = Math.max(BOTTOM_LINE - position, position - TOP_LINE) / 2;
    return sum + Math.max(0, lines - EASY_LEDGER_LINES) ** 2 + (clef === usual ? 0 : UNUSUAL_COST);
  }, 0);
}

/** A clef for each measure, given its written keys: few ledger lines, few changes, and the instrument's own if it will do. */
export function clefsFor(measures: readonly (readonly number[])[], usual: Clef): Clef[] {
  interface Path {
    readonly clef: Clef;
    readonly cost: number;
    readonly before?: Path;
  }
  // Guitarists and tenors, whose clef has an 8, read no other.
  const others = usual.octave === 0 ? [CLEFS.treble, CLEFS.bass] : [];
  const choices = [usual, ...others.filter((clef) => !sameValue(clef, usual))];
  let paths = choices.map((clef): Path => ({ clef, cost: 0 }));
  for (const keys of measures) {
    const earlier = paths;
    // A clef changes where it is needed, not in the rests before.
    const step = (from: Path, clef: Clef): number =>
      from.cost + (from.clef === clef ? 0 : keys.length > 0 ? CHANGE_COST : Infinity);
    paths = choices.map((clef) => {
      const before = cheapest(earlier, (from) => step(from, clef));
      return { clef, before, cost: step(before, clef) + costOf(keys, clef, usual) };
    });
  }
  const clefs: Clef[] = [];
  for (let path = cheapest(paths, ({ cost }) => cost); path.before; path = path.before) clefs.push(path.clef);
  return clefs.reverse();
}
