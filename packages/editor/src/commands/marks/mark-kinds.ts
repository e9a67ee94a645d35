import { isChord } from '@tutti/edits';
import {
  ARPEGGIO_STYLES,
  chordSymbolText,
  FINGERING_STYLES,
  fretsText,
  parseChordSymbol,
  SIGN_NAMES,
  withItem,
  type Mark,
  type MarkKind,
  type MarkOf,
  type SignKind,
} from '@tutti/score';
import { selectedRange, targetsOf } from '../../state/current';
import { choice, integer, optional, parsed, withDefault, words } from '../../table/argument';
import { command, commandWith } from '../../table/command';
import { editElements } from '../common/edit-elements';
import { typeChords } from '../words/typing';
import { PLAIN_TEXT, withSpaces, type KindDescription } from './description';
import {
  addChordSymbol,
  addSticking,
  addToEachLayer,
  isOfKindAtOnset,
  parseFigures,
  parseSticking,
  removeMarks,
  toggleAlternatingTremolo,
  toggleMarkOnNotes,
  toggleSign,
} from './mark-edits';

const DYNAMICS = ['p', 'f', 'mf', 'mp', 'pp', 'ff', 'ppp', 'fff', 'sf', 'sfz', 'fp', 'fz', 'rfz'];

const signCommand = <Title extends string, Kind extends SignKind>(title: Title, kind: Kind, what: string) =>
  commandWith(
    `Toggle ${title}`,
    `Adds ${what} to the selection, or takes it away.`,
    { name: choice<(typeof SIGN_NAMES)[Kind][number]>(title, SIGN_NAMES[kind]) },
    (draft, { name }) => toggleSign(draft, kind, name),
  );
const strokes = withDefault(integer('Strokes', 1, 5), 3);

const MARK_KINDS = {
  articulation: {
    name: ({ name }) => withSpaces(name),
    commands: [
      command('Toggle Staccato', 'Adds a staccato dot to the selection, or takes it away.', (draft) =>
        toggleSign(draft, 'articulation', 'staccato'),
      ),
      command('Toggle Tenuto', 'Adds a tenuto line to the selection, or takes it away.', (draft) =>
        toggleSign(draft, 'articulation', 'tenuto'),
      ),
      signCommand('Articulation', 'articulation', 'an accent, a breath mark or the like'),
    ],
  },
  ornament: {
    name: ({ name }) => withSpaces(name),
    commands: [signCommand('Ornament', 'ornament', 'a trill, a turn or the like')],
  },
  technique: {
    name: ({ name }) => withSpaces(name),
    commands: [signCommand('Technique', 'technique', 'a bowing or another playing sign')],
  },
  fermata: {
    name: () => 'fermata',
    commands: [
      commandWith(
        'Toggle Fermata',
        'Adds a fermata to the selection, or takes it away.',
        { name: optional(choice('Shape', SIGN_NAMES.fermata)) },
        (draft, { name = 'normal' }) => toggleSign(draft, 'fermata', name),
      ),
    ],
  },
  dynamic: {
    name: ({ text }) => text,
    wording: PLAIN_TEXT,
    commands: [
      commandWith(
        'Add Dynamic',
        'Writes a dynamic at the current element.',
        { text: words('Dynamic', DYNAMICS) },
        (draft, { text }) =>
          addToEachLayer(draft, { id: 'dynamic', kind: 'dynamic', text }, isOfKindAtOnset('dynamic')),
      ),
    ],
  },
  text: {
    name: ({ text }) => text,
    wording: PLAIN_TEXT,
    commands: [
      commandWith(
        'Add Text',
        'Writes words above the current element.',
        { text: words('Text', ['pizz.', 'arco', 'con sord.', 'solo', 'tutti']) },
        (draft, { text }) => addToEachLayer(draft, { id: draft.newId(), kind: 'text', text, placement: 'above' }),
      ),
      commandWith(
        'Add Expression',
        'Writes words in italics below the current element.',
        { text: words('Expression', ['dolce', 'espressivo', 'cantabile', 'legato']) },
        (draft, { text }) =>
          addToEachLayer(draft, { id: draft.newId(), kind: 'text', text, italic: true, placement: 'below' }),
      ),
    ],
  },
  fingering: {
    name: ({ style = 'finger', text }) => `${style} ${text}`,
    wording: PLAIN_TEXT,
    commands: [
      commandWith(
        'Add Fingering',
        'Writes a finger, string or fret at the current note. A chord takes one for each of its notes.',
        { text: words('Fingering', ['1', '2', '3', '4', '5']), style: optional(choice('Kind', FINGERING_STYLES)) },
        (draft, { text, style }) =>
          editElements(draft, targetsOf(draft, isChord, 'note', 'fingering'), (chord) => {
            const own = chord.marks.filter((mark) => mark.kind === 'fingering' && mark.style === style);
            const id = own.length >= chord.notes.length ? own.at(-1)?.id : undefined;
            return {
              ...chord,
              marks: withItem<Mark>(chord.marks, { id: id ?? draft.newId(), kind: 'fingering', text, style }),
            };
          }),
      ),
    ],
  },
  sticking: {
    name: ({ text }) => `sticking ${text}`,
    wording: PLAIN_TEXT,
    commands: [
      commandWith(
        'Add Sticking',
        'Writes R or L under the selected notes, repeating a pattern such as RLRR LRLL.',
        { pattern: parsed('Sticking', parseSticking, ['R', 'L', 'RL', 'RRLL', 'RLRR LRLL']) },
        (draft, { pattern }) => addSticking(draft, pattern),
      ),
    ],
  },
  chord: {
    name: (chord) => `chord ${chordSymbolText(chord)}${chord.diagram ? ` ${fretsText(chord.diagram.frets)}` : ''}`,
    wording: {
      show: chordSymbolText,
      read: (typed) => ({
        root: undefined,
        bass: undefined,
        degrees: undefined,
        diagram: undefined,
        text: undefined,
        ...parseChordSymbol(typed),
      }),
    },
    edit: (draft, { offset }) => typeChords(draft, offset),
    commands: [
      commandWith(
        'Add Chord Symbol',
        'Writes one chord symbol at the current element.',
        { text: words('Chord symbol', ['C', 'Am7', 'F#m7b5/A', 'N.C.']) },
        (draft, { text }) => addChordSymbol(draft, text),
      ),
    ],
  },
  figures: {
    name: ({ figures }) => `figures ${figures.join(' ')}`,
    wording: { show: ({ figures }) => figures.join(' '), read: (typed) => ({ figures: parseFigures(typed) }) },
    commands: [
      commandWith(
        'Add Figured Bass',
        'Writes figures under the current element, from the top down. A last _ holds a figure with a line.',
        { text: words('Figures', ['6', '6 4', '7 #']) },
        (draft, { text }) =>
          addToEachLayer(
            draft,
            { id: 'figures', kind: 'figures', figures: parseFigures(text) },
            isOfKindAtOnset('figures'),
          ),
      ),
    ],
  },
  tremolo: {
    name: () => 'tremolo',
    commands: [
      commandWith(
        'Toggle Tremolo',
        'Adds strokes through the stems of the selection, or takes them away.',
        { strokes, kind: optional(choice('Kind', ['unmeasured'])) },
        (draft, values) =>
          toggleMarkOnNotes(draft, { id: 'tremolo', kind: 'tremolo', strokes: values.strokes, role: values.kind }),
      ),
      commandWith(
        'Toggle Alternating Tremolo',
        'Adds a tremolo between the current note and the next, or takes it away.',
        { strokes },
        (draft, values) => toggleAlternatingTremolo(draft, values.strokes),
      ),
    ],
  },
  arpeggio: {
    name: ({ strum }) => (strum ? 'strum' : 'arpeggio'),
    commands: [
      commandWith(
        'Toggle Arpeggio',
        'Adds an arpeggio to the selected chords, or takes it away. Across layers it is one line.',
        { style: optional(choice('Style', ARPEGGIO_STYLES)) },
        (draft, { style }) =>
          toggleMarkOnNotes(draft, {
            id: 'arpeggio',
            kind: 'arpeggio',
            style,
            joined: (selectedRange(draft)?.layers.length ?? 1) > 1,
          }),
      ),
    ],
  },
} satisfies { readonly [Kind in MarkKind]: KindDescription<MarkOf<Kind>> };

/** The entry of a mark's kind. Pass its functions only that mark. */
export const descriptionOfMark = ({ kind }: Mark): KindDescription<Mark> => MARK_KINDS[kind] as KindDescription<Mark>;

type MarkCommand = (typeof MARK_KINDS)[MarkKind]['commands'][number];

export const MARK_COMMANDS = [
  ...Object.values(MARK_KINDS).flatMap<MarkCommand>(({ commands }) => commands),
  command('Remove Marks', 'Takes every mark off the selected elements.', removeMarks),
];
