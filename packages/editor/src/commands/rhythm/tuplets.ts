import {
  addressOf,
  allIn,
  barView,
  clearToRests,
  elementsInRange,
  holds,
  isChord,
  isSound,
  keepMomentMarks,
  locate,
  locatedIn,
  overwrite,
  refuse,
  roomAt,
  takesTime,
  tupletsOf,
  withTupletOf,
  writtenLength,
  type Located,
  type Sound,
} from '@tutti/edits';
import {
  cluster,
  dividedBy,
  fraction,
  GRACES,
  isBefore,
  isTimed,
  lengthOf,
  MAX_TUPLET_DEPTH,
  noteValueOf,
  plus,
  rest,
  withElements,
  type Element,
  type Fraction,
  type Tuplet,
} from '@tutti/score';
import {
  atStartOfEmptyBars,
  currentOf,
  currentTarget,
  focusOn,
  moveTo,
  placeOf,
  requireElement,
  selectedElement,
  selectedRange,
  targetsOf,
} from '../../state/current';
import { cursorIn } from '../../state/cursor';
import type { Draft } from '../../state/draft';
import { choice, integer, oneOf, optional, withDefault } from '../../table/argument';
import { command, commandWith } from '../../table/command';
import { editElements, spliceAt } from '../common/edit-elements';
import { entryPointOf, overwrites, pushes, withRoomFor } from '../entry/enter';

/** The most notes that a tuplet can be asked to have. */
const LARGEST_TUPLET = 32;
const powerOfTwoBelow = (count: number): number => 2 ** Math.ceil(Math.log2(count) - 1);

/** Three stand for two, five for four; in a dotted length two or four stand for three. */
function usualNormal(actual: number, total: Fraction): number {
  const isDotted = total.n % 3 === 0 && actual % 3 !== 0;
  if (isDotted) return 3 * Math.max(1, powerOfTwoBelow(actual / 3));
  return Number.isInteger(Math.log2(actual))
    ? refuse(`A tuplet of ${actual} needs a dotted value to divide.`)
    : powerOfTwoBelow(actual);
}

const normalOfGroup = (actual: number): number =>
  Number.isInteger(Math.log2(actual)) ? usualNormal(actual, fraction(3)) : powerOfTwoBelow(actual);

/** As in MuseScore, the value of the selected note or of the input state is the length of the whole. */
function divide(given: Draft, actual: number, wanted: number | undefined): Draft {
  requireElement(given);
  const selected = selectedElement(given);
  const old = selected && holds(takesTime)(selected) ? selected.element : undefined;
  const point = entryPointOf(given);
  const { draft, bar, context, staff, onset } = old ? point : withRoomFor(point, lengthOf(given.input));
  const { newId } = draft;
  const whole = old?.kind === 'cluster' ? old : draft.input;
  const normal = wanted ?? usualNormal(actual, lengthOf(whole));
  const unit =
    noteValueOf(dividedBy(lengthOf(whole), fraction(normal))) ?? refuse(`That value has no ${normal} equal parts.`);
  const room = roomAt(bar.elements, onset, context.length);
  const end = plus(onset, lengthOf(whole, room.tuplets));
  if (isBefore(room.end, end))
    refuse(`The tuplet does not fit in what is left of the ${room.tuplets.length > 0 ? 'tuplet' : 'measure'}.`);
  if (room.tuplets.length >= MAX_TUPLET_DEPTH) refuse('Tuplets cannot nest deeper.');
  const common = { staff, ...unit, tuplets: [...room.tuplets, { id: newId(), actual, normal }], autoBeam: true };
  const members: Element[] = Array.from({ length: actual }, () => rest({ id: newId(), ...common }));
  const head = old?.kind === 'cluster' ? { ...old, ...common } : undefined;
  const elements = overwrite(
    bar.elements,
    [onset, end],
    head ? members.with(0, head) : members,
    { context, staff, newId },
    room.tuplets,
  );
  const score = withElements(draft.score, bar.address, keepMomentMarks(bar.elements, elements, context.length));
  const written = barView(score, bar.address.layer, bar.measureIndex);
  const index = written.elements.findIndex(({ id }) => id === (head ?? members[0])?.id);
  const next = { ...draft, score, input: { ...draft.input, ...unit } };
  const first = head && locatedIn(written, index);
  return first ? focusOn(next, first) : { ...moveTo(next, cursorIn(written, index)), slur: draft.slur };
}

/** Three selected eighths become a triplet. Where there are too few for that, the tuplet takes the time that they took. */
function tupletFrom(
  draft: Draft,
  members: [Located<Sound>, ...Located<Sound>[]],
  actual: number,
  wanted?: number,
): Draft {
  const written = writtenLength(members);
  const share = dividedBy(written, fraction(actual));
  const isComplete = noteValueOf(share)?.dots === 0;
  const normal = wanted ?? (isComplete ? normalOfGroup(actual) : usualNormal(actual, written));
  const unit = isComplete ? share : dividedBy(written, fraction(normal));
  if (!noteValueOf(unit) || isBefore(unit, share)) refuse(`These notes do not add up to a tuplet of ${actual}.`);
  return { ...draft, score: withTupletOf(draft, members, { actual, normal, unit }, pushes(draft)) };
}

/** A range of several notes becomes a tuplet, in each of its layers. One note is divided, and so is each scattered one. */
function makeTuplet(draft: Draft, actual: number, wanted: number | undefined): Draft {
  const range = selectedRange(draft);
  if (!range && !draft.others) return divide(draft, actual, wanted);
  if (range?.layers.every((layer) => elementsInRange(draft.score, range, layer).length === 0))
    return divide(draft, actual, wanted);
  const sounds = targetsOf(draft, isSound, 'note or rest');
  const groups = range
    ? range.layers.map((layer) => sounds.filter(({ bar }) => bar.address.layer === layer))
    : sounds.map((at) => [at]);
  return groups.reduce((next, [first, ...others]) => {
    const at = first && locate(next.score, addressOf(first));
    if (!first || !at) return next;
    if (others.length > 0) return tupletFrom(next, [first, ...others], actual, wanted);
    return divide(focusOn({ ...next, region: undefined }, at), actual, wanted);
  }, draft);
}

/** Where the meter is not kept, the region becomes a tuplet, or else the last so many elements do. */
function group(draft: Draft, actual: number, wanted: number | undefined): Draft {
  requireElement(draft);
  const place = placeOf(draft);
  const before = allIn(place).slice(0, place.index).filter(holds(isTimed)).slice(-actual);
  const members = draft.region ? targetsOf(draft, isTimed, 'note or rest') : before;
  if (!draft.region && before.length < actual) refuse(`Enter the ${actual} elements first, or select them.`);
  if (new Set(members.map(({ bar }) => bar.elements)).size > 1) refuse('A tuplet stays inside one bar.');
  const tuplet = { id: draft.newId(), actual, normal: wanted ?? normalOfGroup(actual) };
  return editElements(draft, members, (each) => ({ ...each, tuplets: [tuplet, ...each.tuplets] }));
}

/** The selected tuplet or else the innermost of the current element, and all that is in it. */
function currentTuplet(draft: Draft): { tuplet: Tuplet; members: Located[] } {
  const { item } = draft;
  const inRange = draft.region && targetsOf(draft, isTimed, 'tuplet').find(({ element }) => element.tuplets.length > 0);
  const at = draft.region ? inRange : item?.kind === 'tuplet' ? currentOf(draft) : currentTarget(draft);
  const tuplet = tupletsOf(at?.element).findLast(({ id }) => item?.kind !== 'tuplet' || id === item.tuplet);
  if (!at || !tuplet) return refuse('There is no tuplet at the cursor.');
  return {
    tuplet,
    members: allIn(at.bar).filter(({ element }) => tupletsOf(element).some(({ id }) => id === tuplet.id)),
  };
}

function changeTuplet(draft: Draft, change: (tuplet: Tuplet) => Tuplet | undefined): Draft {
  const { tuplet, members } = currentTuplet(draft);
  return editElements(draft, members, (each) => ({
    ...each,
    tuplets: tupletsOf(each).flatMap((other) => (other.id === tuplet.id ? (change(other) ?? []) : other)),
  }));
}

/** In a range, every tuplet that has a note in it. */
function changeTuplets(draft: Draft, change: (tuplet: Tuplet) => Tuplet): Draft {
  if (!draft.region) return changeTuplet(draft, change);
  const selected = targetsOf(draft, isTimed, 'tuplet');
  const ids = new Set(selected.flatMap(({ element }) => element.tuplets.at(-1)?.id ?? []));
  if (ids.size === 0) refuse('There is no tuplet in the selection.');
  const bars = new Map(selected.map(({ bar }) => [bar.elements, bar]));
  const members = [...bars.values()]
    .flatMap(allIn)
    .filter(({ element }) => tupletsOf(element).some(({ id }) => ids.has(id)));
  return editElements(draft, members, (each) => ({
    ...each,
    tuplets: tupletsOf(each).map((tuplet) => (ids.has(tuplet.id) ? change(tuplet) : tuplet)),
  }));
}

export function removeTuplet(draft: Draft): Draft {
  if (!overwrites(draft)) return changeTuplet(draft, () => undefined);
  const { members } = currentTuplet(draft);
  const score = clearToRests(draft.score, members, draft.newId, { keepsMarks: false, keepsTuplets: false });
  const [first] = members;
  return { ...(first ? moveTo(draft, cursorIn(first.bar, first.index)) : draft), score };
}

/** The grace note copies the pitch of its main note and is selected, so that a letter or an arrow changes it. */
function addGrace(draft: Draft, grace: (typeof GRACES)[number]): Draft {
  const [at] = targetsOf(draft, isChord, 'note');
  const notes = at.element.notes.slice(-1).map(({ id, pitch, alter, unpitched, drum, shape }) => ({
    id,
    pitch,
    alter,
    unpitched,
    drum,
    shape: unpitched ? shape : undefined,
  }));
  const added = cluster({ id: draft.newId(), staff: at.element.staff, notes, rbeams: 1, autoBeam: true, grace });
  const next = spliceAt(draft, placeOf({ ...draft, cursor: cursorIn(at.bar, at.index) }), 0, [added]);
  const placed = locatedIn(placeOf(next), at.index);
  return placed ? focusOn(next, placed) : next;
}

function setGrace(draft: Draft, grace: (typeof GRACES)[number] | undefined): Draft {
  const targets = targetsOf(draft, isSound, 'note');
  if (overwrites(draft) && targets.some(({ element }) => !element.grace !== !grace)) {
    refuse('That would change the length of the bar. Use Grace Note or Delete.');
  }
  return editElements(draft, targets, (each) => ({ ...each, grace }));
}

const TUPLET_LOOKS: Readonly<Record<string, Partial<Tuplet>>> = {
  number: { label: undefined },
  ratio: { label: 'ratio' },
  'no-number': { label: 'none' },
  bracket: { bracket: 'shown' },
  'no-bracket': { bracket: 'hidden' },
  above: { placement: 'above' },
  below: { placement: 'below' },
  usual: { label: undefined, bracket: undefined, placement: undefined },
};

export const TUPLET_COMMANDS = [
  commandWith(
    'Tuplet',
    "Makes the selected notes a tuplet, or divides one note or the chosen value into so many. In Gsharp's keymap it groups the region, or the last so many elements.",
    {
      count: withDefault(integer('Notes', 2, LARGEST_TUPLET), 3),
      normal: optional(integer('In the time of', 1, LARGEST_TUPLET)),
    },
    (draft, { count, normal }) => (overwrites(draft) ? makeTuplet : group)(atStartOfEmptyBars(draft), count, normal),
  ),
  command('Remove Tuplet', 'Takes the current tuplet away. Where the meter is kept, it leaves rests.', removeTuplet),
  commandWith(
    'Set Tuplet Look',
    'Chooses the number, bracket or side of the current tuplet.',
    { look: oneOf('Look', TUPLET_LOOKS) },
    (draft, { look }) => changeTuplets(draft, (tuplet) => ({ ...tuplet, ...look })),
    { needs: currentTuplet },
  ),
  commandWith(
    'Grace Note',
    'Adds a grace note before the current note, and selects it.',
    { kind: withDefault(choice('Kind', GRACES), 'acciaccatura') },
    (draft, { kind }) => addGrace(draft, kind),
  ),
  commandWith(
    'Set Grace',
    'Changes the kind of a grace note, or makes the current note one.',
    { kind: choice('Kind', [...GRACES, 'none']) },
    (draft, { kind }) => setGrace(draft, kind === 'none' ? undefined : kind),
  ),
];
