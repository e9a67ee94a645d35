import { readScore } from '@tutti/formats';
import { eventsOf } from '@tutti/playback';
import { sameSignature, type Meter, type Score } from '@tutti/score';
import { NOTHING_TO_SAY, type Check } from './check';
import { midiOf, perform, type Performance } from './performer';

/** Each score is played this many times, in different ways. */
const TAKES = 3;
/** The share of downbeats that must agree. A measure of twice or half the length has half of that. */
const AGREEMENT = 0.8;
/** The shares of all takes below which a set fails. */
const LEAST_RIGHT = { meter: 0.75, key: 0.8 };

/** The meters that cannot be told apart by ear. One in 3/8 is a quick 3/4, and two of its measures are one of 6/8. */
function kindsOf({ beats, unit }: Meter): string[] {
  if (beats === 3 && unit >= 8) return ['triple', 'compound'];
  if (beats % 6 === 0) return unit >= 8 ? ['compound'] : ['compound', 'triple'];
  return [beats % 3 === 0 ? 'triple' : beats % 2 === 0 ? 'duple' : 'odd'];
}

/** Whether each note stands on a downbeat: for each key, in the order of playing. */
function downbeatsByKey(notes: readonly { key: number; onDownbeat: boolean }[]): Map<number, boolean[]> {
  const byKey = new Map<number, boolean[]>();
  for (const { key, onDownbeat } of notes) byKey.set(key, [...(byKey.get(key) ?? []), onDownbeat]);
  return byKey;
}

function barlinesAgree(played: Performance, score: Score): boolean {
  const pickup = score.measures.find(({ uncounted }) => uncounted)?.key;
  const notes = eventsOf(score).flatMap((event) =>
    event.kind === 'note'
      ? { key: event.key, onDownbeat: event.place.onset === 0 && event.place.measure !== pickup }
      : [],
  );
  const read = downbeatsByKey(notes);
  const pairs = [...downbeatsByKey(played.notes)].flatMap(([key, truths]) =>
    read.get(key)?.length === truths.length ? truths.map((truth, index) => [truth, read.get(key)?.[index]]) : [],
  );
  const both = pairs.filter(([truth, guess]) => truth && guess).length;
  const shares = [0, 1].map((side) => both / pairs.filter((pair) => pair[side]).length);
  return Math.max(...shares) >= AGREEMENT && Math.min(...shares) >= AGREEMENT / 2;
}

/** What the MIDI reader got right of a performance. */
export function judge(played: Performance, score: Score): Record<'meter' | 'barlines' | 'key', boolean> {
  const meter = kindsOf(played.meter).includes(kindsOf(score.meter)[0] ?? '');
  return { meter, barlines: meter && barlinesAgree(played, score), key: sameSignature(played.key, score.key) };
}

/** Plays each score's opening with human timing, and counts how often the MIDI reader finds its meter and key. */
export function playedCheck(): Check {
  const results: ReturnType<typeof judge>[] = [];
  return {
    file({ score }) {
      for (let take = 0; take < TAKES; take++) {
        const played = perform(score, results.length);
        if (played) results.push(judge(played, readScore(midiOf(played)).score));
      }
    },
    verdict() {
      if (results.length === 0) return NOTHING_TO_SAY;
      const right = (what: keyof (typeof results)[number]): number => results.filter((each) => each[what]).length;
      return {
        lines: [
          `played freely ${results.length} times: ${right('meter')} in the right kind of meter, ` +
            `${right('barlines')} also with the right barlines, ${right('key')} with the right key signature`,
        ],
        failures: (['meter', 'key'] as const)
          .filter((what) => right(what) < LEAST_RIGHT[what] * results.length)
          .map((what) => `The ${what} of played music is found too seldom.`),
      };
    },
  };
}
