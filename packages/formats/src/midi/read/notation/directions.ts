import { VELOCITIES } from '@tutti/playback';
import { beatsOf, fraction, toNumber, type Anchor, type LayerId, type StaffId, type TempoMark } from '@tutti/score';
import { cheapest, groupBy, median, toFraction, WHOLE, type PlayedNote, type Timed } from '../recording';
import { snap } from '../time/grid';
import type { Draft, Sheet } from './sheet';

const SIXTEENTH = WHOLE / 16;
/** A tempo is printed if it lasts so long and is so far from the last one printed. Others are only played. */
const [PRINTED_LENGTH, PRINTED_CHANGE] = [2 * WHOLE, 0.04];

/** The last value at each place on a grid, where it differs from the one before. */
function changesOf<T>(items: readonly Timed<T>[], step: number): Timed<T>[] {
  const last = new Map(items.map(({ time, value }) => [snap(time, step), value]));
  return Array.from(last, ([time, value]) => ({ time, value })).filter(
    ({ value }, index, all) => value !== all[index - 1]?.value,
  );
}

function metronomeMark({ meter }: Draft, quartersPerMinute: number): Pick<TempoMark, 'beat' | 'perMinute'> {
  const [first] = beatsOf(meter);
  const beat = first && meter.unit > 4 && meter.beats % 3 === 0 ? first : fraction(1, 4);
  return { beat, perMinute: `${Math.round(quartersPerMinute / 4 / toNumber(beat))}` };
}

export function writeTempos(tempos: readonly Timed<number>[], sheet: Sheet): void {
  const changes = changesOf(tempos, SIXTEENTH);
  let printed = 0;
  changes.forEach(({ time, value }, index) => {
    const draft = sheet.at(time);
    if (time >= draft.end) return;
    const quartersPerMinute = Math.min(2000, Math.round(value * 100) / 100);
    const lasts = (changes[index + 1]?.time ?? Infinity) - time >= PRINTED_LENGTH;
    const shown = (lasts || time === 0) && Math.abs(value - printed) > PRINTED_CHANGE * value;
    if (shown) printed = value;
    const place = { id: `tempo-${draft.marks.length}`, onset: toFraction(time - draft.start) };
    draft.marks.push({
      ...place,
      kind: 'tempo',
      quartersPerMinute,
      ...(shown && metronomeMark(draft, quartersPerMinute)),
    });
  });
}

export function writeMarkers(markers: readonly Timed<string>[], sheet: Sheet): void {
  for (const [draft, inside] of groupBy(
    markers.filter(({ value }) => value),
    ({ time }) => sheet.at(time + SIXTEENTH),
  )) {
    draft.marks.push({ id: 'rehearsal', kind: 'rehearsal', onset: toFraction(0), text: inside[0].value });
  }
}

export function writePedal(pedal: readonly Timed<boolean>[], layer: LayerId, staff: StaffId, sheet: Sheet): void {
  const end = sheet.at(Infinity).end;
  const anchorAt = (time: number, draft: Draft): Anchor => ({
    layer,
    measure: draft.key,
    onset: toFraction(time - draft.start),
  });
  const moves = pedal.filter(({ value }, index) => value !== (pedal[index - 1]?.value ?? false));
  moves.forEach(({ time, value }, index) => {
    const [down = 0, up = 0] = [time, moves[index + 1]?.time ?? end].map((each) =>
      Math.min(end, snap(each, 2 * SIXTEENTH)),
    );
    if (!value || up <= down) return;
    const [from, to] = [anchorAt(down, sheet.at(down)), anchorAt(up, sheet.at(up - 1))];
    sheet.at(down).spanners.push({ id: `pedal-${index}`, kind: 'pedal', staff, from, to, line: 'solid' });
  });
}

const PRINTED_DYNAMICS = ['pp', 'p', 'mp', 'mf', 'f', 'ff'] as const;
/** A new dynamic needs the level of two measures to move this far from the printed one. */
const DYNAMIC_CHANGE = 14;

/** The dynamics of a part, by the measures in which they start. */
export function dynamicsOf(notes: readonly PlayedNote[], sheet: Sheet): Map<Draft, string> {
  const levels = Array.from(
    groupBy(notes, ({ start }) => sheet.at(start)),
    ([draft, inside]) => {
      return { draft, level: median(inside.map(({ velocity }) => velocity)) ?? 0 };
    },
  ).sort((a, b) => a.draft.start - b.draft.start);
  const dynamics = new Map<Draft, string>();
  let current: keyof typeof VELOCITIES | undefined;
  levels.forEach(({ draft, level }, index) => {
    const name = cheapest(PRINTED_DYNAMICS, (each) => Math.abs(VELOCITIES[each] - level));
    const moved = (to: number): boolean => !current || Math.abs(to - VELOCITIES[current]) >= DYNAMIC_CHANGE;
    if (name !== current && moved(level) && moved(levels[index + 1]?.level ?? level))
      dynamics.set(draft, (current = name));
  });
  return dynamics;
}
