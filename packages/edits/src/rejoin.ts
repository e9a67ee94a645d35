import {
  barOf,
  plus,
  samePitch,
  type Cluster,
  type Element,
  type LayerId,
  type Measure,
  type Spanner,
} from '@tutti/score';
import type { Stretch } from './flow';
import { isChord } from './sound';

/** The elements of a layer to which a spanner or a syllable is attached. */
function heldElements(
  measures: readonly Measure[],
  incoming: readonly Spanner[],
  layer: LayerId,
): Set<string | undefined> {
  const spanners = [...incoming, ...measures.flatMap((measure) => measure.spanners)];
  const verses = measures.flatMap(({ bars }) => bars.filter(({ elements }) => elements[0]?.kind === 'syllable'));
  const elements = verses.flatMap((bar) => bar.elements);
  const links = [
    ...spanners.flatMap(({ from, to }) => [from, to]),
    ...elements.flatMap((each) => (each.kind === 'syllable' ? (each.follows ?? []) : [])),
  ];
  return new Set(links.filter((link) => link.layer === layer).map(({ element }) => element));
}

const isPlainChord = (element: Element | undefined): element is Cluster =>
  element !== undefined && isChord(element) && !element.grace && element.tuplets.length === 0;

/** Whether a chord is only a tied continuation of the one before it. */
const prolongs = (before: Cluster, chord: Cluster): boolean =>
  chord.marks.length === 0 &&
  chord.staff === before.staff &&
  chord.notes.length === before.notes.length &&
  before.notes.every((note, index) => note.tieRight && samePitch(note, chord.notes[index] ?? note));

function joined(chain: readonly Stretch[]): readonly Stretch[] {
  const [first, last] = [chain[0]?.element, chain.at(-1)?.element];
  if (!isPlainChord(first) || !isPlainChord(last)) return chain;
  const notes = first.notes.map((note, index) => ({ ...note, tieRight: last.notes[index]?.tieRight }));
  return [{ element: { ...first, notes }, length: chain.map(({ length }) => length).reduce(plus) }];
}

/**
 * Makes one stretch of each note that a barline of these measures has cut in pieces, so that new barlines cut it only
 * where they must. Ties inside a bar are the writer's choice, and stay.
 */
export function rejoined(
  stretches: readonly Stretch[],
  measures: readonly Measure[],
  incoming: readonly Spanner[],
  layer: LayerId,
): Stretch[] {
  const held = heldElements(measures, incoming, layer);
  const downbeats = new Set(measures.map((measure) => barOf(measure, layer)?.elements[0]));
  const chains: Stretch[][] = [];
  for (const stretch of stretches) {
    const [chain, { element }] = [chains.at(-1), stretch];
    const before = chain?.at(-1)?.element;
    if (isPlainChord(before) && isPlainChord(element) && prolongs(before, element) && !held.has(element.id))
      chain?.push(stretch);
    else chains.push([stretch]);
  }
  return chains.flatMap((chain) =>
    chain.slice(1).some(({ element }) => downbeats.has(element)) ? joined(chain) : chain,
  );
}
