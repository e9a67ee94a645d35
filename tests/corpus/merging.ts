import { parse } from 'node:path';
import { voicesOfPart } from '@tutti/document';
import { mergedAndInTurn } from '../merging/in-turn';
import { NOTHING_TO_SAY, type Check } from './check';

/** A quartet, a song with piano and a hymn with verses. */
const SCORES = ['mozart-k157', 'faure-apres-un-reve', 'johnson-lift-every-voice'];
const SEEDS = 6;
const EDITS = 12;

/** Musicians write in the parts of real scores, apart from each other. The merge must equal their edits made in turn. */
export function mergingCheck(): Check {
  const merged: string[] = [];
  return {
    file({ name, score }) {
      if (!SCORES.includes(parse(name).name)) return;
      const voices = score.parts.flatMap(({ id }) => voicesOfPart(score, id)[0]?.name ?? []);
      for (let seed = 1; seed <= SEEDS; seed++) {
        const rehearsal = { layers: voices.slice(0, 2 + (seed % 2)), measures: [0, 9], edits: EDITS } as const;
        const { merged: replicas, inTurn, story } = mergedAndInTurn(score, seed, rehearsal);
        const lines = replicas.find((each) => each.join() !== inTurn.join());
        if (!lines) continue;
        const at = inTurn.findIndex((line, index) => line !== lines[index]);
        throw new Error(
          [`Seed ${seed} merges to`, lines.at(at), 'in place of', inTurn.at(at), ...story].join('\n    '),
        );
      }
      merged.push(name);
    },
    verdict: () =>
      merged.length === 0
        ? NOTHING_TO_SAY
        : {
            lines: [`merging: ${SEEDS} runs on each of ${merged.length} scores equal their edits in turn`],
            failures: [],
          },
  };
}
