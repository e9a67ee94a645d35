import { elementsAt, findLayer, insertMeasures, parseBars, uniqueIds, withElements } from '@tutti/score';
import { vi } from 'vitest';

const newId = uniqueIds();

/** Waits for what must come, however slow the machine. */
export const eventually = (check) => vi.waitFor(check, { timeout: 30_000, interval: 10 });

/** Adds a note to the end of one of a layer's bars, and gives its id. */
export function addNote(document, layer, note = 'C4/4', measure = 0) {
  const { length } = document.score.measures;
  const score = measure < length ? document.score : insertMeasures(document.score, length, measure + 1 - length);
  const address = { layer, measure: score.measures[measure].key, slice: 'body' } as const;
  const [[element]] = parseBars(note, findLayer(score, layer).staves[0], newId);
  document.commit(withElements(score, address, [...elementsAt(score, address), element]));
  return element.id;
}

const elementsIn = (score, layer) =>
  score.measures
    .flatMap(({ bars }) => bars)
    .filter((bar) => (layer ?? bar.layer) === bar.layer)
    .flatMap(({ elements }) => elements);

/** The ids of the elements of one layer, or of all. */
export const notesIn = (score, layer?) => elementsIn(score, layer).map(({ id }) => id);

/** The letters of their notes. */
export const stepsIn = (score, layer?) =>
  elementsIn(score, layer)
    .flatMap(({ notes = [] }) => notes.map(({ pitch }) => 'CDEFGAB'[pitch % 7]))
    .join('');
