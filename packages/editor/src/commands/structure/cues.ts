import { refuse } from '@tutti/edits';
import {
  contextsOf,
  entryIn,
  isLyricsLayer,
  isPlayedCluster,
  layersOfPart,
  plus,
  withItem,
  ZERO,
  type CueChoice,
  type Layer,
  type MeasureContext,
  type Part,
} from '@tutti/score';
import { measuresOf } from '../../state/current';
import { say, type Argument, type Draft } from '../../state/draft';
import { integer, withDefault } from '../../table/argument';
import { command, commandWith } from '../../table/command';
import { layerArgument } from '../../table/score-arguments';
import { without, withPartLayout } from '../common/part-layout';
import { partInHand } from './part-layout';

interface Entry {
  readonly part: Part;
  readonly context: MeasureContext;
  /** The measures of rest before it, in its movement. */
  readonly rest: readonly MeasureContext[];
}

/** Where the player comes in: in this measure, or after the rest that it is part of. */
function entryAt(draft: Draft): Entry {
  const part = partInHand(draft);
  const [contexts, own] = [contextsOf(draft.score), layersOfPart(draft.score, part.id)];
  const plays = (context: MeasureContext): boolean => entryIn(context, own) !== undefined;
  const [from] = measuresOf(draft);
  const index = contexts.findIndex((each, at) => at >= from && plays(each));
  const context = contexts[index] ?? refuse('The part does not come in again after this.');
  const before = contexts.findLastIndex(
    (each, at) => at < index && (plays(each) || contexts[at + 1]?.measure.break === 'section'),
  );
  const rest = contexts.slice(before + 1, index);
  if (rest.length === 0 && entryIn(context, own)?.n === 0) refuse('A cue stands in a rest. Put the cursor in one.');
  return { part, context, rest };
}

const playsIn = (contexts: readonly MeasureContext[], { id }: Layer): boolean =>
  contexts.some(({ bars }) => bars.some(({ bar }) => bar.layer === id && bar.elements.some(isPlayedCluster)));

/** The voices of other parts that play in the rest. */
function sourcesFor(draft: Draft): Layer[] {
  const { part, context, rest } = entryAt(draft);
  const own = layersOfPart(draft.score, part.id);
  const sources = draft.score.layers.filter(
    (layer) => !own.has(layer.id) && !isLyricsLayer(draft.score, layer) && playsIn([...rest, context], layer),
  );
  return sources.length > 0 ? sources : refuse('Nobody plays in this rest.');
}

const sourceArgument: Argument<Layer> = {
  ...layerArgument('Whose notes'),
  choices: (draft) => sourcesFor(draft).map(({ name, id }) => ({ text: name || id, id })),
  fallback: (draft) => sourcesFor(draft).map(({ name, id }) => name || id)[0] ?? '',
};

function choose(draft: Draft, { part, context }: Entry, choice: Omit<CueChoice, 'id'>): Draft {
  return withPartLayout(draft, part, { cues: withItem(part.cues ?? [], { id: context.measure.key, ...choice }) });
}

function setCue(draft: Draft, source: Layer, count: number): Draft {
  const entry = entryAt(draft);
  if (layersOfPart(draft.score, entry.part.id).has(source.id)) refuse('A cue shows the notes of another part.');
  const covered = entry.rest.slice(-count);
  if (!playsIn([...covered, entry.context], source)) refuse(`${source.name} does not play in those measures.`);
  const length = covered.reduce((sum, context) => plus(sum, context.length), ZERO);
  const chosen = choose(draft, entry, { source: source.id, length: length.n > 0 ? length : undefined });
  return say(chosen, `The part ${entry.part.name} shows a cue of ${source.name}.`);
}

export const CUE_COMMANDS = [
  commandWith(
    'Set Cue',
    "Shows another player's notes, small and silent, in this part before its next entry.",
    { source: sourceArgument, measures: withDefault(integer('Measures before the entry', 1, 64), 2) },
    (draft, { source, measures }) => setCue(draft, source, measures),
    { needs: sourcesFor },
  ),
  command('Remove Cue', 'Takes away the cue before the next entry of this part.', (draft) =>
    choose(draft, entryAt(draft), {}),
  ),
  command('Reset Cue', 'Leaves the cue before the next entry of this part to Tutti again.', (draft) => {
    const { part, context } = entryAt(draft);
    return withPartLayout(draft, part, { cues: without(part.cues, context.measure.key) });
  }),
  command('Toggle Automatic Cues', 'Stops or starts the cues that this part gets after long rests.', (draft) => {
    const part = partInHand(draft);
    return withPartLayout(draft, part, { noAutomaticCues: !part.noAutomaticCues || undefined });
  }),
];
