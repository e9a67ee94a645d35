import {
  addPart,
  BLANK_SCORE,
  countingIds,
  freeName,
  layer,
  scoreForInstruments,
  staff,
  withInstrumentation,
  type Layer,
  type Score,
  type Staff,
} from '@tutti/score';
import { checkLimit } from '../../../common/limits';
import { groupBy } from '../../../common/lists';
import type { Player } from '../players/players';
import type { Voices } from '../players/voices';
import { cheapest, mean, type Recording } from '../recording/recording';
import { dynamicsOf, writePedal } from './directions';
import { nearestAttack, writeVerse, type Melody } from './lyrics';
import type { ScoreBuilder } from './score-builder';
import { writeStaff } from './staff-writer';

/** A player whose notes are quantised: the voices of each staff. */
export interface VoicedPlayer extends Player {
  readonly voiced: readonly Voices[];
}

interface Singer {
  readonly player: Player;
  readonly staff: Staff;
  readonly melody: Melody;
}

/** Writes the players' parts into the measures, and gathers their staves and layers. */
export class PartWriter {
  /** Without measures: those are in the builder. */
  score: Score = BLANK_SCORE;
  readonly #newId = countingIds('m');
  readonly #singers: Singer[] = [];

  constructor(private readonly builder: ScoreBuilder) {}

  add(player: VoicedPlayer): void {
    const { builder } = this;
    const grown = addPart(this.score, player.type, this.#newId, player.numeral);
    const added = grown.staves.slice(this.score.staves.length);
    const isHands = player.streams[0].percussion && (player.voiced[0]?.voices.length ?? 0) > 1;
    const layers = grown.layers.map((each): Layer =>
      isHands && each.staves[0] === added[0]?.id ? { ...each, stem: 'up' } : each,
    );
    const dynamics = dynamicsOf(
      player.voiced.flatMap(({ voices }) => voices.flat()),
      builder,
    );
    const staves = added.map((plain, index) => {
      const upper = layers.find((each) => each.staves[0] === plain.id) as Layer;
      const voices = (player.voiced[index]?.voices ?? []).map((notes, rank) => {
        if (rank === 0) return { layer: upper, notes };
        const name = freeName(`${upper.name}, voice ${rank + 1}`, layers);
        return {
          layer: layers[layers.push({ ...upper, id: this.#newId(), name, voice: rank + 1, stem: 'auto' }) - 1] as Layer,
          notes,
        };
      });
      const { clef, melody } = writeStaff(
        {
          staff: plain,
          voices,
          dynamics: index === 0 ? dynamics : undefined,
          programs: (player.streams[index] ?? player.streams[0]).programChanges,
        },
        builder,
      );
      if (index === 0) this.#singers.push({ player, staff: plain, melody });
      if (index === added.length - 1) writePedal(player.streams[0].pedal, upper.id, plain.id, builder);
      return { ...plain, clef };
    });
    this.score = withInstrumentation(grown, { staves: [...this.score.staves, ...staves], layers });
  }

  /** The brackets that a new score for these instruments would have. */
  addGroups(players: readonly Player[]): void {
    const model = scoreForInstruments(players.map(({ type }) => type));
    const own = (id: string): string => this.score.parts[model.parts.findIndex((part) => part.id === id)]?.id ?? id;
    const groups = model.groups.map((group) => ({ ...group, first: own(group.first), last: own(group.last) }));
    this.score = { ...this.score, groups };
  }

  /** Words in a track without notes go to the part whose rhythm they fit best. */
  addLyrics(all: Recording['lyrics']): void {
    const singers = this.#singers.filter(({ melody }) => melody.attacks.length > 0);
    for (const [track, lyrics] of groupBy(singers.length > 0 ? all : [], (each) => each.track)) {
      const misfit = ({ melody }: Singer): number =>
        mean(lyrics.map(({ time }) => Math.abs((nearestAttack(melody, time)?.time ?? 0) - time)));
      const own = singers.filter(({ player }) => player.streams.some((stream) => stream.track === track));
      const singer = cheapest(own.length > 0 ? own : singers, misfit);
      const { staves, layers } = this.score;
      checkLimit('staves', staves.length + 1);
      const lyricsStaff = staff({
        id: this.#newId(),
        part: singer.staff.part,
        kind: 'lyrics',
        name: freeName('Lyrics', staves),
      });
      const verse = layer({ id: this.#newId(), name: freeName('Lyrics', layers), staves: [lyricsStaff.id] });
      writeVerse(lyrics, singer.melody, { layer: verse.id, staff: lyricsStaff.id }, this.builder);
      const below = staves.findIndex(({ id }) => id === singer.staff.id) + 1;
      this.score = withInstrumentation(this.score, {
        staves: staves.toSpliced(below, 0, lyricsStaff),
        layers: [...layers, verse],
      });
    }
  }
}
