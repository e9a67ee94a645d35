import {
  holdsLyrics,
  holdsNotes,
  isPlayedByHands,
  isWindOrStringPart,
  sameValue,
  shownPitchOf,
  showsNotes,
  sourceStaffOf,
  type LayerId,
  type Score,
  type ShownPitch,
  type Staff,
  type StaffId,
  type StemDirection,
  type Tablature,
} from '@tutti/score';
import type { View } from '../display/layout';
import { chordLookOf, type ChordLook } from '../metrics/chord-symbols';
import { isBorrowed } from '../part/borrowed';
import { textStylesOf, type TextStyles } from '../metrics/text-styles';

interface BandLayer {
  readonly id: LayerId;
  readonly stem: StemDirection;
  /** The index of its first staff in the band. */
  readonly home: number;
}

/**
 * Neighbouring staves that are engraved together, because notes can cross between them: those of one part, as a rule.
 * Bands know nothing of each other, so an edit in one leaves the others as they are.
 */
export interface Band {
  readonly staves: readonly Staff[];
  /** The upper voices first. */
  readonly layers: readonly BandLayer[];
  readonly shownPitch: ShownPitch;
  readonly chordLook: ChordLook;
  /** Its part is shown alone, so its bar-repeat signs are numbered. */
  readonly countsRepeats: boolean;
  /** Its staves are those of several singers or desks, so that an empty one can be hidden by itself. */
  readonly divided: boolean;
  /** Words under its staves do not make it a singer's. */
  readonly played: boolean;
  /** Its first staff is a tablature, and any others are verses. One under a staff shows that staff's layers again. */
  readonly tablature?: Tablature;
  readonly textStyles: TextStyles;
  /** It has verses, and the score numbers them. */
  readonly numbersVerses: boolean;
}

export const isMirror = ({ tablature }: Band): boolean => tablature?.mirrors !== undefined;

/** The staves that a view shows. */
export interface VisibleStaves {
  readonly staves: readonly Staff[];
  readonly bands: readonly Band[];
  readonly textStyles: TextStyles;
  /** For each band, the index of its first staff. */
  readonly firstStaves: readonly number[];
  readonly bandOfStaff: ReadonlyMap<StaffId, number>;
  readonly bandOfLayer: ReadonlyMap<LayerId, number>;
}

function runsOf(staves: readonly Staff[], { layers }: Score): Staff[][] {
  const places = new Map(staves.map(({ id }, index) => [id, index]));
  const joinsPrevious = staves.map(({ part }, index) => staves[index - 1]?.part === part);
  for (const layer of layers) {
    const used = layer.staves.flatMap((id) => places.get(id) ?? []);
    joinsPrevious.fill(true, Math.min(...used) + 1, Math.max(...used) + 1);
  }
  const runs: Staff[][] = [];
  staves.forEach((staff, index) => {
    const run = runs.at(-1);
    // A band is drawn at one size, and no note crosses to a tablature.
    const isAlike = staff.size === run?.[0]?.size && !staff.tablature && !run?.[0]?.tablature;
    if (run && joinsPrevious[index] && (!showsNotes(staff) || isAlike)) run.push(staff);
    else runs.push([staff]);
  });
  return runs;
}

function bandOf(staves: readonly Staff[], score: Score, view: View): Band {
  const layers = score.layers.flatMap(({ id, stem, staves: [first] }) => {
    const home = staves.findIndex((staff) => sourceStaffOf(staff) === first);
    return home < 0 || (staves[home]?.id !== first && isBorrowed(id)) ? [] : { id, stem, home };
  });
  const divided =
    staves.filter((staff) => holdsNotes(staff)).length > 1 &&
    !score.layers.some(
      ({ staves: [first], instrument }) =>
        isPlayedByHands(instrument.program) && staves.some((staff) => staff.id === first && holdsNotes(staff)),
    );
  return {
    staves,
    layers,
    shownPitch: shownPitchOf(score, staves[0]?.id, view),
    chordLook: chordLookOf(score.style, view),
    countsRepeats: (view.parts ?? score.parts).length === 1,
    divided,
    played: isWindOrStringPart(score, staves[0]?.part),
    tablature: staves[0]?.tablature,
    textStyles: textStylesOf(score.style.textStyles),
    numbersVerses: score.style.numberedVerses === true && staves.some((staff) => holdsLyrics(staff)),
  };
}

/** Reuses the bands of `old` that are unchanged, so that renaming a layer or adding a part costs little. */
export function visibleStavesOf(score: Score, view: View, old: VisibleStaves | undefined): VisibleStaves {
  const staves = score.staves
    .filter(({ part }) => view.parts?.includes(part) ?? true)
    .map((staff) => (staff.tablature ? { ...staff, lines: staff.tablature.strings.length } : staff));
  const bands = runsOf(staves, score)
    .map((run) => bandOf(run, score, view))
    .map(
      (band) =>
        old?.bands.find((known) => known.staves[0]?.id === band.staves[0]?.id && sameValue(known, band)) ?? band,
    );
  if (old && sameValue(bands, old.bands)) return old;
  return {
    staves,
    bands,
    textStyles: textStylesOf(score.style.textStyles),
    firstStaves: bands.map((band) => staves.findIndex(({ id }) => id === band.staves[0]?.id)),
    bandOfStaff: new Map(bands.flatMap((band, index) => band.staves.map(({ id }) => [id, index] as const))),
    bandOfLayer: new Map(
      bands.flatMap((band, index) =>
        band.layers.flatMap(({ id, home }) => (home === 0 && isMirror(band) ? [] : [[id, index] as const])),
      ),
    ),
  };
}
