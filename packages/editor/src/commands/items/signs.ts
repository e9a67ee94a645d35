import { contextAt, refuse, withPart } from '@tutti/edits';
import { C_MAJOR, measureIndex, type Part } from '@tutti/score';
import type { Draft, Invocation } from '../../state/draft';
import { keepsMeter } from '../../state/edit-state';
import type { Sign } from '../../state/item';
import { setAttributes } from '../common/edit-elements';
import { partShownAlone, without, withPartLayout } from '../common/part-layout';
import { withoutEndings } from '../structure/measures';
import { joinMovementAt } from '../structure/movements';
import { withoutPageText } from '../structure/page-texts';
import { setKey, setMeter } from '../structure/signatures';

const partOf = ({ score }: Draft, part: string): Part =>
  score.parts.find(({ id }) => id === part) ?? refuse('That part is gone.');

const refuseToDelete = (why: string): never => refuse(`${why} A double click changes it.`);

function withoutKey(draft: Draft, index: number): Draft {
  if (index === 0) return setKey(draft, C_MAJOR);
  return draft.score.measures[index]?.signature
    ? setAttributes(draft, index, { signature: undefined })
    : refuseToDelete('This key signature only repeats the one in force.');
}

const withoutMeter = (draft: Draft, index: number): Draft =>
  index === 0
    ? refuseToDelete('A score starts with a time signature.')
    : setMeter(draft, index, contextAt(draft.score, index - 1).meter, keepsMeter(draft));

/** Deleting a special barline leaves a plain one. */
function plainBarline(draft: Draft, index: number): Draft {
  const { measures } = draft.score;
  const barline = index === measures.length - 1 && !measures[index]?.repeatEnd ? 'regular' : undefined;
  const next = setAttributes(draft, index, { barline, repeatEnd: undefined });
  return next.score === draft.score ? refuseToDelete('A plain barline ends its measure.') : next;
}

function withoutBracket(draft: Draft, first: string, last: string): Draft {
  const groups = draft.score.groups.filter((group) => group.first !== first || group.last !== last);
  if (groups.length < draft.score.groups.length) return { ...draft, score: { ...draft.score, groups } };
  return first === last
    ? refuseToDelete('A brace joins the staves of one part.')
    : refuse('Show all of its parts first.');
}

/** The break before a measure: that of the part that is shown alone, or else the score's. */
function withoutBreak(draft: Draft, index: number): Draft {
  const next = draft.score.measures[index];
  const part = partShownAlone(draft);
  if (next?.break === 'section') return joinMovementAt(draft, index);
  if (next && part?.breaks?.some(({ id }) => id === next.key))
    return withPartLayout(draft, part, { breaks: without(part.breaks, next.key) });
  return next?.break && !part
    ? setAttributes(draft, index, { break: undefined, onNewPage: undefined })
    : refuse('That break is gone.');
}

function withoutSign(draft: Draft, sign: Sign): Draft {
  const index = measureIndex(draft.score, sign.measure);
  switch (sign.sign) {
    case 'clef':
      return refuseToDelete(index === 0 ? 'A staff starts with a clef.' : 'This clef only repeats the one in force.');
    case 'key':
      return withoutKey(draft, index);
    case 'meter':
      return withoutMeter(draft, index);
    case 'barline':
      return plainBarline(draft, index);
    case 'repeat-start':
      return setAttributes(draft, index, { repeatStart: undefined });
    case 'ending':
      return withoutEndings(draft, [index, index]);
    case 'part':
      return { ...draft, score: withPart(draft.score, { ...partOf(draft, sign.part), unlabelled: true }) };
    case 'bracket':
      return withoutBracket(draft, sign.part, sign.last);
    case 'break':
      return withoutBreak(draft, index + 1);
    case 'page-text':
      return withoutPageText(draft, sign.text);
  }
}

export const deleteSign = (draft: Draft, sign: Sign): Draft => ({ ...withoutSign(draft, sign), item: undefined });

const CHANGE_COMMANDS = {
  clef: 'Insert Clef',
  key: 'Set Key',
  meter: 'Set Time Signature',
  barline: 'Set Barline',
  ending: 'Set Ending',
};

/** The command that asks what a sign should be instead. */
export function changeOfSign({ table, score }: Draft, sign: Sign): Invocation {
  const call = (name: string, args = {}): Invocation => ({ command: table.get(name), args });
  switch (sign.sign) {
    case 'repeat-start':
      return refuse('The start of a repeat has nothing to change. Delete takes it away.');
    case 'break':
      return refuse('A break has nothing to change. Delete takes it away.');
    case 'page-text':
      return call('Set Page Text', { id: sign.text });
    case 'part':
      return call('Rename Part', { part: sign.part });
    case 'bracket':
      return call('Group Parts', { first: sign.part, last: sign.last });
    default:
      return sign.sign === 'clef' && sign.measure === score.measures[0]?.key
        ? call('Set Clef', { staff: sign.staff })
        : call(CHANGE_COMMANDS[sign.sign]);
  }
}
