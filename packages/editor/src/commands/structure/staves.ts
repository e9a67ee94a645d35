import { layersOn, refuse, userOfStaff, withNewLayer, withoutStaves, withStaff } from '@tutti/edits';
import { staff as newStaff, STAFF_KINDS, withInstrumentation, type Staff } from '@tutti/score';
import { placeOf, staffOf } from '../../state/current';
import { say, type Draft } from '../../state/draft';
import { keepsMeter } from '../../state/edit-state';
import { choice, integer, optional, withDefault, words } from '../../table/argument';
import { command, commandWith, opposedTo, REPEATS } from '../../table/command';
import { clefArgument, intervalArgument } from '../../table/music-arguments';
import { staffArgument } from '../../table/score-arguments';
import { goToLayer } from './layers';
import { unusedName } from './unused-name';

function insertStaff(side: 'Above' | 'Below') {
  return commandWith(
    `Insert Staff ${side}`,
    `Adds a staff ${side.toLowerCase()} another, in its part. In the standard keymap it gets a voice too.`,
    {
      staff: staffArgument(`${side} staff`),
      name: words('Name of the new staff'),
      kind: withDefault(choice('Kind', STAFF_KINDS), 'five-line'),
      clef: optional(clefArgument),
    },
    (draft, { staff, name, kind, clef }) => {
      const { staves } = draft.score;
      const added = newStaff({
        id: draft.newId(),
        part: staff.part,
        name: unusedName(name, staves, 'staff'),
        kind,
        transposition: staff.transposition,
        ...(clef && { clef }),
      });
      const score = withInstrumentation(draft.score, {
        staves: staves.toSpliced(staves.indexOf(staff) + (side === 'Below' ? 1 : 0), 0, added),
      });
      return { ...draft, score: keepsMeter(draft) ? withNewLayer(score, added, draft.newId).score : score };
    },
  );
}

function deleteStaff(draft: Draft, staff: Staff): Draft {
  const { score } = draft;
  const user = userOfStaff(score, staff.id);
  if (user) refuse(`${user.name} has music on ${staff.name}.`);
  // A layer that also has other staves moves to the next of those.
  const layers = score.layers.map((layer) =>
    layer.staves.length > 1 && layer.staves.includes(staff.id)
      ? { ...layer, staves: layer.staves.filter((id) => id !== staff.id) }
      : layer,
  );
  const stranded = layers.find(
    ({ id, staves }) =>
      staves[0] === staff.id && score.measures.some(({ bars }) => bars.some((bar) => bar.layer === id)),
  );
  if (stranded) refuse(`${staff.name} is the only staff of ${stranded.name}.`);
  return { ...draft, score: withoutStaves({ ...score, layers }, [staff.id]) };
}

const nowOn = (draft: Draft, staff: string | undefined): Draft =>
  say({ ...draft, staff }, `New elements go on ${draft.score.staves.find(({ id }) => id === staff)?.name}.`);

function rotateStaves(draft: Draft): Draft {
  const { staves } = placeOf(draft).layer;
  return nowOn(draft, staves[(staves.indexOf(staffOf(draft)) + 1) % staves.length]);
}

/** The layer stays if it has that staff too. Staves without a layer are passed over. */
const goToStaff = (by: 1 | -1) => (draft: Draft) => {
  const { score } = draft;
  const own = placeOf(draft).layer;
  for (let index = score.staves.findIndex(({ id }) => id === staffOf(draft)) + by; score.staves[index]; index += by) {
    const id = score.staves[index]?.id ?? '';
    const layer = [own, ...layersOn(score, id), ...score.layers].find(({ staves }) => staves.includes(id));
    if (layer) return nowOn(layer === own ? draft : goToLayer(draft, layer), id);
  }
  return refuse(`There is no staff with a layer ${by > 0 ? 'below' : 'above'} this one.`);
};

const change = (draft: Draft, staff: Staff, fields: Partial<Staff>): Draft => ({
  ...draft,
  score: withStaff(draft.score, { ...staff, ...fields }),
});

export const STAFF_COMMANDS = [
  insertStaff('Above'),
  insertStaff('Below'),
  commandWith(
    'Delete Staff',
    'Takes away a staff that holds no music.',
    { staff: staffArgument() },
    (draft, { staff }) => deleteStaff(draft, staff),
  ),
  commandWith(
    'Rename Staff',
    'Gives a staff another name.',
    { staff: staffArgument(), name: words('New name') },
    (draft, { staff, name }) => change(draft, staff, { name: unusedName(name, draft.score.staves, 'staff', staff) }),
  ),
  commandWith(
    'Set Staff Lines',
    'Chooses how many lines a staff has.',
    { staff: staffArgument(), lines: withDefault(integer('Lines', 0, 9), 5) },
    (draft, { staff, lines }) => change(draft, staff, { lines }),
  ),
  commandWith(
    'Set Staff Transposition',
    'Makes a staff sound this interval from where it is written. Its notes stay.',
    { staff: staffArgument(), interval: intervalArgument },
    (draft, { staff, interval }) => change(draft, staff, { transposition: interval }),
  ),
  command('Rotate Staves', "Makes the next of the layer's staves current.", rotateStaves, REPEATS),
  command('Next Staff', 'Goes to the staff below.', goToStaff(1), opposedTo('Previous Staff')),
  command('Previous Staff', 'Goes to the staff above.', goToStaff(-1), opposedTo('Next Staff')),
];
