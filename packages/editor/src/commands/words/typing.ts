import { mapMeasures, allIn, nextAfter, refuse, versesUnder, withVerse, type BarView } from '@tutti/edits';
import {
  isLyricsLayer,
  plus,
  syllable,
  valueOf,
  ZERO,
  type Bar,
  type Element,
  type Fraction,
  type Syllable,
} from '@tutti/score';
import { withoutLastCharacter } from '../../minibuffer/minibuffer';
import { targetsOf, moveTo, placeOf, staffOf } from '../../state/current';
import { cursorIn } from '../../state/cursor';
import { say, type Argument, type Draft } from '../../state/draft';
import type { Typing } from '../../state/edit-state';
import { asText, integer, optional, words } from '../../table/argument';
import { command, commandWith } from '../../table/command';
import { spliceAt } from '../common/edit-elements';
import {
  barOfTyping,
  soundingAt,
  syllableAt,
  textAt,
  writeChordSymbol,
  writeSyllable,
  type Joint,
} from './typed-words';
import { chordStops, freshPlace, isSung, nextStop, startOf } from './typing-places';

/** Asking for a verse makes all those before it, so a mistyped number must not make hundreds. */
const MOST_VERSES = 20;
const WHILE_TYPING = { whileTyping: true };
const typingOf = ({ typing }: Draft): Typing => typing ?? refuse('No lyrics or chord symbols are being typed.');
const rawText: Argument<string> = { type: 'text', prompt: 'Text', read: (given) => asText(given, 'Text') };

function typeAt(draft: Draft, base: Pick<Typing, 'kind' | 'staff' | 'verse'>, bar: BarView, onset: Fraction): Draft {
  const at = soundingAt(bar, onset);
  const { kind, staff, verse } = base;
  const place = {
    kind,
    staff,
    verse,
    layer: bar.address.layer,
    measure: bar.address.measure,
    onset,
    element: at?.element.id,
  };
  const moved = moveTo(draft, cursorIn(bar, at ? at.index + 1 : bar.elements.length));
  return { ...moved, region: undefined, typing: { ...place, text: textAt(draft, place), untouched: true } };
}

export function typeLyrics(draft: Draft, wanted?: number): Draft {
  const { bar, onset, staff, verse = 1 } = startOf(draft);
  const here = soundingAt(bar, onset);
  const at = here && isSung(here.element) ? here : nextAfter(draft.score, here ?? { bar, index: -1 }, isSung);
  if (!at) return refuse('Lyrics need a note to stand under.');
  return typeAt(draft, { kind: 'lyrics', staff, verse: wanted ?? verse }, at.bar, at.onset);
}

export function typeChords(draft: Draft, offset = ZERO): Draft {
  const { bar, onset, staff } = startOf(draft);
  return typeAt(draft, { kind: 'chord', staff, verse: 1 }, bar, plus(onset, offset));
}

function commit(draft: Draft, joint?: Joint): Draft {
  const typing = typingOf(draft);
  const [place, text] = [freshPlace(draft.score, typing), typing.text.trim()];
  if (typing.untouched && !joint) return draft;
  return typing.kind === 'chord' ? writeChordSymbol(draft, place, text) : writeSyllable(draft, place, text, joint);
}

/** At the last note the typing stays open, or the next letters would be taken for notes. */
function moveOn(draft: Draft, by: 1 | -1): Draft {
  const typing = typingOf(draft);
  const stop = nextStop(draft.score, typing, by);
  if (stop) return typeAt(draft, typing, stop.bar, stop.onset);
  const stays = typeAt(draft, typing, barOfTyping(draft.score, typing), typing.onset);
  return say(
    stays,
    `This is the ${by > 0 ? 'last' : 'first'} place for ${typing.kind === 'chord' ? 'a chord symbol' : 'lyrics'}.`,
  );
}

/** On a note without a syllable, the hyphen or extender goes on the last syllable before it. */
function joinOn(draft: Draft, joint: Joint): Draft {
  const typing = typingOf(draft);
  if (typing.kind === 'chord') return moveOn(commit(draft), 1);
  if (typing.text.trim()) return moveOn(commit(draft, joint), 1);
  const cleared = commit(draft);
  const back = nextStop(cleared.score, typing, -1);
  const place = back && { ...typing, measure: back.bar.address.measure, onset: back.onset };
  const before = place && syllableAt(cleared.score, place)?.element;
  return moveOn(before && !before.hyphen ? writeSyllable(cleared, place, before.text, joint) : cleared, 1);
}

const withTypedText = (draft: Draft, text: string): Draft => ({
  ...draft,
  typing: { ...typingOf(draft), text, untouched: false },
});

function eraseCharacter(draft: Draft): Draft {
  const { text } = typingOf(draft);
  if (text) return withTypedText(draft, withoutLastCharacter(text));
  const back = moveOn(commit(draft), -1);
  return withTypedText(back, typingOf(back).text);
}

function typeNext(draft: Draft): Draft {
  const endsWord = typingOf(draft).untouched ? undefined : { hyphen: undefined, extender: undefined };
  return moveOn(commit(draft, endsWord), 1);
}

function typeInNextMeasure(draft: Draft): Draft {
  const done = commit(draft);
  const typing = typingOf(done);
  const bar = barOfTyping(done.score, typing);
  const last = typing.kind === 'chord' ? chordStops(bar).at(-1) : allIn(bar).at(-1)?.onset;
  const stop = nextStop(done.score, { ...typing, element: undefined, onset: last ?? ZERO }, 1);
  return stop ? typeAt(done, typing, stop.bar, stop.onset) : moveOn(done, 1);
}

function insertSyllable(draft: Draft, written: string): Draft {
  const place = placeOf(draft);
  if (!isLyricsLayer(draft.score, place.layer)) refuse(`${place.layer.name} is not a lyrics layer.`);
  const [, text = '', joint] = /^(.+?)([-_]?)$/s.exec(written) ?? [];
  const added = syllable({
    id: draft.newId(),
    staff: staffOf(draft),
    ...valueOf(draft.input),
    text,
    hyphen: joint === '-',
    extender: joint === '_',
  });
  return spliceAt(draft, place, 0, [added]);
}

function addVerse(draft: Draft): Draft {
  const { staff } = startOf(draft);
  const verse = versesUnder(draft.score, staff).length + 1;
  return typeLyrics({ ...draft, score: withVerse(draft, staff, verse).score }, verse);
}

const isSyllable = (element: Element): element is Syllable => element.kind === 'syllable';

function toggleItalicVerse(draft: Draft): Draft {
  const [{ bar, element }] = targetsOf(draft, isSyllable, 'syllable');
  const italic = !element.italic || undefined;
  const restyled = (each: Bar): Bar =>
    each.layer === bar.address.layer
      ? { ...each, elements: each.elements.map((one) => (isSyllable(one) ? { ...one, italic } : one)) }
      : each;
  const score = mapMeasures(draft.score, 0, draft.score.measures.length - 1, (measure) =>
    measure.bars.some(({ layer }) => layer === bar.address.layer)
      ? { ...measure, bars: measure.bars.map(restyled) }
      : measure,
  );
  return { ...draft, score };
}

export const TYPING_COMMANDS = [
  commandWith(
    'Type Lyrics',
    'Starts typing a verse under the current note.',
    { count: optional(integer('Verse', 1, MOST_VERSES)) },
    (draft, { count }) => typeLyrics(draft, count),
  ),
  command('Add Verse', 'Starts typing a new verse under the others.', addVerse),
  command(
    'Toggle Italic Verse',
    "Writes the selected syllable's verse in italics, as for a translation, or upright again.",
    toggleItalicVerse,
  ),
  command('Type Chord Symbols', 'Starts typing chord symbols, such as F#m7b5/A, over the current element.', (draft) =>
    typeChords(draft),
  ),
  commandWith(
    'Set Typed Text',
    'Replaces the text being typed.',
    { text: rawText },
    (draft, { text }) => withTypedText(draft, text),
    { ...WHILE_TYPING, needs: typingOf },
  ),
  commandWith(
    'Type Text',
    'Adds to the text being typed.',
    { text: rawText },
    (draft, { text }) => withTypedText(draft, typingOf(draft).untouched ? text : typingOf(draft).text + text),
    { ...WHILE_TYPING, needs: typingOf },
  ),
  command(
    'Type Backspace',
    'Erases the last character typed, or goes back where there is none.',
    eraseCharacter,
    WHILE_TYPING,
  ),
  command('Type Next', 'Writes the text, and goes to the next note or beat.', typeNext, WHILE_TYPING),
  command(
    'Type Previous',
    'Writes the text, and goes to the previous note or beat.',
    (draft) => moveOn(commit(draft), -1),
    WHILE_TYPING,
  ),
  command('Type Next Measure', 'Writes the text, and goes to the next measure.', typeInNextMeasure, WHILE_TYPING),
  command(
    'Type Hyphen',
    'Writes a syllable whose word goes on, and goes to the next note.',
    (draft) => joinOn(draft, { hyphen: true, extender: undefined }),
    WHILE_TYPING,
  ),
  command(
    'Type Extender',
    'Writes a syllable that is held, and goes to the next note.',
    (draft) => joinOn(draft, { hyphen: undefined, extender: true }),
    WHILE_TYPING,
  ),
  command(
    'Finish Typing',
    'Writes the text, and stops typing.',
    (draft) => (draft.typing ? { ...commit(draft), typing: undefined } : draft),
    WHILE_TYPING,
  ),
  commandWith(
    'Insert Syllable',
    'Enters a syllable with a value of its own in a lyrics layer. End it with - or _ to join it to the next.',
    { text: words('Syllable') },
    (draft, { text }) => insertSyllable(draft, text),
  ),
];
