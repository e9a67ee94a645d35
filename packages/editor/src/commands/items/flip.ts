import { allIn, holds, isChord, locate, nextAfter, refuse, type Located } from '@tutti/edits';
import {
  markSettingAt,
  neighboursOf,
  oppositePlacement,
  sideOfMark,
  sideOfSlur,
  sideOfSpanner,
  slurSideOfNote,
  stemAt,
  voiceSideAt,
  type ElementPlace,
  type PitchView,
  type Placement,
  type Score,
  type SlurSide,
  type Spanner,
} from '@tutti/score';
import { targetsOf } from '../../state/current';
import type { Draft } from '../../state/draft';
import { amendSelected, selectsOnlyMarks, type Adjustable, type FoundMark } from '../common/adjustable';
import { editElements } from '../common/edit-elements';
import { writtenToShown } from '../common/shown-pitch';
import { beamedIn } from '../marks/appearance';

function elementPlaceOf(score: Score, { bar: { context, elements }, index }: Located): ElementPlace {
  const bar = context.bars.find((each) => each.bar.elements === elements) ?? refuse('That is not on the page.');
  return { score, context, bar, index };
}

/** At concert pitch, or in another key, a note may stand on the other side of the middle line. */
const pitchViewAt = (draft: Draft, { bar, element, onset }: Located): PitchView => ({
  shownPitch: { by: writtenToShown(draft, { context: bar.context, staff: element.staff, onset }) },
});

/** Notes under one beam turn together. */
function flipStems(draft: Draft): Draft {
  return targetsOf(draft, isChord, 'note').reduce((next, at) => {
    const indices = beamedIn(at.bar).find((group) => group.includes(at.index)) ?? [at.index];
    const group = allIn(at.bar)
      .filter(holds(isChord))
      .filter(({ index }) => indices.includes(index));
    const stem = stemAt(elementPlaceOf(draft.score, group[0] ?? at), pitchViewAt(draft, at)) === 'up' ? 'down' : 'up';
    return editElements(next, group, (each) => ({ ...each, stem }));
  }, draft);
}

/** The side that the notes under a slur ask for. */
function slurSide(draft: Draft, { from, to }: Spanner): Placement | undefined {
  const { score } = draft;
  const asked: SlurSide[] = [];
  let at = locate(score, { ...from, element: from.element ?? '' });
  while (at && at.bar.address.measure <= to.measure) {
    const place = elementPlaceOf(score, at);
    asked.push(slurSideOfNote(stemAt(place, pitchViewAt(draft, at)), voiceSideAt(place)));
    at = at.element.id === to.element ? undefined : nextAfter(score, at, isChord);
  }
  return sideOfSlur(asked)?.side;
}

/** The side on which the page shows it now. */
function sideOf(draft: Draft, found: FoundMark): Placement {
  const { score } = draft;
  if (found.kind === 'measure-mark') return found.mark.placement ?? 'above';
  if (found.kind === 'mark') {
    const { at, mark } = found;
    return sideOfMark(mark, markSettingAt(elementPlaceOf(score, at), mark.staff, pitchViewAt(draft, at)));
  }
  const { spanner } = found;
  return sideOfSpanner(spanner, neighboursOf(score, spanner.staff)) ?? slurSide(draft, spanner) ?? 'above';
}

/** The field that puts something on a side. It refuses where the page would show no change. */
export function placed(draft: Draft, found: Adjustable, placement: Placement | undefined): object {
  if (found.kind === 'syllable') refuse('Lyrics stand under their staff.');
  if (found.kind === 'spanner' && placement) {
    const { spanner } = found;
    const side = sideOfSpanner({ ...spanner, placement }, neighboursOf(draft.score, spanner.staff));
    if (side !== placement) refuse(`That kind of line always stands ${side} the staff.`);
  }
  // What was adjusted for one side would be wrong on the other.
  const turns =
    placement !== undefined &&
    (found.kind === 'spanner' ? (found.spanner.shift ?? found.spanner.curve) : found.mark.shift) &&
    placement !== sideOf(draft, found);
  return turns ? { placement, shift: undefined, ...(found.kind === 'spanner' && { curve: undefined }) } : { placement };
}

export function flip(draft: Draft): Draft {
  if (draft.item?.kind === 'tuplet') refuse('Set Tuplet Look puts a tuplet above or below.');
  if (!selectsOnlyMarks(draft)) return flipStems(draft);
  return amendSelected(draft, (found) =>
    placed(draft, found, found.kind === 'syllable' ? undefined : oppositePlacement(sideOf(draft, found))),
  );
}
