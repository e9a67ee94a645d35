import { barView, contextAt, locate, refuse, withKey, withMeter, withStaff } from '@tutti/edits';
import {
  compareFractions,
  findStaff,
  SHARP_ORDER,
  STAFF_KIND_TRAITS,
  staffStateAt,
  type Clef,
  type Element,
  type Key,
  type Meter,
  type StaffChange,
} from '@tutti/score';
import { measuresOf, melodyPlaceOf, placeOf, staffOf, targetsOf } from '../../state/current';
import { cursorIn } from '../../state/cursor';
import { say, type Draft } from '../../state/draft';
import { keepsMeter } from '../../state/edit-state';
import { integer, optional, withDefault, yesOrNo } from '../../table/argument';
import { command, commandWith, opposedTo } from '../../table/command';
import { clefArgument, intervalArgument, keyArgument, meterArgument } from '../../table/music-arguments';
import { staffArgument } from '../../table/score-arguments';
import { keyName } from '../../text/signatures';
import { editElements, spliceAt, withRestsToEnd } from '../common/edit-elements';
import { entryPointOf, overwrites } from '../entry/enter';

type Change = StaffChange extends infer Each ? (Each extends StaffChange ? Omit<Each, 'id' | 'staff'> : never) : never;

/**
 * Enters a clef, key, meter or transposition. Where the meter is kept it goes where the next note would,
 * in place of one of its kind.
 */
export function insertChange(given: Draft, change: Change): Draft {
  const { draft: grown, bar } = entryPointOf(given);
  const draft = bar.measureIndex > placeOf(given).measureIndex ? { ...grown, cursor: cursorIn(bar, 0) } : grown;
  const place = melodyPlaceOf(draft);
  const element = { ...change, id: draft.newId(), staff: staffOf(draft) };
  if (!overwrites(draft)) return spliceAt(draft, place, 0, [element]);
  const old = [place.index - 1, place.index].find(
    (index) => place.elements[index]?.kind === change.kind && place.elements[index].staff === element.staff,
  );
  const next = spliceAt(draft, place, old === undefined ? 0 : 1, [element], old);
  return withRestsToEnd(next, placeOf(next), element.staff);
}

const onLine = (clef: Clef, line: number | undefined): Clef => ({ ...clef, line: line ?? clef.line });

function insertClef(draft: Draft, clef: Clef): Draft {
  const { measureIndex, index } = melodyPlaceOf(draft);
  const staff = overwrites(draft) && measureIndex === 0 && index === 0 && findStaff(draft.score, staffOf(draft));
  return staff
    ? { ...draft, score: withStaff(draft.score, { ...staff, clef }) }
    : insertChange(draft, { kind: 'clef', clef });
}

function keyAtCursor(draft: Draft): Key {
  const { context, onset } = melodyPlaceOf(draft);
  return staffStateAt(context, staffOf(draft), onset).key;
}

/** One flat less, or where there is none one sharp more; and the other way round. */
function nextKey(key: Key, by: 1 | -1): Key | undefined {
  const order = by > 0 ? SHARP_ORDER : SHARP_ORDER.toReversed();
  const step = order.find((each) => (key.alters[each] ?? 0) * by < 0) ?? order.find((each) => !key.alters[each]);
  return step === undefined ? undefined : { ...key, alters: key.alters.with(step, key.alters[step] ? 0 : by) };
}

/** Changes the key signature that holds for the staff at the cursor, wherever that was written. */
const changeStaffKey = (by: 1 | -1) => (draft: Draft) => {
  const { score } = draft;
  const place = melodyPlaceOf(draft);
  const staff = findStaff(score, staffOf(draft)) ?? refuse('The staff is gone.');
  const isAhead = (id: string): boolean => place.elements.slice(place.index).some((element) => element.id === id);
  for (let index = place.measureIndex; index >= 0; index--) {
    const { changes, measure, stavesBefore, staves } = contextAt(score, index);
    const change = changes.findLast(
      ({ element, onset }) =>
        element.kind === 'key' &&
        element.staff === staff.id &&
        (index < place.measureIndex || (compareFractions(onset, place.onset) <= 0 && !isAhead(element.id))),
    );
    if (!change && !measure.signature && index > 0) continue;
    const old =
      change?.element.kind === 'key'
        ? change.element.key
        : (measure.signature ? staves : stavesBefore).get(staff.id)?.key;
    const key = old && nextKey(old, by);
    if (!key) break;
    const at = change && locate(score, { layer: change.layer, measure: measure.key, element: change.element.id });
    if (at) return editElements(draft, [at], (element) => ({ ...element, key }));
    if (!measure.signature) return { ...draft, score: withStaff(score, { ...staff, key }) };
    const start = placeOf({ ...draft, cursor: cursorIn(barView(score, place.layer.id, index), 0) });
    const inserted = spliceAt(draft, start, 0, [{ kind: 'key', id: draft.newId(), staff: staff.id, key }]);
    return index === place.measureIndex && place.index === 0 ? inserted : { ...inserted, cursor: draft.cursor };
  }
  return say(draft, `Every note is already ${by > 0 ? 'sharp' : 'flat'}.`);
};

export const setKey = (draft: Draft, key: Key): Draft => ({
  ...draft,
  score: withKey(draft.score, measuresOf(draft)[0], key),
});

export const setMeter = (draft: Draft, index: number, meter: Meter, rebars: boolean): Draft => ({
  ...draft,
  score: withMeter(draft, index, meter, rebars),
});

function insertMeter(draft: Draft, meter: Meter): Draft {
  const { onset, measureIndex, address } = melodyPlaceOf(draft);
  return onset.n === 0 && address.slice === 'body'
    ? setMeter(draft, measureIndex, meter, keepsMeter(draft))
    : insertChange(draft, { kind: 'meter', meter });
}

/** Gives the current clef, key or time signature, which stands in a bar, another value. */
function replaceChange(draft: Draft, change: Change): Draft {
  const isOfKind = (element: Element): element is StaffChange => element.kind === change.kind;
  return editElements(draft, targetsOf(draft, isOfKind, change.kind), ({ id, staff }) => ({ ...change, id, staff }));
}

const line = optional(integer('Position of its line, 0 for the bottom one', 0, 8));

export const SIGNATURE_COMMANDS = [
  commandWith(
    'Set Clef',
    'Gives a staff the clef with which it starts.',
    { staff: staffArgument(), clef: clefArgument, line },
    (draft, values) =>
      !STAFF_KIND_TRAITS[values.staff.kind].elements.includes('clef')
        ? refuse(`A ${values.staff.kind} staff has no clef.`)
        : { ...draft, score: withStaff(draft.score, { ...values.staff, clef: onLine(values.clef, values.line) }) },
  ),
  commandWith(
    'Insert Clef',
    'Changes the clef of the current staff from the cursor on.',
    { clef: clefArgument, line },
    (draft, values) => insertClef(draft, onLine(values.clef, values.line)),
  ),
  commandWith(
    'Set Key',
    'Gives all staves a key, at concert pitch, from this measure on. The key before it takes a change away.',
    { key: withDefault(keyArgument, (draft) => keyName(placeOf(draft).context.key)) },
    (draft, { key }) => setKey(draft, key),
  ),
  commandWith(
    'Insert Key Signature',
    'Enters a key signature for the current staff alone: at first a copy of the one in force.',
    { key: optional(keyArgument) },
    (draft, { key }) => insertChange(draft, { kind: 'key', key: key ?? keyAtCursor(draft) }),
  ),
  command(
    'More Sharps',
    "Gives the staff's key one flat less or one sharp more.",
    changeStaffKey(1),
    opposedTo('More Flats'),
  ),
  command(
    'More Flats',
    "Gives the staff's key one sharp less or one flat more.",
    changeStaffKey(-1),
    opposedTo('More Sharps'),
  ),
  commandWith(
    'Set Time Signature',
    'Gives all staves a meter from this measure on. Where the meter is kept, the music flows into the new bars.',
    { meter: meterArgument, rebar: optional(yesOrNo('Move the barlines')) },
    (draft, values) => setMeter(draft, measuresOf(draft)[0], values.meter, values.rebar ?? keepsMeter(draft)),
  ),
  commandWith(
    'Insert Time Signature',
    "At the start of a bar, sets its measure's meter. Inside a bar, enters a time signature for the current staff.",
    { meter: meterArgument },
    (draft, { meter }) => insertMeter(draft, meter),
  ),
  commandWith(
    'Insert Staff Time Signature',
    'Enters a time signature that only the current staff shows and beams by.',
    { meter: meterArgument },
    (draft, { meter }) => insertChange(draft, { kind: 'meter', meter }),
  ),
  commandWith('Change Clef', 'Replaces the current clef inside a bar.', { clef: clefArgument, line }, (draft, values) =>
    replaceChange(draft, { kind: 'clef', clef: onLine(values.clef, values.line) }),
  ),
  commandWith(
    'Change Key Signature',
    'Replaces the current key signature of one staff.',
    { key: keyArgument },
    (draft, { key }) => replaceChange(draft, { kind: 'key', key }),
  ),
  commandWith(
    'Change Time Signature',
    'Replaces the current time signature of one staff.',
    { meter: meterArgument },
    (draft, { meter }) => replaceChange(draft, { kind: 'meter', meter }),
  ),
  commandWith(
    'Insert Transposition',
    'From the cursor on, the staff sounds this interval from where it is written.',
    { interval: intervalArgument },
    (draft, { interval }) => insertChange(draft, { kind: 'transposition', transposition: interval }),
  ),
];
