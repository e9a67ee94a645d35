import { allIn, barView, holds, isSound, reasonAgainst, refuse, type Located, type Sound } from '@tutti/edits';
import {
  barreAcross,
  chordSymbolText,
  DIAGRAM_PLACES,
  diagramOfFrets,
  diagramsFor,
  fretsText,
  MUTED,
  parseFrets,
  STRING_TUNINGS,
  type ChordSymbol,
  type FretDiagram,
  type Score,
} from '@tutti/score';
import { selectedItems, selectedRange, targetsOf } from '../../state/current';
import { say, type Draft } from '../../state/draft';
import { choice, oneOf, optional, parsed, withDefault, yesOrNo } from '../../table/argument';
import { command, commandWith } from '../../table/command';
import { stringsFor } from '../common/chord-diagrams';
import { editElements } from '../common/edit-elements';
import { setStyle } from '../structure/part-layout';

interface PlacedChord {
  readonly at: Located<Sound>;
  readonly chord: ChordSymbol;
}

const chordsOn = (at: Located<Sound>): PlacedChord[] =>
  at.element.marks.flatMap((chord) => (chord.kind === 'chord' ? { at, chord } : []));

const allChords = (score: Score): PlacedChord[] =>
  score.measures.flatMap(({ bars }, index) =>
    bars.flatMap(({ layer, slice }) =>
      allIn(barView(score, layer, index, slice))
        .filter(holds(isSound))
        .flatMap(chordsOn),
    ),
  );

/** The selected symbols, or those on the selected or current notes. */
function selectedChords(draft: Draft): [PlacedChord, ...PlacedChord[]] {
  const picked = selectedItems(draft).flatMap((item) => (item.kind === 'mark' ? `${item.element}/${item.mark}` : []));
  const [first, ...others] = targetsOf(draft, isSound, 'chord symbol', 'chord')
    .flatMap(chordsOn)
    .filter(({ at, chord }) => picked.length === 0 || picked.includes(`${at.element.id}/${chord.id}`));
  return first ? [first, ...others] : refuse('Select a chord symbol first.');
}

const writableChords = (draft: Draft): PlacedChord[] =>
  allChords(draft.score).filter(({ at }) => draft.mayWrite(at.bar.address.layer));

function selectedOrAllChords(draft: Draft): PlacedChord[] {
  const chords = (selectedRange(draft) ?? draft.item) ? selectedChords(draft) : writableChords(draft);
  return chords.length > 0 ? chords : refuse('There is no chord symbol that you may change.');
}

function setDiagrams(
  draft: Draft,
  chords: readonly PlacedChord[],
  diagramOf: (chord: PlacedChord) => FretDiagram | undefined,
): Draft {
  const byElement = new Map<Sound, PlacedChord[]>();
  for (const each of chords) byElement.set(each.at.element, [...(byElement.get(each.at.element) ?? []), each]);
  const holders = [...byElement.values()].flatMap(([first]) => first?.at ?? []);
  return editElements(draft, holders, (sound) => ({
    ...sound,
    marks: sound.marks.map((mark) => {
      const placed = byElement.get(sound)?.find(({ chord }) => chord === mark);
      return placed ? { ...placed.chord, diagram: diagramOf(placed) } : mark;
    }),
  }));
}

/** Symbols with one name on one staff are one chord to its player. */
const nameOf = ({ at, chord }: PlacedChord): string => `${at.element.staff} ${chordSymbolText(chord)}`;

/** Without a tuning, a symbol keeps the diagram that it has, or takes the one that its chord has elsewhere. */
function addDiagrams(draft: Draft, tuning: readonly number[] | undefined): Draft {
  const known = new Map(
    allChords(draft.score).flatMap((each) => (each.chord.diagram ? [[nameOf(each), each.chord.diagram] as const] : [])),
  );
  const missed = new Set<string>();
  const added = setDiagrams(draft, selectedOrAllChords(draft), (placed) => {
    const { at, chord } = placed;
    const kept = tuning ? undefined : (chord.diagram ?? known.get(nameOf(placed)));
    const diagram = kept ?? diagramsFor(chord, tuning ?? stringsFor(draft.score, at.element.staff))[0];
    if (!diagram && chord.root) missed.add(chordSymbolText(chord));
    return diagram;
  });
  return missed.size > 0
    ? say(added, `No diagram was found for ${[...missed].join(', ')}. Use Set Fret Diagram.`)
    : added;
}

/** The diagrams that Tutti offers for the selected symbol, and the one that it has. */
function diagramChoices(draft: Draft): { chord: ChordSymbol; offered: readonly FretDiagram[] } {
  const [{ at, chord }] = selectedChords(draft);
  const own = stringsFor(draft.score, at.element.staff);
  const count = chord.diagram?.frets.length ?? own.length;
  const strings =
    count === own.length
      ? own
      : STRING_TUNINGS.find((each) => each.usual && each.strings.length === count && each.name !== 'Bass')?.strings;
  return { chord, offered: strings ? diagramsFor(chord, strings) : [] };
}

const fretsArgument = withDefault(
  {
    ...parsed('Frets from the lowest string, such as x32010', parseFrets),
    choices: (draft: Draft) =>
      reasonAgainst(() => selectedChords(draft))
        ? []
        : diagramChoices(draft).offered.map(({ frets }) => ({ text: fretsText(frets) })),
  },
  (draft) => {
    const { chord, offered } = diagramChoices(draft);
    return fretsText((chord.diagram ?? offered[0])?.frets ?? []);
  },
);

/** The thumb. */
const LAST_FINGER = 5;

/** Fingers decide the barres: one that stops several strings at a fret lies across them. */
function fingeredDiagram(frets: readonly number[], given: readonly number[]): FretDiagram {
  if (given.length !== frets.length) refuse(`Give a finger or a 0 for each of the ${frets.length} strings.`);
  if (given.some((finger) => finger > LAST_FINGER)) refuse('Fingers are numbered from 1 to 4, and the thumb is 5.');
  const fingers = given.map((finger, string) => (finger === MUTED || (frets[string] ?? 0) <= 0 ? 0 : finger));
  const shared = frets.filter((fret, string) =>
    fingers.some(
      (finger, other) => finger > 0 && other < string && finger === fingers[string] && frets[other] === fret,
    ),
  );
  const barres = [...new Set(shared)]
    .filter((fret) => barreAcross(frets, fret))
    .sort((a, b) => a - b)
    .slice(0, LAST_FINGER - 1);
  return { frets, fingers, barres: barres.length > 0 ? barres : undefined };
}

export const DIAGRAM_COMMANDS = [
  commandWith(
    'Add Fret Diagrams',
    'Gives the selected chord symbols, or all of them, the easiest diagram in the tuning of the staff.',
    {
      tuning: optional(oneOf('Tuning', Object.fromEntries(STRING_TUNINGS.map(({ name, strings }) => [name, strings])))),
    },
    (draft, { tuning }) => addDiagrams(draft, tuning),
  ),
  commandWith(
    'Set Fret Diagram',
    'Gives the selected chord symbol one of the diagrams that are offered, or any frets and fingers.',
    {
      frets: fretsArgument,
      fingers: optional(parsed('Fingers from the lowest string, such as 032010', parseFrets)),
      everywhere: optional(yesOrNo('Wherever the staff has this chord')),
    },
    (draft, { frets, fingers, everywhere }) => {
      const [first] = selectedChords(draft);
      const diagram = fingers ? fingeredDiagram(frets, fingers) : diagramOfFrets(frets);
      const same = (everywhere ? writableChords(draft) : selectedChords(draft)).filter(
        (each) => nameOf(each) === nameOf(first),
      );
      return setDiagrams(draft, same, () => diagram);
    },
    { needs: selectedChords },
  ),
  command('Remove Fret Diagrams', 'Takes the diagrams off the selected chord symbols, or off all of them.', (draft) =>
    setDiagrams(draft, selectedOrAllChords(draft), () => undefined),
  ),
  commandWith(
    'Set Diagram Place',
    'Shows fret diagrams over the staff, each once at the head of the piece, or in both places.',
    { place: choice('Diagrams stand', ['staff', ...DIAGRAM_PLACES]) },
    (draft, { place }) => setStyle(draft, undefined, { diagramPlace: place === 'staff' ? undefined : place }),
  ),
];
