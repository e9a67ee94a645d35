import { withElements, elementsAt, parseBars, uniqueIds, findLayer, insertMeasures, pitchName } from '@tutti/score';
import * as Y from 'yjs';
import { ScoreDocument } from '.';

const newId = uniqueIds();

function pull(into, from) {
  for (const [name, doc] of from.documents) {
    Y.applyUpdate(into.open(name), Y.encodeStateAsUpdate(doc, Y.encodeStateVector(into.open(name))), 'remote');
  }
  return into;
}

export const copyOf = (document) => pull(new ScoreDocument(), document);

export function replicasOf(score, count) {
  const origin = ScoreDocument.fromScore(score);
  return Array.from({ length: count }, () => copyOf(origin));
}

export function merge(...replicas) {
  for (const into of replicas) for (const from of replicas) if (from !== into) pull(into, from);
}

export const addressOf = (score, layer, index) => ({ layer, measure: score.measures[index].key, slice: 'body' });

/** Appends music to a layer's bars from `start` on, one commit a bar, as typing would. */
export function type(document, layer, start, text) {
  parseBars(text, findLayer(document.score, layer).staves[0], newId).forEach((elements, offset) => {
    let { score } = document;
    if (start + offset >= score.measures.length) score = insertMeasures(score, score.measures.length, 1);
    const address = addressOf(score, layer, start + offset);
    document.commit(withElements(score, address, [...elementsAt(score, address), ...elements]));
  });
}

export function changeBar(document, layer, index, change) {
  const address = addressOf(document.score, layer, index);
  return document.commit(withElements(document.score, address, change(elementsAt(document.score, address))));
}

/** A layer's pitches, a string for each measure. */
export const pitchesOf = ({ score }, layer) =>
  score.measures.map((_, index) =>
    elementsAt(score, addressOf(score, layer, index))
      .map((element) => element.notes?.map(pitchName).join('+') ?? element.text ?? element.kind)
      .join(' '),
  );
