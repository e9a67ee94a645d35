import type { NoteEvent } from '@tutti/playback';
import type { LayerId } from '@tutti/score';
import { CHANNELS, DRUM_CHANNEL } from '../smf';

export interface Address {
  readonly port: number;
  readonly channel: number;
}

/** What a layer belongs to. When channels run short, layers that have one of these in common share theirs. */
export interface LayerGroups {
  readonly staff: string;
  readonly part: string;
  readonly instrument: string;
}

const MELODIC_CHANNELS = Array.from({ length: CHANNELS }, (_, channel) => channel).filter(
  (each) => each !== DRUM_CHANNEL,
);
/** Times that are meant to meet may miss each other by rounding. */
const SLACK_SECONDS = 1e-6;

/** A channel in use. Program and bend act on all its notes, so they can change only while it is silent. */
interface ChannelUse {
  last: NoteEvent;
  busyUntil: number;
  readonly notes: NoteEvent[];
}

const endOf = ({ time, duration, ringing }: NoteEvent): number => time + duration + ringing;

function channelUsesFor(notes: readonly NoteEvent[]): ChannelUse[] {
  const uses: ChannelUse[] = [];
  for (const note of notes) {
    let use = uses.find(
      ({ last }) => last.program === note.program && last.cents === note.cents && !last.pitchCurve && !note.pitchCurve,
    );
    if (!use) {
      const [freest] = uses.toSorted((a, b) => a.busyUntil - b.busyUntil);
      const full = uses.length === MELODIC_CHANNELS.length;
      use = freest && (full || freest.busyUntil <= note.time + SLACK_SECONDS) ? freest : undefined;
    }
    if (!use) uses.push((use = { last: note, busyUntil: 0, notes: [] }));
    use.last = note;
    use.busyUntil = Math.max(use.busyUntil, endOf(note));
    use.notes.push(note);
  }
  return uses;
}

function usesByGroup(
  notes: readonly NoteEvent[],
  nameOf: (layer: LayerId) => string,
  order: readonly LayerId[],
): ChannelUse[][] {
  const groups = new Map<string, NoteEvent[]>(order.map((layer) => [nameOf(layer), []]));
  for (const note of notes) groups.get(nameOf(note.layer))?.push(note);
  return Array.from(groups.values(), channelUsesFor);
}

/**
 * A channel for each note. Many players know only one port, so layers share channels as far as it takes to fit into it:
 * first those of a part, then all with one instrument. If that is not enough, each staff has its own, on further ports.
 */
export function assignChannels(
  notes: readonly NoteEvent[],
  layerGroups: ReadonlyMap<LayerId, LayerGroups>,
): Map<NoteEvent, Address> {
  const pitched = notes.filter(({ percussion }) => !percussion);
  const by = (kind?: keyof LayerGroups): ChannelUse[][] =>
    usesByGroup(pitched, (layer) => (kind && layerGroups.get(layer)?.[kind]) ?? layer, [...layerGroups.keys()]);
  let groups = by();
  const fits = (): boolean => groups.flat().length <= MELODIC_CHANNELS.length;
  for (const kind of ['part', 'instrument', 'staff'] as const) if (!fits()) groups = by(kind);

  const addresses = new Map<NoteEvent, Address>();
  let [port, used] = [0, 0];
  for (const uses of groups) {
    if (used + uses.length > MELODIC_CHANNELS.length) [port, used] = [port + 1, 0];
    for (const use of uses) {
      const address = { port, channel: MELODIC_CHANNELS[used++] ?? 0 };
      for (const note of use.notes) addresses.set(note, address);
    }
  }
  return addresses;
}
