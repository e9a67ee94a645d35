import { elementsAt, findLayer, parseBars, uniqueIds, withElements } from '@tutti/score';
import { vi } from 'vitest';

const newId = uniqueIds();

/** Waits for what must come, however slow the machine. */
export const eventually = (check) => vi.waitFor(check, { timeout: 30_000, interval: 10 });

/** Adds a note to the end of a layer's first bar, and gives its id. */
export function addNote(document, layer, note = 'C4/4') {
  const { score } = document;
  const address = { layer, measure: score.measures[0].key, slice: 'body' } as const;
  const [[element]] = parseBars(note, findLayer(score, layer).staves[0], newId);
  document.commit(withElements(score, address, [...elementsAt(score, address), element]));
  return element.id;
}

/** The ids of the elements of one layer, or of all. */
export const notesIn = (score, layer?) =>
  score.measures
    .flatMap(({ bars }) => bars)
    .filter((bar) => (layer ?? bar.layer) === bar.layer)
    .flatMap(({ elements }) => elements.map(({ id }) => id));
