import {
  compareFractions,
  HIGHEST_PITCH,
  joinsNotes,
  LOWEST_PITCH,
  minFraction,
  sameFraction,
  ZERO,
} from '@tutti/score';
import { signMark } from '../assemble/building';
import type { SpannerLook, Spot } from '../assemble/parsed';
import { checkLimit } from '../common/limits';
import { appended } from '../common/lists';
import { textOf, type XmlNode } from '../xml/node';
import { placeGuitarBend } from './bends';
import { readArpeggio } from './marks';
import { lookOf, readEnding, wordsOfLine } from './spanner-looks';
import type { End, FileSpanner } from './spanners';
import {
  compareMoments,
  trackOf,
  voiceName,
  VOICES_ON_STAFF,
  type Entry,
  type StaffMeasure,
  type StaffState,
} from './state';
import { integerOf, isInvisible, isOff, isOn, leftOut } from './values';

const measureAt = ({ staff, measure }: End): StaffMeasure | undefined => staff.measures[measure];

/** A line that stops at the start of a measure, or past the last one, ends with the measure before. */
function lineEnd(from: End, to: End | undefined): End {
  const { measures } = from.staff;
  const stop = to && compareMoments(to, from) > 0 ? to : { measure: from.measure + 1, onset: ZERO };
  const inside = stop.onset.n > 0 && stop.measure < measures.length;
  const measure = inside ? stop.measure : Math.max(from.measure, Math.min(stop.measure, measures.length) - 1);
  const length = measures[measure]?.length ?? ZERO;
  return { staff: from.staff, voice: from.voice, measure, onset: inside ? minFraction(stop.onset, length) : length };
}

/** The end at its event, or else at the last one of its staff that starts before it. */
function atEvent(end: End | undefined, strictlyBefore = false): End | undefined {
  if (!end || end.event) return end;
  const reached = ({ onset }: Entry): boolean => compareFractions(onset, end.onset) < (strictlyBefore ? 0 : 1e-9);
  const entries = measureAt(end)?.entries.filter(reached) ?? [];
  const own = entries.filter(({ voice }) => voice === end.voice);
  const found =
    own.findLast(({ grace }) => grace === end.grace) ??
    entries.find(({ onset, grace }) => sameFraction(onset, end.onset) && grace === undefined) ??
    entries.at(-1);
  return found && { ...end, event: found.event };
}

function spotOf(end: End): Spot {
  const { event, staff, onset } = end;
  return event
    ? { onset: event.onset, staff: event.staff, voice: event.voice, event }
    : { onset, staff: staff.index, voice: voiceName(end) };
}

function addEdges({ node }: FileSpanner, look: SpannerLook, from: End, to: End | undefined, number: number): void {
  const edge = { family: look.kind, number: `${number}`, onNote: from.event !== undefined };
  const edges = measureAt(from)?.parsed.edges ?? [];
  checkLimit('symbolsInMeasure', edges.push({ ...edge, look, hidden: isInvisible(node), spot: spotOf(from) }));
  if (to) measureAt(to)?.parsed.edges.push({ ...edge, spot: spotOf(to) });
}

/** What starts on a staff from one end up to, but not at, the other. */
const entriesBetween = (from: End, to: End): Entry[] =>
  from.staff.measures.slice(from.measure, to.measure + 1).flatMap(({ entries }, offset) =>
    entries.filter(({ onset }) => {
      const at = { measure: from.measure + offset, onset };
      return compareMoments(at, from) >= 0 && compareMoments(at, to) < 0;
    }),
  );

/** A file has the notes under an octave line where they are drawn, and the model where they sound. */
function moveByOctaves(from: End, to: End, octaves: number): void {
  for (const { event } of entriesBetween(from, to)) {
    const moved = event.notes.map(({ pitch }) => pitch + 7 * octaves);
    if (moved.every((pitch) => pitch >= LOWEST_PITCH && pitch <= HIGHEST_PITCH))
      for (const note of event.notes) note.pitch += 7 * octaves;
  }
}

function placeLine(spanner: FileSpanner, look: SpannerLook, number: number): void {
  const { node, from } = spanner;
  if (look.kind === 'octave' && spanner.to && compareMoments(from, spanner.to) === 0) return;
  const to = lineEnd(from, spanner.to);
  if (look.kind === 'octave') moveByOctaves(from, to, look.octaves ?? 0);
  if (look.kind !== 'trill') return addEdges(spanner, look, { ...from, event: undefined }, to, number);
  const first = atEvent(from);
  if (!first?.event) return;
  if (textOf(node, 'subtype') !== 'prallprall') first.event.marks = appended(first.event.marks, signMark('trill-mark'));
  addEdges(spanner, look, first, atEvent(to, true), number);
}

/** An arpeggio stands on its top chord, and says how far down it reaches: in staves, or from version 4.2 in voices. */
function spreadArpeggio(node: XmlNode, from: End, staves: readonly StaffState[], version: number): void {
  const span = integerOf(node, 'span', 1, Infinity) ?? 1;
  const first = trackOf(from);
  const end = version >= 4.2 ? first + span : trackOf({ staff: from.staff, voice: 0 }) + span * VOICES_ON_STAFF;
  for (const staff of staves.filter(({ part }) => part === from.staff.part)) {
    for (const { event, voice, onset } of staff.measures[from.measure]?.entries ?? []) {
      const reached = trackOf({ staff, voice }) > first && trackOf({ staff, voice }) < end;
      const lacksOne = !event.isRest && !event.grace && !event.marks.some(({ kind }) => kind === 'arpeggio');
      if (reached && lacksOne && sameFraction(onset, from.onset))
        event.marks = appended(event.marks, readArpeggio(node));
    }
  }
}

/** Ties, endings, bends, vibratos and changes of tempo are spanners in a file, and not in the model. Says whether it is one of them. */
function placeOther({ node, from, to }: FileSpanner, { parsed, warn }: StaffMeasure): boolean {
  if (node.name === 'Tie') {
    if (from.note) from.note.tieRight = true;
    if (to?.note) to.note.tieLeft = true;
  } else if (node.name === 'GuitarBend') {
    return placeGuitarBend(node, from, atEvent(to)?.event);
  } else if (node.name === 'Vibrato') {
    for (const { event, voice } of entriesBetween(from, lineEnd(from, to)))
      if (voice === from.voice) for (const note of event.notes) note.vibrato = true;
  } else if (node.name === 'Volta') {
    const { barlines } = measureAt(lineEnd(from, to))?.parsed ?? parsed;
    parsed.barlines.endingStart = readEnding(node, warn);
    barlines.endingStop = isOn(node, 'endHookType') || isOn(node, 'endHook') ? 'closed' : 'open';
  } else if (node.name === 'GradualTempoChange') {
    const text = wordsOfLine(node, warn) ?? 'rit.';
    parsed.measureMarks.push({ spot: spotOf(from), mark: { kind: 'text', text, hidden: isInvisible(node) } });
  } else return false;
  return true;
}

/** Adds the spanners of a file to their measures, once all of it is read. */
export function placeSpanners(spanners: readonly FileSpanner[], staves: readonly StaffState[], version: number): void {
  spanners.forEach((spanner, number) => {
    const { node, from, to } = spanner;
    const measure = measureAt(from);
    if (!measure || placeOther(spanner, measure)) return;
    if (node.name === 'Arpeggio') return spreadArpeggio(node, from, staves, version);
    const look = lookOf(node, version, measure.warn);
    if (!look) measure.warn(leftOut(node.name));
    else if (joinsNotes(look)) {
      const first = atEvent(from);
      if (first) addEdges(spanner, look, first, atEvent(to), number);
    } else if (look.kind !== 'pedal' && look.text && isOff(node, 'lineVisible')) {
      const words = { kind: 'text', text: look.text, italic: true, placement: look.placement ?? 'below' } as const;
      measure.parsed.marks.push({ spot: spotOf(from), mark: { ...words, hidden: isInvisible(node) } });
    } else placeLine(spanner, look, number);
  });
}
