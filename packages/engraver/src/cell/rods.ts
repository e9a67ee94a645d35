import { isSign, NONE, type Mark } from '@tutti/score';
import { glyphOf } from '../font/glyphs';
import { textWidth } from '../font/text';
import type { Side } from '../metrics/side';
import { SIGN_PLACES, signGlyph } from '../metrics/sign-glyphs';
import { shownInterval } from '../metrics/spans';
import { chordText, dynamicPhrase, TEXT_STYLES } from '../metrics/words';
import { isLyrics } from '../staves/visible-staves';
import { stateAt, type CellInput } from './input';
import type { Extent } from './moment';
import type { CellMusic } from './music';
import type { Shape } from './shape';
import { sideOfMark, sideOfSpanner, timeOfMark } from './sides';
import { HYPHEN_GAP, syllableExtent, WORD_GAP } from './syllables';
import { staffIndex } from './voice';

/** The ends of a measure, as times. */
export const START = -1;
export const END = Infinity;

const NOTE_GAP = 0.38;
/** From the barline, or the last opening sign, to a notehead and to an accidental. */
export const HEAD_LEAD = 1.25;
const INK_LEAD = 0.7;
const BARLINE_GAP = 0.8;
const SYMBOL_GAP = 0.8;
const CHORD_GAP = 1.3;
const SIGN_GAP = 0.6;
const LEAST_HAIRPIN = 2.4;
const LEAST_GLISSANDO = 4;
/** Longer than this, a dynamic is a phrase that may run on over the next notes. */
const WIDEST_DYNAMIC = 7;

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
  /** Triples of two times and the least distance between them. */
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

function syllableRow({ voices }: CellMusic, staff: number): Block[] {
  const row: Block[] = [];
  for (const { shapes } of voices) {
    for (const { element, time, staff: own } of shapes) {
      if (own !== staff || element.kind !== 'syllable' || element.hidden || !element.text) continue;
      const { left, right } = syllableExtent(element);
      row.push({ time, left, right: right + (element.hyphen ? HYPHEN_GAP : WORD_GAP) });
    }
  }
  return row;
}

/** Chord symbols, figures, dynamics and signs each keep a row on their side of a staff. */
interface MarkRow {
  readonly kind: Mark['kind'] | 'sign';
  readonly staff: number;
  readonly side: Side;
  readonly blocks: Block[];
}

function blockOf(mark: Mark, shape: Shape, staff: number, input: CellInput): Block | undefined {
  const time = timeOfMark(mark, shape);
  const centred = (width: number, gap: number): Block => ({
    time,
    left: (shape.width - width) / 2,
    right: (shape.width + width) / 2 + gap,
  });
  if (isSign(mark)) return SIGN_PLACES[mark.name] ? undefined : centred(glyphOf(signGlyph(mark.name)).right, SIGN_GAP);
  if (mark.kind === 'figures') {
    const widest = mark.figures.reduce(
      (most, text) => Math.max(most, textWidth(text, 'roman', TEXT_STYLES.figure.size)),
      0,
    );
    return centred(widest, SYMBOL_GAP);
  }
  if (mark.kind === 'chord') {
    const text = chordText(mark, shownInterval(stateAt(input, staff, time), input.band.concertPitch));
    return { time, left: 0, right: textWidth(text, 'roman', TEXT_STYLES.chord.size) + CHORD_GAP };
  }
  const width = mark.kind === 'dynamic' && !mark.offset ? dynamicPhrase(mark.text).width : Infinity;
  return width < WIDEST_DYNAMIC ? centred(width, SYMBOL_GAP) : undefined;
}

const blocksOf = (rows: readonly MarkRow[], kind: MarkRow['kind'], staff: number, side: Side): Block[] | undefined =>
  rows.find((row) => row.kind === kind && row.staff === staff && row.side === side)?.blocks;

function addToRows(rows: MarkRow[], shape: Shape, input: CellInput): void {
  for (const mark of shape.marks) {
    const staff = staffIndex(input.band, mark.staff, shape.staff);
    const block = blockOf(mark, shape, staff, input);
    if (!block) continue;
    const kind = isSign(mark) ? 'sign' : mark.kind;
    const side = sideOfMark(mark, shape, input.band, staff);
    const blocks = blocksOf(rows, kind, staff, side);
    if (blocks) blocks.push(block);
    else rows.push({ kind, staff, side, blocks: [block] });
  }
}

/** A hairpin or glissando inside one measure needs some length, between any dynamics at its ends. */
function addSpanRods(rods: number[], input: CellInput, rows: readonly MarkRow[]): void {
  for (const { spanner, from, to } of input.spans) {
    if (from >= to || !Number.isFinite(from)) continue;
    if (spanner.kind === 'glissando' || spanner.kind === 'slide') rods.push(from, to, LEAST_GLISSANDO);
    if ((spanner.kind !== 'crescendo' && spanner.kind !== 'diminuendo') || !Number.isFinite(to)) continue;
    const staff = staffIndex(input.band, spanner.staff, 0);
    const dynamics = blocksOf(rows, 'dynamic', staff, sideOfSpanner(spanner, input.band, staff)) ?? [];
    const [first, last] = [from, to].map((time) => dynamics.find((block) => block.time === time));
    rods.push(from, to, (first?.right ?? 0) + LEAST_HAIRPIN + (last ? SYMBOL_GAP - last.left : 0));
  }
}

/** Returns the times of chord symbols and figures, which need timelines of their own. */
function addMarkRods(rods: number[], { voices }: CellMusic, input: CellInput): number[] {
  const rows: MarkRow[] = [];
  for (const { shapes } of voices) {
    for (const shape of shapes) if (shape.marks.length > 0) addToRows(rows, shape, input);
  }
  if (input.spans.length > 0) addSpanRods(rods, input, rows);
  const times: number[] = [];
  for (const { kind, blocks } of rows) {
    addRods(rods, blocks);
    if (kind !== 'chord' && kind !== 'figures') continue;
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
  const times = music.moments.map(({ time }) => time);
  const verses = staves.map((definition, staff) => {
    if (!isLyrics(definition)) return void addNoteRods(rods, music, staff);
    const row = syllableRow(music, staff);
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
