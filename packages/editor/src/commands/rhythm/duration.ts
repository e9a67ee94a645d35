import {
  addressOf,
  closeGap,
  holds,
  locate,
  openGap,
  refuse,
  takesTime,
  writeSound,
  type Located,
  type Sound,
} from '@tutti/edits';
import {
  fraction,
  isBefore,
  isTimed,
  lengthOf,
  MAX_DOTS,
  meteredValue,
  minus,
  noteValueOf,
  plus,
  sameFraction,
  sameValue,
  times,
  valueOf,
  type NoteValue,
  type Score,
} from '@tutti/score';
import { atStartOfEmptyBars, currentOf, focusOn, selectedElement, selectedRange, targetsOf } from '../../state/current';
import { say, type Draft } from '../../state/draft';
import { keepsMeter } from '../../state/edit-state';
import { integer, oneOf, optional } from '../../table/argument';
import { command, commandWith, opposedTo } from '../../table/command';
import { VALUES_BY_NAME } from '../../text/values';
import { editElements } from '../common/edit-elements';
import { overwrites, pushes } from '../entry/enter';
import { hasLeftEntry, hasWaitingDot, hasWaitingSign, waitingMessage } from '../entry/waiting-signs';
import { withAccidental } from '../pitch/pitch';

type Change = (value: NoteValue) => NoteValue;

/** In insert mode, moves what follows an element to where its new value ends. */
function withRoomForValue(draft: Draft, { bar, index, element, onset }: Located<Sound>, value: NoteValue): Score {
  if (!pushes(draft) || element.tuplets.length > 0) return draft.score;
  const [end, wanted] = [bar.onsets[index + 1] ?? onset, plus(onset, lengthOf(value))];
  const place = { layer: bar.address.layer, measureIndex: bar.measureIndex };
  if (sameFraction(end, wanted)) return draft.score;
  return isBefore(end, wanted)
    ? openGap(draft, { ...place, onset: end }, minus(wanted, end))
    : closeGap(draft, { ...place, onset: wanted }, minus(end, wanted));
}

/** A longer note takes its time from what follows, and a shorter one leaves rests. In insert mode, what follows moves. */
function changeValue(draft: Draft, at: Located, change: Change): Draft {
  if (!holds(isTimed)(at)) return draft;
  const value = change(valueOf(at.element));
  const isInMeter = overwrites(draft) && at.bar.address.slice === 'body' && isBefore(at.onset, at.bar.context.length);
  if (!isInMeter || !holds(takesTime)(at)) {
    return editElements(draft, [at], (each) => ({
      ...each,
      ...value,
      ...(each.kind === 'rest' && { wholeBar: undefined, repeats: undefined }),
    }));
  }
  const moment = { layer: at.bar.address.layer, measureIndex: at.bar.measureIndex, onset: at.onset };
  const sound = { ...at.element, ...value, autoBeam: true };
  const { score, first, last } = writeSound(withRoomForValue(draft, at, value), moment, sound, draft.newId);
  const changed = draft.item && locate(score, { ...first, element: first.after ?? '' });
  if (changed) return focusOn({ ...draft, score }, changed, draft.note);
  // Entry goes on after the whole note, also where that is now tied over a barline.
  return { ...draft, score, cursor: draft.region ? draft.cursor : last };
}

/** Changes the value of every target, except those that an earlier one has grown over. */
function changeAll(draft: Draft, change: Change): Draft {
  const targets = targetsOf(draft, isTimed, 'note or rest');
  // From the end in insert mode, so that none moves before its turn.
  const changed = (pushes(draft) ? targets.toReversed() : targets).reduce((next, old) => {
    const at = locate(next.score, addressOf(old));
    return at && sameValue(at.element, old.element) ? changeValue(next, at, change) : next;
  }, draft);
  return draft.others ? { ...changed, item: draft.item, others: draft.others } : changed;
}

/** Sets the value of the notes to come, and of what is selected. */
function setValue(given: Draft, change: Change): Draft {
  const draft = atStartOfEmptyBars(given);
  const selected = selectedElement(draft);
  const from = selected && holds(isTimed)(selected) ? selected.element : draft.input;
  const next = { ...draft, input: { ...draft.input, ...change(valueOf(from)) } };
  return (selected ?? selectedRange(draft)) ? changeAll(next, change) : next;
}

/** Changes the note just entered too, and keeps the cursor after it. */
function scale(draft: Draft, factor: number): Draft {
  const change: Change = (value) =>
    noteValueOf(times(lengthOf(value), fraction(2 * factor, 2))) ?? refuse('There is no such note value.');
  const current = currentOf(draft);
  if (draft.item || draft.region || !current || !holds(takesTime)(current) || !keepsMeter(draft))
    return setValue(draft, change);
  const input = { ...draft.input, ...change(current.element) };
  return changeValue({ ...draft, input }, current, change);
}

const withDots =
  (dots: number): Change =>
  (value) => ({ ...meteredValue(value), dots: value.dots === dots ? 0 : dots });

/** Gives the note just entered the dots of the input state, which goes on without them. */
function dotLastNote(draft: Draft): Draft {
  const { dots } = draft.input;
  const [at] = targetsOf(draft, isTimed, 'note or rest');
  return changeValue({ ...draft, input: { ...draft.input, dots: 0 } }, at, (value) => ({ ...value, dots }));
}

function toggleDot(draft: Draft, count: number): Draft {
  const next = setValue(draft, withDots(count));
  if (draft.item || draft.region || next.input.dots === 0) return next;
  return hasLeftEntry(draft) ? dotLastNote(next) : say(next, waitingMessage(draft, 'dotted'));
}

export function amendLastNote(draft: Draft): Draft {
  if (!hasWaitingSign(draft)) refuse('No dot or accidental has been typed after the last note.');
  const { alter, ...input } = draft.input;
  const altered = alter === undefined ? draft : withAccidental({ ...draft, input }, alter);
  return hasWaitingDot(draft) ? dotLastNote(altered) : altered;
}

export const DURATION_COMMANDS = [
  commandWith(
    'Set Duration',
    'Chooses the value of the notes to come, and gives it to what is selected.',
    { value: oneOf('Note value', VALUES_BY_NAME) },
    // A new value has no dot, so one that waits can only have been meant for the note before it.
    (draft, { value }) => setValue(hasWaitingDot(draft) ? dotLastNote(draft) : draft, () => value),
  ),
  commandWith(
    'Toggle Dot',
    'Dots the value of the notes to come and of what is selected, or takes the dot away.',
    { count: optional(integer('Dots', 1, MAX_DOTS)) },
    (draft, { count = 1 }) => toggleDot(draft, count),
  ),
  command(
    'Amend Last Note',
    'Gives the note just entered the dot or accidental that was typed after it. Enter does this too.',
    amendLastNote,
  ),
  command(
    'Halve Duration',
    'Halves the current note and the notes to come.',
    (draft) => scale(draft, 1 / 2),
    opposedTo('Double Duration'),
  ),
  command(
    'Double Duration',
    'Doubles the current note and the notes to come.',
    (draft) => scale(draft, 2),
    opposedTo('Halve Duration'),
  ),
];
