import {
  LINE_STYLES,
  measureIndex,
  resolveAnchor,
  SPANNER_KINDS,
  withoutSpanner,
  withSpanner,
  type Spanner,
} from '@tutti/score';
import { barView, contextAt, gapAt } from '../../operations/bar-view';
import { anchorOf, locate, type Located } from '../../operations/located';
import { lastBefore, nextAfter } from '../../operations/neighbours';
import { refuse } from '../../operations/refusal';
import { isBefore } from '../../operations/rhythm';
import { isChord, isSound } from '../../operations/sound';
import { selectedElement, selectedRange, targetsOf } from '../../state/current';
import { say, type Draft } from '../../state/draft';
import { resolveItem } from '../../state/item';
import { choice, oneOf, text } from '../../table/argument';
import { command, commandWith, opposedTo } from '../../table/command';

type Look = Pick<Spanner, 'kind' | 'line' | 'text' | 'octaves'>;

const LINES = {
  ...(Object.fromEntries(SPANNER_KINDS.filter((kind) => kind !== 'octave').map((kind) => [kind, { kind }])) as Record<
    Exclude<Spanner['kind'], 'octave'>,
    Look
  >),
  '8va': { kind: 'octave', octaves: 1 },
  '8vb': { kind: 'octave', octaves: -1 },
  '15ma': { kind: 'octave', octaves: 2 },
  '15mb': { kind: 'octave', octaves: -2 },
  'pedal-bracket': { kind: 'pedal', line: 'solid' },
  'cresc.': { kind: 'dashes', text: 'cresc.' },
  'dim.': { kind: 'dashes', text: 'dim.' },
} satisfies Record<string, Look>;

const JOINS_NOTES: readonly Spanner['kind'][] = ['slur', 'glissando', 'slide'];

/** In each layer, the first and last element of the selection. A line that needs two notes goes on to the next. */
function endsOf(draft: Draft, kind: Spanner['kind']): (readonly [Located, Located])[] {
  const joins = JOINS_NOTES.includes(kind);
  const targets = targetsOf(draft, joins ? isChord : isSound, joins ? 'note' : 'note or rest');
  const byLayer = new Map<string, readonly [Located, Located]>();
  for (const at of targets) byLayer.set(at.bar.address.layer, [byLayer.get(at.bar.address.layer)?.[0] ?? at, at]);
  return Array.from(byLayer.values(), ([first, last]) => {
    if (first !== last || !joins) return [first, last];
    return [first, nextAfter(draft.score, first, isChord) ?? refuse(`A ${kind} needs a second note.`)];
  });
}

/** A line that is there already is taken away. */
function toggleLine(draft: Draft, look: Look): Draft {
  let { score, item } = draft;
  for (const [first, last] of endsOf(draft, look.kind)) {
    const [from, to] = [anchorOf(first), anchorOf(last)];
    const same = first.bar.context.measure.spanners.find(
      (each) =>
        each.kind === look.kind &&
        each.octaves === look.octaves &&
        each.from.layer === from.layer &&
        each.from.element === from.element &&
        each.to.element === to.element,
    );
    const spanner = { id: draft.newId(), ...look, staff: first.element.staff, from, to };
    score = same ? withoutSpanner(score, same) : withSpanner(score, spanner);
    if (selectedElement(draft) && !same)
      item = { kind: 'spanner', layer: from.layer, measure: from.measure, spanner: spanner.id };
  }
  return { ...draft, score, item };
}

function slur(draft: Draft): Draft {
  if (draft.slur) return say({ ...draft, slur: undefined }, 'The slur is finished.');
  if (selectedElement(draft) ?? selectedRange(draft)) return toggleLine(draft, { kind: 'slur' });
  const [first] = targetsOf(draft, isChord, 'note');
  const open = { id: draft.newId(), from: anchorOf(first) };
  const next = nextAfter(draft.score, first, isSound);
  const score =
    next && isChord(next.element)
      ? withSpanner(draft.score, { ...open, kind: 'slur', staff: first.element.staff, to: anchorOf(next) })
      : draft.score;
  return say({ ...draft, score, slur: open, item: undefined }, 'The slur grows with each note, until Slur ends it.');
}

function selectedLine(draft: Draft): Spanner {
  const found = draft.item && resolveItem(draft.score, draft.item);
  return found?.kind === 'spanner' ? found.spanner : refuse('Select a slur or a line first.');
}

export function moveLineEnd(draft: Draft, by: 1 | -1): Draft {
  const { score } = draft;
  const spanner = selectedLine(draft);
  const { from, to } = spanner;
  const index = measureIndex(score, to.measure);
  if (index < 0) refuse('The end of that line is gone.');
  const { element, onset } = resolveAnchor(to, contextAt(score, index).bars);
  const bar = barView(score, to.layer, index);
  const end = element && locate(score, { ...to, element: element.id });
  const test = JOINS_NOTES.includes(spanner.kind) ? isChord : isSound;
  const here = end ?? { bar, index: gapAt(bar, onset) - 1 };
  const next = (by > 0 ? nextAfter : lastBefore)(score, here, test) ?? refuse('The line cannot go further.');
  const anchor = anchorOf(next);
  const passesStart =
    anchor.measure === from.measure ? isBefore(anchor.onset, from.onset) : anchor.measure < from.measure;
  if (passesStart || (test === isChord && anchor.element === from.element)) refuse('The line cannot be shorter.');
  const item = { kind: 'spanner' as const, layer: from.layer, measure: from.measure, spanner: spanner.id };
  return { ...draft, item, score: withSpanner(score, { ...spanner, to: anchor }) };
}

const changeLine = (draft: Draft, change: Partial<Spanner>): Draft => ({
  ...draft,
  score: withSpanner(draft.score, { ...selectedLine(draft), ...change }),
});

const ON_LINE = { needs: selectedLine };

export const LINE_COMMANDS = [
  command('Slur', 'Slurs the selection. With none, it starts a slur over the notes to come, or ends that slur.', slur),
  commandWith(
    'Add Line',
    'Draws a slur, hairpin or other line over the selection, or takes the same one away.',
    { kind: oneOf('Line', LINES) },
    (draft, { kind }) => toggleLine(draft, kind),
  ),
  command(
    'Lengthen Line',
    'Moves the end of the selected line to the next element.',
    (draft) => moveLineEnd(draft, 1),
    opposedTo('Shorten Line'),
  ),
  command(
    'Shorten Line',
    'Moves the end of the selected line back by one element.',
    (draft) => moveLineEnd(draft, -1),
    opposedTo('Lengthen Line'),
  ),
  commandWith(
    'Set Line Style',
    'Changes how the selected line is drawn.',
    { style: choice('Style', ['usual', ...LINE_STYLES]) },
    (draft, { style }) => changeLine(draft, { line: style === 'usual' ? undefined : style }),
    ON_LINE,
  ),
  commandWith(
    'Set Line Text',
    'Puts words at the start of the selected line.',
    { text: text('Words') },
    (draft, values) => changeLine(draft, { text: values.text || undefined }),
    ON_LINE,
  ),
];
