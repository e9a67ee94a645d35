import {
  contentOf,
  layersOn,
  refuse,
  userOfStaff,
  versesUnder,
  withLayer,
  withNewLayer,
  withoutLayers,
  withoutStaves,
} from '@tutti/edits';
import { findStaff, isLyricsLayer, STAFF_KIND_TRAITS, STEM_DIRECTIONS, type Layer, type Staff } from '@tutti/score';
import { currentOf, melodyPlaceOf, moveTo, placeOf } from '../../state/current';
import type { Draft } from '../../state/draft';
import { keepsMeter } from '../../state/edit-state';
import { choice, integer, withDefault, words } from '../../table/argument';
import { command, commandWith } from '../../table/command';
import { instrumentArgument } from '../../table/music-arguments';
import { layerArgument, staffArgument } from '../../table/score-arguments';
import { sameTimeIn } from '../navigation/movement';
import { unusedName } from './unused-name';

/** On one staff. Asking for a voice makes all those before it. */
export const MOST_VOICES = 8;

export function goToLayer(draft: Draft, layer: Layer): Draft {
  const onset = draft.item && keepsMeter(draft) ? currentOf(draft)?.onset : undefined;
  return { ...moveTo(draft, sameTimeIn(draft.score, placeOf(draft), layer.id, onset)), staff: undefined };
}

function addLayer(draft: Draft, staff: Staff, name?: string): Draft {
  const { score, layer } = withNewLayer(draft.score, staff, draft.newId, name);
  return goToLayer({ ...draft, score }, layer);
}

const homeOf = (draft: Draft): Staff =>
  findStaff(draft.score, melodyPlaceOf(draft).layer.staves[0]) ?? refuse('The staff is gone.');

function goToVoice(draft: Draft, number: number): Draft {
  const voice = layersOn(draft.score, homeOf(draft).id)[number - 1];
  return voice ? goToLayer(draft, voice) : goToVoice(addLayer(draft, homeOf(draft)), number);
}

/** If the cursor's layer is about to be removed, moves the cursor to the nearest one that stays. */
export function leaveLayers(draft: Draft, goes: (layer: Layer) => boolean): Draft {
  const { layers } = draft.score;
  const own = placeOf(draft).layer;
  const index = layers.indexOf(own);
  const next = [...layers.slice(0, index).reverse(), ...layers.slice(index)].find((layer) => !goes(layer));
  return goes(own) && next ? goToLayer(draft, next) : draft;
}

function removeVerse(draft: Draft, number: number): Draft {
  const { layer } = placeOf(draft);
  const verse = isLyricsLayer(draft.score, layer)
    ? layer.staves[0]
    : versesUnder(draft.score, homeOf(draft).id)[number - 1]?.id;
  if (verse === undefined) return refuse(`This staff has no verse ${number}.`);
  return { ...leaveLayers(draft, ({ staves }) => staves[0] === verse), score: withoutStaves(draft.score, [verse]) };
}

const change = (draft: Draft, layer: Layer, fields: Partial<Layer>): Draft => ({
  ...draft,
  score: withLayer(draft.score, { ...layer, ...fields }),
});

function addStaffToLayer(draft: Draft, staff: Staff): Draft {
  const { layer } = placeOf(draft);
  if (layer.staves.includes(staff.id)) refuse(`${layer.name} already has ${staff.name}.`);
  if (staff.tablature?.mirrors) refuse(`${staff.name} only shows the notes of the staff above it.`);
  if (contentOf(draft.score, layer) !== STAFF_KIND_TRAITS[staff.kind].holds)
    refuse('A layer has either lyrics staves or five-line staves.');
  return { ...change(draft, layer, { staves: [...layer.staves, staff.id] }), staff: staff.id };
}

function deleteStaffFromLayer(draft: Draft, staff: Staff): Draft {
  const { layer } = placeOf(draft);
  if (!layer.staves.includes(staff.id)) refuse(`${layer.name} does not have ${staff.name}.`);
  if (layer.staves.length === 1) refuse('A layer keeps at least one staff.');
  if (userOfStaff(draft.score, staff.id, layer.id)) refuse(`${layer.name} has music on ${staff.name}.`);
  return change(draft, layer, { staves: layer.staves.filter((id) => id !== staff.id) });
}

export const LAYER_COMMANDS = [
  commandWith(
    'Add Layer',
    'Adds a layer on a staff, and goes to it.',
    { name: words('Name of the new layer'), staff: staffArgument() },
    (draft, { name, staff }) => addLayer(draft, staff, unusedName(name, draft.score.layers, 'layer')),
  ),
  commandWith(
    'Delete Layer',
    'Takes a layer away, with its music.',
    { layer: layerArgument() },
    (draft, { layer }) => ({
      ...leaveLayers(draft, (other) => other === layer),
      score: withoutLayers(draft.score, [layer.id]),
    }),
  ),
  commandWith(
    'Rename Layer',
    'Gives a layer another name.',
    { layer: layerArgument(), name: words('New name') },
    (draft, { layer, name }) => change(draft, layer, { name: unusedName(name, draft.score.layers, 'layer', layer) }),
  ),
  commandWith(
    'Select Layer',
    'Goes to the same moment in another layer.',
    { layer: layerArgument() },
    (draft, { layer }) => goToLayer(draft, layer),
  ),
  commandWith(
    'Add Staff To Layer',
    'Lets the current layer write on another staff too, and makes that current.',
    { staff: staffArgument() },
    (draft, { staff }) => addStaffToLayer(draft, staff),
  ),
  commandWith(
    'Delete Staff From Layer',
    'Takes a staff on which it has no music away from the current layer.',
    { staff: staffArgument() },
    (draft, { staff }) => deleteStaffFromLayer(draft, staff),
  ),
  commandWith(
    'Set Layer Stem Direction',
    "Chooses where the current layer's stems point.",
    { stem: choice('Stems', STEM_DIRECTIONS) },
    (draft, { stem }) => change(draft, placeOf(draft).layer, { stem }),
  ),
  commandWith(
    'Set Layer Instrument',
    'Chooses how the current layer sounds.',
    { instrument: instrumentArgument },
    (draft, { instrument: { name, program, range } }) =>
      change(draft, placeOf(draft).layer, { instrument: { name, program, percussion: !range } }),
  ),
  commandWith(
    'Voice',
    'Goes to a voice of this staff, and makes it if need be.',
    { count: integer('Voice', 1, MOST_VOICES) },
    (draft, { count }) => goToVoice(draft, count),
  ),
  command('Add Voice', 'Adds a voice to this staff, and goes to it.', (draft) => addLayer(draft, homeOf(draft))),
  commandWith(
    'Remove Verse',
    'Takes away a verse of this staff, or the one that the cursor is in.',
    { count: withDefault(integer('Verse', 1, 99), 1) },
    (draft, { count }) => removeVerse(draft, count),
  ),
];
