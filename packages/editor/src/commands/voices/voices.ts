import {
  barView,
  clearToRests,
  clusterBetween,
  elementsInRange,
  isNotesLayer,
  layersOn,
  locate,
  refuse,
  swapBars,
  withNewLayer,
  type Located,
} from '@tutti/edits';
import {
  findLayer,
  findStaff,
  isPitchedClef,
  isTimed,
  type Cluster,
  type Layer,
  type Score,
  type StaffId,
} from '@tutti/score';
import { focusOn, measuresOf, melodyPlaceOf, requireElement, selectedRange } from '../../state/current';
import { say, type Draft } from '../../state/draft';
import { layersInView } from '../../state/in-view';
import { integer, optional } from '../../table/argument';
import { command, commandWith } from '../../table/command';
import { pickedNotes } from '../common/notes';
import { MOST_VOICES } from '../structure/layers';
import { copyShares, moveShares, selectedChords, withoutShares, type Share } from './transfer';

/** A staff is readable with up to so many voices. */
const MOST_REDUCED_VOICES = 4;

/** A staff's voice of some number, which is made if need be. */
function withVoice(draft: Draft, home: StaffId | undefined, number: number): { draft: Draft; voice: Layer } {
  const voice = layersOn(draft.score, home)[number - 1];
  if (voice) return { draft, voice };
  const staff = findStaff(draft.score, home) ?? refuse('The staff is gone.');
  return withVoice({ ...draft, score: withNewLayer(draft.score, staff, draft.newId).score }, home, number);
}

const homeOf = (score: Score, layer: string): StaffId | undefined => findLayer(score, layer)?.staves[0];

/** The chords of each layer that has any, from the top down. */
function byLayer({ layers }: Score, chords: readonly Located<Cluster>[]): [Layer, Located<Cluster>[]][] {
  return layers
    .map((layer): [Layer, Located<Cluster>[]] => [layer, chords.filter(({ bar }) => bar.address.layer === layer.id)])
    .filter(([, own]) => own.length > 0);
}

/** A range goes on covering the same time, in the voice to which its notes went. */
function rangeInVoice(draft: Draft, before: Draft, voice: Layer): Draft {
  const range = selectedRange(before);
  if (!range) return draft;
  const [mark, cursor] = [range.from, range.to].map(({ address, onset }) => ({ ...address, layer: voice.id, onset }));
  return { ...draft, mark, cursor: cursor ?? draft.cursor };
}

function moveToVoice(given: Draft, number: number): Draft {
  let draft = given;
  const sources = byLayer(given.score, selectedChords(given));
  for (const [layer, chords] of sources) {
    const { draft: grown, voice } = withVoice(draft, layer.staves[0], number);
    if (voice === layer) continue;
    const shares = chords.map((at) => ({ at, notes: pickedNotes(given, at) }));
    const { score, moves } =
      moveShares(grown, shares, voice) ??
      refuse(`Voice ${number} has notes in another rhythm there. Swap Voices exchanges the two.`);
    draft = { ...grown, score };
    const [last] = chords.slice(-1);
    const place = last && moves.get(`${layer.id}/${last.element.id}`);
    const at = place && locate(score, { ...place, measure: last.bar.address.measure });
    if (!given.region) draft = at ? focusOn(draft, at) : draft;
    else if (sources.length === 1) draft = rangeInVoice(draft, given, voice);
  }
  return draft === given ? refuse(`That is in voice ${number} already.`) : draft;
}

function swapVoices(given: Draft, first: number, second: number): Draft {
  requireElement(given);
  if (first === second) refuse('Choose two different voices.');
  const { score } = given;
  const layers = selectedRange(given)?.layers.flatMap((id) => findLayer(score, id) ?? []) ?? [
    melodyPlaceOf(given).layer,
  ];
  const homes = new Set(layers.filter((layer) => isNotesLayer(score, layer)).map(({ id }) => homeOf(score, id)));
  const [start, end] = measuresOf(given);
  const swapped = [...homes].reduce((draft, home) => {
    const one = withVoice(draft, home, first);
    const other = withVoice(one.draft, home, second);
    const next = swapBars(other.draft, start, end, one.voice.id, other.voice.id);
    return next === other.draft.score ? draft : { ...draft, score: next };
  }, given);
  return swapped === given ? refuse('These voices have no music here.') : swapped;
}

/** The first voice of each pitched staff below a layer's. */
function stavesBelow(draft: Draft, top: Layer): Layer[] {
  const { score } = draft;
  const layers = layersInView(draft, top);
  return layers.slice(layers.indexOf(top) + 1).filter((layer) => {
    const staff = findStaff(score, layer.staves[0]);
    return staff && isNotesLayer(score, layer) && isPitchedClef(staff.clef) && layersOn(score, staff.id)[0] === layer;
  });
}

/** The top note stays. Staves that a chord has no note for double its lowest, and the last takes all that are left. */
function explode(given: Draft): Draft {
  const [top, chords] = byLayer(given.score, selectedChords(given))[0] ?? refuse('There is no note to explode.');
  const size = chords.reduce((most, { element }) => Math.max(most, element.notes.length), 0);
  if (size < 2) refuse('There is no chord to explode. Select chords of two notes or more.');
  const range = selectedRange(given);
  const below = stavesBelow(given, top);
  const chosen = below.filter(({ id }) => range?.layers.includes(id));
  const targets = chosen.length > 0 ? chosen : below.slice(0, size - 1);
  if (targets.length === 0) refuse('There is no staff below to take the notes.');
  const old = range ? chosen.flatMap(({ id }) => elementsInRange(given.score, range, id)) : [];
  const options = { keepsMarks: false, keepsTuplets: false };
  const timed = old.filter(({ element }) => isTimed(element));
  let draft = { ...given, score: clearToRests(given.score, timed, given.newId, options) };
  targets.forEach((target, rank) => {
    const shares = chords.map((at): Share => {
      const index = Math.max(0, at.element.notes.length - 2 - rank);
      return { at, notes: at.element.notes.slice(rank === targets.length - 1 ? 0 : index, index + 1) };
    });
    const written = hasNotesDuring(draft.score, target, chords) ? undefined : copyShares(draft, shares, target);
    const { score } = written ?? refuse(`${target.name} has notes there. Select that staff too, to write over them.`);
    draft = { ...draft, score };
  });
  const lower = chords.map((at) => ({ at, notes: at.element.notes.slice(0, -1) }));
  return { ...draft, score: withoutShares(draft, lower) };
}

function hasNotesDuring(score: Score, layer: Layer, chords: readonly Located[]): boolean {
  return chords.some(({ bar, onset, index }) => {
    const own = barView(score, layer.id, bar.measureIndex);
    return clusterBetween(own.elements, onset, bar.onsets[index + 1] ?? onset, own.context.length) >= 0;
  });
}

/** Each bar joins the top voice if it has its rhythm, and otherwise the next voice of the top staff that is free. */
function reduceBar(given: Draft, top: Layer, source: Layer, chords: readonly Located<Cluster>[]): Draft {
  const [home] = top.staves;
  const shares = chords.map((at) => ({ at, notes: at.element.notes }));
  const first = layersOn(given.score, home).findIndex(({ id }) => id === top.id) + 1;
  for (let number = first; number <= MOST_REDUCED_VOICES; number++) {
    const { draft, voice } = withVoice(given, home, number);
    if (voice.id === source.id) return given;
    const written = (source.staves[0] === home ? moveShares : copyShares)(draft, shares, voice);
    if (written) return { ...draft, score: written.score };
  }
  return refuse(`These rhythms need more than ${MOST_REDUCED_VOICES} voices on one staff.`);
}

function reduce(given: Draft): Draft {
  const layers = selectedRange(given)?.layers.flatMap((id) => findLayer(given.score, id) ?? []) ?? [];
  const [top, ...lower] = layers.filter((layer) => isNotesLayer(given.score, layer));
  if (!top || lower.length === 0) refuse('Select a range over two staves or voices, or more.');
  const sources = byLayer(given.score, selectedChords(given)).filter(([layer]) => layer !== top);
  if (sources.length === 0) refuse('The lower staves and voices have no notes here.');
  let draft = given;
  for (const [layer, chords] of sources) {
    if (
      chords.some(({ element }) => element.notes.some(({ unpitched }) => unpitched)) &&
      layer.staves[0] !== top.staves[0]
    )
      continue;
    for (const index of new Set(chords.map(({ bar }) => bar.measureIndex))) {
      const own = chords.filter(({ bar }) => bar.measureIndex === index);
      draft = reduceBar(draft, top, layer, own);
    }
  }
  return sources.every(([{ staves }]) => staves[0] === top.staves[0])
    ? draft
    : say(draft, 'The top staff has all the notes now. The others have kept theirs.');
}

const voice = (prompt: string) => integer(prompt, 1, MOST_VOICES);

export const VOICE_COMMANDS = [
  commandWith(
    'Move To Voice',
    'Moves the selected notes to another voice of their staff, with their marks, lines and lyrics.',
    { count: voice('Voice') },
    (draft, { count }) => moveToVoice(draft, count),
    { needs: selectedChords },
  ),
  commandWith(
    'Swap Voices',
    'Exchanges two voices of the staff in the selected measures: the first and the second, unless others are named.',
    { first: optional(voice('One voice')), second: optional(voice('The other voice')) },
    (draft, { first = 1, second = 2 }) => swapVoices(draft, first, second),
  ),
  command('Explode', 'Shares the notes of the selected chords out over the staves below, one to each.', explode),
  command(
    'Reduce',
    'Gathers the selected staves and voices on the top one: as chords where their rhythms agree.',
    reduce,
  ),
];
