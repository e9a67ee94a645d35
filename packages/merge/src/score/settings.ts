import {
  attributesOf,
  emptyMeasure,
  findMeasure,
  findStaff,
  freeName,
  NONE,
  sameValue,
  withInstrumentation,
  type MeasureKey,
  type MeasureMark,
  type Part,
  type Score,
} from '@tutti/score';
import { mergeById, mergeList, mergeOptionalById } from '../values/lists';
import {
  mapThree,
  mergeFields,
  mergeItem,
  mergeValue,
  otherSide,
  type Chooser,
  type FieldMergers,
  type Three,
} from '../values/three-way';
import type { MeasureChange } from './changes';
import { MeasureEdits } from './measure-edits';
import type { Merging } from './merging';

/** Lets the winner's setting stand, and notes that the other gave way. */
const reporting =
  ({ settingsWinner, events }: Merging, subject: string, measure?: MeasureKey): Chooser =>
  (values, field = subject) => {
    events.push({ kind: 'setting-replaced', side: otherSide(settingsWinner), setting: field, measure });
    return values[settingsWinner];
  };

function mergeRows<T extends { readonly id: string }>(
  rows: Three<readonly T[]>,
  choose: Chooser,
  mergers?: FieldMergers<T>,
): readonly T[] {
  return mergeList(
    rows,
    ({ id }) => id,
    (items) => mergeItem(items, choose, mergers),
  );
}

/** Two people can choose one name at the same time. The row that theirs lacks gets another. */
function withFreeNames<T extends { readonly id: string; readonly name: string }>(
  rows: readonly T[],
  theirs: readonly T[],
): readonly T[] {
  const isRenamed = (row: T): boolean => theirs.find(({ id }) => id === row.id)?.name !== row.name;
  return rows.map((row) =>
    isRenamed(row) && rows.some((other) => other.name === row.name && !isRenamed(other))
      ? { ...row, name: freeName(row.name, rows) }
      : row,
  );
}

function mergeInstrumentation(scores: Three<Score>, merging: Merging): Score {
  const field = <Name extends keyof Score>(name: Name): Three<Score[Name]> => mapThree(scores, (score) => score[name]);
  const choose = reporting(merging, 'part');
  const layout: FieldMergers<Part> = {
    breaks: (lists) => mergeOptionalById(lists, choose),
    adjustments: (lists) => mergeOptionalById(lists, choose),
    cues: (lists) => mergeOptionalById(lists, choose),
  };
  const { theirs } = scores;
  const [parts, staves, layers] = [
    mergeRows(field('parts'), choose, layout),
    mergeRows(field('staves'), choose),
    mergeRows(field('layers'), choose),
  ];
  if (parts === theirs.parts && staves === theirs.staves && layers === theirs.layers) return theirs;
  const standing = withInstrumentation(theirs, { parts, staves: withFreeNames(staves, theirs.staves) });
  const onStaves = layers.flatMap((layer) => {
    const left = layer.staves.filter((id) => findStaff(standing, id));
    return left[0] !== layer.staves[0] ? [] : left.length < layer.staves.length ? { ...layer, staves: left } : layer;
  });
  return withInstrumentation(standing, { layers: withFreeNames(onStaves, theirs.layers) });
}

/** Theirs, with my changes to all that is in no measure. */
export function mergeHeader(scores: Three<Score>, merging: Merging): Score {
  const field = <Name extends keyof Score>(name: Name): Three<Score[Name]> => mapThree(scores, (score) => score[name]);
  const choose = reporting(merging, 'text');
  const texts = mergeOptionalById(field('texts'), choose);
  return {
    ...mergeInstrumentation(scores, merging),
    credits: mergeFields(field('credits'), choose),
    style: mergeFields(field('style'), reporting(merging, 'style'), {
      textStyles: (lists) => mergeOptionalById(lists, choose),
    }),
    meter: mergeValue(field('meter'), choose, 'meter'),
    key: mergeValue(field('key'), choose, 'signature'),
    groups: mergeValue(field('groups'), choose, 'groups'),
    ...((texts ?? scores.theirs.texts) && { texts }),
  };
}

/** Two people who add the same mark give it different ids. */
function mergeMeasureMarks(lists: Three<readonly MeasureMark[]>, choose: Chooser): readonly MeasureMark[] {
  const isNewIn = (list: readonly MeasureMark[], mark: MeasureMark): boolean => !list.some(({ id }) => id === mark.id);
  const hasTwin = (own: MeasureMark): boolean =>
    isNewIn(lists.base, own) &&
    lists.theirs.some((other) => isNewIn(lists.base, other) && sameValue({ ...other, id: own.id }, own));
  return mergeById({ ...lists, mine: lists.mine.filter((mark) => !hasTwin(mark)) }, choose);
}

/** `score` with the measures that I added or deleted, and with my changes to their meters, repeats, marks and the like. */
export function mergeMeasures(score: Score, changes: readonly MeasureChange[], merging: Merging): Score {
  const edits = new MeasureEdits(score);
  for (const { key, before, after } of changes) {
    const theirs = findMeasure(score, key);
    if (!after) edits.delete(key);
    if (!after || (before && !theirs)) continue;
    const measures = { base: before ?? emptyMeasure(key), mine: after, theirs: theirs ?? emptyMeasure(key) };
    const sides = mapThree(measures, attributesOf);
    const choose = reporting(merging, 'marks', key);
    const attributes = mergeFields(sides, choose, { marks: (lists) => mergeMeasureMarks(lists, choose) });
    if (theirs && attributes === sides.theirs) continue;
    edits.update(key, () => ({ key, ...attributes, bars: theirs?.bars ?? NONE, spanners: theirs?.spanners ?? NONE }));
  }
  return edits.finish();
}
