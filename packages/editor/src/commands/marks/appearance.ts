import { allIn, holds, isChord, isCluster, isSound, refuse, type BarView, type Located } from '@tutti/edits';
import {
  ACCIDENTAL_DISPLAYS,
  beamGroupsOf,
  CLEFS,
  drumAt,
  findStaff,
  flagCount,
  HEAD_SHAPES,
  holdsNotes,
  MAX_DOTS,
  meteredValue,
  NOTEHEADS,
  positionOf,
  STEM_DIRECTIONS,
  type Cluster,
  type Note,
} from '@tutti/score';
import { targetsOf } from '../../state/current';
import type { Draft } from '../../state/draft';
import { choice, integer } from '../../table/argument';
import { command, commandWith, opposedTo } from '../../table/command';
import { amendSelected, fieldsOf, selectedAdjustables, selectsOnlyMarks } from '../common/adjustable';
import { editElements } from '../common/edit-elements';
import { editNotes, kitOfNote, pickedNotes, targetNotes } from '../common/notes';

const setOnNotes = (draft: Draft, change: Partial<Note>): Draft =>
  editNotes(draft, targetNotes(draft), ({ note }) => ({ ...note, ...change }));
const unless = <T extends string, None extends T>(value: T, none: None): Exclude<T, None> | undefined =>
  value === none ? undefined : (value as Exclude<T, None>);

/** A stroke becomes the drum that has this head on its line, if the kit has one. */
const setHeadShape = (draft: Draft, shape: Note['shape']): Draft =>
  editNotes(draft, targetNotes(draft), (target) => {
    const kit = kitOfNote(draft, target);
    const drum = kit && drumAt(kit, positionOf(target.note.pitch, CLEFS.percussion), { shape });
    return { ...target.note, shape, ...(drum && { drum: drum.key }) };
  });

const toggleOnNotes = (flag: 'parenthesised' | 'hidden') => (draft: Draft) =>
  setOnNotes(draft, { [flag]: !targetNotes(draft).every(({ note }) => note[flag]) });

const toggleOnSounds = (flag: 'cue' | 'hidden') => (draft: Draft) => {
  const targets = targetsOf(draft, isSound, 'note or rest');
  const on = !targets.every(({ element }) => element[flag]);
  return editElements(draft, targets, (sound) => ({ ...sound, [flag]: on }));
};

/** A note that was picked out of its chord is hidden alone. */
function toggleHidden(draft: Draft): Draft {
  if (selectsOnlyMarks(draft)) {
    const hidden = !selectedAdjustables(draft).every((found) => fieldsOf(found).hidden) || undefined;
    return amendSelected(draft, () => ({ hidden }));
  }
  const isPartOfChord = (at: Located): boolean =>
    holds(isChord)(at) && pickedNotes(draft, at).length < at.element.notes.length;
  const isPicked = targetsOf(draft, isSound, 'note or rest').some(isPartOfChord);
  return (isPicked ? toggleOnNotes : toggleOnSounds)('hidden')(draft);
}

/** The indices of each beam group's elements. */
export function beamedIn(bar: BarView): number[][] {
  const placed = bar.context.bars.find((each) => each.bar.elements === bar.elements);
  return placed ? beamGroupsOf(placed, bar.context).map((group) => group.map(({ index }) => index)) : [];
}

const BEAMINGS = ['auto', 'start', 'join', 'none'] as const;

/** Beaming by meter is all or nothing, so one change writes out the beams of its whole bar. */
function rebeam(draft: Draft, targets: readonly Located<Cluster>[], beaming: (typeof BEAMINGS)[number]): Draft {
  const [first] = targets;
  if (!first) return draft;
  const flagged = allIn(first.bar)
    .filter(holds(isChord))
    .filter(({ element }) => flagCount(element) > 0 && !element.grace);
  if (beaming === 'auto')
    return editElements(draft, flagged, (each) => ({ ...each, ...meteredValue(each), autoBeam: true }));
  const joinsLeft = new Set(beamedIn(first.bar).flatMap((group) => group.slice(1)));
  const next = (index: number): number =>
    allIn(first.bar).find((at) => at.index > index && isSound(at.element) && !at.element.grace)?.index ?? -1;
  for (const { index } of targets) {
    if (beaming === 'join') joinsLeft.add(index);
    else joinsLeft.delete(index);
    if (beaming === 'none') joinsLeft.delete(next(index));
  }
  return editElements(draft, flagged, (each, { index }) => {
    const lbeams = joinsLeft.has(index) ? flagCount(each) : 0;
    return {
      ...each,
      autoBeam: undefined,
      lbeams,
      rbeams: joinsLeft.has(next(index)) || !lbeams ? flagCount(each) : 0,
    };
  });
}

function setBeam(draft: Draft, beaming: (typeof BEAMINGS)[number]): Draft {
  const targets = targetsOf(draft, isChord, 'note').filter(({ element }) => flagCount(element) > 0);
  if (targets.length === 0) refuse('Only eighths and shorter notes have beams.');
  const bars = new Set(targets.map(({ bar }) => bar.elements));
  return [...bars].reduce(
    (next, elements) =>
      rebeam(
        next,
        targets.filter(({ bar }) => bar.elements === elements),
        beaming,
      ),
    draft,
  );
}

/** A note that was picked out of its chord crosses alone. */
const crossStaff = (by: 1 | -1) => (draft: Draft) => {
  const beside = (id: string): string => {
    const own = draft.score.staves.filter(
      (staff) => staff.part === findStaff(draft.score, id)?.part && holdsNotes(staff),
    );
    return (
      own[own.findIndex((staff) => staff.id === id) + by]?.id ??
      refuse(`The part has no staff ${by > 0 ? 'below' : 'above'}.`)
    );
  };
  const targets = targetsOf(draft, isSound, 'note or rest');
  const [{ element }] = targets;
  if (draft.item?.kind === 'element' && draft.item.note && isChord(element) && element.notes.length > 1) {
    return editNotes(draft, targetNotes(draft), ({ note }) => {
      const staff = beside(note.staff ?? element.staff);
      return { ...note, staff: staff === element.staff ? undefined : staff };
    });
  }
  return editElements(draft, targets, (sound) => ({ ...sound, staff: beside(sound.staff) }));
};

export const APPEARANCE_COMMANDS = [
  commandWith(
    'Set Stem',
    'Points the stems of the selection up or down, leaves that to the engraver, or hides them.',
    { stem: choice('Stem', [...STEM_DIRECTIONS, 'none']) },
    (draft, { stem }) =>
      editElements(draft, targetsOf(draft, isCluster, 'note'), (each) => ({
        ...each,
        stem: unless(stem, 'none') ?? each.stem,
        stemless: stem === 'none',
      })),
  ),
  commandWith(
    'Set Beam',
    'Starts a beam at the current note, joins it to the one before, frees it, or beams its bar by the meter.',
    { beam: choice('Beam', BEAMINGS) },
    (draft, { beam }) => setBeam(draft, beam),
  ),
  commandWith(
    'Set Head Shape',
    'Gives the current note a cross, a diamond or another head.',
    { shape: choice('Shape', ['normal', ...HEAD_SHAPES]) },
    (draft, { shape }) => setHeadShape(draft, unless(shape, 'normal')),
  ),
  commandWith(
    'Set Note Head',
    "Gives the current note a head other than its cluster's. Its length stays.",
    { head: choice('Head', ['normal', ...NOTEHEADS]) },
    (draft, { head }) => setOnNotes(draft, { notehead: unless(head, 'normal') }),
  ),
  commandWith(
    'Set Note Dots',
    "Gives the current note dots other than its cluster's. Its length stays.",
    { dots: integer('Dots', 0, MAX_DOTS) },
    (draft, { dots }) =>
      editNotes(draft, targetNotes(draft), ({ at, note }) => ({
        ...note,
        dots: dots === at.element.dots ? undefined : dots,
      })),
  ),
  commandWith(
    'Show Accidental',
    'Prints the accidental of the current note as a reminder.',
    { display: choice('Accidental', [...ACCIDENTAL_DISPLAYS, 'auto']) },
    (draft, { display }) => setOnNotes(draft, { accidental: unless(display, 'auto') }),
  ),
  commandWith(
    'Set Drum',
    'Chooses the percussion sound of the current note.',
    { key: integer('General MIDI key, 38 for the snare', 0, 127) },
    (draft, { key }) => setOnNotes(draft, { drum: key, unpitched: true }),
  ),
  command(
    'Toggle Parentheses',
    'Puts the current note in parentheses, or takes them away.',
    toggleOnNotes('parenthesised'),
  ),
  command('Toggle Note Hidden', 'Hides the current note of a chord, or shows it again.', toggleOnNotes('hidden')),
  command(
    'Toggle Hidden',
    'Hides the selected notes, rests, marks or lines, or shows them again. They are still played.',
    toggleHidden,
  ),
  command('Toggle Cue', 'Makes the selected elements small, or full size again.', toggleOnSounds('cue')),
  command(
    'Move To Staff Above',
    'Draws the selection on the staff above, in the same part.',
    crossStaff(-1),
    opposedTo('Move To Staff Below'),
  ),
  command(
    'Move To Staff Below',
    'Draws the selection on the staff below, in the same part.',
    crossStaff(1),
    opposedTo('Move To Staff Above'),
  ),
];
