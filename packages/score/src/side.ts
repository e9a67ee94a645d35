import type { Mark, MarkKind, MarkOf, Placement, SignName } from './mark';
import { stemAt, voiceSideAt, type ElementPlace } from './measure-stems';
import { isWindOrStringPart } from './played-part';
import type { Score } from './score';
import type { PitchView } from './shown-pitch';
import type { Spanner, SpannerKind } from './spanner';
import type { Staff } from './staff';
import { holdsLyrics, holdsNotes } from './staff-kind';
import type { Stem } from './stem';

/** The staves next to the one that a mark or spanner stands by, among those of its part. */
export interface StaffNeighbours {
  readonly above: Pick<Staff, 'kind'> | undefined;
  readonly below: Pick<Staff, 'kind'> | undefined;
  /** See `isWindOrStringPart`. */
  readonly played?: boolean;
}

/** What the usual side of a mark depends on. */
export interface MarkSetting extends StaffNeighbours {
  /** Nothing for a rest. */
  readonly stem: Stem | undefined;
  /** The side of its voice, where another voice of the staff sounds with it. */
  readonly voiceSide: Stem | undefined;
}

export const oppositePlacement = (side: Placement): Placement => (side === 'above' ? 'below' : 'above');
const sideOfStem = (stem: Stem): Placement => (stem === 'up' ? 'above' : 'below');

/** Among other voices, a mark keeps to the outside: the end of its stem. */
const outside = ({ stem, voiceSide }: MarkSetting): Placement | undefined => voiceSide && sideOfStem(stem ?? voiceSide);
const outsideOrAbove = (_: Mark, setting: MarkSetting): Placement => outside(setting) ?? 'above';
const atTheHead = ({ stem }: MarkSetting): Placement => (stem === 'up' ? 'below' : 'above');

/** Dynamics go above a singer's staff, which has words under it. */
const dynamicSide = ({ below, played }: StaffNeighbours): Placement =>
  holdsLyrics(below) && !played ? 'above' : 'below';

/** Signs that go above the staff whichever way the stem points. */
const ALWAYS_ABOVE: ReadonlySet<SignName> = new Set(['strong-accent', 'breath-mark', 'caesura'] as const);

const MARK_SIDES: { readonly [Kind in MarkKind]: (mark: MarkOf<Kind>, setting: MarkSetting) => Placement } = {
  articulation: ({ name }, setting) => outside(setting) ?? (ALWAYS_ABOVE.has(name) ? 'above' : atTheHead(setting)),
  ornament: outsideOrAbove,
  technique: outsideOrAbove,
  fermata: outsideOrAbove,
  dynamic: (_, setting) => dynamicSide(setting),
  text: ({ italic }, setting) => (italic ? dynamicSide(setting) : 'above'),
  fingering: (_, setting) => outside(setting) ?? (holdsNotes(setting.above) ? 'below' : 'above'),
  sticking: () => 'below',
  chord: () => 'above',
  figures: () => 'below',
  tremolo: outsideOrAbove,
  arpeggio: outsideOrAbove,
};

/** The side of its staff that a mark stands on: the one chosen for it, or else the usual one. */
export function sideOfMark<Kind extends MarkKind>(mark: MarkOf<Kind>, setting: MarkSetting): Placement {
  return mark.placement ?? MARK_SIDES[mark.kind](mark, setting);
}

/** Nothing for the kinds that run between notes, which `sideOfSlur` places. */
type SpannerSide = (spanner: Spanner, staves: StaffNeighbours) => Placement | undefined;

const withTheDynamics: SpannerSide = ({ placement }, staves) => placement ?? dynamicSide(staves);
const usuallyAbove: SpannerSide = ({ placement }) => placement ?? 'above';
const byItsNotes: SpannerSide = ({ placement }) => placement;

const SPANNER_SIDES: Readonly<Record<SpannerKind, SpannerSide>> = {
  slur: byItsNotes,
  glissando: byItsNotes,
  slide: byItsNotes,
  'hammer-pull': byItsNotes,
  'palm-mute': usuallyAbove,
  'let-ring': usuallyAbove,
  crescendo: withTheDynamics,
  diminuendo: withTheDynamics,
  dashes: withTheDynamics,
  trill: usuallyAbove,
  bracket: usuallyAbove,
  octave: ({ octaves = 1 }) => (octaves > 0 ? 'above' : 'below'),
  pedal: () => 'below',
};

/** The side of its staff that a spanner stands on. Nothing where that is left to its notes: see `sideOfSlur`. */
export const sideOfSpanner: SpannerSide = (spanner, staves) => SPANNER_SIDES[spanner.kind](spanner, staves);

/** The side that notes ask their slur to take. It is firm where they share their staff with another voice. */
export interface SlurSide {
  readonly side: Placement;
  readonly firm: boolean;
}

/** The side of the head, or that of the stem among other voices. */
export const slurSideOfNote = (stem: Stem, voiceSide: Stem | undefined): SlurSide =>
  voiceSide ? { side: sideOfStem(stem), firm: true } : { side: oppositePlacement(sideOfStem(stem)), firm: false };

/** The first firm one decides. Where the others differ, the slur goes above. */
export const sideOfSlur = (asked: readonly SlurSide[]): SlurSide | undefined =>
  asked.find(({ firm }) => firm) ?? asked.find(({ side }) => side === 'above') ?? asked[0];

export function neighboursOf(score: Score, id: string): StaffNeighbours {
  const { staves } = score;
  const index = staves.findIndex((staff) => staff.id === id);
  const inPart = (staff: Staff | undefined): Staff | undefined =>
    staff?.part === staves[index]?.part ? staff : undefined;
  return {
    above: inPart(staves[index - 1]),
    below: inPart(staves[index + 1]),
    played: isWindOrStringPart(score, staves[index]?.part),
  };
}

/** The setting of the marks on an element of a score. `staff` is the mark's own, if it has one. */
export function markSettingAt(place: ElementPlace, staff?: string, view?: PitchView): MarkSetting {
  const element = place.bar.bar.elements[place.index];
  return {
    ...neighboursOf(place.score, staff ?? element?.staff ?? ''),
    stem: element?.kind === 'cluster' ? stemAt(place, view) : undefined,
    voiceSide: voiceSideAt(place),
  };
}
