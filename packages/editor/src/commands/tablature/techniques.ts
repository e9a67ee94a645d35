import {
  anchorOf,
  isChord,
  isSound,
  keyAt,
  lastBefore,
  nextAfter,
  refuse,
  spellInKey,
  type Located,
  type LocatedNote,
} from '@tutti/edits';
import {
  ARTIFICIAL_HARMONIC,
  bendThrough,
  fretOn,
  HARMONIC_NODES,
  HARMONICS,
  keyAtFret,
  midiKeyOf,
  sameValue,
  withoutSpanner,
  withSpanner,
  type Cluster,
  type Fretting,
  type Note,
  type Spanner,
  type SpannerKind,
} from '@tutti/score';
import { selectedRange, targetsOf } from '../../state/current';
import type { Draft } from '../../state/draft';
import { choice, oneOf, withDefault } from '../../table/argument';
import { command, commandWith } from '../../table/command';
import { auditioned } from '../common/audition';
import { editNotes, staffPlaceOf, targetNotes } from '../common/notes';
import { toggleMarkOnNotes } from '../marks/mark-edits';
import { toggleSpanner } from '../marks/spanners';
import { fretted, frettedNotes, withFields } from './strings';

/** In semitones. Guitarists count in whole tones. */
const BEND_AMOUNTS = { quarter: 0.5, half: 1, full: 2, 'one-and-a-half': 3, two: 4 };
/** The heights that each goes through, as shares of its amount. */
const BEND_SHAPES = { bend: [0, 1], 'bend-and-release': [0, 1, 0], 'pre-bend': [1], release: [1, 0] };

function pitchedTargets(draft: Draft): LocatedNote[] {
  const targets = targetNotes(draft).filter(({ note, at }) => !note.unpitched && !at.element.slash);
  return targets.length > 0 ? targets : refuse('This is for notes that have a pitch.');
}

/** Gives the selected notes a value, or takes it away if all have it. */
function toggle<Field extends keyof Fretting>(draft: Draft, field: Field, value: Fretting[Field]): Draft {
  const targets = pitchedTargets(draft);
  const removes = targets.every(({ note }) => sameValue(note[field], value));
  return editNotes(draft, targets, ({ note }) => ({ ...note, [field]: removes ? undefined : value }));
}

/** The finger stays at its fret, so the pitch changes. */
function harmonicFields(draft: Draft, target: LocatedNote, harmonic: Fretting['harmonic']): Partial<Note> {
  const { board, place = refuse('That note cannot be played.'), key, note } = fretted(draft, target);
  const node =
    harmonic === 'natural' &&
    (HARMONIC_NODES.get(place.fret) ?? refuse(`No harmonic sounds at fret ${place.fret}. Try 12, 7, 5 or 4.`));
  const stopped = keyAtFret(board, node ? { ...place, fret: 0 } : place) ?? refuse('That note cannot be played.');
  const sounding = stopped + (node || (harmonic ? ARTIFICIAL_HARMONIC : 0));
  const pitch = spellInKey(sounding - key + midiKeyOf(note), keyAt(staffPlaceOf(target)));
  return { ...pitch, harmonic, string: place.string, fret: harmonic && place.fret };
}

function toggleHarmonic(draft: Draft, kind: Fretting['harmonic']): Draft {
  const targets = pitchedTargets(draft);
  const harmonic = targets.every(({ note }) => note.harmonic === kind) ? undefined : kind;
  return auditioned(
    withFields(
      draft,
      targets.map((each) => [each, harmonicFields(draft, each, harmonic)]),
    ),
  );
}

type Pair = readonly [Located<Cluster>, Located<Cluster>];

/** Each selected note with the next. A single note goes with the one after it, or else with the one before. */
function pairsOf(draft: Draft, what: string): Pair[] {
  const chords = targetsOf(draft, isChord, 'note');
  const [only] = chords;
  const pairs = chords.flatMap((at, index): Pair[] => {
    const next = chords[index + 1];
    return next?.bar.address.layer === at.bar.address.layer ? [[at, next]] : [];
  });
  if (pairs.length > 0) return pairs;
  const isNote = (at: Located | undefined): at is Located<Cluster> => at !== undefined && isChord(at.element);
  const [before, after] = [lastBefore(draft.score, only, isSound), nextAfter(draft.score, only, isSound)];
  return [
    isNote(after) ? [only, after] : isNote(before) ? [before, only] : refuse(`A ${what} needs two notes in a row.`),
  ];
}

/** The hand stays on one string. A single note whose string nobody chose follows the one before it. */
function onOneString(draft: Draft, pairs: readonly Pair[]): Draft {
  const strings = new Map<Cluster, number>();
  const changes = pairs.flatMap((pair) => {
    const [[from, ...others], [to, ...more]] = [frettedNotes(draft, pair[0]), frettedNotes(draft, pair[1])];
    if (!from || !to || others.length + more.length > 0) return [];
    const fits = (string: number | undefined): boolean =>
      !!string &&
      [from, to].every(
        ({ board, key, note }) => (note.string ?? string) === string && fretOn(board, string, key) !== undefined,
      );
    const string = [strings.get(from.at.element), from.place?.string, to.place?.string].find(fits);
    if (string) strings.set(to.at.element, string);
    return string ? [from, to].map((each) => [each, { string }] as const) : [];
  });
  return withFields(draft, changes);
}

function toggleBetween(given: Draft, kind: SpannerKind, what: string): Draft {
  const pairs = pairsOf(given, what);
  const existing = pairs.map(([first, last]) =>
    first.bar.context.measure.spanners.find(
      ({ kind: own, from, to }) =>
        own === kind &&
        from.layer === first.bar.address.layer &&
        from.element === first.element.id &&
        to.element === last.element.id,
    ),
  );
  if (existing.every((each) => each !== undefined))
    return { ...given, score: existing.reduce(withoutSpanner, given.score) };
  const draft = onOneString(given, pairs);
  const added = pairs.flatMap(([first, last], index): Spanner | [] =>
    existing[index]
      ? []
      : { id: draft.newId(), kind, staff: first.element.staff, from: anchorOf(first), to: anchorOf(last) },
  );
  return { ...draft, score: added.reduce(withSpanner, draft.score) };
}

/** Note by note, as it is typed: a line that ends just before the note grows over it. The note stays selected. */
function toggleOver(draft: Draft, kind: SpannerKind): Draft {
  const [at, other] = targetsOf(draft, isSound, 'note or rest');
  const before = other || selectedRange(draft) ? undefined : lastBefore(draft.score, at, isSound);
  const endingAt = ({ bar, element }: Located): Spanner | undefined =>
    bar.context.spanners.find(
      (each) => each.kind === kind && each.to.layer === bar.address.layer && each.to.element === element.id,
    );
  const [own, earlier] = [before && endingAt(at), before && endingAt(before)];
  if (before && own && own.from.element !== at.element.id)
    return { ...draft, score: withSpanner(draft.score, { ...own, to: anchorOf(before) }) };
  if (earlier && !own) return { ...draft, score: withSpanner(draft.score, { ...earlier, to: anchorOf(at) }) };
  return { ...toggleSpanner(draft, { kind }), item: draft.item };
}

export const TECHNIQUE_COMMANDS = [
  commandWith(
    'Bend',
    'Bends the selected notes, or takes that same bend away.',
    {
      amount: withDefault(oneOf('Amount, in whole tones', BEND_AMOUNTS), 'full'),
      shape: withDefault(oneOf('Shape', BEND_SHAPES), 'bend'),
    },
    (draft, { amount, shape }) => toggle(draft, 'bend', bendThrough(shape.map((share) => share * amount))),
    { needs: pitchedTargets },
  ),
  command('Toggle Vibrato', 'Gives the selected notes vibrato, or takes it away.', (draft) =>
    toggle(draft, 'vibrato', true),
  ),
  command('Toggle Dead Note', 'Makes the selected notes clicks on damped strings, or ordinary again.', (draft) =>
    toggle(draft, 'dead', true),
  ),
  commandWith(
    'Toggle Harmonic',
    'Makes the selected notes the harmonics at their frets, or stopped notes again.',
    { kind: withDefault(choice('Kind', HARMONICS), 'natural') },
    (draft, { kind }) => toggleHarmonic(draft, kind),
    { needs: pitchedTargets },
  ),
  command(
    'Hammer On Or Pull Off',
    'Joins the selected notes, or a note and the next, without picking again.',
    (draft) => toggleBetween(draft, 'hammer-pull', 'hammer-on'),
  ),
  command('Slide', 'Slides between the selected notes, or from a note to the next.', (draft) =>
    toggleBetween(draft, 'slide', 'slide'),
  ),
  command('Palm Mute', 'Damps the selected notes with the palm, or carries a palm mute on over this note.', (draft) =>
    toggleOver(draft, 'palm-mute'),
  ),
  command('Let Ring', 'Lets the selected notes ring on, or carries that on over this note.', (draft) =>
    toggleOver(draft, 'let-ring'),
  ),
  commandWith(
    'Toggle Strum',
    'Strums the selected chords with a downstroke or an upstroke, or takes that away.',
    { stroke: withDefault(choice('Stroke', ['down', 'up']), 'down') },
    // A downstroke starts from the lowest note, so its arrow points up.
    (draft, { stroke }) =>
      toggleMarkOnNotes(draft, {
        id: 'arpeggio',
        kind: 'arpeggio',
        style: stroke === 'down' ? 'up' : 'down',
        strum: true,
      }),
  ),
];
