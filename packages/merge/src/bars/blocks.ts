import { isChord, isFiller } from '@tutti/edits';
import { sameFraction, type Tuplet } from '@tutti/score';
import { sameMusic } from '../values/same-music';
import type { TimedSound, Timespan } from './bar-content';

/** What stands or falls as one: a note, a rest that says something, or a whole tuplet. */
export interface Block extends Timespan {
  readonly sounds: readonly TimedSound[];
  readonly tuplet?: Tuplet;
}

/** The blocks of sounds that are `depth` tuplets deep. Rests that only fill the time are in none. */
export function blocksOf(sounds: readonly TimedSound[], depth: number): Block[] {
  const blocks: Block[] = [];
  for (const timed of sounds) {
    const tuplet = timed.sound.tuplets[depth];
    const open = blocks.at(-1);
    if (tuplet && open?.tuplet?.id === tuplet.id && sameFraction(open.end, timed.onset)) {
      blocks[blocks.length - 1] = { ...open, end: timed.end, sounds: [...open.sounds, timed] };
    } else if (!isFiller(timed.sound, depth)) {
      blocks.push({ onset: timed.onset, end: timed.end, sounds: [timed], tuplet });
    }
  }
  return blocks;
}

export const hasNotes = (block: Block): boolean => block.sounds.some(({ sound }) => isChord(sound));

export const sameBlock = (a: Block | undefined, b: Block | undefined): boolean =>
  a && b
    ? sameMusic(
        a.sounds.map(({ sound }) => sound),
        b.sounds.map(({ sound }) => sound),
      )
    : a === b;

/** Whether two blocks are tuplets with one grid, so that their notes can be compared. */
export const sameTuplet = (a: Block, b: Block): boolean =>
  a.tuplet !== undefined &&
  a.tuplet.actual === b.tuplet?.actual &&
  a.tuplet.normal === b.tuplet.normal &&
  sameFraction(a.end, b.end);

const pitchesAndTimes = ({ sounds }: Block): string[] =>
  sounds.flatMap(({ sound, onset }) =>
    isChord(sound) ? sound.notes.map(({ pitch, alter }) => `${onset.n}/${onset.d} ${pitch} ${alter}`) : [],
  );

/** Whether a block has a note that `old` did not have at that time. A new mark or length alone is no new note. */
export function hasNewNotes(block: Block, old: Block | undefined): boolean {
  const known = old ? pitchesAndTimes(old) : [];
  return pitchesAndTimes(block).some((note) => !known.includes(note));
}
