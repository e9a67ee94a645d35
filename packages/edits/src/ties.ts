import {
  changedRange,
  contextsOf,
  measureIndex,
  measurePlace,
  type MeasureKey,
  type Cluster,
  type Note,
  type Score,
  type Tie,
  type TieEnd,
} from '@tutti/score';
import { replaceElements } from './elements';
import { addressOf, holds, locate, type Located } from './located';
import { isCluster } from './sound';

/** One note in its place. */
export interface LocatedNote {
  readonly at: Located<Cluster>;
  readonly note: Note;
}

const nameOf = ({ layer, cluster, note }: TieEnd): string => `${layer}/${cluster.id}/${note.id}`;

function locateEnd(score: Score, { layer, measure, cluster, note }: TieEnd): LocatedNote | undefined {
  const at = locate(score, { layer, measure, element: cluster.id });
  if (!at || !holds(isCluster)(at)) return undefined;
  const found = at.element.notes.find(({ id }) => id === note.id);
  return found && { at, note: found };
}

const tiesIn = (score: Score, first: number, last: number): Tie[] =>
  contextsOf(score)
    .slice(Math.max(0, first), last + 1)
    .flatMap(({ ties }) => ties);

/** A note and all that are tied to it, which share one pitch. */
export function tiedNotes(score: Score, start: LocatedNote): LocatedNote[] {
  const chain = [start];
  for (const [near, far] of [
    ['from', 'to'],
    ['to', 'from'],
  ] as const) {
    for (let link: LocatedNote | undefined = start; link;) {
      const { layer, element, measure } = addressOf(link.at);
      const [name, index]: [string, number] = [`${layer}/${element}/${link.note.id}`, measureIndex(score, measure)];
      const tie: Tie | undefined = tiesIn(score, index - 1, index + 1).find((each) => nameOf(each[near]) === name);
      link = tie && tie[far].layer === layer ? locateEnd(score, tie[far]) : undefined;
      if (link) chain.push(link);
    }
  }
  return chain;
}

/** Takes away the half ties that an edit would leave where it replaced one end of a whole tie. */
export function dropBrokenTies(before: Score, after: Score): Score {
  const { start, beforeEnd, afterEnd } = changedRange(before.measures, after.measures);
  const old = tiesIn(before, start, beforeEnd);
  return old.length > 0 ? withoutHalves(after, old, tiesIn(after, start - 1, afterEnd + 1)) : after;
}

/** `dropBrokenTies` for two scores that share no measures, between two keys. */
export function dropTiesBrokenBetween(before: Score, after: Score, first: MeasureKey, last: MeasureKey): Score {
  const around = (score: Score, margin: number): Tie[] =>
    tiesIn(score, measurePlace(score.measures, first) - margin, measurePlace(score.measures, last) + margin);
  const old = around(before, 1);
  return old.length > 0 ? withoutHalves(after, old, around(after, 2)) : after;
}

function withoutHalves(after: Score, old: readonly Tie[], kept: readonly Tie[]): Score {
  let score = after;
  for (const [side, flag] of [
    ['from', 'tieRight'],
    ['to', 'tieLeft'],
  ] as const) {
    const whole = new Set(kept.map((tie) => nameOf(tie[side])));
    for (const tie of old) {
      const isBroken = !whole.has(nameOf(tie[side])) && tie.from.layer === tie.to.layer;
      const end = isBroken ? locateEnd(score, tie[side]) : undefined;
      if (!end) continue;
      score = replaceElements(score, [end.at], (cluster) => ({
        ...cluster,
        notes: cluster.notes.map((note) => (note === end.note ? { ...note, [flag]: undefined } : note)),
      }));
    }
  }
  return score;
}
