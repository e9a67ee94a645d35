// Every command against every kind of selection: it changes what was selected, or refuses with a reason. A new command
// is held to that by itself. If it is meant to reach further, `REACH` has to say how far.

import { locate, reasonAgainst, replaceElements } from '@tutti/edits';
import {
  contextsOf,
  findInstrumentType,
  isTimed,
  sameValue,
  scoreForInstruments,
  toNumber,
  withMusic,
} from '@tutti/score';
import { describe, expect, test } from 'vitest';
import { open, press, standard } from './editing.fixture';
import { invoke } from './table/invoke';

const EMPTY = scoreForInstruments(['Soprano', 'Alto', 'Tenor'].map(findInstrumentType));
const [TOP, MIDDLE, LOW] = EMPTY.layers.map(({ id }) => id);

const NOTES = [
  [TOP, 'G4/4 A4 B4/8 C5 D5/4 | E5/4 C5+E5+G5 D5/8 F5 B4~/4 | B4/4 3:2( A4/8 B4 C5 ) D5/2 | C5/1 | r/1 | C5/1'],
  [MIDDLE, 'E4/2 F4 | G4/4 A4 B4 G4 | F4/1 | E4 | F4 | E4'],
  [LOW, 'C4/1 | C4/2 D4 | G3/1 | C4'],
].reduce((score, [layer, text]) => withMusic(score, layer, text), EMPTY);

/** Each note near a selection has things of its own to lose. */
const SCORE = standard(
  `C-a S C-Home M-Up M-Up l a SPC b SPC c SPC d SPC e SPC f SPC g SPC h SPC i RET C-Home C-d f RET s
   C-Home C-Right C-d p RET {Add Chord Symbol C} M-T 90 RET Right Right s Right C-Home C-Right C-Right K G RET
   {Set Break line} {Add Page Text foot; Note}`.replace(/\s+/g, ' '),
  NOTES,
).state.score;

const [, SECOND, THIRD] = SCORE.measures;
const VERSE = SCORE.layers[1].id;
const inSecond = (layer) => SECOND.bars.find((bar) => bar.layer === layer).elements;
const [FIRST_NOTE, CHORD, EIGHTH, , TIED] = inSecond(TOP);
const at = ({ id }, layer = TOP) => ({ layer, measure: SECOND.key, element: id });
const element = (of, more) => ({ kind: 'element', ...at(of), ...more });
const TRIPLET = THIRD.bars.find(({ layer }) => layer === TOP).elements.slice(1, 4);

/** The score as small facts by name, each with its layer, its time in whole notes, and the elements that it hangs on. */
function factsOf(score) {
  const facts = new Map();
  contextsOf(score).forEach(({ measure: { key, bars: _, spanners, marks, ...attributes }, bars }, index) => {
    const add = (name, value, layer, onset, ...holders) =>
      facts.set(name, { name, value, layer, time: index + toNumber(onset), holders });
    for (const [field, value] of Object.entries(attributes))
      if (value) add(`measure ${key} ${field}`, value, undefined, { n: 0, d: 1 });
    for (const mark of marks) add(`measure ${key} mark ${mark.id}`, mark, undefined, mark.onset);
    for (const each of spanners)
      add(`spanner ${each.id}`, each, each.from.layer, each.from.onset, each.from.element, each.to.element);
    for (const { bar, onsets } of bars) {
      bar.elements.forEach(({ notes = [], marks = [], ...rest }, place) => {
        const [{ id, kind, follows }, where] = [rest, [bar.layer, onsets[place]]];
        if (kind !== 'rest')
          add(`${isTimed(rest) ? 'element' : 'change'} ${id}`, [rest, key, ...where], ...where, id, follows?.element);
        for (const mark of marks) add(`mark ${id} ${mark.id}`, mark, ...where, id);
        for (const { tieRight, tieLeft, tieCurve, ...note } of notes) {
          add(`note ${id} ${note.id}`, note, ...where, id);
          if (tieRight) add(`tie ${id} ${note.id}`, { tieCurve }, ...where, id);
        }
      });
    }
  });
  return facts;
}

const hangsOn =
  (...elements) =>
  ({ holders }) =>
    elements.some(({ id }) => holders.includes(id));
const named =
  (...names) =>
  ({ name }) =>
    names.some((each) => name.startsWith(each));
const keys = (text) => (editor) => press(editor, `C-Right ${text}`);
const items =
  (...all) =>
  (editor) =>
    all.forEach((item) => editor.run('Toggle Item Selected', { item }));

/** How each is made, which facts are its own, and the layers and the time that it covers. */
const SELECTIONS = {
  none: { select: keys('Right ESC'), owns: hangsOn(FIRST_NOTE), time: [1, 1.25], isCursor: true },
  element: { select: keys('Right Right'), owns: hangsOn(EIGHTH), time: [1.5, 1.625] },
  rest: { select: keys('C-Right C-Right C-Right'), owns: () => false, time: [4, 5] },
  'one note of a chord': {
    select: items(element(CHORD, { note: '1' })),
    owns: (fact) => hangsOn(CHORD)(fact) && !named(`note ${CHORD.id} 0`, `note ${CHORD.id} 2`)(fact),
    time: [1.25, 1.5],
  },
  'range of one note': { select: keys('Right Right ESC S-Right'), owns: hangsOn(EIGHTH), time: [1.5, 1.625] },
  range: { select: keys('S-Right'), owns: hangsOn(FIRST_NOTE, CHORD), time: [1, 1.5] },
  'several layers': {
    select: keys('S-Right S-Down S-Down'),
    owns: hangsOn(FIRST_NOTE, CHORD, ...inSecond(MIDDLE).slice(0, 2)),
    time: [1, 1.5],
    layers: [TOP, VERSE, MIDDLE],
  },
  'scattered items': {
    select: items(element(FIRST_NOTE), element(EIGHTH)),
    owns: hangsOn(FIRST_NOTE, EIGHTH),
    time: [1, 1.625],
  },
  mark: {
    select: items({ kind: 'mark', ...at(FIRST_NOTE), mark: 'dynamic' }),
    owns: named(`mark ${FIRST_NOTE.id} dynamic`),
    time: [1, 1],
  },
  'measure mark': {
    select: items({ kind: 'measure-mark', measure: SECOND.key, mark: SECOND.marks[0].id }),
    owns: named(`measure ${SECOND.key} mark`),
    time: [1, 1],
  },
  spanner: {
    select: items({ kind: 'spanner', layer: TOP, measure: SECOND.key, spanner: SECOND.spanners[0].id }),
    owns: named(`spanner ${SECOND.spanners[0].id}`),
    time: [1, 1],
  },
  tie: { select: items({ kind: 'tie', ...at(TIED), note: '0' }), owns: named(`tie ${TIED.id}`), time: [1.75, 1.75] },
  tuplet: {
    select: items({ kind: 'tuplet', ...at(TRIPLET[0]), measure: THIRD.key, tuplet: TRIPLET[0].tuplets[0].id }),
    owns: hangsOn(...TRIPLET),
    time: [2.25, 2.5],
  },
  sign: {
    select: items({ kind: 'sign', sign: 'key', measure: THIRD.key, staff: SCORE.staves[0].id }),
    owns: named(`measure ${THIRD.key} signature`),
    time: [2, 2],
  },
  break: {
    select: items({ kind: 'sign', sign: 'break', measure: THIRD.key }),
    owns: named(`measure ${SCORE.measures[3].key} break`),
    time: [3, 3],
    measure: 2,
  },
  'text on the page': {
    select: (editor) =>
      items({ kind: 'sign', sign: 'page-text', text: SCORE.texts[0].id, measure: SECOND.key })(
        press(editor, 'C-Right ESC'),
      ),
    owns: () => false,
    time: [1, 1],
  },
  syllable: {
    select: items({ kind: 'element', ...at(inSecond(VERSE)[1], VERSE) }),
    owns: named(`element ${inSecond(VERSE)[1].id}`),
    time: [1.25, 1.5],
    layers: [VERSE],
  },
};

/** The commands that are meant to change more than is selected. */
const REACH = {
  /** All notes on the selected stem, and the ties into them. */
  chord: [
    'Insert Note',
    'Enter Midi Keys',
    'Insert Rest',
    'Insert Empty Cluster',
    'Insert Slash',
    'Cut',
    'Tie Note Left',
  ],
  /** What follows in the selected layers: the music that is written over, or that moves. */
  later: [
    ...['Set Duration', 'Toggle Dot', 'Double Duration', 'Paste', 'Yank', 'Repeat Selection', 'Delete And Close Up'],
    ...['More Dots', 'More Rbeams', 'Fewer Rbeams', 'More Lbeams', 'Rotate Notehead'],
    ...['Erase Element', 'Delete Element', 'Insert Barline', 'Kill Bar', 'Fill With Slashes'],
  ],
  /** The selected measures of the selected layers: a beam turns as a whole. */
  bars: ['Swap Voices', 'Set Beam', 'Flip', 'Insert Syllable'],
  /** The selected notes, in other layers at their time. */
  across: ['Explode', 'Reduce'],
  /** What they name, wherever the selection is in it: measures, a segment, a movement, the key in force, a verse or a part. */
  score: [
    ...['Insert Measures', 'Delete Measures', 'Set Pickup', 'Set Time Signature', 'Insert Time Signature'],
    ...['Insert Segment Before', 'Insert Segment After', 'Copy Segment', 'Delete Segment', 'Head Slice', 'Tail Slice'],
    ...['Set Segment Tempo', 'Set Segment Tuning', 'Remove Verse', 'Change Instrument Here'],
    ...['Set Movement Title', 'Toggle Italic Verse', 'More Sharps', 'More Flats'],
  ],
  /** While nothing is selected: what is at the cursor, the region, or the whole score. */
  unselected: [
    'Enter Midi Keys',
    'Transpose',
    'Transpose To Key',
    'Kill Region',
    'Tie',
    'Tuplet',
    'Insert Empty Cluster',
  ],
};

function mayChange(fact, isNew, command, selection) {
  const {
    owns,
    time: [from, to],
    layers = [TOP, VERSE],
    isCursor,
    measure = Math.floor(from),
  } = selection;
  const reaches = (kind) => REACH[kind].includes(command.name);
  const isOnStaff = layers.includes(fact.layer) || !SCORE.layers.some(({ id }) => id === fact.layer);
  const isInMeasure = Math.floor(fact.time) === measure;
  const hasNotes = from < to;
  if (owns(fact) || reaches('score')) return true;
  if (isCursor && reaches('unselected')) return true;
  if (isCursor && command.enters && isOnStaff && fact.time >= from) return true;
  // What belongs to a measure is set for the one that holds the selection, or for a break for the next.
  if (fact.layer === undefined)
    return (
      (isInMeasure && (isNew || !fact.name.includes(' mark ') || fact.time === from)) || fact.name.endsWith('break')
    );
  if (isNew && isOnStaff && from <= fact.time && fact.time <= to && (hasNotes || named('change')(fact))) return true;
  if (!hasNotes) return false;
  if (reaches('chord') && isOnStaff && (fact.time === from || named('tie')(fact))) return true;
  if (reaches('later') && isOnStaff && fact.time >= from) return true;
  if (reaches('bars') && isOnStaff && isInMeasure) return true;
  return reaches('across') && isNew && from <= fact.time && fact.time < to;
}

/** The draft that a command gets with a selection, and with something on the clipboard. */
function draftWith({ select }) {
  const editor = press(open(SCORE), 'C-S-Right C-c C-Home ESC');
  select(editor);
  let seen;
  editor.register({ name: 'Look', args: { at: { read: (_, draft) => (seen = draft) } }, run: () => undefined });
  editor.run('Look', { at: true });
  return seen;
}

const LOW_NOTE = { kind: 'element', ...at(inSecond(LOW)[0], LOW) };
/** What only the mouse, a MIDI keyboard or a program can give. */
const GIVEN = {
  keys: [62],
  measure: SECOND.key,
  item: LOW_NOTE,
  recording: { layer: LOW, from: SECOND.key, measure: 0, onset: { n: 0, d: 1 }, excerpt: standard('g').state.score },
};
/** By each of its names. No selection is in it. */
const LOW_PART = { part: SCORE.parts[2].id, staff: SCORE.layers.find(({ id }) => id === LOW).staves[0], layer: LOW };

/** The first answer that an argument takes, preferring one that is not its default. */
function answerTo(argument, draft) {
  let choices = [];
  reasonAgainst(() => (choices = argument.choices?.(draft) ?? []));
  const [first, ...others] = choices.map(({ text }) => text);
  return [...others, first, '3', '1', '10', '100', ...Object.values(GIVEN)].find(
    (each) => !reasonAgainst(() => argument.read(each, draft)),
  );
}

/** Runs a command with an answer to each question, and then the command that it asks for, if any. */
function runAnswering(draft, { command, args = {} }) {
  const asked = Object.entries(command.args).filter(([name, { optional }]) => !optional && !(name in args));
  const answers = Object.fromEntries(asked.map(([name, argument]) => [name, answerTo(argument, draft)]));
  const next = invoke(draft, { command, args: { ...args, ...answers } });
  return next.request?.command && !command.unrecorded
    ? runAnswering({ ...next, request: undefined }, next.request)
    : next;
}

/** What a command did that it should not have. */
function faultsOf(command, selection, draft) {
  let { score } = draft;
  const reason = reasonAgainst(() => ({ score } = runAnswering(draft, { command })));
  if (score === draft.score) return reason === '' ? ['a refusal without a reason'] : [];
  const [before, after] = [factsOf(draft.score), factsOf(score)];
  const lost = [...before.values()].filter(({ name, value }) => !sameValue(after.get(name)?.value, value));
  const added = [...after.values()].filter(({ name }) => !before.has(name));
  return [
    ...lost.filter((fact) => !mayChange(fact, false, command, selection)),
    ...added.filter((fact) => !mayChange(fact, true, command, selection)),
  ].map(({ name, time }) => `${name} at ${time}`);
}

/** One that is told a part, a staff, a layer or a place acts on that. */
const namesItsTarget = ({ args }) =>
  Object.entries(args).some(
    ([name, { type, optional }]) =>
      !optional && (['part', 'measure', 'item', 'recording'].includes(name) || type === 'staff' || type === 'layer'),
  );

const COMMANDS = open().table.commands.filter((command) => !namesItsTarget(command));

describe('a command that is told its target leaves the selected music alone', () => {
  const told = open().table.commands.filter(namesItsTarget);
  const musicAbove = (score) =>
    [...factsOf(score).values()].filter(({ layer }) => [TOP, VERSE, MIDDLE].includes(layer));

  test.each(Object.entries(SELECTIONS))('%s', (_, selection) => {
    const draft = draftWith(selection);
    const strays = told.filter((command) => {
      const args = Object.entries(command.args).map(([name, { type }]) => [name, LOW_PART[type] ?? LOW_PART[name]]);
      let { score } = draft;
      reasonAgainst(
        () => ({ score } = runAnswering(draft, { command, args: Object.fromEntries(args.filter(([, id]) => id)) })),
      );
      return score !== draft.score && !sameValue(musicAbove(score), musicAbove(draft.score));
    });
    expect(strays.map(({ name }) => name)).toEqual([]);
  });
});

describe('every command changes what is selected, or refuses', () => {
  test('no command gets past the table for want of an answer, which `GIVEN` can supply', () => {
    const drafts = Object.values(SELECTIONS).map(draftWith);
    const isAnswered = (argument) =>
      argument.optional || drafts.some((draft) => answerTo(argument, draft) !== undefined);
    const unanswered = open().table.commands.filter(({ args }) => !Object.values(args).every(isAnswered));
    expect(unanswered.map(({ name }) => name)).toEqual([]);
  });

  test.each(Object.entries(SELECTIONS))('%s', (_, selection) => {
    const draft = draftWith(selection);
    const faults = COMMANDS.map((command) => [
      command.name,
      faultsOf(command, selection, draft).slice(0, 3).join(', '),
    ]);
    expect(faults.filter(([, found]) => found).map((each) => each.join(': '))).toEqual([]);
  });

  test('the selections are what they are called, and the list of exceptions names commands', () => {
    const kinds = Object.values(SELECTIONS).map(({ select }) => {
      const editor = open(SCORE);
      select(editor);
      const { selection } = editor.state;
      return selection?.item?.kind ?? selection?.kind ?? 'none';
    });
    expect(kinds.join(' ')).toBe(
      'none element element element range range range element mark measure-mark spanner tie tuplet sign sign sign element',
    );
    expect(
      Object.values(REACH)
        .flat()
        .filter((name) => !COMMANDS.some((each) => each.name === name)),
    ).toEqual([]);
  });

  test.each(Object.entries(SELECTIONS))('a command that strays from %s is caught', (_, selection) => {
    const hide = (chord) => ({ ...chord, notes: chord.notes.map((note) => ({ ...note, hidden: true })) });
    const run = (draft) => ({ ...draft, score: replaceElements(draft.score, [locate(draft.score, at(TIED))], hide) });
    const strays = faultsOf({ name: 'Stray', args: {}, run }, selection, draftWith(selection));
    expect(strays).toEqual([`note ${TIED.id} 0 at 1.75`]);
  });
});
