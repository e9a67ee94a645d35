import type { Timeline } from '@tutti/playback';
import { holdsLyrics, toNumber, ZERO, type Score, type StaffId } from '@tutti/score';
import { META } from '../smf';
import { ticksOf } from './conductor';
import type { Track } from './track';

/** The verses under a staff: the first on the first pass through a measure, the second on the second. */
export function addLyrics(track: Track, { staves, layers }: Score, staff: StaffId, { measures }: Timeline): void {
  const below = staves.slice(staves.findIndex(({ id }) => id === staff) + 1);
  const end = below.findIndex((each) => !holdsLyrics(each));
  const lyricsStaves = new Set(below.slice(0, end < 0 ? undefined : end).map(({ id }) => id));
  const verses = layers.filter((layer) => lyricsStaves.has(layer.staves[0] ?? ''));
  for (const { context, start, pass } of measures) {
    const present = verses.flatMap(({ id }) => context.bars.find(({ bar }) => bar.layer === id) ?? []);
    const sung = present[Math.min(pass, present.length - 1)];
    sung?.bar.elements.forEach((element, index) => {
      if (element.kind !== 'syllable' || !element.text) return;
      const tick = ticksOf(start + toNumber(sung.onsets[index] ?? ZERO));
      track.text(tick, META.lyric, element.text + (element.hyphen ? '-' : ' '));
    });
  }
}
