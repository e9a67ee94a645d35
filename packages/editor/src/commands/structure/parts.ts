import { refuse, typeOfPart, withoutStaves, withPart, withPartInOrder } from '@tutti/edits';
import {
  findStaff,
  GROUP_SYMBOLS,
  layersOfPart,
  withInstrumentation,
  type Layer,
  type Part,
  type PartGroup,
} from '@tutti/score';
import { moveTo } from '../../state/current';
import { startOfScore } from '../../state/cursor';
import type { Draft } from '../../state/draft';
import { byName, choice, integer, optional, text, withDefault, yesOrNo } from '../../table/argument';
import { commandWith } from '../../table/command';
import { instrumentArgument } from '../../table/music-arguments';
import { partArgument } from '../../table/score-arguments';
import { leaveLayers } from './layers';
import { unusedName } from './unused-name';

const part = partArgument();

function removePart(draft: Draft, { id }: Part): Draft {
  const { score } = draft;
  if (score.parts.length === 1) refuse('A score keeps at least one part.');
  const goes = ({ staves }: Layer): boolean => findStaff(score, staves[0])?.part === id;
  return {
    ...leaveLayers(draft, goes),
    score: withoutStaves(
      score,
      score.staves.filter((staff) => staff.part === id).map((staff) => staff.id),
    ),
  };
}

/** A part stays in its bracket for as long as it has a neighbour from there, but a flute does not stay with strings. */
function movePartTo(draft: Draft, moved: Part, index: number): Draft {
  const { parts, groups } = draft.score;
  const placed = parts.filter((each) => each !== moved).toSpliced(index, 0, moved);
  const at = placed.indexOf(moved);
  const familyOf = (each: Part): string | undefined => typeOfPart(draft.score, each)?.family;
  const regrouped = groups.map((group): PartGroup => {
    const members = parts.slice(
      parts.findIndex(({ id }) => id === group.first),
      parts.findIndex(({ id }) => id === group.last) + 1,
    );
    const families = members.filter((each) => each !== moved).map(familyOf);
    const isStranger = families.length > 1 && new Set(families).size === 1 && families[0] !== familyOf(moved);
    const hasNeighbour = members.some((each) => each === placed[at - 1] || each === placed[at + 1]);
    const stays = members.length === 1 || (hasNeighbour && !isStranger);
    const inOrder = placed.filter((each) => members.includes(each) && (stays || each !== moved));
    return { ...group, first: inOrder[0]?.id ?? group.first, last: inOrder.at(-1)?.id ?? group.last };
  });
  return { ...draft, score: { ...withInstrumentation(draft.score, { parts: placed }), groups: regrouped } };
}

function movePart(draft: Draft, moved: Part, by: 1 | -1): Draft {
  const index = draft.score.parts.indexOf(moved) + by;
  if (!draft.score.parts[index]) refuse(`That part is already at the ${by > 0 ? 'bottom' : 'top'}.`);
  return movePartTo(draft, moved, index);
}

const MOST_PARTS = 1000;

function ungroup(draft: Draft, member: Part, other = member): Draft {
  const { parts, groups } = draft.score;
  const rank = (id: string): number => parts.findIndex((each) => each.id === id);
  const around = groups.filter(({ first, last }) =>
    [member, other].every(({ id }) => rank(first) <= rank(id) && rank(id) <= rank(last)),
  );
  const [smallest] = around.sort((a, b) => rank(a.last) - rank(a.first) - (rank(b.last) - rank(b.first)));
  if (!smallest) refuse('That part is in no group.');
  return { ...draft, score: { ...draft.score, groups: groups.filter((group) => group !== smallest) } };
}

const change = (draft: Draft, changed: Part): Draft => ({ ...draft, score: withPart(draft.score, changed) });

export const PART_COMMANDS = [
  commandWith(
    'Add Part',
    'Adds an instrument at its place in score order, numbered like its neighbours, and goes to it.',
    { instrument: instrumentArgument, renames: byName(yesOrNo('Number the first of its kind too')) },
    (draft, { instrument, renames = false }) => {
      const mayNumber = ({ id }: Part): boolean =>
        renames && [...layersOfPart(draft.score, id)].every((layer) => draft.mayWrite?.(layer) ?? true);
      const score = withPartInOrder(draft, instrument, mayNumber);
      const added = score.layers.find(({ id }) => !draft.score.layers.some((layer) => layer.id === id));
      return { ...moveTo(draft, startOfScore(score, added?.id)), score, staff: undefined, region: undefined };
    },
  ),
  commandWith('Remove Part', 'Takes a part away, with its staves and its music.', { part }, (draft, values) =>
    removePart(draft, values.part),
  ),
  commandWith('Move Part Up', 'Swaps a part with the one above.', { part }, (draft, values) =>
    movePart(draft, values.part, -1),
  ),
  commandWith('Move Part Down', 'Swaps a part with the one below.', { part }, (draft, values) =>
    movePart(draft, values.part, 1),
  ),
  commandWith(
    'Move Part To',
    'Moves a part to another place in the score.',
    { part, place: integer('Place, 1 for the top', 1, MOST_PARTS) },
    (draft, values) => movePartTo(draft, values.part, values.place - 1),
  ),
  commandWith(
    'Rename Part',
    'Changes the name that stands before the first system.',
    { part, name: text('New name') },
    (draft, values) =>
      change(draft, {
        ...values.part,
        unlabelled: undefined,
        name: values.name && unusedName(values.name, draft.score.parts, 'part', values.part),
      }),
  ),
  commandWith(
    'Set Part Abbreviation',
    'Changes the name that stands before the later systems.',
    { part, abbreviation: text('Abbreviation') },
    (draft, values) => change(draft, { ...values.part, unlabelled: undefined, abbreviation: values.abbreviation }),
  ),
  commandWith(
    'Group Parts',
    'Joins the parts from one to another with a bracket or a brace.',
    {
      first: partArgument('First part'),
      last: partArgument('Last part'),
      symbol: withDefault(choice('Symbol', GROUP_SYMBOLS), 'bracket'),
      joinsBarlines: withDefault(yesOrNo('Barlines run through'), 'yes'),
      name: optional(text('Name')),
    },
    (draft, { symbol, joinsBarlines, name, ...ends }) => {
      const { parts, groups } = draft.score;
      const [first = '', last = first] = parts
        .filter((each) => each === ends.first || each === ends.last)
        .map(({ id }) => id);
      const others = groups.filter((group) => group.first !== first || group.last !== last);
      return {
        ...draft,
        score: { ...draft.score, groups: [...others, { first, last, symbol, joinsBarlines, name: name || undefined }] },
      };
    },
  ),
  commandWith(
    'Ungroup Parts',
    'Takes away the innermost bracket or brace around a part.',
    { part, other: byName(partArgument('And around')) },
    (draft, values) => ungroup(draft, values.part, values.other),
  ),
];
