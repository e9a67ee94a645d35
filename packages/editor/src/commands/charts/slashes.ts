import {
  barView,
  contextAt,
  elementsInRange,
  isChord,
  isNotesLayer,
  layersOn,
  noteOfSlash,
  refuse,
  timesCovered,
  withBarRepeat,
  withMeasureCount,
  withRepeatsAsNotes,
  withSlashes,
} from '@tutti/edits';
import { findLayer, type Cluster, type Layer, type StaffId } from '@tutti/score';
import { measuresOf, melodyPlaceOf, moveTo, requireElement, selectedRange, targetsOf } from '../../state/current';
import { cursorIn } from '../../state/cursor';
import type { Draft } from '../../state/draft';
import { oneOf, withDefault } from '../../table/argument';
import { command, commandWith, ENTERS, REPEATS } from '../../table/command';
import { editElements } from '../common/edit-elements';
import { enter, entryPointOf } from '../entry/enter';

/** The top selected voice of each selected staff, or else the cursor's. */
function selectedVoices(draft: Draft): Layer[] {
  const layers = selectedRange(draft)?.layers.flatMap((id) => findLayer(draft.score, id) ?? []) ?? [
    melodyPlaceOf(draft).layer,
  ];
  const voices = layers.filter(
    (layer, at) => isNotesLayer(draft.score, layer) && layers[at - 1]?.staves[0] !== layer.staves[0],
  );
  return voices.length > 0 ? voices : refuse('Select a staff with notes.');
}

const homeOf = ({ staves }: Layer): StaffId => staves[0] ?? '';
const indices = (first: number, last: number): number[] =>
  Array.from({ length: last - first + 1 }, (_, at) => first + at);

function requireOnePlace(draft: Draft): void {
  requireElement(draft);
  if (draft.others) refuse('Select a range, and not single notes.');
  if (draft.cursor.slice !== 'body') refuse('This needs the body slice.');
}

function afterBar(draft: Draft, layer: string, index: number): Draft {
  const bar = barView(draft.score, layer, index);
  return moveTo(draft, cursorIn(bar, bar.elements.length));
}

/** The elements at the ends of a range may be gone, so it holds on to their times. */
function keepingRange(draft: Draft, before: Draft): Draft {
  const range = selectedRange(before);
  if (!range) return draft;
  const [mark, cursor = draft.cursor] = [range.from, range.to].map(({ address, onset }) => ({ ...address, onset }));
  return { ...draft, mark, cursor };
}

function fillWithSlashes(given: Draft, slash: Cluster['slash']): Draft {
  requireOnePlace(given);
  const range = selectedRange(given);
  const voices = selectedVoices(given);
  if (!range) {
    const { draft, bar, staff, onset, context } = entryPointOf(given);
    const score = withSlashes(draft, bar, staff, [onset, context.length], slash);
    if (score === draft.score) refuse('No whole beat is left in this bar.');
    return afterBar({ ...draft, score }, bar.address.layer, bar.measureIndex);
  }
  let { score } = given;
  for (const index of indices(...measuresOf(given))) {
    for (const layer of voices) {
      const bar = barView(score, layer.id, index);
      score = withSlashes(
        { ...given, score },
        bar,
        homeOf(layer),
        timesCovered(range, index, bar.context.length),
        slash,
      );
    }
  }
  return score === given.score ? refuse('Select at least one whole beat.') : keepingRange({ ...given, score }, given);
}

function toggleRhythmSlashes(draft: Draft): Draft {
  const range = selectedRange(draft);
  const isEmpty = range?.layers.every(
    (id) => !elementsInRange(draft.score, range, id).some(({ element }) => isChord(element)),
  );
  if (isEmpty) return fillWithSlashes(draft, 'rhythm');
  const chords = targetsOf(draft, isChord, 'note');
  const slash = chords.every(({ element }) => element.slash === 'rhythm') ? undefined : 'rhythm';
  return editElements(draft, chords, (chord) => ({ ...chord, slash }));
}

function insertSlash(draft: Draft): Draft {
  const point = entryPointOf(draft);
  return enter(point, [noteOfSlash(point)], { slash: 'rhythm' });
}

/** The selected measures. Without a range they start at the selected note's, or at the next barline from the cursor. */
function measuresToFill(draft: Draft, bars: number): readonly [number, number] {
  const [first, last] = measuresOf(draft);
  if (selectedRange(draft)) {
    // A range that is shorter than the sign says only where it starts.
    if (last - first + 1 > bars && (last - first + 1) % bars !== 0) refuse(`Select a multiple of ${bars} bars.`);
    return [first, Math.max(last, first + bars - 1)];
  }
  const { measureIndex, onset } = melodyPlaceOf(draft);
  const start = draft.item ? first : measureIndex + (onset.n > 0 ? 1 : 0);
  return [start, start + bars - 1];
}

function repeatBars(given: Draft, bars: number): Draft {
  requireOnePlace(given);
  const [first, last] = measuresToFill(given, bars);
  const staves = selectedVoices(given).map(homeOf);
  let score = withMeasureCount(given.score, last + 1);
  const hasNotes = (index: number): boolean =>
    contextAt(score, index).bars.some(({ bar }) =>
      bar.elements.some((each) => isChord(each) && staves.includes(each.staff)),
    );
  const selected = (given.region ?? given.item) ? indices(...measuresOf(given)) : [];
  if (indices(first, last).some((index) => !selected.includes(index) && hasNotes(index)))
    refuse('There are notes where the sign would go. Select their bars to replace them.');
  for (const index of indices(first, last))
    for (const staff of staves) score = withBarRepeat({ ...given, score }, staff, index, bars);
  const draft = { ...given, score };
  return given.region ? keepingRange(draft, given) : afterBar(draft, layersOn(score, staves[0])[0]?.id ?? '', last);
}

function writeOutRepeats(draft: Draft): Draft {
  requireOnePlace(draft);
  const score = withRepeatsAsNotes(draft.score, selectedVoices(draft).map(homeOf), ...measuresOf(draft));
  return score === draft.score
    ? refuse('There is no repeat sign here that stands for notes.')
    : keepingRange({ ...draft, score }, draft);
}

export const SLASH_COMMANDS = [
  command(
    'Fill With Slashes',
    'Writes a slash on each beat of the selection, or of the rest of the bar. Chord symbols stay.',
    (draft) => fillWithSlashes(draft, 'beat'),
    REPEATS,
  ),
  command(
    'Toggle Rhythm Slashes',
    'Shows the selected notes as slashes with stems, or as notes again. It fills a range that has no notes.',
    toggleRhythmSlashes,
  ),
  command('Insert Slash', 'Enters a slash with a stem, with the value of the input state.', insertSlash, ENTERS),
  commandWith(
    'Repeat Bars',
    'Fills the selected bars, or the next ones, with the sign that repeats one, two or four bars.',
    { bars: withDefault(oneOf('Bars to repeat', { 1: 1, 2: 2, 4: 4 }), 1) },
    (draft, { bars }) => repeatBars(draft, bars),
    REPEATS,
  ),
  command(
    'Write Out Repeats',
    'Puts the notes that the selected bar-repeat signs stand for in their place.',
    writeOutRepeats,
  ),
];
