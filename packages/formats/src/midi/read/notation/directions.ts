import { VELOCITIES } from '@tutti/playback';
import { beatsOf, fraction, toNumber, type Anchor, type LayerId, type StaffId, type TempoMark } from '@tutti/score';
import { groupBy } from '../../../common/lists';
import { cheapest, median, toFraction, WHOLE, type MidiNote, type Timed } from '../recording/recording';
import { snap } from '../time/grid';
import type { MeasureBuilder, ScoreBuilder } from './score-builder';

const SIXTEENTH = WHOLE / 16;
/** A tempo that lasts less than two whole notes is played but not printed. */
const PRINTED_LENGTH = 2 * WHOLE;
/** A share of the tempo. One that differs less from the last printed one is played but not printed. */
const PRINTED_CHANGE = 0.04;

/** The last value at each place on a grid, where it differs from the one before. */
function changesOf<T>(items: readonly Timed<T>[], step: number): Timed<T>[] {
  const last = new Map(items.map(({ time, value }) => [snap(time, step), value]));
  return Array.from(last, ([time, value]) => ({ time, value })).filter(
    ({ value }, index, all) => value !== all[index - 1]?.value,
  );
}

function metronomeMark({ meter }: MeasureBuilder, quartersPerMinute: number): Pick<TempoMark, 'beat' | 'perMinute'> {
  const [first] = beatsOf(meter);
  const beat = first && meter.unit > 4 && meter.beats % 3 === 0 ? first : fraction(1, 4);
  return { beat, perMinute: `${Math.round(quartersPerMinute / 4 / toNumber(beat))}` };
}

export function writeTempos(tempos: readonly Timed<number>[], builder: ScoreBuilder): void {
  const changes = changesOf(tempos, SIXTEENTH);
  let printed = 0;
  changes.forEach(({ time, value }, index) => {
    const measure = builder.at(time);
    if (time >= measure.end) return;
    const quartersPerMinute = Math.min(2000, Math.round(value * 100) / 100);
    const lasts = (changes[index + 1]?.time ?? Infinity) - time >= PRINTED_LENGTH;
    const shown = (lasts || time === 0) && Math.abs(value - printed) > PRINTED_CHANGE * value;
    if (shown) printed = value;
    const place = { id: `tempo-${measure.marks.length}`, onset: toFraction(time - measure.start) };
    measure.marks.push({
      ...place,
      kind: 'tempo',
      quartersPerMinute,
      ...(shown && metronomeMark(measure, quartersPerMinute)),
    });
  });
}

export function writeMarkers(markers: readonly Timed<string>[], builder: ScoreBuilder): void {
  for (const [measure, inside] of groupBy(
    markers.filter(({ value }) => value),
    ({ time }) => builder.at(time + SIXTEENTH),
  )) {
    measure.marks.push({ id: 'rehearsal', kind: 'rehearsal', onset: toFraction(0), text: inside[0].value });
  }
}

export function writePedal(
  pedal: readonly Timed<boolean>[],
  layer: LayerId,
  staff: StaffId,
  builder: ScoreBuilder,
): void {
  const end = builder.at(Infinity).end;
  const anchorAt = (time: number, measure: MeasureBuilder): Anchor => ({
    layer,
    measure: measure.key,
    onset: toFraction(time - measure.start),
  });
  const moves = pedal.filter(({ value }, index) => value !== (pedal[index - 1]?.value ?? false));
  moves.forEach(({ time, value }, index) => {
    const [down = 0, up = 0] = [time, moves[index + 1]?.time ?? end].map((each) =>
      Math.min(end, snap(each, 2 * SIXTEENTH)),
    );
    if (!value || up <= down) return;
    const [from, to] = [anchorAt(down, builder.at(down)), anchorAt(up, builder.at(up - 1))];
    builder.at(down).spanners.push({ id: `pedal-${index}`, kind: 'pedal', staff, from, to, line: 'solid' });
  });
}

const PRINTED_DYNAMICS = ['pp', 'p', 'mp', 'mf', 'f', 'ff'] as const;
/** A new dynamic needs the level of two measures to move this far from the printed one. */
const DYNAMIC_CHANGE = 14;

/** The dynamics of a part, by the measures in which they start. */
export function dynamicsOf(notes: readonly MidiNote[], builder: ScoreBuilder): Map<MeasureBuilder, string> {
  const levels = Array.from(
    groupBy(notes, ({ start }) => builder.at(start)),
    ([measure, inside]) => {
      return { measure, level: median(inside.map(({ velocity }) => velocity)) ?? 0 };
    },
  ).sort((a, b) => a.measure.start - b.measure.start);
  const dynamics = new Map<MeasureBuilder, string>();
  let current: keyof typeof VELOCITIES | undefined;
  levels.forEach(({ measure, level }, index) => {
    const name = cheapest(PRINTED_DYNAMICS, (each) => Math.abs(VELOCITIES[each] - level));
    const moved = (to: number): boolean => !current || Math.abs(to - VELOCITIES[current]) >= DYNAMIC_CHANGE;
    if (name !== current && moved(level) && moved(levels[index + 1]?.level ?? level))
      dynamics.set(measure, (current = name));
  });
  return dynamics;
}
