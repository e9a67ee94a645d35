import {
  isTimed,
  PLACEMENTS,
  positionOf,
  staffStateAt,
  updateMeasure,
  withItem,
  withSpanner,
  ZERO,
  type Cluster,
  type Mark,
  type MeasureMark,
  type Placement,
} from '@tutti/score';
import { allIn, holds, locate, type Located } from '../../operations/located';
import { refuse } from '../../operations/refusal';
import { isChord } from '../../operations/sound';
import { MIDDLE_LINE } from '../../operations/spelling';
import { currentOf, targetsOf } from '../../state/current';
import type { Draft } from '../../state/draft';
import { resolveItem, type FoundItem } from '../../state/item';
import { choice, oneOf, withDefault, words } from '../../table/argument';
import { command, commandWith } from '../../table/command';
import { chordSymbolText, parseChordSymbol } from '../../text/chord-symbol';
import { parseTempo, tempoText } from '../../text/tempo';
import { editElements } from '../common/edit-elements';
import { hasWaitingSign } from '../entry/waiting-signs';
import { beamedIn } from '../marks/appearance';
import { parseFigures, textStyleArgument } from '../marks/marks';
import { amendLastNote } from '../rhythm/duration';
import { typeChords, typeLyrics } from '../words/typing';
import { changeOfSign } from './signs';

type Written = Extract<FoundItem, { kind: 'mark' | 'spanner' | 'measure-mark' }>;

function selectedMark(draft: Draft): Written {
  const found = draft.item && resolveItem(draft.score, draft.item);
  return found && ('mark' in found || 'spanner' in found) ? found : refuse('Select a mark or a line first.');
}

/** Sets fields of the selected mark, line or measure mark. The caller knows that it has them. */
function amend(draft: Draft, found: Written, fields: object): Draft {
  if (found.kind === 'spanner') return { ...draft, score: withSpanner(draft.score, { ...found.spanner, ...fields }) };
  if (found.kind === 'mark') {
    return editElements(draft, [found.at], (each) =>
      isTimed(each) ? { ...each, marks: withItem(each.marks, { ...found.mark, ...fields }) } : each,
    );
  }
  const score = updateMeasure(draft.score, found.measure, (measure) => ({
    ...measure,
    marks: withItem(measure.marks, { ...found.mark, ...fields }),
  }));
  return { ...draft, score };
}

function textOfMark(mark: Mark | MeasureMark): string | undefined {
  if (mark.kind === 'chord') return chordSymbolText(mark);
  if (mark.kind === 'figures') return mark.figures.join(' ');
  if (mark.kind === 'tempo') return tempoText(mark);
  if (mark.kind === 'navigation') return mark.text ?? '';
  return 'text' in mark ? mark.text : undefined;
}

function textOfItem(draft: Draft): string {
  const found = selectedMark(draft);
  return found.kind === 'spanner'
    ? (found.spanner.text ?? '')
    : (textOfMark(found.mark) ?? refuse('That sign has no text.'));
}

function setText(draft: Draft, text: string): Draft {
  const found = selectedMark(draft);
  const kind = found.kind === 'spanner' ? undefined : found.mark.kind;
  if (kind === 'chord')
    return amend(draft, found, {
      root: undefined,
      bass: undefined,
      degrees: undefined,
      text: undefined,
      ...parseChordSymbol(text),
    });
  if (kind === 'tempo') return amend(draft, found, parseTempo(text) ?? refuse(`"${text}" is not a tempo.`));
  return amend(draft, found, kind === 'figures' ? { figures: parseFigures(text) } : { text });
}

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
  if (found?.kind === 'mark' && found.mark.kind === 'chord') return typeChords(draft, found.mark.offset ?? ZERO);
  return { ...draft, request: { command: draft.table.get(CHANGE_COMMANDS[kind ?? ''] ?? 'Set Item Text'), args: {} } };
}

function stemPointsUp({ bar, element, onset }: Located<Cluster>, group: readonly Located<Cluster>[]): boolean {
  if (element.stem !== 'auto') return element.stem === 'up';
  const { clef } = staffStateAt(bar.context, element.staff, onset);
  const positions = group.flatMap((at) => at.element.notes.map(({ pitch }) => positionOf(pitch, clef)));
  return Math.max(...positions) + Math.min(...positions) < 2 * MIDDLE_LINE;
}

/** Notes under one beam turn together. */
function flipStems(draft: Draft): Draft {
  return targetsOf(draft, isChord, 'note').reduce((next, at) => {
    const indices = beamedIn(at.bar).find((group) => group.includes(at.index)) ?? [at.index];
    const group = allIn(at.bar)
      .filter(holds(isChord))
      .filter(({ index }) => indices.includes(index));
    const stem = stemPointsUp(group[0] ?? at, group) ? 'down' : 'up';
    return editElements(next, group, (each) => ({ ...each, stem }));
  }, draft);
}

const USUALLY_BELOW = ['dynamic', 'figures', 'crescendo', 'diminuendo', 'pedal', 'dashes'];
/** These stand on the side of the heads. */
const AT_THE_HEADS = ['slur', 'articulation'];

function sideOf(draft: Draft, found: Written): Placement {
  const { placement, kind } = found.kind === 'spanner' ? found.spanner : found.mark;
  if (placement) return placement;
  const at =
    found.kind === 'spanner'
      ? locate(draft.score, { ...found.spanner.from, element: found.spanner.from.element ?? '' })
      : currentOf(draft);
  if (AT_THE_HEADS.includes(kind) && at && holds(isChord)(at)) return stemPointsUp(at, [at]) ? 'below' : 'above';
  return USUALLY_BELOW.includes(kind) || (found.kind === 'spanner' && (found.spanner.octaves ?? 0) < 0)
    ? 'below'
    : 'above';
}

function flip(draft: Draft): Draft {
  if (!draft.item || draft.item.kind === 'element') return flipStems(draft);
  const found = selectedMark(draft);
  return amend(draft, found, { placement: sideOf(draft, found) === 'above' ? 'below' : 'above' });
}

function selectedOfKind(draft: Draft, fits: (mark: Mark | MeasureMark) => boolean, what: string): Written {
  const found = selectedMark(draft);
  return found.kind !== 'spanner' && fits(found.mark) ? found : refuse(`Select ${what} first.`);
}

const selectedText = (draft: Draft): Written => selectedOfKind(draft, ({ kind }) => kind === 'text', 'some words');
const selectedOrnament = (draft: Draft): Written =>
  selectedOfKind(draft, ({ kind }) => kind === 'ornament', 'an ornament');

export const ITEM_COMMANDS = [
  command(
    'Edit Item',
    'Changes the selected words, clef, key, meter, barline, ending, tuplet, name or bracket.',
    editItem,
  ),
  commandWith(
    'Set Item Text',
    'Replaces the words of the selected mark or line.',
    { text: withDefault(words('Text'), textOfItem) },
    (draft, { text }) => setText(draft, text),
    { needs: textOfItem },
  ),
  command('Flip', 'Puts the selected mark or line on the other side of the staff, or turns the stems round.', flip),
  commandWith(
    'Set Placement',
    'Puts the selected mark or line above or below, or leaves that to the engraver.',
    { side: choice('Side', [...PLACEMENTS, 'auto']) },
    (draft, { side }) => amend(draft, selectedMark(draft), { placement: side === 'auto' ? undefined : side }),
    { needs: selectedMark },
  ),
  commandWith(
    'Set Text Style',
    'Makes the selected words plain, italic or bold.',
    { style: textStyleArgument },
    (draft, { style }) => amend(draft, selectedText(draft), style),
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
