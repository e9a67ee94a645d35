import { ScoreDocument } from '@tutti/document';
import { Editor, runKeys } from '@tutti/editor';
import { insertMeasures, parseBars, uniqueIds, withElements } from '@tutti/score';
import { startStage } from './stage';

const newId = uniqueIds();

/** `score` with one bar in shorthand, on the layer's own staff unless another is given. */
export function withNotes(score, layer, index, notes, staff?) {
  const home = score.layers.find(({ id }) => id === layer).staves[0];
  const [elements] = parseBars(notes, staff ?? home, newId);
  return withElements(score, { layer, measure: score.measures[index].key, slice: 'body' }, elements);
}

/** Runs command lines in a layer, with nobody asked for rights, and gives the score that results. */
export function afterCommands(score, layer, ...lines) {
  const editor = new Editor({ document: ScoreDocument.fromScore(score), layer });
  for (const line of lines) {
    const { status, message } = typeof line === 'string' ? runKeys(editor, line) : editor.run(...line);
    if (status !== 'done') throw new Error(`${line}: ${status} ${message}`);
  }
  return editor.state.score;
}

/**
 * A quartet of four measures, with music in the first two. Olga owns the viola, which has a free second voice and a
 * free verse. The user has `role`, and owns Violin I, which has a free verse too. Ann is the admin.
 */
export async function ownedViola(role) {
  const stage = await startStage();
  const { ann, score: id, first, second, viola, cello } = await stage.quartet();
  const admin = await stage.connect(ann, id);
  const blank = admin.document.score;
  let score = insertMeasures({ ...blank, measures: blank.measures.slice(0, 1) }, 1, 3);
  for (const layer of [first, second, viola, cello])
    score = withNotes(withNotes(score, layer, 0, 'C4/4 D4 E4/8 F4 G4/4'), layer, 1, 'A4/2 A4');
  score = afterCommands(
    score,
    viola,
    'Right',
    ['Slur'],
    ['Add Verse'],
    ['Select Layer', { layer: viola }],
    ['Add Voice'],
  );
  score = afterCommands(score, first, ['Add Verse']);
  admin.document.commit(score);
  await admin.whenSaved();
  const olga = await stage.invite(ann, id, 'Olga', 'play', [viola]);
  const user = await stage.invite(ann, id, 'Me', role, [first]);

  const staffOf = (layer) =>
    score.staves.find((each) => each.id === score.layers.find(({ id }) => id === layer).staves[0]);
  const addedTo = (layer, kind) =>
    score.layers.find(({ id }) => id !== layer && staffOf(id).part === staffOf(layer).part && staffOf(id).kind === kind)
      .id;
  const added = {
    voice: addedTo(viola, 'five-line'),
    verse: addedTo(viola, 'lyrics'),
    ownVerse: addedTo(first, 'lyrics'),
  };
  const { id: staff, part } = staffOf(viola);
  return { stage, id, ann, admin, olga, user, first, second, viola, cello, staff, part, staffOf, ...added };
}
