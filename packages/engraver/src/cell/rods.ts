import { NONE, showsNotes, type Mark } from '@tutti/score';
import { markRule, type MarkWidth } from '../kinds/marks';
import { spannerRule } from '../kinds/spanners';
import type { Side } from '../metrics/side';
import { addHairpinRods } from './hairpin-room';
import { pitchSettingAt, type CellInput } from './input';
import type { Extent } from './moment';
import type { CellMusic } from './music';
import type { Shape } from './shape';
import { markSide, timeOfMark } from './sides';
import { roomForSlur } from './slur-room';
import { HYPHEN_GAP, syllableExtent, WORD_GAP } from './syllables';
import { staffIndex } from './voice';

/** The start of a measure, as a time in a rod: before its first timeline. */
export const START = -1;
/** The end of a measure, as a time in a rod. */
export const END = Infinity;

/** The least white between the ink of two timelines on a staff. */
const NOTE_GAP = 0.38;
/** From the barline, or the last opening sign, to the first head. */
export const HEAD_LEAD = 1.25;
/** From there to whatever stands left of that head, such as an accidental. */
const INK_LEAD = 0.7;
/** From the last ink of a measure to its barline. */
const BARLINE_GAP = 0.8;

/** From the first beat of a bar with a repeat sign to its end. */
const BAR_REPEAT_ROOM = 6;

/** Something on one row of the page that must not run into the next thing on that row. */
interface Block {
  readonly time: number;
  readonly left: number;
  readonly right: number;
}

/** What a band asks of a measure's spacing. */
export interface SpacingNeeds {
  /** Its timelines. */
  readonly times: readonly number[];
  /** A rod is a least distance between two times. Each is three numbers here: from, to and distance. */
  readonly rods: readonly number[];
  /** For each staff, how far a syllable on the first beat reaches back over the barline. Empty without lyrics. */
  readonly overhangs: readonly number[];
  /** For each staff, the time of its last syllable and that syllable's reach, to be kept clear of the next overhang. */
  readonly lastSyllables: readonly (Block | undefined)[];
}

function addRods(rods: number[], row: Block[]): void {
  row.sort((a, b) => a.time - b.time);
  row.forEach((block, index) => {
    for (let at = index - 1; at >= 0; at--) {
      const before = row[at] as Block;
      if (before.time === block.time) continue;
      rods.push(before.time, block.time, before.right - block.left);
      if (row[at - 1]?.time !== before.time) break;
    }
  });
}

function addNoteRods(rods: number[], { moments, voices }: CellMusic, staff: number): void {
  let previous = START;
  let reach = 0;
  for (const { time, extents, shapes } of moments) {
    const extent = extents[staff] as Extent;
    const empty = extent.left > extent.right;
    // In a lone voice, what prints nothing still keeps a place for the cursor.
    if (empty && (voices.length > 1 || shapes[0]?.staff !== staff)) continue;
    const left = empty ? 0 : extent.left;
    rods.push(previous, time, previous === START ? INK_LEAD - left : reach + NOTE_GAP - left);
    previous = time;
    reach = empty ? 0 : extent.right;
  }
  if (previous !== START) rods.push(previous, END, reach + BARLINE_GAP);
}

function syllableRow({ voices }: CellMusic, staff: number, { band }: CellInput): Block[] {
  const row: Block[] = [];
  for (const { shapes } of voices) {
    for (const { element, time, staff: own } of shapes) {
      if (own !== staff || element.kind !== 'syllable' || element.hidden || !element.text) continue;
      const { left, right } = syllableExtent(element, band.textStyles);
      row.push({ time, left, right: right + (element.hyphen ? HYPHEN_GAP : WORD_GAP) });
    }
  }
  return row;
}

/** Chord symbols, figures, dynamics and signs each keep a row on their side of a staff. */
interface MarkRow {
  readonly name: MarkWidth<Mark>['row'];
  readonly hasTimeline: boolean;
  readonly staff: number;
  readonly side: Side;
  readonly blocks: Block[];
}

const blocksOf = (rows: readonly MarkRow[], name: MarkRow['name'], staff: number, side: Side): Block[] | undefined =>
  rows.find((row) => row.name === name && row.staff === staff && row.side === side)?.blocks;

function addToRows(rows: MarkRow[], shape: Shape, input: CellInput): void {
  for (const mark of shape.marks) {
    const { width } = markRule(mark);
    if (!width) continue;
    const staff = staffIndex(input.band, mark.staff, shape.staff);
    const time = timeOfMark(mark, shape);
    const pitch = pitchSettingAt(input, staff, time);
    const reach = width.reach(mark, { headWidth: shape.width, ...pitch, textStyles: input.band.textStyles });
    if (!reach) continue;
    const block = { time, left: reach.left, right: reach.right };
    const side = markSide(mark, shape, input.band, staff);
    const blocks = blocksOf(rows, width.row, staff, side);
    if (blocks) blocks.push(block);
    else rows.push({ name: width.row, hasTimeline: width.hasTimeline === true, staff, side, blocks: [block] });
  }
}

/** Gives spanners their least length. */
function addSpanRods(rods: number[], music: CellMusic, input: CellInput): void {
  for (const span of input.spans) {
    const { drawing, leastLength: usual } = spannerRule(span.spanner);
    const leastLength = drawing.pass === 'slurs' ? Math.max(usual, roomForSlur(music, span)) : usual;
    if (leastLength === 0 || span.spanner.hidden) continue;
    if (drawing.pass === 'dynamics') addHairpinRods(rods, music, input, span);
    else if (span.from < span.to && Number.isFinite(span.from)) rods.push(span.from, span.to, leastLength);
  }
}

/** Returns the times of chord symbols and figures, which need timelines of their own. */
function addMarkRods(rods: number[], music: CellMusic, input: CellInput): number[] {
  const rows: MarkRow[] = [];
  for (const { shapes } of music.voices) {
    for (const shape of shapes) if (shape.marks.length > 0) addToRows(rows, shape, input);
  }
  if (input.spans.length > 0) addSpanRods(rods, music, input);
  const times: number[] = [];
  for (const { hasTimeline, blocks } of rows) {
    addRods(rods, blocks);
    if (!hasTimeline) continue;
    const last = blocks.at(-1) as Block;
    rods.push(last.time, END, last.right - HEAD_LEAD);
    for (const { time } of blocks) times.push(time);
  }
  return times;
}

export function spacingNeedsOf(music: CellMusic, input: CellInput): SpacingNeeds {
  const { staves } = input.band;
  const rods: number[] = [];
  const marked = addMarkRods(rods, music, input);
  if (input.repeatRuns.length > 0) rods.push(0, END, BAR_REPEAT_ROOM);
  const times = music.moments.map(({ time }) => time);
  const verses = staves.map((definition, staff) => {
    if (showsNotes(definition)) return void addNoteRods(rods, music, staff);
    const row = syllableRow(music, staff, input);
    addRods(rods, row);
    if (row[0] && row[0].time > 0) rods.push(START, row[0].time, WORD_GAP - row[0].left);
    return row[0] && row;
  });
  const sung = verses.some(Boolean);
  return {
    times: marked.length > 0 ? times.concat(marked) : times,
    rods: rods.slice(),
    overhangs: sung ? verses.map((row) => (row?.[0]?.time === 0 ? Math.max(0, -row[0].left - HEAD_LEAD) : 0)) : NONE,
    lastSyllables: sung ? verses.map((row) => row?.at(-1)) : NONE,
  };
}
