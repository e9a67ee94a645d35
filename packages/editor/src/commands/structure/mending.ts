import { barView, fitToMeter, gapAt, refuse, withOtherVersion, withoutConflict } from '@tutti/edits';
import { compareKeys, measureIndex, NONE, type Conflict, type Score } from '@tutti/score';
import { measuresOf, moveTo, placeOf, selectedRange } from '../../state/current';
import { cursorIn } from '../../state/cursor';
import type { Draft } from '../../state/draft';
import { choice, optional, text } from '../../table/argument';
import { command, commandWith } from '../../table/command';

/** Without a selection it mends all that this user may write. */
function fit(draft: Draft): Draft {
  const { score, mayWrite } = draft;
  const selected = selectedRange(draft)?.layers ?? (draft.item && [placeOf(draft).layer.id]);
  const [first, last] = selected ? measuresOf(draft) : [0, score.measures.length - 1];
  const fitted = fitToMeter(draft, selected ?? score.layers.map(({ id }) => id).filter(mayWrite), first, last);
  if (fitted === score) refuse(`Every bar ${selected ? 'here' : 'that you may write'} keeps its meter.`);
  return { ...draft, score: fitted };
}

const startOf = ({ passages }: Conflict): string => passages[0]?.measure ?? '';
const inOrder = ({ conflicts = NONE }: Score): Conflict[] =>
  conflicts.toSorted((a, b) => compareKeys(startOf(a), startOf(b)));

function conflictAt(draft: Draft, id: string | undefined): Conflict {
  const { layer, address } = placeOf(draft);
  const isHere = (each: Conflict): boolean =>
    each.layer === layer.id && each.passages.some(({ measure }) => measure === address.measure);
  const found = inOrder(draft.score).find((each) => (id ? each.id === id : isHere(each)));
  return found ?? refuse(id ? 'That choice has been made already.' : 'This bar has only one version.');
}

function goToNextConflict(draft: Draft): Draft {
  const all = inOrder(draft.score);
  const { layer, address } = placeOf(draft);
  const here = all.findIndex((each) => each.layer === layer.id && startOf(each) === address.measure);
  const later = here < 0 ? all.find((each) => startOf(each) >= address.measure) : all[here + 1];
  const { layer: next, passages } = later ?? all[0] ?? refuse('No passage has two versions.');
  const passage =
    passages.find(({ measure }) => measureIndex(draft.score, measure) >= 0) ?? refuse('Its measures are gone.');
  const bar = barView(draft.score, next, measureIndex(draft.score, passage.measure));
  return { ...moveTo(draft, cursorIn(bar, gapAt(bar, passage.onset))), region: undefined };
}

export const MENDING_COMMANDS = [
  command(
    'Fit To Meter',
    'Lets bars that are too long flow on, and fills those that are too short: in the selection, or else everywhere.',
    fit,
  ),
  command('Next Conflict', 'Goes to the next passage of which two people wrote different versions.', goToNextConflict),
  commandWith(
    'Settle Conflict',
    'Keeps the version of this passage that is shown, or takes the other one.',
    {
      version: choice('Version', ['shown', 'other']),
      conflict: optional(text('Id of the conflict, if not the one here')),
    },
    (draft, { version, conflict: id }) => {
      const conflict = conflictAt(draft, id);
      return {
        ...draft,
        score: version === 'shown' ? withoutConflict(draft.score, conflict) : withOtherVersion(draft, conflict),
      };
    },
  ),
];
