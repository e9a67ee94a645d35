import { barView, refuse } from '@tutti/edits';
import { sameFraction, sameValue, type Score } from '@tutti/score';
import { currentTarget, isLeftOut, placeOf, requireElement, selectedRange } from '../../state/current';
import { cursorIn } from '../../state/cursor';
import { say, withEffect, type Draft } from '../../state/draft';
import { focusOf, keepsMeter } from '../../state/edit-state';
import { rangeInView } from '../../state/in-view';
import { resolveRange, type Range } from '../../state/selection';
import { data, optional } from '../../table/argument';
import { command, commandWith, REPEATS } from '../../table/command';
import { pushes } from '../entry/enter';
import { closeUp, eraseRange } from '../items/erase-range';
import { excerptFromText, excerptOf, excerptToText, joinExcerpts, withoutKinds } from './excerpt';
import { paste } from './paste';
import { enterRecording, isRecording } from './recording';

/** Entries. Each is a small score, so the ring must not grow without end. */
const KILL_RING_SIZE = 30;
const KILLS = ['Kill Region', 'Kill Bar'];
const YANKS = ['Yank', 'Rotate Yank'];

function checked(range: Range | undefined): Range {
  if (!range) return refuse('The mark is not set.');
  const { from, to } = range;
  const isEmpty =
    from.measureIndex === to.measureIndex &&
    sameFraction(from.onset, to.onset) &&
    (from.index === to.index || from.layer !== to.layer);
  return isEmpty ? refuse('The region is empty.') : range;
}

/** From the mark to the cursor, even where that is no longer shown as selected. */
function regionOf(draft: Draft): Range {
  if (draft.item) refuse('That is not a region. Copy and Cut take what is selected.');
  return checked(draft.mark && rangeInView(draft, resolveRange(draft.score, draft.mark, draft.cursor)));
}

/** The selected range, or else the current element. */
function selectionOf(draft: Draft): Range {
  const range = selectedRange(draft);
  if (isLeftOut(draft, 'notes')) refuse('The filter leaves notes out, and marks are copied only with their notes.');
  if (range) return checked(range);
  if (draft.others) refuse('Scattered items cannot be copied. Select a range.');
  const { bar, index } = currentTarget(draft) ?? refuse('Nothing is selected.');
  return checked(resolveRange(draft.score, cursorIn(bar, index), cursorIn(bar, index + 1)));
}

const filteredExcerpt = (draft: Draft, range: Range): Score =>
  withoutKinds(excerptOf(draft.score, range, draft.newId), (draft.region && draft.leftOut) ?? []);

/** Kills in a row make one entry, in the order in which the music stood: what ends at the cursor goes in front. */
function remember(draft: Draft, range: Range, appends = false): Draft {
  const excerpt = filteredExcerpt(draft, range);
  const [latest, ...older] = draft.killRing;
  const joins = appends && latest && KILLS.includes(draft.previous ?? '');
  const isBackward = sameValue(range.to.cursor, placeOf(draft).cursor);
  const joined = (kill: Score): Score =>
    isBackward ? joinExcerpts(excerpt, kill, draft.newId) : joinExcerpts(kill, excerpt, draft.newId);
  const entry = joins ? joined(latest) : excerpt;
  const killRing = [entry, ...(joins ? older : draft.killRing)].slice(0, KILL_RING_SIZE);
  const write = draft.host.writeClipboard;
  return write ? withEffect({ ...draft, killRing }, () => write(excerptToText(entry))) : { ...draft, killRing };
}

const kill = (draft: Draft, range: Range, appends: boolean): Draft =>
  (pushes(draft) && !draft.leftOut ? closeUp : eraseRange)(remember(draft, range, appends), range);

/** As C-k kills a line: the rest of the bar, or at its end the barline. */
function killBar(draft: Draft): Draft {
  requireElement(draft);
  const place = placeOf(draft);
  const next = draft.score.measures[place.measureIndex + 1];
  const atEnd = place.index === place.elements.length;
  if (atEnd && (!next || next.startsSegment || place.address.slice !== 'body'))
    refuse('There is nothing more to kill here.');
  const end = atEnd
    ? cursorIn(barView(draft.score, place.layer.id, place.measureIndex + 1), 0)
    : cursorIn(place, place.elements.length);
  return kill(draft, checked(resolveRange(draft.score, place.cursor, end)), true);
}

const latestKill = ({ killRing }: Draft): Score => killRing[0] ?? refuse('Nothing has been copied.');

/** The mark is left at the start of what was yanked. */
const yank = (draft: Draft): Draft => ({
  ...paste(draft, latestKill(draft)),
  mark: draft.cursor,
  yank: { before: draft.score, focus: focusOf(draft) },
});

function rotateYank(draft: Draft): Draft {
  if (!draft.yank || !YANKS.includes(draft.previous ?? '')) return refuse('The previous command was not a yank.');
  const killRing = [...draft.killRing.slice(1), latestKill(draft)];
  return yank({ ...draft, ...draft.yank.focus, score: draft.yank.before, killRing });
}

function pasteClipboard(draft: Draft, text: string | undefined): Draft {
  if (text !== undefined) return paste(draft, excerptFromText(text) ?? refuse('The clipboard holds no music.'));
  return paste(draft, excerptFromText(draft.host.readClipboard?.() ?? '') ?? latestKill(draft));
}

/** The copy is selected if the original was, so that the key can be pressed again. */
function repeatSelection(draft: Draft): Draft {
  const range = selectionOf(draft);
  const { from, to, layers } = range;
  const start = layers.length > 1 ? { ...to.address, layer: layers[0] ?? '', onset: to.onset } : to.cursor;
  // A dynamic or words hold on by themselves, so a single chord is struck again without them.
  const excerpt = withoutKinds(filteredExcerpt(draft, range), draft.region ? [] : ['dynamics', 'text']);
  const pasted = paste({ ...draft, cursor: start, item: undefined, region: undefined }, excerpt);
  if (!draft.region || !keepsMeter(draft)) return pasted;
  const { address, onset } = placeOf(pasted);
  const cursor = layers.length > 1 ? { ...address, layer: layers.at(-1) ?? from.layer.id, onset } : pasted.cursor;
  return { ...pasted, cursor, mark: start, region: 'shift' };
}

const clipboardText = optional(data('Text of the clipboard', (given) => typeof given === 'string'));

export const CLIPBOARD_COMMANDS = [
  command('Copy', 'Copies the selection, with its slurs and lyrics.', (draft) =>
    say(remember(draft, selectionOf(draft)), 'Copied.'),
  ),
  command('Cut', 'Copies the selection and deletes it.', (draft) => kill(draft, selectionOf(draft), false)),
  commandWith(
    'Paste',
    'Puts the copied music at the cursor, at the pitch at which it sounded.',
    { text: clipboardText },
    (draft, { text }) => pasteClipboard(draft, text),
    REPEATS,
  ),
  commandWith(
    'Enter Recording',
    'Writes what was recorded over the layer that it was recorded in.',
    { recording: data('Recording', isRecording) },
    (draft, { recording }) => enterRecording(draft, recording),
  ),
  command(
    'Repeat Selection',
    'Writes the selection, or the current element, again after itself.',
    repeatSelection,
    REPEATS,
  ),
  command('Copy Region', 'Puts the region on the kill ring.', (draft) =>
    say({ ...remember(draft, regionOf(draft)), region: undefined }, 'Copied.'),
  ),
  command('Kill Region', 'Takes the region out and puts it on the kill ring. Kills in a row make one entry.', (draft) =>
    kill(draft, regionOf(draft), true),
  ),
  command('Kill Bar', 'Kills the rest of the bar or, at its end, the barline.', killBar, REPEATS),
  command('Yank', 'Inserts the latest kill.', yank, REPEATS),
  command('Rotate Yank', 'Replaces what was just yanked with the kill before it.', rotateYank, REPEATS),
];
