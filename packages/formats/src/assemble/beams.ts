import { flagCount, type NoteValue } from '@tutti/score';
import type { ParsedEvent } from './parsed';

export type BeamCounts = Pick<NoteValue, 'lbeams' | 'rbeams'>;

/** Events under one beam of the file, or one event alone. */
export type BeamedGroup = readonly ParsedEvent[];

/** A rest that can stand under a beam without being told to. */
const canStandUnderBeam = (event: ParsedEvent): boolean =>
  !event.beams && event.notes.length === 0 && flagCount(event.value) > 0;

/** A note whose beams lead nowhere, as the last of "begin, end, continue" does, joins the beamed neighbour that it points to. */
function mendStrandedBeams(events: readonly ParsedEvent[]): void {
  events.forEach(({ beams }, index) => {
    const [before, after] = [events[index - 1], events[index + 1]];
    if (!beams || (beams.left && before?.beams?.right) || (beams.right && after?.beams?.left)) return;
    if (beams.left && before?.beams) before.beams = { ...before.beams, right: beams.left };
    else if (beams.right && after?.beams) after.beams = { ...after.beams, left: beams.right };
  });
}

function groupsAmong(events: readonly ParsedEvent[]): ParsedEvent[][] {
  mendStrandedBeams(events);
  const groups: ParsedEvent[][] = [];
  for (let start = 0; start < events.length;) {
    let last = start;
    for (
      let next = start + 1;
      events[last]?.beams?.right && flagCount((events[last] as ParsedEvent).value) > 0;
      next++
    ) {
      const event = events[next];
      if (event?.beams?.left && flagCount(event.value) > 0) last = next;
      else if (!event || !canStandUnderBeam(event)) break;
    }
    groups.push(events.slice(start, (start = last + 1)));
  }
  return groups;
}

/** The groups of a bar. Grace notes are beamed among themselves. */
export function beamGroupsIn(events: readonly ParsedEvent[]): BeamedGroup[] {
  if (!events.some(({ grace }) => grace)) return groupsAmong(events);
  return [true, false].flatMap((graces) => groupsAmong(events.filter(({ grace }) => Boolean(grace) === graces)));
}

function joins(left: ParsedEvent | undefined, right: ParsedEvent | undefined): number {
  if (!left || !right) return 0;
  const count = (event: ParsedEvent, side: 'left' | 'right'): number =>
    Math.min(flagCount(event.value), event.beams?.[side] ?? 1);
  return Math.max(1, Math.min(count(left, 'right'), count(right, 'left')));
}

/** The counts that give a member of a group the file's beams. Its flags go to the side of its hooks. */
export function beamCountsOf(group: BeamedGroup, index: number): BeamCounts {
  const event = group[index] as ParsedEvent;
  const flags = flagCount(event.value);
  const [lbeams, rbeams] = [joins(group[index - 1], event), joins(event, group[index + 1])];
  if (Math.max(lbeams, rbeams) === flags) return { lbeams, rbeams };
  const leftwards = lbeams > 0 && (rbeams === 0 || event.beams?.hook === 'left');
  return leftwards ? { lbeams: flags, rbeams } : { lbeams, rbeams: flags };
}
