import { beatsOf, flagCount, meterLength, sameFraction, toNumber } from '@tutti/score';
import { joinByBeam } from '../assemble/building';
import { endOf } from '../assemble/lengths';
import type { ParsedEvent } from '../assemble/parsed';
import { attribute, childrenNamed } from '../xml/node';
import type { Time } from './signatures';

/** An event, and how the writer has it beamed where that is not by the meter. */
export interface Stem {
  readonly event: ParsedEvent;
  readonly mode?: string;
}

/** A meter's beaming counts in thirty-seconds. */
const STEPS_IN_WHOLE = 32;

/** Whether the meter starts a new beam at a step of the measure, for notes with so many flags. */
function meterBreaks({ meter, groups }: Time, step: number, flags: number): boolean {
  if (groups) {
    const node = childrenNamed(groups, 'Node').find((each) => Number(attribute(each, 'pos')) === step);
    // One hexadecimal digit each for eighths, sixteenths and shorter notes.
    return ((Number(attribute(node, 'action')) >> (4 * (Math.min(flags, 3) - 1))) & 0xf) === 1;
  }
  const halves = meter.unit === 2 || (meter.beats === 4 && meter.unit === 4);
  if (halves) return step % (STEPS_IN_WHOLE / (flags > 1 ? 4 : 2)) === 0;
  let beat = 0;
  return beatsOf(meter).some((length) => (beat += STEPS_IN_WHOLE * toNumber(length)) === step);
}

/** How many beams go on through the left side of a stem, by its mode. Version 4 renamed the last two. */
function beamsByMode(mode: string, version: number): number | undefined {
  if (mode === 'begin' || mode === 'no') return 0;
  if (mode === 'mid' || mode === 'end') return Infinity;
  if (mode === 'begin16') return 1;
  if (mode === 'begin32') return version < 4 ? 1 : 2;
  return mode === 'begin64' ? 2 : undefined;
}

/** Beams one voice of one measure. A file states only where the beams differ from those of the meter. */
export function beamVoice(stems: readonly Stem[], time: Time, upbeat: number, version: number): void {
  let before: Stem | undefined;
  for (const stem of stems) {
    const { event, mode = '' } = stem;
    const stated = beamsByMode(mode, version);
    // A beam passes over a rest only where the next note asks for it.
    if (event.isRest && stated === undefined && flagCount(event.value) > 0) continue;
    if (before && before.mode !== 'no' && before.mode !== 'end') {
      const inMeter = (upbeat + toNumber(event.onset) * toNumber(time.speed)) % toNumber(meterLength(time.meter));
      const step = Math.round(inMeter * STEPS_IN_WHOLE * 1e6) / 1e6;
      const flags = Math.max(1, flagCount(event.value), flagCount(before.event.value));
      const joined = event.grace ?? (sameFraction(endOf(before.event), event.onset) && !meterBreaks(time, step, flags));
      joinByBeam(before.event, event, stated ?? (joined ? Infinity : 0));
    }
    before = stem;
  }
}
