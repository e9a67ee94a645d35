import { beatsOf, NAVIGATIONS, sameFraction, withItem, ZERO, type Fraction, type MeasureMark } from '@tutti/score';
import { contextAt } from '../../operations/bar-view';
import { measuresOf, placeOf, selectedElement, selectedRange } from '../../state/current';
import type { Draft } from '../../state/draft';
import { choice, optional, parsed, text, withDefault, words } from '../../table/argument';
import { commandWith } from '../../table/command';
import { parseTempo, TEMPO_WORDS } from '../../text/tempo';
import { setAttributes } from '../common/edit-elements';

/** At what is selected, and otherwise at the start of the measure. */
function onsetOf(draft: Draft): Fraction {
  const from = selectedRange(draft)?.from;
  return selectedElement(draft)?.onset ?? (from?.measureIndex === measuresOf(draft)[0] ? from.onset : ZERO);
}

export function putMark(
  draft: Draft,
  index: number,
  mark: MeasureMark,
  replaces: (other: MeasureMark) => boolean,
): Draft {
  const { marks } = contextAt(draft.score, index).measure;
  return setAttributes(draft, index, {
    marks: withItem(
      marks.filter((other) => !replaces(other)),
      mark,
    ),
  });
}

const tempoArgument = parsed(
  'Tempo',
  (written, draft) => {
    const { meter } = placeOf(draft).context;
    return parseTempo(written, meter.terms ? undefined : beatsOf(meter)[0]);
  },
  ['120', 'Allegro quarter = 132', 'dotted quarter = 60', ...TEMPO_WORDS.keys()],
);

/** The letter or number after that of the last rehearsal mark before the cursor. */
function nextRehearsalText(draft: Draft): string {
  const earlier = draft.score.measures.slice(0, measuresOf(draft)[0]).flatMap(({ marks }) => marks);
  const last = earlier.findLast((mark) => mark.kind === 'rehearsal')?.text ?? '';
  if (/^\d+$/.test(last)) return String(Number(last) + 1);
  return /^[A-Ya-y]$/.test(last) ? String.fromCharCode(last.charCodeAt(0) + 1) : 'A';
}

const AT_THE_START = ['segno', 'coda'];

function toggleNavigation(draft: Draft, name: (typeof NAVIGATIONS)[number], words: string | undefined): Draft {
  const opens = AT_THE_START.includes(name);
  const index = measuresOf(draft)[opens ? 0 : 1];
  const { measure, length } = contextAt(draft.score, index);
  const isSame = (mark: MeasureMark): boolean => mark.kind === 'navigation' && mark.name === name;
  if (measure.marks.some((mark) => isSame(mark) && (!words || mark.text === words))) {
    return setAttributes(draft, index, { marks: measure.marks.filter((mark) => !isSame(mark)) });
  }
  return putMark(
    draft,
    index,
    { id: name, kind: 'navigation', name, text: words || undefined, onset: opens ? ZERO : length },
    isSame,
  );
}

export const MEASURE_MARK_COMMANDS = [
  commandWith(
    'Set Tempo',
    'Writes a tempo, as words, a metronome mark or both, and plays at it.',
    { tempo: tempoArgument },
    (draft, { tempo }) => {
      const onset = onsetOf(draft);
      const mark = { id: `tempo-${onset.n}-${onset.d}`, kind: 'tempo' as const, onset, ...tempo };
      return putMark(
        draft,
        measuresOf(draft)[0],
        mark,
        (other) => other.kind === 'tempo' && sameFraction(other.onset, onset),
      );
    },
  ),
  commandWith(
    'Add Rehearsal Mark',
    'Writes a rehearsal letter or number at this measure.',
    { text: withDefault(words('Rehearsal mark'), nextRehearsalText) },
    (draft, values) =>
      putMark(
        draft,
        measuresOf(draft)[0],
        { id: 'rehearsal', kind: 'rehearsal', onset: ZERO, ...values },
        ({ kind }) => kind === 'rehearsal',
      ),
  ),
  commandWith(
    'Add System Text',
    'Writes words that every part shows.',
    { text: words('Text', ['rit.', 'a tempo', 'accel.', 'Chorus']) },
    (draft, values) =>
      putMark(
        draft,
        measuresOf(draft)[0],
        { id: draft.newId(), kind: 'text', onset: onsetOf(draft), ...values },
        () => false,
      ),
  ),
  commandWith(
    'Toggle Navigation',
    'Adds a segno, a coda, a fine or a jump to this measure, or takes it away.',
    { name: choice('Sign or jump', NAVIGATIONS), text: optional(text('Words, such as D.S. al Coda')) },
    (draft, values) => toggleNavigation(draft, values.name, values.text),
  ),
];
