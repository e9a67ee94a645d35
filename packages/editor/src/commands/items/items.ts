import { refuse } from '@tutti/edits';
import { PLACEMENTS, type Mark, type MeasureMark, type Spanner, type TextMark } from '@tutti/score';
import { currentOf } from '../../state/current';
import type { Draft, Subject } from '../../state/draft';
import { resolveItem } from '../../state/item';
import { about, choice, oneOf, withDefault, words } from '../../table/argument';
import { command, commandWith } from '../../table/command';
import { amend, amendSelected, type FoundMark } from '../common/adjustable';
import { hasWaitingSign } from '../entry/waiting-signs';
import { PLAIN_TEXT, type Wording } from '../marks/description';
import { descriptionOfMark } from '../marks/mark-kinds';
import { descriptionOfMeasureMark } from '../marks/measure-mark-kinds';
import { amendLastNote } from '../rhythm/duration';
import { typeLyrics } from '../words/typing';
import { flip, placed } from './flip';
import { selectedMark } from './selected-mark';
import { changeOfSign } from './signs';

/** The words of the selected mark or spanner, and the fields that other words would give it. */
function selectedWording(draft: Draft): { readonly text: string; readonly read: (typed: string) => object } {
  const found = selectedMark(draft);
  const of = <T>(mark: T, wording: Wording<T> | undefined) =>
    wording ? { text: wording.show(mark), read: wording.read } : refuse('That sign has no text.');
  if (found.kind === 'spanner') return of<Spanner>(found.spanner, PLAIN_TEXT);
  if (found.kind === 'mark') return of(found.mark, descriptionOfMark(found.mark).wording);
  return of(found.mark, descriptionOfMeasureMark(found.mark).wording);
}

const textOfItem = (draft: Draft): string => selectedWording(draft).text;

function subjectOfItem(draft: Draft): Subject {
  const found = selectedMark(draft);
  return found.kind === 'measure-mark' && found.mark.kind === 'tempo' ? 'tempo' : 'words';
}

const setText = (draft: Draft, text: string): Draft =>
  amend(draft, selectedMark(draft), selectedWording(draft).read(text));

const CHANGE_COMMANDS: Partial<Record<string, string>> = {
  clef: 'Change Clef',
  key: 'Change Key Signature',
  meter: 'Change Time Signature',
  tuplet: 'Set Tuplet Look',
};

/** Lyrics and chord symbols are typed in place, and all else is asked for in the minibuffer. */
function editItem(draft: Draft): Draft {
  if (hasWaitingSign(draft)) return amendLastNote(draft);
  const found = draft.item && resolveItem(draft.score, draft.item);
  if (found?.kind === 'sign') return { ...draft, request: changeOfSign(draft, found) };
  const kind = found && found.kind !== 'element' ? found.kind : currentOf(draft)?.element.kind;
  if (kind === 'syllable') return typeLyrics(draft);
  if (kind === 'tie') refuse('A tie follows its notes. Delete takes it away.');
  const edited =
    found?.kind === 'mark'
      ? descriptionOfMark(found.mark).edit?.(draft, found.mark)
      : found?.kind === 'measure-mark' && descriptionOfMeasureMark(found.mark).edit?.(draft, found.mark);
  if (edited) return edited;
  return { ...draft, request: { command: draft.table.get(CHANGE_COMMANDS[kind ?? ''] ?? 'Set Item Text'), args: {} } };
}

function selectedOfKind(draft: Draft, fits: (mark: Mark | MeasureMark) => boolean, what: string): FoundMark {
  const found = selectedMark(draft);
  return found.kind !== 'spanner' && fits(found.mark) ? found : refuse(`Select ${what} first.`);
}

const selectedText = (draft: Draft): FoundMark => selectedOfKind(draft, ({ kind }) => kind === 'text', 'some words');
const selectedOrnament = (draft: Draft): FoundMark =>
  selectedOfKind(draft, ({ kind }) => kind === 'ornament', 'an ornament');

const TEXT_STYLES: Readonly<Record<string, Pick<TextMark, 'italic' | 'bold'>>> = {
  plain: { italic: undefined, bold: undefined },
  italic: { italic: true, bold: undefined },
  bold: { italic: undefined, bold: true },
  'bold-italic': { italic: true, bold: true },
};
const textStyleArgument = oneOf('Style', TEXT_STYLES);

export const ITEM_COMMANDS = [
  command(
    'Edit Item',
    'Changes the selected words, clef, key, meter, barline, ending, tuplet, name or bracket.',
    editItem,
  ),
  commandWith(
    'Set Item Text',
    'Replaces the words of the selected mark or line.',
    { text: about(subjectOfItem, withDefault(words('Text'), textOfItem)) },
    (draft, { text }) => setText(draft, text),
    { needs: textOfItem },
  ),
  command('Flip', 'Puts the selected mark or line on the other side of the staff, or turns the stems round.', flip),
  commandWith(
    'Set Placement',
    'Puts the selected mark or line above or below, or leaves that to the engraver.',
    { side: choice('Side', [...PLACEMENTS, 'auto']) },
    (draft, { side }) => amendSelected(draft, (found) => placed(draft, found, side === 'auto' ? undefined : side)),
    { needs: selectedMark },
  ),
  commandWith(
    'Set Text Style',
    'Makes the selected words plain, italic or bold.',
    { style: textStyleArgument },
    (draft, { style }) => amendSelected(draft, (found) => ('mark' in found && found.mark.kind === 'text' ? style : {})),
    { needs: selectedText },
  ),
  commandWith(
    'Set Ornament Accidental',
    'Writes a small accidental above or below the selected ornament.',
    {
      side: choice('Side', PLACEMENTS),
      accidental: oneOf('Accidental', { sharp: 1, flat: -1, natural: 0, none: null }),
    },
    (draft, { side, accidental }) =>
      amend(draft, selectedOrnament(draft), {
        [side === 'above' ? 'alterAbove' : 'alterBelow']: accidental ?? undefined,
      }),
    { needs: selectedOrnament },
  ),
];
