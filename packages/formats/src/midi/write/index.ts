import { BEND_RANGE_CENTS, centsOf, eventsOf, performanceOf, type NoteEvent, type PedalEvent } from '@tutti/playback';
import { holdsNotes, partOfLayer, type LayerId, type Score, type StaffId } from '@tutti/score';
import type { Selection } from '../../common/writer';
import { BEND_CENTRE, CONTROLLER, DRUM_CHANNEL, META, STATUS } from '../smf';
import { assignChannels, type Address, type LayerGroups } from './channels';
import { conductorTrack, ticksOf, TICKS_PER_QUARTER } from './conductor';
import { addLyrics } from './lyrics';
import { midiFile, RANK, Track } from './track';

/** The controller's highest value. */
const PEDAL_DOWN = 127;
/** Deselects the registered parameter, so that later data changes nothing. */
const NO_PARAMETER = 127;

/** Says how many cents a full bend is. Two semitones are the default, but some players remember another file's. */
const bendRangeSetup = (range: number): number[][] => [
  [CONTROLLER.parameter, 0],
  [CONTROLLER.parameterFine, 0],
  [CONTROLLER.dataEntry, range / 100],
  [CONTROLLER.dataEntryFine, 0],
  [CONTROLLER.parameter, NO_PARAMETER],
  [CONTROLLER.parameterFine, NO_PARAMETER],
];

/** In cents: the most that General MIDI players must be able to bend. */
const WIDEST_BEND_RANGE = 2400;
/** A pitch that moves is set anew after so many ticks: a 128th note. */
const BEND_STEP_TICKS = TICKS_PER_QUARTER / 32;

const bendOf = (cents: number, range: number): number =>
  Math.max(0, Math.min(2 * BEND_CENTRE - 1, Math.round(BEND_CENTRE * (1 + cents / range))));

/** The same on all channels, since staves may share them. */
function bendRangeFor(notes: readonly NoteEvent[]): number {
  const widest = notes.reduce(
    (most, { cents, pitchCurve = [] }) => Math.max(most, ...pitchCurve.map((point) => Math.abs(cents + point.cents))),
    BEND_RANGE_CENTS,
  );
  return Math.min(WIDEST_BEND_RANGE, 100 * Math.ceil(widest / 100));
}

/** The bends after a note's start. Returns the last. */
function writePitchCurve(track: Track, { note, channel, on, off }: Placed, range: number): number {
  let last = bendOf(centsOf(note, 0), range);
  for (let tick = on + BEND_STEP_TICKS; note.pitchCurve && tick < off; tick += BEND_STEP_TICKS) {
    const bend = bendOf(centsOf(note, (tick - on) / (off - on)), range);
    if (bend !== last) track.add(tick, RANK.setup, [STATUS.bend | channel, bend & 0x7f, bend >> 7]);
    last = bend;
  }
  return last;
}

interface Placed {
  readonly note: NoteEvent;
  readonly channel: number;
  readonly on: number;
  off: number;
}

/** One staff's notes. A key that is struck again while it is down is released first. */
function writeNotes(track: Track, notes: readonly Placed[], range: number, shared: (channel: number) => boolean): void {
  const down = new Map<string, Placed>();
  const setups = new Map<number, { program: number; bend: number | undefined }>();
  for (const placed of notes) {
    const { note, channel, on } = placed;
    const earlier = down.get(`${channel} ${note.key}`);
    if (earlier && earlier.off > on && earlier.on < on)
      [earlier.off, placed.off] = [on, Math.max(placed.off, earlier.off)];
    down.set(`${channel} ${note.key}`, placed);

    const setup = setups.get(channel);
    const [bend, unsure] = [bendOf(centsOf(note, 0), range), shared(channel)];
    if (unsure || setup?.program !== note.program)
      track.add(setup ? on : 0, RANK.setup, [STATUS.program | channel, note.program]);
    const bends = bend !== (setup?.bend ?? BEND_CENTRE) || (unsure && !note.percussion) || !!note.pitchCurve;
    if (bends && setup?.bend === undefined) {
      for (const data of bendRangeSetup(range)) track.add(0, RANK.setup, [STATUS.controller | channel, ...data]);
    }
    if (bends) track.add(on, RANK.setup, [STATUS.bend | channel, bend & 0x7f, bend >> 7]);
    setups.set(channel, { program: note.program, bend: bends ? writePitchCurve(track, placed, range) : setup?.bend });
  }
  for (const { note, channel, on, off } of notes) {
    track.add(on, RANK.strike, [STATUS.noteOn | channel, note.key, note.velocity]);
    track.add(off, RANK.release, [STATUS.noteOff | channel, note.key, 0]);
  }
}

function layerGroupsOf(score: Score, pedals: readonly PedalEvent[]): Map<LayerId, LayerGroups> {
  const partIds = new Map(score.layers.map((layer) => [layer.id, partOfLayer(score, layer)?.id ?? '']));
  const pedalled = new Set(pedals.map(({ layer }) => partIds.get(layer)));
  return new Map(
    score.layers.map(({ id, staves: [staff = ''], instrument }) => {
      const part = partIds.get(id) ?? '';
      return [id, { staff, part, instrument: pedalled.has(part) ? part : `program ${instrument.program}` }];
    }),
  );
}

/** The channels that several staves use with more than one program or bend. Each note on them must set both again. */
function contestedChannels(
  addresses: ReadonlyMap<NoteEvent, Address>,
  staffOf: (note: NoteEvent) => unknown,
): Set<string> {
  const users = new Map<string, { staves: Set<unknown>; setups: Set<string> }>();
  for (const [note, { port, channel }] of addresses) {
    const use = users.get(`${port} ${channel}`) ?? { staves: new Set(), setups: new Set() };
    users.set(`${port} ${channel}`, use);
    use.staves.add(staffOf(note));
    use.setups.add(`${note.program} ${note.pitchCurve ? note.time : ''} ${note.cents}`);
  }
  return new Set([...users].filter(([, use]) => use.staves.size > 1 && use.setups.size > 1).map(([name]) => name));
}

/** The score as it is played, as a Standard MIDI File with a track for each staff. */
export function writeMidi(score: Score, { part: only }: Selection = {}): Uint8Array<ArrayBuffer> {
  const { timeline } = performanceOf(score);
  const tickAt = (seconds: number): number => ticksOf(timeline.wholesAt(seconds));
  const wanted = new Set(
    score.layers.filter((layer) => !only || partOfLayer(score, layer)?.id === only).map(({ id }) => id),
  );
  const events = eventsOf(score).filter(({ layer }) => wanted.has(layer));
  const notes = events.filter((event) => event.kind === 'note');
  const pedals = events.filter((event) => event.kind === 'pedal');
  const layerGroups = layerGroupsOf(score, pedals);
  const addresses = assignChannels(notes, layerGroups);
  const staffOf = ({ layer }: NoteEvent): StaffId | undefined => layerGroups.get(layer)?.staff;
  const contested = contestedChannels(addresses, staffOf);
  const range = bendRangeFor(notes);

  const tracks = score.staves.flatMap((staff) => {
    const { id, part } = staff;
    if (!holdsNotes(staff) || (only && part !== only)) return [];
    const track = new Track();
    const own = notes.filter((note) => staffOf(note) === id);
    const port = own.reduce((found, note) => addresses.get(note)?.port ?? found, 0);
    const placed = own.map((note) => {
      const [channel, on] = [addresses.get(note)?.channel ?? DRUM_CHANNEL, tickAt(note.time)];
      return { note, channel, on, off: Math.max(on + 1, tickAt(note.time + note.duration)) };
    });
    const name =
      score.parts.find((each) => each.id === part)?.name || score.layers.find(({ staves }) => staves[0] === id)?.name;
    track.text(0, META.name, name?.replace(/\s+/g, ' ') ?? '');
    track.meta(0, META.port, [port & 0x7f]);
    writeNotes(track, placed, range, (channel) => contested.has(`${port} ${channel}`));
    addLyrics(track, score, id, timeline);
    const pedalling = pedals.filter(({ layer }) => layerGroups.get(layer)?.part === part);
    for (const channel of new Set(placed.map((each) => each.channel))) {
      for (const { time, duration } of pedalling) {
        track.add(tickAt(time), RANK.setup, [STATUS.controller | channel, CONTROLLER.pedal, PEDAL_DOWN]);
        track.add(tickAt(time + duration), RANK.release, [STATUS.controller | channel, CONTROLLER.pedal, 0]);
      }
    }
    return [track];
  });
  return midiFile([conductorTrack(score, timeline), ...tracks], TICKS_PER_QUARTER, tickAt(timeline.duration));
}
