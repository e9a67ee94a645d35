import {
  AccidentalMemory,
  applyChange,
  compareFractions,
  isSpelledOtherwise,
  positionOf,
  stemOfGroup,
  toNumber,
  type Fraction,
  type StaffState,
  type StemDirection,
} from '@tutti/score';
import { groupBy } from '../common/lists';
import type { BarBuilder } from './bars';
import type { BeamedGroup } from './beams';
import type { MeasureOutline } from './outline';
import type { ParsedEvent, ParsedNote } from './parsed';

/*
 * A file spells out every stem and accidental. Those that the usual rules give anyway are not kept, so that they follow
 * when the music is edited or transposed.
 */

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

/** The way that the engraver points a group's stems when nothing is chosen and its voice has the staff to itself. */
function usualStem(group: BeamedGroup, staffLines: number, stateAt: StateAt): StemDirection {
  const positions = (): number[] =>
    group.flatMap(({ notes, onset }) => notes.map(({ pitch, staff }) => positionOf(pitch, stateAt(staff, onset).clef)));
  return stemOfGroup({ own: 'auto', layer: 'auto', side: undefined, grace: !!group[0]?.grace, staffLines, positions });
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
  staffLines: number,
  stateAt: StateAt,
): void {
  const stemmed = group.filter((event) => {
    if (!['half', 'filled'].includes(event.value.notehead)) [event.stem, event.stemless] = ['auto', false];
    return event.stem !== 'auto';
  });
  if (stemmed.length === 0 || shared.has(home) || group.some(({ notes }) => notes.some(({ staff }) => staff !== home)))
    return;
  const usual = usualStem(group, staffLines, stateAt);
  if (stemmed.every(({ stem }) => stem === usual)) for (const event of stemmed) event.stem = 'auto';
}

const isShownPitch = ({ hidden, unpitched }: ParsedNote): boolean => !hidden && !unpitched;

/** Marks the accidentals that the file prints and the key and measure do not call for. */
export function keepCautionaryAccidentals(bars: readonly BarBuilder[], stateAt: StateAt): void {
  const prints = ({ notes }: ParsedEvent): boolean => notes.some(({ printsAccidental }) => printsAccidental);
  if (!bars.some(({ events }) => events.some(prints))) return;
  const memories: AccidentalMemory[] = [];
  const events = bars
    .flatMap((bar) => bar.events)
    .sort((a, b) => compareFractions(a.onset, b.onset) || +!a.grace - +!b.grace);
  const momentOf = ({ onset }: ParsedEvent): number => toNumber(onset);
  const mainEvents = groupBy(
    events.filter(({ grace }) => !grace),
    momentOf,
  );
  for (const event of events) {
    const { notes, onset } = event;
    const together = event.grace ? notes : (mainEvents.get(momentOf(event)) ?? []).flatMap((other) => other.notes);
    for (const note of notes) {
      const memory = (memories[note.staff] ??= new AccidentalMemory());
      const needed =
        isShownPitch(note) &&
        memory.read(note, stateAt(note.staff, onset).key, {
          forced: note.accidental !== undefined,
          clashes: together.some(
            (other) => other.staff === note.staff && isShownPitch(other) && isSpelledOtherwise(other, note),
          ),
          isTiedFromLeft: () => note.tieLeft === true,
        });
      // After a tie, a file repeats the accidental where its own system happened to break.
      if (note.printsAccidental && !needed && !note.tieLeft) note.accidental ??= 'shown';
    }
  }
}
