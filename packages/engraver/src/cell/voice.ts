import {
  beamGroupsOf,
  flagCount,
  isTimed,
  NONE,
  octaveSteps,
  toNumber,
  ZERO,
  type BarAddress,
  type Cluster,
  type Fraction,
  type FrettedMeasure,
  type Mark,
  type MeasureContext,
  type Note,
  type PlacedBar,
  type Position,
  type Rest,
  type Staff,
  type StaffId,
  type TimedElement,
} from '@tutti/score';
import { yOfPosition } from '../display/layout';
import { glyphOf, type Glyph } from '../font/glyphs';
import { middleOf, staffRule, staffWith } from '../kinds/staves';
import { restGlyph } from '../metrics/note-glyphs';
import { ABOVE, MIDDLE_Y } from '../metrics/side';
import { isMirror, type Band } from '../staves/visible-staves';
import { stateAt, type CellInput } from './input';
import { isBeatSlash, isInvisible, isPrinted, type Beam, type Head, type Shape, type Voice } from './shape';
import { slashHeads } from './slashes';
import { marksOnTablature, tieOnTablature } from './tablature';

/** As a share of an ordinary note. */
const GRACE_SIZE = 0.66;
/** As a share of an ordinary note. */
const CUE_SIZE = 0.75;
const HEAD_WIDTH = glyphOf('noteheadBlack').right;
/** In whole notes. A measure of this length or more rests with a breve. */
const BREVE = 2;

export function staffIndex(band: Band, id: StaffId | undefined, otherwise: number): number {
  for (let index = 0; index < band.staves.length; index++) if (band.staves[index]?.id === id) return index;
  return otherwise;
}

export const addressOf = ({ bar }: PlacedBar, input: CellInput): BarAddress => ({
  layer: bar.layer,
  measure: bar.slice === 'head' ? input.headKey : input.key,
  slice: bar.slice,
});

/** On or beyond the first ledger line of a five-line staff. */
const isBeyondStaff = (position: Position): boolean => position <= -2 || position >= 10;

function headsOf(cluster: Cluster, home: number, time: number, input: CellInput, frets?: FrettedMeasure): Head[] {
  if (cluster.slash) return slashHeads(cluster, home, input.band);
  let heads: Head[] = [];
  for (const note of cluster.notes) {
    const staff = staffIndex(input.band, note.staff, home);
    const definition = input.band.staves[staff];
    const style = definition && staffRule(definition).notes;
    if (note.hidden || !style) continue;
    const { position, pitch, alter, glyph, label } = style.show(note, cluster, {
      staff: definition,
      state: stateAt(input, staff, time),
      shownPitch: input.band.shownPitch,
      octaveShift: input.spans.length > 0 ? octaveSteps(input.spans, definition.id, time) : 0,
      place: frets?.get(cluster)?.[cluster.notes.indexOf(note)],
      tied: frets && tieOnTablature(input, cluster, note),
    });
    const head: Head = {
      note,
      staff,
      position,
      pitch,
      alter,
      glyph,
      label,
      needsLedger: style.hasLedgerLines && isBeyondStaff(position) && note.shape !== 'none',
      dots: label !== undefined || (note.shape === 'none' && cluster.stemless) ? 0 : (note.dots ?? cluster.dots),
      x: 0,
      accidental: NONE,
      accidentalX: 0,
      dotX: 0,
      dotPosition: undefined,
    };
    // Pushing onto an empty array reserves spare memory, and most clusters have only one note.
    if (heads.length === 0) heads = [head];
    else heads.push(head);
  }
  return heads.length > 1 ? heads.sort((a, b) => b.staff - a.staff || a.position - b.position) : heads;
}

export const measureRest = (length: number): Glyph => glyphOf(length >= BREVE ? 'restDoubleWhole' : 'restWhole');

/** A whole rest hangs from the line above the middle, where the staff has one. */
export const restOrigin = (glyph: Glyph, staff: Staff): number =>
  middleOf(staff) -
  (glyph.name === 'restWhole' && staff.lines > 1 ? (staff.lines % 2 ? 1 : 0.5) * (staffRule(staff).lineGap ?? 0) : 0);

/** A bar-repeat sign is drawn by `drawBarRepeats`, and stands in for the whole-bar rests of all voices. */
const isUnderRepeat = ({ staff, wholeBar }: Rest, { repeatRuns }: CellInput): boolean =>
  wholeBar === true && repeatRuns.some((run) => run.staff === staff);

const isHidden = ({ hidden }: Mark): boolean => hidden === true;

interface Placed {
  readonly element: TimedElement;
  readonly onset: Fraction;
  readonly end: number;
  readonly last: boolean;
  readonly frets: FrettedMeasure | undefined;
}

function shapeOf({ element, onset, end, last, frets }: Placed, bar: BarAddress, home: number, input: CellInput): Shape {
  const time = toNumber(onset);
  const staff = staffIndex(input.band, element.staff, home);
  const definition = input.band.staves[staff];
  const size = element.grace ? GRACE_SIZE : element.cue ? CUE_SIZE : 1;
  const heads = element.kind === 'cluster' && !element.hidden ? headsOf(element, staff, time, input, frets) : NONE;
  let rest: Glyph | undefined;
  let restY = MIDDLE_Y;
  if (
    element.kind === 'rest' &&
    !element.hidden &&
    !isUnderRepeat(element, input) &&
    definition &&
    staffRule(definition).notes &&
    !isMirror(input.band)
  ) {
    rest = element.wholeBar ? measureRest(input.length) : glyphOf(restGlyph(element));
    // Rests that touch a line must stay on one.
    const position = element.notehead === 'filled' && !element.wholeBar ? element.position : element.position & ~1;
    restY = restOrigin(rest, staffWith(definition, input.states[staff]?.clef.lines)) + yOfPosition(position) - MIDDLE_Y;
  }
  const tablature = definition?.tablature && definition;
  const marks = element.marks.some(isHidden) ? element.marks.filter((mark) => !isHidden(mark)) : element.marks;
  const fillsMeasure = element.notehead === 'whole' && element.dots === 0 && last && end === input.length;
  return {
    element,
    bar,
    onset,
    time,
    end,
    size,
    heads,
    marks: tablature ? marksOnTablature(marks, input.band) : marks,
    tablature,
    rest,
    centred: element.kind === 'rest' && time === 0 && (element.wholeBar === true || fillsMeasure),
    staff,
    restY,
    direction: ABOVE,
    voiceSide: undefined,
    beam: undefined,
    x: 0,
    width: (rest?.right ?? HEAD_WIDTH) * size,
    arpeggioX: 0,
  };
}

const shown = <T extends { readonly hidden?: boolean }>(thing: T): T => ({ ...thing, hidden: undefined });

/** What is hidden of a note, chord or rest, as it would be shown. Nothing if that is nothing. */
export function hiddenShapeOf({ element, onset, end, bar, staff }: Shape, input: CellInput): Shape | undefined {
  // A hidden note was given no fret.
  if (element.kind === 'syllable' || (element.kind === 'cluster' && input.band.tablature)) return undefined;
  const isHiddenNote = (note: Note): boolean => element.hidden === true || note.hidden === true;
  if (element.kind === 'cluster' ? !element.notes.some(isHiddenNote) : !element.hidden) return undefined;
  const hidden =
    element.kind === 'cluster' ? { ...element, notes: element.notes.filter(isHiddenNote).map(shown) } : element;
  return shapeOf(
    { element: shown(hidden), onset, end, last: end === input.length, frets: undefined },
    bar,
    staff,
    input,
  );
}

function beamsOf(placed: PlacedBar, shapes: readonly Shape[], context: MeasureContext): readonly Beam[] {
  let flagged = 0;
  for (const { element } of shapes) if (flagCount(element) > 0 && !isBeatSlash(element)) flagged++;
  if (flagged < 2) return NONE;
  const beams: Beam[] = [];
  const untimed = shapes.length < placed.bar.elements.length;
  for (const group of beamGroupsOf(placed, context)) {
    const members = group
      .map(({ element, roles, index }) => ({
        shape: (untimed ? shapes.find((each) => each.element === element) : shapes[index]) as Shape,
        roles,
      }))
      .filter(({ shape }) => isPrinted(shape) && !isInvisible(shape) && !(shape.tablature && shape.element.grace));
    if (members.length < 2 || members.every(({ shape }) => shape.rest)) continue;
    if (members.some(({ shape }) => isBeatSlash(shape.element))) continue;
    const beam = { members };
    for (const { shape } of members) shape.beam = beam;
    beams.push(beam);
  }
  return beams;
}

/** A bar's elements with their heads on the staff, before anything makes way for anything else. */
export function voiceOf(placed: PlacedBar, input: CellInput, context: MeasureContext, frets?: FrettedMeasure): Voice {
  const rank = input.band.layers.findIndex(({ id }) => id === placed.bar.layer);
  const { home = 0, stem = 'auto' } = input.band.layers[rank] ?? {};
  const address = addressOf(placed, input);
  const shapes: Shape[] = [];
  placed.bar.elements.forEach((element, index) => {
    if (!isTimed(element)) return;
    const onset = placed.onsets[index] ?? ZERO;
    const end = toNumber(placed.onsets[index + 1] ?? placed.end);
    shapes.push(shapeOf({ element, onset, end, last: end === toNumber(placed.end), frets }, address, home, input));
  });
  return { address, rank, stem, shapes, beams: isMirror(input.band) ? NONE : beamsOf(placed, shapes, context) };
}
