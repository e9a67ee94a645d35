import { isDoubled, samePitch } from '@tutti/score';
import { blankEvent, type ParsedEvent } from './parsed';

/** A stem holds one pitch twice only on two strings, so a doubled note moves to an event of its own. */
export function splitUnisons(event: ParsedEvent): ParsedEvent | undefined {
  const doubled = event.notes.filter((note, at, all) => all.findIndex((other) => isDoubled(other, note)) < at);
  if (doubled.length === 0) return undefined;
  event.notes = event.notes.filter((note) => !doubled.includes(note));
  const { onset, length, value, staff, voice, ratio, grace, cue } = event;
  const notes = doubled.filter((note, at) => doubled.findIndex((other) => samePitch(other, note)) === at);
  return { ...blankEvent(onset, length, value, staff), voice, ratio, grace, cue, notes, besideChord: true };
}
