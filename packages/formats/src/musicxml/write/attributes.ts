import {
  fifthsOf,
  sameValue,
  SMALL_STAFF_SCALE,
  type Staff,
  SHARP_ORDER,
  stepName,
  UNISON,
  type Clef,
  type Interval,
  type Key,
  type Meter,
  type StaffChange,
  type StaffState,
  type StaffStates,
} from '@tutti/score';
import { leaf, optionalLeaf, optionalTag, tag, type Content, type Xml } from '../../xml/write';
import { CLEF_NAMES, lowestStaffLine } from '../vocabulary';
import { no } from '../write-values';
import type { PartPlan } from './part-plan';
import { tablatureClef, tablatureDetails } from './tablature';

function key({ alters, mode }: Key, number?: number): Xml {
  const fifths = fifthsOf({ alters });
  if (Number.isInteger(fifths))
    return tag('key', [optionalLeaf('fifths', fifths), optionalLeaf('mode', mode)], { number });
  const alterOf = (step: number): number => alters[step] ?? 0;
  const steps = [
    ...SHARP_ORDER.toReversed().filter((step) => alterOf(step) < 0),
    ...SHARP_ORDER.filter((step) => alterOf(step) > 0),
  ];
  return tag(
    'key',
    steps.map((step) => [leaf('key-step', stepName(step)), leaf('key-alter', alterOf(step))]),
    { number },
  );
}

function time({ beats, unit, symbol, terms = [{ beats: [beats], unit }] }: Meter, number?: number): Xml {
  const content = terms.map((term) => [leaf('beats', term.beats.join('+')), leaf('beat-type', term.unit)]);
  return tag('time', content, {
    number,
    symbol: symbol !== 'hidden' && symbol,
    'print-object': no(symbol === 'hidden'),
  });
}

function clef({ sign, line, octave }: Clef, lines: number, number?: number): Xml {
  const onLine = sign !== 'percussion' && sign !== 'none' && Math.round((line - lowestStaffLine(lines)) / 2) + 1;
  const content = [
    leaf('sign', CLEF_NAMES[sign]),
    optionalLeaf('line', onLine),
    optionalLeaf('clef-octave-change', octave || undefined),
  ];
  return tag('clef', content, { number });
}

function transpose({ steps, semitones }: Interval, number?: number): Xml {
  const octaves = Math.trunc(steps / 7);
  const content = [
    leaf('diatonic', steps - 7 * octaves),
    leaf('chromatic', semitones - 12 * octaves),
    optionalLeaf('octave-change', octaves || undefined),
  ];
  return tag('transpose', content, { number });
}

const staffDetails = (lines: number | undefined, size: Staff['size'], number: number | undefined): Content =>
  (lines !== undefined || size !== undefined) &&
  tag(
    'staff-details',
    [
      size === 'ossia' && leaf('staff-type', size),
      optionalLeaf('staff-lines', lines),
      size && leaf('staff-size', 100 * SMALL_STAFF_SCALE),
    ],
    { number },
  );

/** The `<attributes>` of a measure's first beat: what differs from `before`, which the first measure has none of. */
export function openingAttributes(
  plan: PartPlan,
  before: StaffStates | undefined,
  now: StaffStates,
  divisions: number | undefined,
): Content {
  const staves = plan.staves.flatMap((staff) => {
    const { id, lines: usual, size } = staff;
    const [old, state] = [before?.get(id), now.get(id)];
    const lines = state?.clef.lines ?? usual;
    const newLines = lines === (old ? (old.clef.lines ?? usual) : 5) ? undefined : lines;
    return state ? [{ staff, old, state, lines, newLines, size, number: plan.numberOf(id) }] : [];
  });
  const changed = (field: keyof StaffState, usual?: unknown): typeof staves =>
    staves.filter(({ old, state }) => !sameValue(old?.[field] ?? usual, state[field]));
  /** What all staves share is written once, without a number. */
  const shared = <Field extends keyof StaffState>(
    field: Field,
    write: (value: StaffState[Field], number?: number) => Xml,
    usual?: unknown,
  ): Content => {
    const each = changed(field, usual);
    const [first] = each;
    const alike = first && staves.every(({ state }) => sameValue(state[field], first.state[field]));
    return alike ? write(first.state[field]) : each.map(({ state, number }) => write(state[field], number));
  };
  return optionalTag('attributes', [
    optionalLeaf('divisions', divisions),
    shared('key', key),
    shared('meter', time),
    !before && staves.length > 1 && leaf('staves', staves.length),
    changed('clef').map(({ staff, state, lines, number }) =>
      staff.tablature ? !before && tablatureClef(number) : clef(state.clef, lines, number),
    ),
    staves.map(({ staff, newLines, size, number }) =>
      staff.tablature
        ? !before && tablatureDetails(staff, staff.tablature, number)
        : staffDetails(newLines, before ? undefined : size, number),
    ),
    shared('transposition', transpose, UNISON),
  ]);
}

/** The `<attributes>` of a change inside a measure. */
export function changeAttributes(change: StaffChange, plan: PartPlan): Xml {
  const number = plan.numberOf(change.staff);
  switch (change.kind) {
    case 'clef':
      return tag('attributes', [
        clef(change.clef, change.clef.lines ?? plan.linesOf(change.staff), number),
        staffDetails(change.clef.lines, undefined, number),
      ]);
    case 'key':
      return tag('attributes', key(change.key, number));
    case 'meter':
      return tag('attributes', time(change.meter, number));
    case 'transposition':
      return tag('attributes', transpose(change.transposition, number));
  }
}
