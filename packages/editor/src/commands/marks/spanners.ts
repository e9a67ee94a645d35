import {
  anchorOf,
  barView,
  contextAt,
  gapAt,
  isChord,
  isSound,
  lastBefore,
  locate,
  nextAfter,
  refuse,
  type Located,
} from '@tutti/edits';
import {
  isBefore,
  joinsNotes,
  measureIndex,
  resolveAnchor,
  withoutSpanner,
  withSpanner,
  type Spanner,
} from '@tutti/score';
import { selectedElement, selectedRange, targetsOf } from '../../state/current';
import { say, type Draft } from '../../state/draft';
import { resolveItem } from '../../state/item';

export type SpannerPreset = Pick<Spanner, 'kind' | 'line' | 'text' | 'octaves'>;

/** In each layer, the first and last element of the selection. A spanner that needs two notes goes on to the next. */
function endsOf(draft: Draft, kind: Spanner['kind']): (readonly [Located, Located])[] {
  const joins = joinsNotes({ kind });
  const targets = targetsOf(draft, joins ? isChord : isSound, joins ? 'note' : 'note or rest');
  const byLayer = new Map<string, readonly [Located, Located]>();
  for (const at of targets) byLayer.set(at.bar.address.layer, [byLayer.get(at.bar.address.layer)?.[0] ?? at, at]);
  return Array.from(byLayer.values(), ([first, last]) => {
    if (first !== last || !joins) return [first, last];
    return [first, nextAfter(draft.score, first, isChord) ?? refuse(`A ${kind} needs a second note.`)];
  });
}

/** A spanner that is there already is taken away. */
export function toggleSpanner(draft: Draft, preset: SpannerPreset): Draft {
  const selected = draft.item?.kind === 'spanner' ? selectedSpanner(draft) : undefined;
  if (selected?.kind === preset.kind && selected.octaves === preset.octaves)
    return { ...draft, score: withoutSpanner(draft.score, selected) };
  let { score, item } = draft;
  for (const [first, last] of endsOf(draft, preset.kind)) {
    const [from, to] = [anchorOf(first), anchorOf(last)];
    const same = first.bar.context.measure.spanners.find(
      (each) =>
        each.kind === preset.kind &&
        each.octaves === preset.octaves &&
        each.from.layer === from.layer &&
        each.from.element === from.element &&
        each.to.element === to.element,
    );
    const spanner = { id: draft.newId(), ...preset, staff: first.element.staff, from, to };
    score = same ? withoutSpanner(score, same) : withSpanner(score, spanner);
    if (selectedElement(draft) && !same)
      item = { kind: 'spanner', layer: from.layer, measure: from.measure, spanner: spanner.id };
  }
  return { ...draft, score, item };
}

export function toggleSlur(draft: Draft): Draft {
  if (draft.slur) return say({ ...draft, slur: undefined }, 'The slur is finished.');
  if (draft.item ?? selectedRange(draft)) return toggleSpanner(draft, { kind: 'slur' });
  const [first] = targetsOf(draft, isChord, 'note');
  const open = { id: draft.newId(), from: anchorOf(first) };
  const next = nextAfter(draft.score, first, isSound);
  const score =
    next && isChord(next.element)
      ? withSpanner(draft.score, { ...open, kind: 'slur', staff: first.element.staff, to: anchorOf(next) })
      : draft.score;
  return say({ ...draft, score, slur: open, item: undefined }, 'The slur grows with each note, until Slur ends it.');
}

export function selectedSpanner(draft: Draft): Spanner {
  const found = draft.item && resolveItem(draft.score, draft.item);
  return found?.kind === 'spanner' ? found.spanner : refuse('Select a slur or a line first.');
}

export function moveSpannerEnd(draft: Draft, by: 1 | -1): Draft {
  const { score } = draft;
  const spanner = selectedSpanner(draft);
  const { from, to } = spanner;
  const index = measureIndex(score, to.measure);
  if (index < 0) refuse('The end of that line is gone.');
  const { element, onset } = resolveAnchor(to, contextAt(score, index).bars);
  const bar = barView(score, to.layer, index);
  const end = element && locate(score, { ...to, element: element.id });
  const test = joinsNotes(spanner) ? isChord : isSound;
  const here = end ?? { bar, index: gapAt(bar, onset) - 1 };
  const next = (by > 0 ? nextAfter : lastBefore)(score, here, test) ?? refuse('The line cannot go further.');
  const anchor = anchorOf(next);
  const passesStart =
    anchor.measure === from.measure ? isBefore(anchor.onset, from.onset) : anchor.measure < from.measure;
  if (passesStart || (test === isChord && anchor.element === from.element)) refuse('The line cannot be shorter.');
  const item = { kind: 'spanner' as const, layer: from.layer, measure: from.measure, spanner: spanner.id };
  return { ...draft, item, score: withSpanner(score, { ...spanner, to: anchor }) };
}

export const changeSpanner = (draft: Draft, change: Partial<Spanner>): Draft => ({
  ...draft,
  score: withSpanner(draft.score, { ...selectedSpanner(draft), ...change }),
});
