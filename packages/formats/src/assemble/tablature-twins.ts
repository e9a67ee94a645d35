import { midiKeyOf, sameValue, toNumber } from '@tutti/score';
import { appended } from '../common/lists';
import type { WarningLog } from '../common/warnings';
import type { ParsedEvent, ParsedMark, ParsedMeasure, ParsedNote, ParsedPart, Spot } from './parsed';

/* Files write a staff and its tablature as two staves with the same notes. In a score the notes exist once. */

/** The share of a tablature's notes that the staff above must have, for the two to be the same music. */
const LEAST_SHARED = 0.9;

interface Twins {
  readonly notes: Map<ParsedNote, ParsedNote>;
  readonly events: Map<ParsedEvent, ParsedEvent>;
  /** The measures in which the tablature has a note that the staff lacks, once for each. */
  readonly lacking: ParsedMeasure[];
}

/** Octaves do not count, since one of the two is often written as it sounds and the other not. */
function findTwins(part: ParsedPart, staff: number, other: ParsedPart): Twins {
  const twins: Twins = { notes: new Map(), events: new Map(), lacking: [] };
  const nameOf = (event: ParsedEvent, note: ParsedNote): string =>
    `${toNumber(event.onset)} ${event.grace !== undefined} ${midiKeyOf(note) % 12}`;
  const notesOf = (events: readonly ParsedEvent[]) =>
    events
      .flatMap((event) => event.notes.map((note) => ({ event, note })))
      .sort((a, b) => midiKeyOf(a.note) - midiKeyOf(b.note));
  part.measures.forEach((measure, index) => {
    const free = new Map<string, ReturnType<typeof notesOf>>();
    for (const each of notesOf(
      other.measures[index]?.events.filter(
        (event) => !other.tablatures?.has(event.staff) || other.tablatures.get(event.staff)?.under,
      ) ?? [],
    ))
      free.set(nameOf(each.event, each.note), [...(free.get(nameOf(each.event, each.note)) ?? []), each]);
    for (const { event, note } of notesOf(measure.events.filter((each) => each.staff === staff))) {
      const twin = free.get(nameOf(event, note))?.shift();
      if (!twin) twins.lacking.push(measure);
      else {
        twins.notes.set(note, twin.note);
        twins.events.set(event, twin.event);
      }
    }
  });
  return twins;
}

const isAlike = (a: ParsedMark, b: ParsedMark): boolean =>
  a.kind === b.kind && (!('name' in a) || ('name' in b && a.name === b.name));

/** Gives the staff all that only its tablature says. */
function takeOver(part: ParsedPart, staff: number, onto: ParsedPart, target: number, twins: Twins): void {
  for (const [{ string, fret, bend, harmonic, dead, vibrato, parenthesised }, twin] of twins.notes) {
    for (const [field, value] of Object.entries({ string, fret, bend, harmonic, dead, vibrato, parenthesised }))
      if (value !== undefined) Object.assign(twin, { [field]: value });
  }
  for (const [event, twin] of twins.events) {
    twin.marks = appended(twin.marks, ...event.marks.filter((mark) => !twin.marks.some((own) => isAlike(own, mark))));
    if (twin.lyrics.length === 0) twin.lyrics = event.lyrics;
  }
  const isOwn = ({ spot }: { readonly spot: Spot }): boolean => part !== onto || spot.staff !== staff;
  const drawn = new Set(onto.measures.flatMap(({ edges }) => edges.filter(isOwn).map(({ family }) => family)));
  const moved = ({ onset, event }: Spot): Spot => {
    const twin = event && twins.events.get(event);
    return { onset, staff: twin?.staff ?? target, voice: twin?.voice, event: twin };
  };
  part.measures.forEach((measure, index) => {
    const into = onto.measures[index];
    const from = <T extends { readonly spot: Spot }>(items: T[]): T[] =>
      items.filter(({ spot }) => spot.staff === staff).map((item) => ({ ...item, spot: moved(item.spot) }));
    const isNew = <T extends { spot: Spot; mark: { kind: string } }>(all: T[], { spot, mark }: T): boolean =>
      !all.some((own) => isOwn(own) && own.mark.kind === mark.kind && sameValue(own.spot.onset, spot.onset));
    into?.edges.push(
      ...from(measure.edges).filter(({ family, onNote, spot }) => !drawn.has(family) && (spot.event ?? !onNote)),
    );
    into?.marks.push(...from(measure.marks).filter((each) => isNew(into.marks, each)));
    into?.measureMarks.push(...from(measure.measureMarks).filter((each) => isNew(into.measureMarks, each)));
  });
}

function removeStaff(part: ParsedPart, staff: number): void {
  const standing = new Set<{ staff?: number }>();
  const drop = <T>(items: T[], placeOf: (item: T) => { staff?: number }): void => {
    const kept = items.filter((item) => placeOf(item).staff !== staff);
    items.splice(0, items.length, ...kept);
    for (const item of kept) standing.add(placeOf(item));
  };
  for (const { events, changes, instruments = [], marks, measureMarks, edges } of part.measures) {
    for (const items of [events, changes, instruments]) drop<{ staff?: number }>(items, (item) => item);
    for (const items of [marks, measureMarks, edges]) drop<{ spot: Spot }>(items, ({ spot }) => spot);
    for (const { notes } of events) for (const note of notes) standing.add(note);
  }
  for (const each of standing) if (each.staff !== undefined && each.staff >= staff) each.staff--;
  for (const byStaff of [part.lines, part.sizes, part.tablatures] as (Map<number, unknown> | undefined)[]) {
    const entries = [...(byStaff ?? [])].filter(([index]) => index !== staff);
    byStaff?.clear();
    for (const [index, value] of entries) byStaff?.set(index > staff ? index - 1 : index, value);
  }
  part.staves--;
}

/** Makes a tablature the second view of a staff, if it has that staff's music. */
function fold(part: ParsedPart, staff: number, onto: ParsedPart, target: number, log: WarningLog): boolean {
  const tablature = part.tablatures?.get(staff);
  if (!tablature || tablature.under || target < 0 || onto.tablatures?.has(target)) return false;
  const twins = findTwins(part, staff, onto);
  if (twins.notes.size < LEAST_SHARED * (twins.notes.size + twins.lacking.length)) return false;
  for (const { name } of twins.lacking) log.add('Notes that a tablature has and its staff lacks are left out', name);
  takeOver(part, staff, onto, target, twins);
  removeStaff(part, staff);
  (onto.tablatures ??= new Map()).set(target, { ...tablature, under: true });
  return true;
}

/** Some programs make a part of the tablature. Two guitars in unison have names of their own. */
const mayBeTablatureOf = ({ header: { name }, staves }: ParsedPart, above: ParsedPart): boolean =>
  staves === 1 && above.staves === 1 && (!name || name === above.header.name || /\btab/i.test(name));

/** The parts, with each tablature that repeats the staff above it folded into that staff. */
export function foldTablatures(parts: readonly ParsedPart[], isOwnFile: boolean, log: WarningLog): ParsedPart[] {
  return parts.filter((part, index) => {
    for (let staff = 1; part.tablatures && staff < part.staves; staff++)
      if (!isOwnFile || part.tablatures.get(staff)?.alternate) fold(part, staff, part, staff - 1, log);
    const above = parts[index - 1];
    return isOwnFile || !above || !mayBeTablatureOf(part, above) || !fold(part, 0, above, 0, log);
  });
}
