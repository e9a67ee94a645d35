import { partOfLayer, type LayerId, type PartId, type Score } from '@tutti/score';

export interface PartMix {
  readonly muted: boolean;
  readonly solo: boolean;
  /** From 0 to `LOUDEST_VOLUME`; 1 leaves it as it is. */
  readonly volume: number;
}

export const FOCUSES = ['everyone', 'mine-louder', 'without-mine'] as const;

/** How one person wants to hear a score. It is no part of the score. */
export interface Practice {
  readonly parts: Readonly<Record<PartId, PartMix>>;
  readonly focus: (typeof FOCUSES)[number];
  /** 1 is the written tempo. */
  readonly speed: number;
  readonly loop: boolean;
  readonly countIn: boolean;
  readonly metronome: boolean;
  /** Chord symbols are played unless this is false. */
  readonly chordSymbols?: boolean;
}

export const PLAIN_MIX: PartMix = { muted: false, solo: false, volume: 1 };
export const PLAIN_PRACTICE: Practice = {
  parts: {},
  focus: 'everyone',
  speed: 1,
  loop: false,
  countIn: false,
  metronome: false,
  chordSymbols: true,
};

export const SPEED_RANGE = [0.25, 2] as const;
export const LOUDEST_VOLUME = 1.5;

/** The gain of my layers and of the others. "Louder" mostly turns the others down, which cannot clip. */
const FOCUS_GAINS: Record<Practice['focus'], readonly [mine: number, others: number]> = {
  everyone: [1, 1],
  'mine-louder': [1.25, 0.35],
  'without-mine': [0, 1],
};

/** What each layer's amplitude is multiplied by. */
export type Gains = ReadonlyMap<LayerId, number>;

export const mixOf = ({ parts }: Practice, part: PartId): PartMix =>
  (Object.hasOwn(parts, part) ? parts[part] : undefined) ?? PLAIN_MIX;

export function gainsOf(score: Score, practice: Practice, mine: readonly LayerId[]): Gains {
  const anySolo = score.parts.some(({ id }) => mixOf(practice, id).solo);
  const [myGain, othersGain] = FOCUS_GAINS[mine.length > 0 ? practice.focus : 'everyone'];
  return new Map(
    score.layers.map((layer) => {
      const { muted, solo, volume } = mixOf(practice, partOfLayer(score, layer)?.id ?? '');
      const heard = !muted && (solo || !anySolo);
      return [layer.id, heard ? volume * (mine.includes(layer.id) ? myGain : othersGain) : 0];
    }),
  );
}
