import {
  entryIn,
  isBefore,
  isPlayedCluster,
  partOfLayer,
  plus,
  ZERO,
  type CueChoice,
  type Fraction,
  type Layer,
  type LayerId,
  type MeasureContext,
  type Score,
  type Staff,
} from '@tutti/score';
import { mostAudible } from './audible';
import { cueBarsOf, type CueBar } from './cue-notes';

/** Whom a part can quote, and where. */
export interface CueSetting {
  readonly staff: Staff;
  readonly own: ReadonlySet<LayerId>;
  /** The voices of the other parts. */
  readonly others: readonly Layer[];
  /** What a cue calls each of them. */
  readonly names: Readonly<Record<LayerId, string>>;
}

/** A cue is at least so many measures long where the rest allows, and grows up to `most` until it has `notes`. */
const CUE_LENGTH = { least: 2, most: 4, notes: 6 };
/** A full name up to this length is easier to read than its abbreviation. */
const LONGEST_NAME = 12;

export function cueNameOf(score: Score, layer: Layer): string {
  const { name = '', abbreviation = '' } = partOfLayer(score, layer) ?? {};
  const chosen = name && name.length <= LONGEST_NAME ? name : abbreviation || name || layer.name;
  return chosen.replace(/\s+/g, ' ');
}

const notesOf = ({ bars }: MeasureContext, layer: LayerId): number =>
  bars.reduce((sum, { bar }) => sum + (bar.layer === layer ? bar.elements.filter(isPlayedCluster).length : 0), 0);

/** How many of the last measures of a rest it takes to cover a length. */
function measuresCovering(length: Fraction, rest: readonly MeasureContext[]): number {
  let count = 0;
  for (let covered = ZERO; count < rest.length && isBefore(covered, length); count++) {
    covered = plus(covered, rest[rest.length - 1 - count]?.length ?? length);
  }
  return count;
}

/**
 * The cue for an entry. `contexts` has the measures of the rest, from the start of the movement at the earliest, and then
 * that of the entry. The result has one item for each of the last of them.
 */
export function cueFor(
  contexts: readonly MeasureContext[],
  { staff, own, others, names }: CueSetting,
  choice: CueChoice | undefined,
): (CueBar | undefined)[] {
  const rest = contexts.slice(0, -1);
  const entry = entryIn(contexts.at(-1) as MeasureContext, own) ?? ZERO;
  const chosen = others.find(({ id }) => id === choice?.source);
  const candidates = chosen ? [chosen] : others;
  // Over a general pause, the cue reaches back to the last thing that is heard.
  const lastHeard = rest.findLastIndex((context) => candidates.some(({ id }) => notesOf(context, id) > 0));
  const silent = lastHeard < 0 ? 0 : rest.length - 1 - lastHeard;
  let count = choice?.length ? measuresCovering(choice.length, rest) : Math.min(rest.length, silent + CUE_LENGTH.least);
  const source = mostAudible(contexts, count + 1, entry, candidates);
  if (!source) return [];
  const heard = (): number => rest.slice(-count).reduce((sum, context) => sum + notesOf(context, source.id), 0);
  const most = choice?.length ? count : Math.min(rest.length, silent + CUE_LENGTH.most);
  while (count < most && heard() < CUE_LENGTH.notes) count++;
  return cueBarsOf(contexts.slice(-count - 1), { source, name: names[source.id] ?? '', staff, entry });
}
