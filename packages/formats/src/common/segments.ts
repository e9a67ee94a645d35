/** In measures: about how long a reader makes a segment where the music does not divide by itself. */
export const USUAL_SEGMENT_MEASURES = 16;
