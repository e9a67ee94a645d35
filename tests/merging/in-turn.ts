import { ScoreDocument } from '@tutti/document';
import { countingIds, type Score } from '@tutti/score';
import { Random } from '@tutti/score/testing';
import { musicLines } from './music-lines';
import { make, randomEdit, randomScoreWideEdit, type Edit } from './random-edits';
import { logOf, Replica } from './replica';

export interface Rehearsal {
  /** One for each musician, by name. */
  readonly layers: readonly string[];
  /** The first and the last in which they write, from 0. */
  readonly measures: readonly [number, number];
  readonly edits: number;
  /** What they type, where that is not the usual. */
  readonly gestures?: Parameters<typeof randomEdit>[3];
}

export interface Outcome {
  /** What each replica has in the end. */
  readonly merged: readonly string[][];
  /** What one person gets who makes the same edits: first those that had not seen the score-wide one. */
  readonly inTurn: readonly string[];
  readonly story: readonly string[];
}

/** Musicians write in their own layers and connect now and then, and one of them makes a score-wide command. */
export function mergedAndInTurn(start: Score, seed: number, { layers, measures, edits, gestures }: Rehearsal): Outcome {
  const random = new Random(seed);
  const log = logOf(start);
  const musicians = layers.map((layer, index) => ({ layer, index, replica: new Replica(log, index + 1) }));
  const [leader, leaderStep] = [random.pick(musicians), random.int(0, edits - 1)];
  const [before, after, story]: [Edit[], Edit[], string[]] = [[], [], []];
  const informed = new Set<Replica>();
  let isCommandSent = false;

  function connect({ replica, layer }: typeof leader): void {
    replica.connect();
    isCommandSent ||= informed.has(replica);
    if (isCommandSent) informed.add(replica);
    story.push(`${layer} connects`);
  }

  const ids = new Map<Edit, string>();
  for (let step = 0; step < edits; step++) {
    const isScoreWide = step === leaderStep;
    const musician = isScoreWide ? leader : random.pick(musicians);
    const { replica, layer } = musician;
    const edit = isScoreWide
      ? randomScoreWideEdit(random, layer, measures)
      : randomEdit(random, layer, measures, gestures);
    ids.set(edit, `e${step}-`);
    make(replica.document, edit, countingIds(ids.get(edit)));
    if (isScoreWide) informed.add(replica);
    (informed.has(replica) ? after : before).push(edit);
    story.push(`${layer}, measure ${edit.measure + 1}, eighth ${edit.eighth}: ${edit.keys}`);
    if (random.chance(0.25)) connect(random.pick(musicians));
  }
  [...musicians, ...musicians].forEach(connect);

  const alone = ScoreDocument.fromScore(start);
  for (const edit of [...before, ...after]) make(alone, edit, countingIds(ids.get(edit)));
  const merged = musicians.map(({ replica }) => musicLines(replica.document.score));
  return { merged, inTurn: musicLines(alone.score), story };
}
