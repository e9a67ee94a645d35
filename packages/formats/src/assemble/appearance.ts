import {
  applyChange,
  compareFractions,
  positionOf,
  type Fraction,
  type StaffState,
  type StemDirection,
} from '@tutti/score';
import { AccidentalMemory } from '../common/accidentals';
import type { BarBuilder } from './bars';
import type { BeamedGroup } from './beams';
import type { MeasureOutline } from './outline';
import type { ParsedEvent } from './parsed';

/*
 * A file spells out every stem and accidental. Those that the usual rules give anyway are not kept, so that they follow
 * when the music is edited or transposed.
 */

const MIDDLE_LINE = 4;

/** What is in force on a staff of the part at a moment. */
export type StateAt = (staff: number, onset: Fraction) => StaffState;

export function statesOf({ states, changes }: MeasureOutline, firstStaff: number): StateAt {
  return (staff, onset) => {
    let state = states[firstStaff + staff] as StaffState;
    for (const at of changes) {
      const passed = at.staff === firstStaff + staff && at.onset.n > 0 && compareFractions(at.onset, onset) <= 0;
      if (passed) state = applyChange(state, { ...at.change, id: '', staff: '' });
    }
    return state;
  };
}

/** The note farthest from the middle line decides. */
function usualStem(group: BeamedGroup, stateAt: StateAt): StemDirection {
  if (group[0]?.grace) return 'up';
  let [lowest, highest] = [Infinity, -Infinity];
  for (const { notes, onset } of group) {
    for (const { pitch, staff } of notes) {
      const position = positionOf(pitch, stateAt(staff, onset).clef);
      [lowest, highest] = [Math.min(lowest, position), Math.max(highest, position)];
    }
  }
  return highest - MIDDLE_LINE >= MIDDLE_LINE - lowest ? 'down' : 'up';
}

/** The staves on which more than one voice shows something. */
export function sharedStaves(bars: readonly BarBuilder[]): Set<number> {
  const [used, shared] = [new Set<number>(), new Set<number>()];
  if (bars.length < 2) return shared;
  for (const { events } of bars) {
    const staves = events.flatMap(({ notes, staff }) => [staff, ...notes.map((note) => note.staff)]);
    for (const staff of new Set(staves)) (used.has(staff) ? shared : used).add(staff);
  }
  return shared;
}

/** Keeps a group's stems only among other voices, across staves, or against the rule. */
export function forgetUsualStems(
  group: BeamedGroup,
  shared: ReadonlySet<number>,
  home: number,
  stateAt: StateAt,
): void {
  const stemmed = group.filter((event) => {
    if (!['half', 'filled'].includes(event.value.notehead)) [event.stem, event.stemless] = ['auto', false];
    return event.stem !== 'auto';
  });
  if (stemmed.length === 0 || shared.has(home) || group.some(({ notes }) => notes.some(({ staff }) => staff !== home)))
    return;
  const usual = usualStem(group, stateAt);
  if (stemmed.every(({ stem }) => stem === usual)) for (const event of stemmed) event.stem = 'auto';
}

/** Marks the accidentals that the file prints and the key and measure do not call for. */
export function keepCautionaryAccidentals(bars: readonly BarBuilder[], stateAt: StateAt): void {
  const prints = ({ notes }: ParsedEvent): boolean => notes.some(({ printsAccidental }) => printsAccidental);
  if (!bars.some(({ events }) => events.some(prints))) return;
  const memories: AccidentalMemory[] = [];
  const events = bars
    .flatMap((bar) => bar.events)
    .sort((a, b) => compareFractions(a.onset, b.onset) || +!a.grace - +!b.grace);
  for (const { notes, onset } of events) {
    for (const note of notes) {
      const memory = (memories[note.staff] ??= new AccidentalMemory());
      const needed = memory.needs(note, stateAt(note.staff, onset).key, note.tieLeft === true);
      // After a tie, a file repeats the accidental where its own line happened to break.
      if (note.printsAccidental && !needed && !note.tieLeft) note.accidental ??= 'shown';
    }
  }
}
