import {
  findLayer,
  fretboardOf,
  PIANO,
  toNumber,
  type ChordSymbol,
  type Cluster,
  type Element,
  type Layer,
  type LayerId,
  type PlacedBar,
  type Score,
} from '@tutti/score';
import { EPSILON, type NoteEvent } from '../event';
import type { PlayedMeasure } from '../timeline/play-order';
import type { Timeline } from '../timeline/timeline';
import { touchOf } from './articulation';
import { timeBar, type TimedCluster } from './bar-timing';
import { ChordChanges } from './chord-changes';
import { bassVoicing, frettedVoicing, keyboardVoicing } from './voicing';

/** How hard a layer strikes a note at so many whole notes into the performance. */
type VelocityAt = (layer: LayerId, start: number, weight: number) => number | undefined;

/** No layer has this id, so the piano goes on when a singer mutes the melody that has the symbols. */
const PIANO_LAYER = '(chord symbols)';
/** Chords are softer than a melody with the same dynamic. */
const CHORD_WEIGHT = 0.75;
/** The piano strikes a chord again in so many further measures, and then waits for the next symbol. */
const MOST_MEASURES_HELD = 7;
/** From one string to the next. */
const STRUM_SECONDS = 0.008;
/** General MIDI has its keyboards and guitars before this program, and its basses from it on. */
const FIRST_BASS = 32;
const LAST_BASS = 39;
/** The double bass. */
const BOWED_BASS = 43;
const BANJO = 105;

/** What a player does with slashes. For a horn or a voice they mean a solo, and for a drummer a groove. */
function roleOf({ instrument: { program, percussion } }: Layer): 'chords' | 'bass' | undefined {
  if (percussion) return undefined;
  if (program < FIRST_BASS || program === BANJO) return 'chords';
  return program <= LAST_BASS || program === BOWED_BASS ? 'bass' : undefined;
}

const isSlash = (element: Element): boolean => element.kind === 'cluster' && element.slash !== undefined;
const isTiedOn = (cluster: Cluster | undefined): boolean => cluster?.notes.at(-1)?.tieRight === true;

/** Plays the chord symbols: on the rhythm section's slashes, and where nobody has those, held on a piano. */
export class Accompanist {
  readonly #changes: ChordChanges;

  constructor(
    private readonly score: Score,
    private readonly timeline: Timeline,
    private readonly velocityAt: VelocityAt,
  ) {
    this.#changes = new ChordChanges(score, timeline.measures);
  }

  /** What starts in one of the timeline's measures. With `layers`, only their slashes and symbols count. */
  notesIn(index: number, layers?: readonly LayerId[]): NoteEvent[] {
    const played = this.timeline.measures[index];
    if (!played || this.#changes.in(index).length === 0) return [];
    const isWanted = (id: LayerId): boolean => layers?.includes(id) ?? true;
    const players = played.context.bars.flatMap((placed) => {
      const layer = placed.bar.elements.some(isSlash) && findLayer(this.score, placed.bar.layer);
      return layer && roleOf(layer) && isWanted(layer.id) ? { placed, layer } : [];
    });
    const struck = players.flatMap(({ placed, layer }) => this.#onSlashes(placed, layer, index));
    return players.some(({ layer }) => roleOf(layer) === 'chords')
      ? struck
      : [...struck, ...this.#held(index, isWanted)];
  }

  #held(index: number, isWanted: (layer: LayerId) => boolean): NoteEvent[] {
    const played = this.timeline.measures[index] as PlayedMeasure;
    return this.#changes.in(index).flatMap(({ chord, layer, onset, age }, rank, all) => {
      if (age > MOST_MEASURES_HELD || onset >= played.length || !isWanted(layer)) return [];
      const [time = 0, end = 0] = [onset, Math.min(played.length, all[rank + 1]?.onset ?? Infinity)].map((at) =>
        this.timeline.secondsInBar(played, { onsets: [] }, at),
      );
      const velocity = this.velocityAt(layer, played.start + onset, CHORD_WEIGHT);
      const note = { ...noteAt(played, onset, chord.id), layer: PIANO_LAYER, program: PIANO.program };
      return velocity
        ? keyboardVoicing(chord).map((key) => ({ ...note, key, velocity, time, duration: end - time }))
        : [];
    });
  }

  #clustersIn(index: number, layer: LayerId): TimedCluster[] {
    const played = this.timeline.measures[index];
    const placed = played?.context.bars.find(({ bar }) => bar.layer === layer);
    return played && placed ? timeBar(placed, played, this.timeline) : [];
  }

  #onSlashes(placed: PlacedBar, layer: Layer, index: number): NoteEvent[] {
    const played = this.timeline.measures[index] as PlayedMeasure;
    const own = timeBar(placed, played, this.timeline);
    const [before, after] = [this.#clustersIn(index - 1, layer.id).slice(-1), this.#clustersIn(index + 1, layer.id)];
    const all = [...before, ...own, ...after];
    const fretboard = fretboardOf(this.score, layer.staves[0]);
    const voicingOf = (chord: ChordSymbol): number[] =>
      roleOf(layer) === 'bass'
        ? bassVoicing(chord)
        : fretboard
          ? frettedVoicing(chord, fretboard)
          : keyboardVoicing(chord);
    return own.flatMap((timed, rank) => {
      const { cluster, time } = timed;
      const [at, onset] = [before.length + rank, toNumber(timed.onset)];
      const previous = all[at - 1];
      const isHeld = previous?.cluster.slash && isTiedOn(previous.cluster) && previous.end > time - EPSILON;
      const change = this.#changes.in(index).findLast((each) => each.onset < onset + EPSILON);
      if (!cluster.slash || cluster.silent || isHeld || !change) return [];
      let last = at;
      while (isTiedOn(all[last]?.cluster) && all[last + 1]?.cluster.slash) last++;
      const { gate, weight } = touchOf(cluster);
      const duration = ((all[last] ?? timed).end - time) * gate;
      const keys = voicingOf(change.chord);
      const velocity = this.velocityAt(layer.id, played.start + onset, weight * (keys.length > 1 ? CHORD_WEIGHT : 1));
      const note = { ...noteAt(played, onset, cluster.id), layer: layer.id, program: layer.instrument.program };
      const step = fretboard ? Math.min(STRUM_SECONDS, duration / 2 / keys.length) : 0;
      return velocity
        ? keys.map((key, string) => ({
            ...note,
            key,
            velocity,
            time: time + string * step,
            duration: duration - string * step,
          }))
        : [];
    });
  }
}

const noteAt = (
  { context }: PlayedMeasure,
  onset: number,
  element: string,
): Pick<NoteEvent, 'kind' | 'place' | 'element' | 'ringing' | 'cents' | 'percussion'> => ({
  kind: 'note',
  place: { measure: context.measure.key, onset },
  element,
  ringing: 0,
  cents: 0,
  percussion: false,
});
