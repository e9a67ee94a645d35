import {
  allIn,
  anchorOf,
  barView,
  endOf,
  holds,
  isCluster,
  nextAfter,
  openGap,
  roomFrom,
  takesTime,
  tupletsOf,
  writeSound,
  type BarView,
  type Located,
  type Sound,
} from '@tutti/edits';
import {
  cluster,
  isBefore,
  isPlainTime,
  isTimed,
  lengthOf,
  meteredValue,
  orderNotes,
  rest,
  sameFraction,
  valueOf,
  withSpanner,
  ZERO,
  type Cluster,
  type Fraction,
  type Note,
  type StaffPlace,
} from '@tutti/score';
import {
  currentOf,
  focusOn,
  melodyPlaceOf,
  nextValueOf,
  requireElement,
  selectedRange,
  staffOf,
} from '../../state/current';
import { cursorIn } from '../../state/cursor';
import type { Draft } from '../../state/draft';
import { keepsMeter } from '../../state/edit-state';
import { auditioned } from '../common/audition';
import { editElements, spliceAt } from '../common/edit-elements';

/** Where the next note goes. The draft has the measure for it. */
export interface EntryPoint extends StaffPlace {
  readonly draft: Draft;
  readonly bar: BarView;
  /** The note or rest that starts there and will be replaced. */
  readonly replaced?: Located<Sound>;
}

/** Whether entry writes over the music instead of inserting. Heads and tails have no meter, so there it never does. */
export const overwrites = (draft: Draft): boolean => keepsMeter(draft) && draft.cursor.slice === 'body';

/** Whether entry pushes the music along, in insert mode. */
export const pushes = (draft: Draft): boolean => overwrites(draft) && draft.inserts === true;

/** In insert mode, makes room for a length at the entry point. The rests of a tuplet are room already. */
export function withRoomFor(point: EntryPoint, length: Fraction): EntryPoint {
  const { draft, bar, onset, replaced } = point;
  if (!pushes(draft) || (replaced?.element.kind === 'rest' && replaced.element.tuplets.length > 0)) return point;
  const { address, measureIndex } = bar;
  const score = openGap(draft, { layer: address.layer, measureIndex, onset }, length);
  const opened = barView(score, address.layer, measureIndex);
  const cursor = { ...address, onset };
  return { ...point, draft: { ...draft, score, cursor }, bar: opened, context: opened.context, replaced: undefined };
}

/** While a mark or a sign is selected, music may be written over rests, but not over the notes near it. */
export function requireFreeOrSelected({ draft, replaced }: EntryPoint): void {
  if (replaced?.element.kind === 'cluster') requireElement(draft);
}

/** Its draft's input state has the value of the next note. */
export function entryPointOf(selecting: Draft): EntryPoint {
  const given = { ...selecting, input: { ...selecting.input, ...valueOf(nextValueOf(selecting)) } };
  const range = keepsMeter(given) ? selectedRange(given) : undefined;
  const draft = range ? { ...given, cursor: range.from.cursor, region: undefined } : given;
  const place = melodyPlaceOf(draft);
  const staff = staffOf(draft);
  if (!overwrites(draft)) return { draft, bar: place, context: place.context, staff, onset: place.onset };
  const { score, at } = roomFrom(draft.score, { ...place, layer: place.layer.id });
  const bar = barView(score, at.layer, at.measureIndex);
  const sounding = allIn(bar)
    .filter(holds(takesTime))
    .find(({ index }) => isBefore(at.onset, bar.onsets[index + 1] ?? ZERO));
  // Inside a tuplet, or at a time that only a tuplet could reach, entry starts with the element that sounds then.
  const snaps = tupletsOf(sounding?.element).length > 0 || !isPlainTime(at.onset);
  const onset = snaps ? (sounding?.onset ?? endOf(bar)) : at.onset;
  const replaced = sounding && sameFraction(sounding.onset, onset) ? sounding : undefined;
  return { draft: { ...draft, score }, bar, context: bar.context, staff, onset, replaced };
}

function growSlur(draft: Draft): Draft {
  const { slur } = draft;
  const last = slur && currentOf(draft);
  if (!slur || !last || !holds(isCluster)(last)) return draft;
  const spanner = { ...slur, kind: 'slur' as const, staff: last.element.staff, to: anchorOf(last) };
  return { ...draft, score: withSpanner(draft.score, spanner) };
}

/** A note that takes the place of one of its kind keeps its id, and so its lyrics and slurs. */
const inPlaceOf = (sound: Sound, old: Sound | undefined): Sound =>
  old?.kind === sound.kind ? { ...sound, id: old.id, marks: old.marks } : sound;

/** Enters a chord, or without notes a rest, with the input state's value. */
export function enter(
  point: EntryPoint,
  notes: readonly Note[] | undefined,
  look?: Partial<Pick<Cluster, 'slash' | 'stem'>>,
): Draft {
  requireFreeOrSelected(point);
  const { draft, bar, staff, onset, replaced } = withRoomFor(point, lengthOf(point.draft.input));
  const { input, newId } = draft;
  const value = keepsMeter(draft) ? { ...meteredValue(input), autoBeam: true } : valueOf(input);
  const base = { id: newId(), staff, ...value };
  const sound = notes ? cluster({ ...base, notes, stem: input.stem, ...look }) : rest(base);
  const last = notes?.at(-1);
  const entered = {
    ...draft,
    note: last?.id,
    input: { ...input, pitch: last?.pitch ?? input.pitch, alter: undefined },
  };
  if (!overwrites(draft)) return auditioned(growSlur(spliceAt(entered, melodyPlaceOf(draft), 0, [sound])));
  const moment = { layer: bar.address.layer, measureIndex: bar.measureIndex, onset };
  const { score, last: cursor } = writeSound(draft.score, moment, inPlaceOf(sound, replaced?.element), newId);
  return auditioned(growSlur({ ...entered, score, cursor, item: undefined, region: undefined }));
}

/** Gives a grace note another pitch, and goes on after the note to which it leads. */
export function repitchGrace(draft: Draft, at: Located<Cluster>, note: Note): Draft {
  const changed = auditioned(editElements(draft, [at], (grace) => ({ ...grace, notes: orderNotes([note]) })));
  const next = nextAfter(draft.score, at, isTimed);
  if (next?.element.grace) return focusOn(changed, next);
  const { bar, index } = next ?? at;
  return { ...changed, input: { ...draft.input, alter: undefined }, item: undefined, cursor: cursorIn(bar, index + 1) };
}
