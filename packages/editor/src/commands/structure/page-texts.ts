import { refuse } from '@tutti/edits';
import { PAGE_TEXT_PLACES, TEXT_ALIGNMENTS, TEXT_FACES, withItem, type PageText } from '@tutti/score';
import { moveTo } from '../../state/current';
import type { Argument, Draft } from '../../state/draft';
import { asText, choice, optional, text, withDefault } from '../../table/argument';
import { commandWith } from '../../table/command';
import { idArgument } from '../../table/score-arguments';
import { without } from '../common/part-layout';

/** In characters: a dozen verses. */
const LONGEST_PAGE_TEXT = 5000;
/** Of the number with which an id starts, so that ids sort as the texts were added. */
const ORDER_DIGITS = 4;

const linesArgument: Argument<string> = {
  type: 'text',
  prompt: 'Text',
  read(given) {
    const lines = (typeof given === 'string' ? given : asText(given, 'Text')).replace(/\r\n?/g, '\n').trim();
    if (lines.length > LONGEST_PAGE_TEXT) refuse(`Text: at most ${LONGEST_PAGE_TEXT} characters fit.`);
    return lines || refuse('Text: an answer is needed.');
  },
};

const LOOK = { align: optional(choice('Alignment', TEXT_ALIGNMENTS)), face: optional(choice('Type', TEXT_FACES)) };
const placeArgument = choice('Place', PAGE_TEXT_PLACES);
const idOfText = optional(idArgument('Id of the text, if it is not the selected one'));

const selectedText = ({ item, score }: Draft): PageText | undefined =>
  score.texts?.find(({ id }) => item?.kind === 'sign' && item.sign === 'page-text' && id === item.text);

function textOf(draft: Draft, id: string | undefined): PageText {
  if (id === undefined) return selectedText(draft) ?? refuse('Select a text on the page first.');
  return draft.score.texts?.find((each) => each.id === id) ?? refuse('That text is gone.');
}

const withPageText = (draft: Draft, pageText: PageText): Draft => ({
  ...draft,
  score: { ...draft.score, texts: withItem(draft.score.texts ?? [], pageText) },
});

export const withoutPageText = (draft: Draft, id: string): Draft => ({
  ...draft,
  score: { ...draft.score, texts: without(draft.score.texts, id) },
});

function nextId({ score, newId }: Draft): string {
  const last = parseInt(score.texts?.at(-1)?.id ?? '', 10) || 0;
  return `${String(last + 1).padStart(ORDER_DIGITS, '0')}-${newId()}`;
}

export const PAGE_TEXT_COMMANDS = [
  commandWith(
    'Add Page Text',
    'Writes words that belong to no measure: a dedication, a note, or further verses after the music.',
    { place: placeArgument, text: linesArgument, ...LOOK },
    (draft, values) => {
      const id = nextId(draft);
      const item = { kind: 'sign', sign: 'page-text', text: id, measure: draft.cursor.measure } as const;
      return { ...withPageText(moveTo(draft, draft.cursor), { id, ...values }), region: undefined, item };
    },
  ),
  commandWith(
    'Set Page Text',
    'Changes a text on the page. Changes that name the same drag are one undo step.',
    {
      text: withDefault(linesArgument, (draft) => selectedText(draft)?.text ?? ''),
      place: optional(placeArgument),
      ...LOOK,
      id: idOfText,
      drag: optional(text('A name for this drag')),
    },
    (draft, { id, drag, ...values }) => {
      const old = textOf(draft, id);
      const { place = old.place, align = old.align, face = old.face } = values;
      const shift = place === old.place && align === old.align ? old.shift : undefined;
      return { ...withPageText(draft, { ...old, text: values.text, place, align, face, shift }), gesture: drag };
    },
  ),
  commandWith('Remove Page Text', 'Takes a text off the page.', { id: idOfText }, (draft, { id }) =>
    withoutPageText(draft, textOf(draft, id).id),
  ),
];
