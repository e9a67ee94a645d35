import { isFiller, takesTime } from '@tutti/edits';
import {
  compareFractions,
  durationOf,
  isBefore,
  plus,
  restsBetween,
  sameFraction,
  type Fraction,
  type Tuplet,
  type Writing,
} from '@tutti/score';
import { choosing, mapThree, otherSide, type Side, type Three } from '../values/three-way';
import { overlap, spanOf, timeKey, type TimedSound, type Timespan } from './bar-content';
import { blocksOf, hasNewNotes, hasNotes, sameBlock, sameTuplet, type Block } from './blocks';
import { mergeElement } from './element-merge';

/** What merging one bar goes by, and what it finds. */
export interface BarMerging {
  readonly writing: Writing;
  readonly winner: Side;
  /** The times at which the other side's notes gave way to the winner's. */
  readonly lost: Timespan[];
  /** The sides whose notes stand where the other side had cleared the music. */
  readonly revived: Set<Side>;
}

/** What is to stand at one onset: a block that both sides agree on, or each side's own. */
interface Choice {
  readonly agreed?: Block;
  readonly mine?: Block;
  readonly theirs?: Block;
}

/** A bar counts as retyped if at least this share of its notes has taken the place of others, and two at the least. */
const RETYPED_SHARE = 0.5;

/** Retyping a note as it was leaves no trace. So a retyped bar stands whole where it was cleared, and gets no holes. */
function isRetyped(blocks: readonly Block[], base: readonly Block[]): boolean {
  const replacing = blocks.filter((block) => {
    const old = base.find((each) => overlap(each, block));
    return old && hasNewNotes(block, old);
  });
  return replacing.length >= Math.max(2, blocks.length * RETYPED_SHARE);
}

function mergeTuplets(
  { base, mine, theirs }: { base: Block | undefined; mine: Block; theirs: Block },
  outer: readonly Tuplet[],
  merging: BarMerging,
): Block {
  const tuplets = [...outer, theirs.tuplet as Tuplet];
  const inside = (block: Block | undefined): TimedSound[] =>
    (block?.sounds ?? []).map((timed) => ({
      ...timed,
      sound: { ...timed.sound, tuplets: [...tuplets, ...timed.sound.tuplets.slice(tuplets.length)] },
    }));
  const sides = { base: inside(base && sameTuplet(base, theirs) ? base : undefined), mine: inside(mine) };
  return { ...theirs, sounds: mergeSounds({ ...sides, theirs: inside(theirs) }, theirs, merging, tuplets) };
}

/** One block with the changes of both sides, or nothing if they cannot be had together. */
function mergeBlock(
  blocks: { base: Block | undefined; mine: Block; theirs: Block },
  tuplets: readonly Tuplet[],
  merging: BarMerging,
): Block | undefined {
  const { base, mine, theirs } = blocks;
  if (sameTuplet(mine, theirs)) return mergeTuplets(blocks, tuplets, merging);
  if (!base || base.tuplet || mine.tuplet || theirs.tuplet) return undefined;
  const sounds = mapThree({ base, mine, theirs }, (block) => (block.sounds[0] as TimedSound).sound);
  const sound = mergeElement(sounds, choosing(merging.winner), merging.writing.newId);
  if (!sound || !takesTime(sound)) return undefined;
  const span = { onset: base.onset, end: plus(base.onset, durationOf(sound, merging.writing.context.length)) };
  const isEmptied = sound.kind === 'cluster' && sound.notes.length === 0 && hasNotes(base);
  return { ...span, sounds: isEmptied ? [] : [{ ...span, sound }] };
}

function choicesOf(blocks: Three<readonly Block[]>, tuplets: readonly Tuplet[], merging: BarMerging): Choice[] {
  const byOnset = mapThree(blocks, (list) => new Map(list.map((block) => [timeKey(block.onset), block])));

  /** Only `side` has a block here. It stands if it is new, or if the other side removed it without seeing its notes. */
  function choiceOfOne(side: Side, block: Block, base: Block | undefined): Choice {
    if (!base) return { [side]: block };
    const others = blocks[otherSide(side)];
    if (!hasNewNotes(block, base) && !(others.length === 0 && isRetyped(blocks[side], blocks.base))) return {};
    if (!others.some((other) => overlap(other, block))) merging.revived.add(side);
    return { [side]: block };
  }

  return [...new Set([...byOnset.theirs.keys(), ...byOnset.mine.keys()])].map((onset) => {
    const { base, mine, theirs } = mapThree(byOnset, (map) => map.get(onset));
    if (!mine || !theirs) return choiceOfOne(mine ? 'mine' : 'theirs', (mine ?? theirs) as Block, base);
    if (sameBlock(mine, theirs)) return { agreed: theirs };
    if (sameBlock(base, mine)) return { theirs };
    if (sameBlock(base, theirs)) return { mine };
    return { agreed: mergeBlock({ base, mine, theirs }, tuplets, merging), mine, theirs };
  });
}

/** Blocks of which no two overlap. Notes beat rests, and otherwise the winner's stay. */
function settle(choices: readonly Choice[], blocks: Three<readonly Block[]>, { winner, lost }: BarMerging): Block[] {
  const blocksIn = ({ agreed, mine, theirs }: Choice): Block[] =>
    agreed ? [agreed] : [mine, theirs].filter((block) => block !== undefined);
  // A length from one side may run into a new note of the other. Then the two versions compete after all.
  const runsInto = (choice: Choice): boolean =>
    choices.some(
      (other) => other !== choice && blocksIn(other).some((block) => overlap(block, choice.agreed as Block)),
    );
  const parted = choices.map((choice) =>
    choice.agreed && choice.mine && runsInto(choice) ? { ...choice, agreed: undefined } : choice,
  );
  const only = (side: Side): Block[] => parted.flatMap((choice) => (choice.agreed ? [] : (choice[side] ?? [])));
  const losing = only(otherSide(winner));
  const winning = only(winner).filter(
    (block) => hasNotes(block) || !losing.some((other) => hasNotes(other) && overlap(other, block)),
  );
  const standing = [...parted.flatMap(({ agreed }) => agreed ?? []), ...winning];
  const isFree = (block: Block, among: readonly Block[]): boolean => !among.some((other) => overlap(other, block));
  const beaten = losing.filter((block) => hasNotes(block) && !isFree(block, standing));
  const contested = beaten.length > 0 ? spanOf(beaten) : undefined;
  if (contested) lost.push(contested, ...winning.filter((block) => overlap(block, contested)));
  // From the first note that gave way to the last, the bar has the winner's version whole, and no mixture.
  const isContested = (block: Block): boolean => contested !== undefined && overlap(block, contested);
  const kept = [...standing, ...losing.filter((block) => isFree(block, standing) && !isContested(block))];
  const back = blocks[winner].filter((block) => isContested(block) && isFree(block, kept));
  return [...kept, ...back].sort((a, b) => compareFractions(a.onset, b.onset));
}

/** Rests for a gap: those of a side that has just this gap, since their writer chose them, or else new ones. */
function restsFor(
  gap: Timespan,
  sides: Three<readonly TimedSound[]>,
  { writing }: BarMerging,
  tuplets: readonly Tuplet[],
): TimedSound[] {
  if (!isBefore(gap.onset, gap.end)) return [];
  for (const sounds of [sides.theirs, sides.mine]) {
    const inside = sounds.filter((timed) => overlap(timed, gap));
    const [first, last] = [inside[0], inside.at(-1)];
    const fits = first && last && sameFraction(first.onset, gap.onset) && sameFraction(last.end, gap.end);
    if (fits && inside.every(({ sound }) => isFiller(sound, tuplets.length))) return inside;
  }
  return restsIn(gap, writing, tuplets);
}

export function restsIn(gap: Timespan, writing: Writing, tuplets: readonly Tuplet[] = []): TimedSound[] {
  let end: Fraction = gap.onset;
  return restsBetween(gap.onset, gap.end, writing, tuplets).map((sound) => ({
    sound,
    onset: end,
    end: (end = plus(end, durationOf(sound, writing.context.length))),
  }));
}

/** Merges the notes and rests of a bar, or of one tuplet in it, by their moments. The result fills `span` at least. */
export function mergeSounds(
  sides: Three<readonly TimedSound[]>,
  span: Timespan,
  merging: BarMerging,
  tuplets: readonly Tuplet[] = [],
): TimedSound[] {
  const blocks = mapThree(sides, (sounds) => blocksOf(sounds, tuplets.length));
  const merged: TimedSound[] = [];
  const fillUpTo = (end: Fraction): void =>
    void merged.push(...restsFor({ onset: merged.at(-1)?.end ?? span.onset, end }, sides, merging, tuplets));
  for (const block of settle(choicesOf(blocks, tuplets, merging), blocks, merging)) {
    if (block.sounds.length === 0) continue;
    fillUpTo(block.onset);
    merged.push(...block.sounds);
  }
  fillUpTo(span.end);
  return merged;
}
