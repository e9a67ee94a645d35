import type { LayerId } from '@tutti/score';

// A part shows things that are not its own. Their ids have a space, which no id in a score has.

/** Holds the notes of cues. */
export const CUE_LAYER = 'borrowed cue';
/** Holds the rests that cues and pauses need, where the part has no bar. */
export const REST_LAYER = 'borrowed rests';

export const borrowedId = (name: string | number): string => `borrowed ${name}`;

/** Nothing in the score has this layer, element or mark, so it cannot be selected. */
export const isBorrowed = (id: LayerId): boolean => id.startsWith('borrowed ');
