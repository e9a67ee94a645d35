import { beamGroupsOf } from './beaming';
import { MIDDLE_POSITION } from './clef';
import type { MeasureContext } from './context';
import { staffOfNote, type Cluster, type Element } from './element';
import { compareFractions, sameFraction, ZERO, type Fraction } from './fraction';
import type { StaffId } from './id';
import { findLayer, findStaff, type Score } from './score';
import { positionOfWritten, type PitchView } from './shown-pitch';
import { declaredSide, stemAcrossStaves, stemOfGroup, voiceSide, type Stem } from './stem';
import type { PlacedBar } from './timing';

/** An element of a score, by its bar and its index there. */
export interface ElementPlace {
  readonly score: Score;
  readonly context: MeasureContext;
  readonly bar: PlacedBar;
  readonly index: number;
}

interface Timed<T extends Element = Element> {
  readonly element: T;
  readonly onset: Fraction;
  readonly end: Fraction;
}

const timedIn = ({ bar, onsets, end }: PlacedBar): Timed[] =>
  bar.elements.map((element, index) => ({ element, onset: onsets[index] ?? ZERO, end: onsets[index + 1] ?? end }));

/** The staves on which an element prints a head or a rest. */
function stavesShowing(element: Element): StaffId[] {
  if (element.kind === 'rest') return element.hidden ? [] : [element.staff];
  if (element.kind !== 'cluster' || element.hidden) return [];
  return element.notes.filter(({ hidden }) => !hidden).map((note) => staffOfNote(note, element));
}

const soundTogether = (a: Timed, b: Timed): boolean =>
  sameFraction(a.onset, b.onset) || (compareFractions(a.onset, b.end) < 0 && compareFractions(b.onset, a.end) < 0);

/** The side that an element's voice takes, where it sounds together with another voice of its staff. */
export function voiceSideAt({ score, context, bar, index }: ElementPlace): Stem | undefined {
  const own = timedIn(bar)[index];
  const staff = own && stavesShowing(own.element)[0];
  if (!own || staff === undefined) return undefined;
  const voices = score.layers
    .flatMap((layer) => context.bars.filter((each) => each.bar.layer === layer.id).map((placed) => ({ layer, placed })))
    .map((voice) => ({
      ...voice,
      shown: timedIn(voice.placed).filter(({ element }) => stavesShowing(element).includes(staff)),
    }))
    .filter(({ shown }) => shown.length > 0);
  if (!voices.some(({ placed, shown }) => placed !== bar && shown.some((other) => soundTogether(other, own)))) {
    return undefined;
  }
  const declared = voices.map(({ layer, shown }) =>
    declaredSide(
      shown.flatMap(({ element }) => (element.kind === 'cluster' && !element.grace ? element.stem : [])),
      layer.stem,
    ),
  );
  return voiceSide(
    declared,
    voices.findIndex(({ placed }) => placed === bar),
  );
}

/** The way that the page points an element's stem. The engraver applies the same rules of `stem.ts` to its own shapes. */
export function stemAt(place: ElementPlace, view: PitchView = {}): Stem {
  const { score, context, bar, index } = place;
  const beamed = beamGroupsOf(bar, context).find((group) => group.some((member) => member.index === index));
  const indices = beamed?.map((member) => member.index) ?? [index];
  const all = timedIn(bar);
  const chords = indices
    .flatMap((each) => all[each] ?? [])
    .filter((each): each is Timed<Cluster> => each.element.kind === 'cluster' && each.element.notes.length > 0);
  const [first] = chords;
  if (!first) return 'up';
  const layer = findLayer(score, bar.bar.layer)?.stem ?? 'auto';
  const staffRank = ({ element }: Timed): number =>
    Math.max(...stavesShowing(element).map((id) => score.staves.findIndex((staff) => staff.id === id)));
  const ranks = chords.map(staffRank);
  if (ranks.some((rank) => rank !== ranks[0])) {
    const stems = chords.map(({ element }) => element.stem);
    return stemAcrossStaves(stems, layer) ?? (staffRank(all[index] ?? first) === Math.min(...ranks) ? 'down' : 'up');
  }
  return stemOfGroup({
    own: first.element.stem,
    layer,
    side: indices.map((each) => voiceSideAt({ ...place, index: each })).find(Boolean),
    grace: first.element.grace !== undefined,
    staffLines: findStaff(score, stavesShowing(first.element)[0])?.lines ?? 0,
    tablature: findStaff(score, stavesShowing(first.element)[0])?.tablature !== undefined,
    positions: () =>
      chords.flatMap(({ element, onset }) =>
        element.notes.map((note) =>
          element.slash
            ? MIDDLE_POSITION
            : positionOfWritten(note.pitch, { context, staff: staffOfNote(note, element), onset }, view),
        ),
      ),
  });
}
