import {
  cluster,
  flagCount,
  invertInterval,
  isBefore,
  isPitchedClef,
  isPlayedCluster,
  isTimed,
  meteredValue,
  MIDDLE_POSITION,
  midiKeyOf,
  pitchAt,
  positionOf,
  rest,
  spellMidiKey,
  staffOfNote,
  staffStateAt,
  transposePitch,
  valueOf,
  ZERO,
  type Cluster,
  type Element,
  type Fraction,
  type Layer,
  type Mark,
  type MeasureContext,
  type Note,
  type Spanner,
  type Staff,
  type TimedElement,
} from '@tutti/score';
import { borrowedId, CUE_LAYER } from './borrowed';

/** One measure's share of a cue. */
export interface CueBar {
  readonly elements: readonly Element[];
  readonly slurs: readonly Spanner[];
}

/** Who is quoted, and for whom. */
export interface Quotation {
  readonly source: Layer;
  readonly name: string;
  readonly staff: Staff;
  /** When the player comes in, in the last measure. */
  readonly entry: Fraction;
}

interface Quoted {
  readonly element: TimedElement;
  /** The top note, as the reader would play it. Absent for a rest. */
  readonly note: Note | undefined;
  /** Of that note, on the reader's staff. */
  readonly position: number;
}

/** Positions on the third ledger lines. A cue that reaches further moves by octaves. */
const RANGE = { lowest: -6, highest: 14 };
/** Where a rhythm without pitches stands: in the space over the staff, or just over a single line. */
const rhythmPosition = ({ lines }: Staff): number => MIDDLE_POSITION + Math.max(1, lines);
const OCTAVE_NAMES = new Map([
  [-1, '8va'],
  [-2, '15ma'],
  [1, '8vb'],
  [2, '15mb'],
]);

/** What helps to recognise a passage. Dynamics and words would be taken for the player's own. */
const isQuotedMark = (mark: Mark): boolean =>
  mark.kind === 'tremolo' ? mark.role !== 'start' && mark.role !== 'stop' : mark.kind === 'ornament';

function topNoteFor(chord: Cluster, context: MeasureContext, onset: Fraction, { source, staff }: Quotation): Note {
  const top = chord.notes.findLast(({ hidden, silent }) => !hidden && !silent) as Note;
  const reader = staffStateAt(context, staff.id, onset);
  const { id, tieLeft, tieRight } = top;
  const isDrum = top.unpitched === true || chord.slash !== undefined || source.instrument.percussion === true;
  if (isDrum || !isPitchedClef(reader.clef) || staff.lines < 4) {
    const pitch = pitchAt(rhythmPosition(staff), reader.clef);
    return { id, pitch, alter: 0, unpitched: true, shape: isDrum ? 'x' : undefined, tieLeft, tieRight };
  }
  const sounding = transposePitch(top, staffStateAt(context, staffOfNote(top, chord), onset).transposition);
  const written = transposePitch(sounding, invertInterval(reader.transposition));
  const isRemote = Math.abs(written.alter) > 1 && Number.isInteger(written.alter);
  return { id, ...(isRemote ? spellMidiKey(midiKeyOf(written), reader.key) : written), tieLeft, tieRight };
}

/** The source's notes and rests in one measure. With `until`, those that have ended by then, in whole tuplets. */
function quotedIn(context: MeasureContext, quotation: Quotation, until: Fraction | undefined): Quoted[] {
  const placed = context.bars.find(({ bar }) => bar.layer === quotation.source.id && bar.slice === 'body');
  const quoted: Quoted[] = [];
  for (const [index, element] of placed?.bar.elements.entries() ?? []) {
    if (!placed || !isTimed(element) || element.grace || element.kind === 'syllable') continue;
    if (isBefore(until ?? context.length, placed.onsets[index + 1] ?? placed.end)) {
      const cut = element.tuplets[0]?.id;
      while (cut !== undefined && quoted.at(-1)?.element.tuplets[0]?.id === cut) quoted.pop();
      break;
    }
    const onset = placed.onsets[index] ?? ZERO;
    const note = isPlayedCluster(element) ? topNoteFor(element, context, onset, quotation) : undefined;
    const { clef } = staffStateAt(context, quotation.staff.id, onset);
    quoted.push({ element, note, position: note ? positionOf(note.pitch, clef) : MIDDLE_POSITION });
  }
  return quoted.some(({ note }) => note) ? quoted : [];
}

/** By how many octaves notes at these positions are written higher than they sound. */
function octavesToFit(positions: readonly number[]): number {
  const excess = (octaves: number): number =>
    Math.max(0, Math.max(...positions) + 7 * octaves - RANGE.highest) +
    Math.max(0, RANGE.lowest - Math.min(...positions) - 7 * octaves);
  return [0, -1, 1, -2, 2].reduce((best, octaves) => (excess(octaves) < excess(best) ? octaves : best));
}

/** A source's top line in these measures, as small notes in the reader's clef and transposition, under its name. */
export function cueBarsOf(contexts: readonly MeasureContext[], quotation: Quotation): (CueBar | undefined)[] {
  const { source, name, staff, entry } = quotation;
  const bars = contexts.map((context, index) =>
    quotedIn(context, quotation, index === contexts.length - 1 ? entry : undefined),
  );
  const notes = bars.flat().filter(({ note }) => note);
  if (notes.length === 0) return [];
  const pitched = notes.filter(({ note }) => !note?.unpitched).map(({ position }) => position);
  const octaves = pitched.length > 0 ? octavesToFit(pitched) : 0;
  const mean = notes.reduce((sum, { position }) => sum + position, 0) / notes.length + 7 * octaves;
  // Stems point away from the staff, which leaves its other side to the player's rests.
  const stem = mean >= MIDDLE_POSITION - 1 ? 'up' : 'down';
  const text = octaves === 0 ? name : `${name} (${OCTAVE_NAMES.get(octaves)})`;
  const label: Mark = { id: borrowedId('name'), kind: 'text', text, placement: 'above' };

  const elementOf = (quoted: Quoted, isCut: boolean): Element => {
    const { element, note } = quoted;
    const beamed = isCut && flagCount(element) > 0;
    const shared = {
      ...(beamed ? meteredValue(element) : valueOf(element)),
      id: element.id,
      staff: staff.id,
      tuplets: element.tuplets.map((tuplet) => ({ ...tuplet, placement: undefined })),
      autoBeam: beamed || element.autoBeam,
      cue: true,
      silent: true,
    };
    if (!note) return rest({ ...shared, hidden: element.kind !== 'rest' || element.hidden });
    const [isFirst, isLast] = [quoted === notes[0], quoted === notes.at(-1)];
    const marks = element.marks
      .filter(isQuotedMark)
      .map((mark) => ({ ...mark, staff: undefined, placement: undefined, shift: undefined }));
    const pitch = note.unpitched ? note.pitch : note.pitch + 7 * octaves;
    return cluster({
      ...shared,
      stem,
      marks: isFirst ? [label, ...marks] : marks,
      notes: [{ ...note, pitch, tieLeft: note.tieLeft && !isFirst, tieRight: note.tieRight && !isLast }],
    });
  };

  const shown = new Set(notes.map(({ element }) => element.id));
  const slursIn = ({ measure }: MeasureContext): Spanner[] =>
    measure.spanners
      .filter(({ kind, hidden }) => kind === 'slur' && !hidden)
      .filter(({ from, to }) => [from, to].every((end) => end.layer === source.id && shown.has(end.element ?? '')))
      .map(({ id, from, to }) => ({
        id,
        kind: 'slur',
        staff: staff.id,
        from: { ...from, layer: CUE_LAYER },
        to: { ...to, layer: CUE_LAYER },
      }));
  return contexts.map((context, index) => {
    const elements = bars[index]?.map((quoted) => elementOf(quoted, index === contexts.length - 1)) ?? [];
    return elements.length > 0 ? { elements, slurs: slursIn(context) } : undefined;
  });
}
