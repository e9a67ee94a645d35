import {
  contextsOf,
  findLayer,
  findStaff,
  holdsNotes,
  partOfLayer,
  withRepeatsWrittenOut,
  type LayerId,
  type Score,
} from '@tutti/score';
import { EPSILON, type NoteEvent, type PedalEvent, type PlaybackEvent } from '../event';
import { directionsOf, type Directions, type PlacedSpanner } from '../timeline/directions';
import { playedMeasuresOf, type PlayedMeasure } from '../timeline/play-order';
import { Timeline } from '../timeline/timeline';
import { Accompanist } from './accompanist';
import { LayerPlayer } from './layer-player';
import { PlayedTies } from './ties';

/** How a score is played. Making one reads only the directions; the notes are worked out measure by measure. */
export class Performance {
  readonly timeline: Timeline;
  readonly #directions: Directions;
  readonly #ties: PlayedTies;
  readonly #accompanist: Accompanist;
  readonly #pedals: readonly PlacedSpanner[];
  readonly #players = new Map<LayerId, LayerPlayer | undefined>();

  constructor(readonly score: Score) {
    const measures = playedMeasuresOf(contextsOf(withRepeatsWrittenOut(score, true)));
    this.#directions = directionsOf(score, measures);
    this.timeline = new Timeline(measures, this.#directions);
    this.#ties = new PlayedTies(this.timeline.measures, this.timeline);
    this.#accompanist = new Accompanist(score, this.timeline, (layer, start, weight) =>
      this.#player(layer)?.velocityAt(start, weight),
    );
    const spanners = [...this.#directions.parts.values()].flatMap((part) => part.spanners);
    this.#pedals = spanners.filter(({ effect }) => effect.pedal);
  }

  /** What starts in one of the timeline's measures. Grace notes that lead to its first beat start just before it. */
  eventsIn(index: number): PlaybackEvent[] {
    const played = this.timeline.measures[index];
    if (!played) return [];
    const notes = played.context.bars.flatMap((placed) => this.#player(placed.bar.layer)?.play(placed, index) ?? []);
    return [...this.#pedalsIn(played), ...notes.filter(({ duration }) => duration > 0)];
  }

  /** The notes that the chord symbols give in one of the timeline's measures, for all layers or for some. */
  chordsIn(index: number, layers?: readonly LayerId[]): NoteEvent[] {
    return this.#accompanist.notesIn(index, layers);
  }

  #player(id: LayerId): LayerPlayer | undefined {
    if (!this.#players.has(id)) {
      const layer = findLayer(this.score, id);
      const home = findStaff(this.score, layer?.staves[0]);
      const part = layer && holdsNotes(home) && home?.size !== 'ossia' ? partOfLayer(this.score, layer) : undefined;
      const directions = part && this.#directions.parts.get(part.id);
      this.#players.set(
        id,
        layer && directions && new LayerPlayer(layer, directions, this.#directions.returns, this.timeline, this.#ties),
      );
    }
    return this.#players.get(id);
  }

  #pedalsIn({ context, start, length }: PlayedMeasure): PedalEvent[] {
    if (context.spanners.length === 0) return [];
    const secondsAt = (wholes: number): number => this.timeline.secondsAt(wholes);
    return this.#pedals
      .filter(({ from }) => from > start - EPSILON && from < start + length - EPSILON)
      .map(({ layer, from, to }) => {
        const place = { measure: context.measure.key, onset: from - start };
        return { kind: 'pedal', layer, place, time: secondsAt(from), duration: secondsAt(to) - secondsAt(from) };
      });
  }
}

const performances = new WeakMap<Score, Performance>();

export function performanceOf(score: Score): Performance {
  const performance = performances.get(score) ?? new Performance(score);
  performances.set(score, performance);
  return performance;
}

/** All that is written out in a score, in the order of time. MIDI files come from this. For chord symbols, see `chordsIn`. */
export function eventsOf(score: Score): PlaybackEvent[] {
  const performance = performanceOf(score);
  return performance.timeline.measures
    .flatMap((_, index) => performance.eventsIn(index))
    .sort((a, b) => a.time - b.time);
}
