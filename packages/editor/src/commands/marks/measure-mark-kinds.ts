import { refuse } from '@tutti/edits';
import {
  beatsOf,
  NAVIGATIONS,
  sameFraction,
  swingOfWords,
  TEMPO_WORDS,
  ZERO,
  type MeasureMark,
  type MeasureMarkKind,
  type MeasureMarkOf,
} from '@tutti/score';
import { measuresOf, placeOf } from '../../state/current';
import { about, choice, optional, parsed, text, withDefault, words } from '../../table/argument';
import { commandWith } from '../../table/command';
import { parseTempo, tempoText } from '../../text/tempo';
import { PLAIN_TEXT, withSpaces, type KindDescription } from './description';
import { measureMarkOnset, nextRehearsalText, putMeasureMark, toggleNavigation } from './measure-marks';

const tempoArgument = parsed(
  'Tempo',
  (written, draft) => {
    const { meter } = placeOf(draft).context;
    return parseTempo(written, meter.terms ? undefined : beatsOf(meter)[0]);
  },
  ['120', 'Allegro quarter = 132', 'dotted quarter = 60', ...TEMPO_WORDS.keys()],
);

const MEASURE_MARK_KINDS = {
  tempo: {
    name: ({ text, perMinute }) => ['tempo', text, perMinute].filter(Boolean).join(' '),
    wording: { show: tempoText, read: (typed) => parseTempo(typed) ?? refuse(`"${typed}" is not a tempo.`) },
    commands: [
      commandWith(
        'Set Tempo',
        'Writes a tempo, as words, a metronome mark or both, and plays at it.',
        { tempo: about('tempo', tempoArgument) },
        (draft, { tempo }) => {
          const onset = measureMarkOnset(draft);
          const mark = { id: `tempo-${onset.n}-${onset.d}`, kind: 'tempo' as const, onset, ...tempo };
          return putMeasureMark(
            draft,
            measuresOf(draft)[0],
            mark,
            (other) => other.kind === 'tempo' && sameFraction(other.onset, onset),
          );
        },
      ),
    ],
  },
  rehearsal: {
    name: ({ text }) => `rehearsal ${text}`,
    wording: PLAIN_TEXT,
    commands: [
      commandWith(
        'Add Rehearsal Mark',
        'Writes a rehearsal letter or number at this measure.',
        { text: withDefault(words('Rehearsal mark'), nextRehearsalText) },
        (draft, values) =>
          putMeasureMark(
            draft,
            measuresOf(draft)[0],
            { id: 'rehearsal', kind: 'rehearsal', onset: ZERO, ...values },
            ({ kind }) => kind === 'rehearsal',
          ),
      ),
    ],
  },
  text: {
    name: ({ text }) => `text ${text}`,
    // New words that name a feel take over from the one that was stored.
    wording: { show: ({ text }) => text, read: (text) => ({ text, ...(swingOfWords(text) && { swing: undefined }) }) },
    commands: [
      commandWith(
        'Add System Text',
        'Writes words that every part shows.',
        { text: words('Text', ['rit.', 'a tempo', 'accel.', 'Chorus']) },
        (draft, values) =>
          putMeasureMark(
            draft,
            measuresOf(draft)[0],
            { id: draft.newId(), kind: 'text', onset: measureMarkOnset(draft), ...values },
            () => false,
          ),
      ),
    ],
  },
  navigation: {
    name: ({ text, name }) => text || withSpaces(name),
    wording: PLAIN_TEXT,
    commands: [
      commandWith(
        'Toggle Navigation',
        'Adds a segno, a coda, a fine or a jump to this measure, or takes it away.',
        { name: choice('Sign or jump', NAVIGATIONS), text: optional(text('Words, such as D.S. al Coda')) },
        (draft, values) => toggleNavigation(draft, values.name, values.text),
      ),
    ],
  },
} satisfies { readonly [Kind in MeasureMarkKind]: KindDescription<MeasureMarkOf<Kind>> };

/** The entry of a measure mark's kind. Pass its functions only that mark. */
export const descriptionOfMeasureMark = ({ kind }: MeasureMark): KindDescription<MeasureMark> =>
  MEASURE_MARK_KINDS[kind] as KindDescription<MeasureMark>;

type MeasureMarkCommand = (typeof MEASURE_MARK_KINDS)[MeasureMarkKind]['commands'][number];

export const MEASURE_MARK_COMMANDS = Object.values(MEASURE_MARK_KINDS).flatMap<MeasureMarkCommand>(
  ({ commands }) => commands,
);
