import {
  ARPEGGIO_STYLES,
  FINGERING_STYLES,
  isSign,
  lengthOf,
  sameFraction,
  sameValue,
  SIGN_NAMES,
  withItem,
  type Mark,
  type SignKind,
  type SignName,
  type TextMark,
} from '@tutti/score';
import { holds, locatedIn, type Located } from '../../operations/located';
import { nextAfter } from '../../operations/neighbours';
import { refuse } from '../../operations/refusal';
import { isChord, isSound, takesTime, type Sound } from '../../operations/sound';
import { currentOf, melodyPlaceOf, placeOf, selectedRange, staffOf, targetsOf } from '../../state/current';
import type { Draft } from '../../state/draft';
import { choice, integer, oneOf, optional, withDefault, words } from '../../table/argument';
import { command, commandWith } from '../../table/command';
import { editElements, withRestsToEnd } from '../common/edit-elements';
import { writeChordSymbol } from '../words/typed-words';

const DYNAMICS = ['p', 'f', 'mf', 'mp', 'pp', 'ff', 'ppp', 'fff', 'sf', 'sfz', 'fp', 'fz', 'rfz'];
const TEXT_STYLES: Readonly<Record<string, Pick<TextMark, 'italic' | 'bold'>>> = {
  plain: { italic: undefined, bold: undefined },
  italic: { italic: true, bold: undefined },
  bold: { italic: undefined, bold: true },
  'bold-italic': { italic: true, bold: true },
};
export const textStyleArgument = oneOf('Style', TEXT_STYLES);

export const parseFigures = (text: string): string[] =>
  text
    .split(/[\s,/]+/)
    .filter(Boolean)
    .map((figure) => figure.replaceAll('#', '♯').replaceAll('b', '♭').replaceAll('n', '♮'));

/** An empty bar gets a rest, so that a mark has something to stand on. */
function withCarrier(draft: Draft): Draft {
  if (selectedRange(draft)) return draft;
  const place = melodyPlaceOf(draft);
  return place.elements.length > 0 ? draft : withRestsToEnd(draft, place, staffOf(draft));
}

function soundsOf(draft: Draft): Located<Sound>[] {
  const first = !draft.region && !currentOf(draft) ? locatedIn(placeOf(draft), 0) : undefined;
  return first && holds(isSound)(first) ? [first] : targetsOf(draft, isSound, 'note or rest');
}

const editMarks = (
  draft: Draft,
  targets: readonly Located<Sound>[],
  change: (marks: readonly Mark[]) => readonly Mark[],
): Draft => editElements(draft, targets, (sound) => ({ ...sound, marks: change(sound.marks) }));

/** Takes the mark away if all targets have it. Otherwise it gives it to all, in place of those that it `replaces`. */
function toggle(
  draft: Draft,
  targets: readonly Located<Sound>[],
  mark: Mark,
  replaces: (other: Mark) => boolean,
): Draft {
  const isSame = (other: Mark): boolean => replaces(other) && sameValue({ ...other, ...mark, id: other.id }, other);
  const removes = targets.every(({ element }) => element.marks.some(isSame));
  return editMarks(draft, targets, (marks) => {
    const others = marks.filter((other) => !replaces(other));
    return removes ? others : withItem(others, mark);
  });
}

function toggleSign(given: Draft, kind: SignKind, name: SignName): Draft {
  const fitsRests = kind === 'fermata' || name === 'breath-mark' || name === 'caesura';
  const draft = fitsRests ? withCarrier(given) : given;
  const targets = fitsRests ? soundsOf(draft) : targetsOf(draft, isChord, 'note');
  const mark = { id: kind === 'fermata' ? kind : name, kind, name };
  return toggle(
    draft,
    targets,
    mark,
    (other) => other.kind === kind && isSign(other) && (kind === 'fermata' || other.name === name),
  );
}

/** Words and dynamics go once into each selected layer, at its first element. */
function addOnce(given: Draft, mark: Mark, replaces: (other: Mark) => boolean = () => false): Draft {
  const draft = withCarrier(given);
  const firsts = new Map(
    soundsOf(draft)
      .reverse()
      .map((at) => [at.bar.address.layer, at]),
  );
  return editMarks(draft, [...firsts.values()], (marks) =>
    withItem(
      marks.filter((other) => !replaces(other)),
      mark,
    ),
  );
}

const ofKind = (kind: Mark['kind']) => (mark: Mark) => mark.kind === kind && !mark.offset;

function addChordSymbol(draft: Draft, text: string): Draft {
  const place = melodyPlaceOf(draft);
  const { bar, onset } = currentOf(draft) ?? { bar: place, onset: place.onset };
  if (bar.address.slice !== 'body') refuse('Chord symbols stand in the body slice.');
  return writeChordSymbol(draft, { kind: 'chord', ...bar.address, onset, staff: staffOf(draft), verse: 1 }, text);
}

/** The two notes each keep their own value, and share the time of both. */
function alternate(draft: Draft, strokes: number): Draft {
  const [first] = targetsOf(draft, isChord, 'note');
  const second = nextAfter(draft.score, first, takesTime);
  const fits =
    second?.element.kind === 'cluster' &&
    second.bar.elements === first.bar.elements &&
    sameFraction(lengthOf(first.element), lengthOf(second.element));
  if (!second || !fits) return refuse('It needs two notes of one value in the same bar.');
  const removes = first.element.marks.some(
    (mark) => mark.kind === 'tremolo' && mark.role === 'start' && mark.strokes === strokes,
  );
  return editElements<Sound>(draft, [first, second], (sound) => {
    const others = sound.marks.filter(({ kind }) => kind !== 'tremolo');
    const role = sound === first.element ? 'start' : 'stop';
    return {
      ...sound,
      marks: removes ? others : withItem<Mark>(others, { id: 'tremolo', kind: 'tremolo', strokes, role }),
    };
  });
}

const signCommand = <Title extends string, Kind extends SignKind>(title: Title, kind: Kind, what: string) =>
  commandWith(
    `Toggle ${title}`,
    `Adds ${what} to the selection, or takes it away.`,
    { name: choice<(typeof SIGN_NAMES)[Kind][number]>(title, SIGN_NAMES[kind]) },
    (draft, { name }) => toggleSign(draft, kind, name),
  );

const onNotes = (draft: Draft, mark: Mark): Draft =>
  toggle(draft, targetsOf(draft, isChord, 'note'), mark, ofKind(mark.kind));
const strokes = withDefault(integer('Strokes', 1, 5), 3);

export const MARK_COMMANDS = [
  command('Toggle Staccato', 'Adds a staccato dot to the selection, or takes it away.', (draft) =>
    toggleSign(draft, 'articulation', 'staccato'),
  ),
  command('Toggle Tenuto', 'Adds a tenuto line to the selection, or takes it away.', (draft) =>
    toggleSign(draft, 'articulation', 'tenuto'),
  ),
  signCommand('Articulation', 'articulation', 'an accent, a breath mark or the like'),
  signCommand('Ornament', 'ornament', 'a trill, a turn or the like'),
  signCommand('Technique', 'technique', 'a bowing or another playing sign'),
  commandWith(
    'Toggle Fermata',
    'Adds a fermata to the selection, or takes it away.',
    { name: optional(choice('Shape', SIGN_NAMES.fermata)) },
    (draft, { name = 'normal' }) => toggleSign(draft, 'fermata', name),
  ),
  commandWith(
    'Add Dynamic',
    'Writes a dynamic at the current element.',
    { text: words('Dynamic', DYNAMICS) },
    (draft, { text }) => addOnce(draft, { id: 'dynamic', kind: 'dynamic', text }, ofKind('dynamic')),
  ),
  commandWith(
    'Add Text',
    'Writes words above the current element.',
    { text: words('Text', ['pizz.', 'arco', 'con sord.', 'solo', 'tutti']) },
    (draft, { text }) => addOnce(draft, { id: draft.newId(), kind: 'text', text, placement: 'above' }),
  ),
  commandWith(
    'Add Expression',
    'Writes words in italics below the current element.',
    { text: words('Expression', ['dolce', 'espressivo', 'cantabile', 'legato']) },
    (draft, { text }) => addOnce(draft, { id: draft.newId(), kind: 'text', text, italic: true, placement: 'below' }),
  ),
  commandWith(
    'Add Fingering',
    'Writes a finger, string or fret at the current note. A chord takes one for each of its notes.',
    { text: words('Fingering', ['1', '2', '3', '4', '5']), style: optional(choice('Kind', FINGERING_STYLES)) },
    (draft, { text, style }) =>
      editElements(draft, targetsOf(draft, isChord, 'note'), (chord) => {
        const own = chord.marks.filter((mark) => mark.kind === 'fingering' && mark.style === style);
        const id = own.length >= chord.notes.length ? own.at(-1)?.id : undefined;
        return {
          ...chord,
          marks: withItem<Mark>(chord.marks, { id: id ?? draft.newId(), kind: 'fingering', text, style }),
        };
      }),
  ),
  commandWith(
    'Add Chord Symbol',
    'Writes one chord symbol at the current element.',
    { text: words('Chord symbol', ['C', 'Am7', 'F#m7b5/A', 'N.C.']) },
    (draft, { text }) => addChordSymbol(draft, text),
  ),
  commandWith(
    'Add Figured Bass',
    'Writes figures under the current element, from the top down.',
    { text: words('Figures', ['6', '6 4', '7 #']) },
    (draft, { text }) =>
      addOnce(draft, { id: 'figures', kind: 'figures', figures: parseFigures(text) }, ofKind('figures')),
  ),
  commandWith(
    'Toggle Tremolo',
    'Adds strokes through the stems of the selection, or takes them away.',
    { strokes, kind: optional(choice('Kind', ['unmeasured'])) },
    (draft, values) => onNotes(draft, { id: 'tremolo', kind: 'tremolo', strokes: values.strokes, role: values.kind }),
  ),
  commandWith(
    'Toggle Alternating Tremolo',
    'Adds a tremolo between the current note and the next, or takes it away.',
    { strokes },
    (draft, values) => alternate(draft, values.strokes),
  ),
  commandWith(
    'Toggle Arpeggio',
    'Adds an arpeggio to the selected chords, or takes it away. Across layers it is one line.',
    { style: optional(choice('Style', ARPEGGIO_STYLES)) },
    (draft, { style }) =>
      onNotes(draft, {
        id: 'arpeggio',
        kind: 'arpeggio',
        style,
        joined: (selectedRange(draft)?.layers.length ?? 1) > 1,
      }),
  ),
  command('Remove Marks', 'Takes every mark off the selected elements.', (draft) =>
    editMarks(draft, targetsOf(draft, isSound, 'note or rest'), () => []),
  ),
];
