import type { NoteEvent } from '@tutti/playback';
import type { LayerId } from '@tutti/score';
import { CHANNELS, DRUM_CHANNEL } from '../smf';

export interface Address {
  readonly port: number;
  readonly channel: number;
}

/** The names under which a layer may share channels with others. */
export interface Kinship {
  readonly staff: string;
  readonly part: string;
  readonly instrument: string;
}

const MELODIC_CHANNELS = Array.from({ length: CHANNELS }, (_, channel) => channel).filter(
  (each) => each !== DRUM_CHANNEL,
);
const SLACK_SECONDS = 1e-6;

/** A channel in use. Program and bend act on all its notes, so they can change only while it is silent. */
interface Lane {
  last: NoteEvent;
  busyUntil: number;
  readonly notes: NoteEvent[];
}

const endOf = ({ time, duration, ringing }: NoteEvent): number => time + duration + ringing;

function lanesFor(notes: readonly NoteEvent[]): Lane[] {
  const lanes: Lane[] = [];
  for (const note of notes) {
    let lane = lanes.find(({ last }) => last.program === note.program && last.cents === note.cents);
    if (!lane) {
      const [freest] = lanes.toSorted((a, b) => a.busyUntil - b.busyUntil);
      const full = lanes.length === MELODIC_CHANNELS.length;
      lane = freest && (full || freest.busyUntil <= note.time + SLACK_SECONDS) ? freest : undefined;
    }
    if (!lane) lanes.push((lane = { last: note, busyUntil: 0, notes: [] }));
    lane.last = note;
    lane.busyUntil = Math.max(lane.busyUntil, endOf(note));
    lane.notes.push(note);
  }
  return lanes;
}

function groupLanes(
  notes: readonly NoteEvent[],
  nameOf: (layer: LayerId) => string,
  order: readonly LayerId[],
): Lane[][] {
  const groups = new Map<string, NoteEvent[]>(order.map((layer) => [nameOf(layer), []]));
  for (const note of notes) groups.get(nameOf(note.layer))?.push(note);
  return Array.from(groups.values(), lanesFor);
}

/**
 * A channel for each note. Many players know only one port, so layers share channels as far as it takes to fit into it:
 * first those of a part, then all with one instrument. If that is not enough, each staff has its own, on further ports.
 */
export function assignChannels(
  notes: readonly NoteEvent[],
  kinships: ReadonlyMap<LayerId, Kinship>,
): Map<NoteEvent, Address> {
  const pitched = notes.filter(({ percussion }) => !percussion);
  const by = (kind?: keyof Kinship): Lane[][] =>
    groupLanes(pitched, (layer) => (kind && kinships.get(layer)?.[kind]) ?? layer, [...kinships.keys()]);
  let groups = by();
  const fits = (): boolean => groups.flat().length <= MELODIC_CHANNELS.length;
  for (const kind of ['part', 'instrument', 'staff'] as const) if (!fits()) groups = by(kind);

  const addresses = new Map<NoteEvent, Address>();
  let [port, used] = [0, 0];
  for (const lanes of groups) {
    if (used + lanes.length > MELODIC_CHANNELS.length) [port, used] = [port + 1, 0];
    for (const lane of lanes) {
      const address = { port, channel: MELODIC_CHANNELS[used++] ?? 0 };
      for (const note of lane.notes) addresses.set(note, address);
    }
  }
  return addresses;
}
