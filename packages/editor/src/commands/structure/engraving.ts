import { allIn, barView, holds, isChord, refuse, withStaff, type BarView, type Located } from '@tutti/edits';
import {
  compareFractions,
  FEATHERS,
  flagCount,
  holdsNotes,
  notesAtBarline,
  STAFF_SIZES,
  staffStateAt,
  stemAt,
  type Cluster,
} from '@tutti/score';
import { melodyPlaceOf, staffOf, targetsOf } from '../../state/current';
import type { Draft } from '../../state/draft';
import { choice, integer } from '../../table/argument';
import { command, commandWith } from '../../table/command';
import { staffArgument } from '../../table/score-arguments';
import { editElements } from '../common/edit-elements';
import { beamedIn } from '../marks/appearance';
import { insertChange } from './signatures';

/** The notes under one beam with an element of a bar, or that alone. */
function beamedWith(bar: BarView, index: number): Located<Cluster>[] {
  const group = beamedIn(bar).find((each) => each.includes(index)) ?? [index];
  return allIn(bar)
    .filter(holds(isChord))
    .filter((each) => group.includes(each.index));
}

function setFeather(draft: Draft, feather: Cluster['feather']): Draft {
  const firsts = targetsOf(draft, isChord, 'note').flatMap(({ bar, index }) => {
    const [first, second] = beamedWith(bar, index);
    return first && second && flagCount(first.element) > 1 ? first : [];
  });
  if (firsts.length === 0) refuse('Only beamed sixteenths and shorter notes can have feathered beams.');
  return editElements(draft, firsts, (each) => ({ ...each, feather }));
}

/** One beam needs its stems one way, so joining gives both groups the direction of the first. */
function toggleBeamOverBarline(draft: Draft): Draft {
  const [target] = targetsOf(draft, isChord, 'note');
  const { bar, element, index } = target;
  if (element.beamFromBefore) return editElements(draft, [target], (each) => ({ ...each, beamFromBefore: undefined }));
  const before =
    bar.measureIndex > 0 ? barView(draft.score, bar.address.layer, bar.measureIndex - 1, 'body') : undefined;
  const notes = before && notesAtBarline(before.elements, bar.elements);
  const placed = before?.context.bars.find((each) => each.bar.elements === before.elements);
  if (!before || !placed || notes?.[1] !== element)
    return refuse('Choose the first note of a measure. It and the note before it must be eighths or shorter.');
  const last = before.elements.indexOf(notes[0]);
  const stem = stemAt({ score: draft.score, context: before.context, bar: placed, index: last });
  return editElements(draft, [...beamedWith(before, last), ...beamedWith(bar, index)], (each) => ({
    ...each,
    stem: stem ?? each.stem,
    ...(each === element && { beamFromBefore: true }),
  }));
}

function changeStaffLines(draft: Draft, lines: number): Draft {
  const { context, onset } = melodyPlaceOf(draft);
  if (onset.n > 0 && compareFractions(onset, context.length) < 0)
    refuse('The number of lines can change only at the start of a measure.');
  return insertChange(draft, { kind: 'clef', clef: { ...staffStateAt(context, staffOf(draft), onset).clef, lines } });
}

export const ENGRAVING_COMMANDS = [
  commandWith(
    'Feather Beam',
    "Fans out the current note's beams for notes that get faster, or closes them for notes that get slower.",
    { feather: choice('The notes get', [...FEATHERS, 'even']) },
    (draft, { feather }) => setFeather(draft, feather === 'even' ? undefined : feather),
  ),
  command(
    'Toggle Beam Over Barline',
    'Joins the first note of a measure to the beam before the barline, or frees it.',
    toggleBeamOverBarline,
  ),
  commandWith(
    'Set Staff Size',
    'Makes a staff small, or an ossia, which is silent and shows only where it has notes.',
    { staff: staffArgument(), size: choice('Size', ['normal', ...STAFF_SIZES]) },
    (draft, { staff, size }) => {
      if (!holdsNotes(staff)) refuse('A verse has the size of its staff.');
      return { ...draft, score: withStaff(draft.score, { ...staff, size: size === 'normal' ? undefined : size }) };
    },
  ),
  commandWith(
    'Change Staff Lines',
    'Gives the current staff another number of lines from this measure on.',
    { lines: integer('Lines', 0, 5) },
    (draft, { lines }) => changeStaffLines(draft, lines),
  ),
  command(
    'Toggle Cautionary Accidentals',
    'Reminds players of each note that the measure before had with another accidental, or stops that.',
    (draft) => {
      const { style } = draft.score;
      const cautionaryAccidentals = !style.cautionaryAccidentals || undefined;
      return { ...draft, score: { ...draft.score, style: { ...style, cautionaryAccidentals } } };
    },
  ),
];
