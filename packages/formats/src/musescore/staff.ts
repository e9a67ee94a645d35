import { sameFraction, toNumber, ZERO } from '@tutti/score';
import { blankMeasure } from '../assemble/building';
import type { Change, ParsedMeasure } from '../assemble/parsed';
import { checkLimit } from '../common/limits';
import type { MeasureName, WarningLog } from '../common/warnings';
import { attribute, type XmlNode } from '../xml/node';
import { readKey, readTime } from './signatures';
import { transpositionAt, type FileState, type StaffMeasure, type StaffState } from './state';
import { fractionFrom, integerOf, isOn } from './values';

/** The settings, notes and marks of a measure in every voice. */
export const contentOf = (measure: XmlNode): XmlNode[] =>
  measure.children.flatMap((each) => (each.name === 'voice' ? each.children : each));

/** What holds on a staff before the file says otherwise. */
function openingChanges(staff: StaffState, { atConcertPitch }: FileState): Change[] {
  const transposition = transpositionAt(staff.part, { measure: 0, onset: ZERO });
  return [
    { kind: 'transposition', transposition },
    { kind: 'clef', clef: staff.clef },
    { kind: 'key', key: readKey(undefined, transposition, atConcertPitch) },
    { kind: 'meter', meter: { ...staff.time.meter, symbol: 'hidden' } },
  ];
}

/** Adds a staff's next measure, with its meter and length but without its music. */
export function startMeasure(
  node: XmlNode,
  staff: StaffState,
  name: MeasureName,
  file: FileState,
  log: WarningLog,
): StaffMeasure {
  const warn = log.at(name);
  const changes = name.index === 0 ? openingChanges(staff, file) : [];
  const signature = contentOf(node).find((each) => each.name === 'TimeSig' && !isOn(each, 'isCourtesy'));
  const time = signature && readTime(signature);
  if (signature && !time) warn('Time signatures that make no sense are left out');
  if (time) changes.push({ kind: 'meter', meter: (staff.time = time).meter });
  const stated = fractionFrom(attribute(node, 'len'));
  const length = stated && stated.n > 0 ? stated : staff.time.length;
  checkLimit('measureWholes', toNumber(length));
  const parsed: ParsedMeasure = (staff.part.parsed.measures[name.index] ??= {
    ...blankMeasure(name),
    uncounted: isOn(node, 'irregular'),
    meterLength:
      sameFraction(length, staff.time.length) && staff.time.speed.d === staff.time.speed.n ? length : undefined,
    reach: length,
  });
  for (const change of changes) parsed.changes.push({ onset: ZERO, staff: staff.index, change });
  const measure = { parsed, length, warn, entries: [], inRepeat: integerOf(node, 'measureRepeatCount', 1, Infinity) };
  staff.measures.push(measure);
  return measure;
}

/** How far back the measure is that one repeats. Only one measure of a group has the sign: the first, or of four the second. */
function repeatDistance(measures: readonly StaffMeasure[], index: number): number | undefined {
  const { repeats, inRepeat } = measures[index] ?? {};
  if (!inRepeat) return repeats;
  return measures[index - inRepeat + 1]?.repeats ?? measures[index - inRepeat + 2]?.repeats;
}

/** Tells the parsed measures which of them a staff has under a repeat sign. */
export function stateRepeats({ measures, index: staff }: StaffState): void {
  measures.forEach(({ parsed }, index) => {
    const bars = repeatDistance(measures, index);
    if (bars) parsed.repeats = new Map(parsed.repeats).set(staff, bars);
  });
}
