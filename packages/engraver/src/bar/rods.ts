import { isSign } from '@tutti/score';
import { isLyrics } from '../ensemble';
import { glyphOf } from '../font/glyphs';
import { textWidth } from '../font/text';
import { sideOfLine, sideOfMark, timeOfMark } from '../marks/sides';
import { SIGN_PLACES, signGlyph } from '../marks/sign-glyphs';
import { chordText, dynamicPhrase, TEXT_STYLES } from '../marks/words';
import { shownInterval } from '../notation';
import { stateAt, type CellInput } from './input';
import type { Extent } from './moment';
import type { Music } from './music';
import type { Shape } from './shape';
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
export interface Demands {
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

function addNoteRods(rods: number[], { moments, voices }: Music, staff: number): void {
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

function syllableRow(shapes: readonly Shape[], staff: number): Block[] {
  return shapes.flatMap(({ element, time, staff: own }) => {
    if (own !== staff || element.kind !== 'syllable' || element.hidden || !element.text) return [];
    const { left, right } = syllableExtent(element);
    return { time, left, right: right + (element.hyphen ? HYPHEN_GAP : WORD_GAP) };
  });
}

/** Chord symbols, figures, dynamics and signs each keep a row on their side of a staff. */
function markRows(shape: Shape, input: CellInput, rows: Map<string, Block[]>, times: Set<number>): void {
  for (const mark of shape.element.marks) {
    const staff = staffIndex(input.band, mark.staff, shape.staff);
    const time = timeOfMark(mark, shape);
    const middle = shape.width / 2;
    let block: Block | undefined;
    if (mark.kind === 'chord') {
      const text = chordText(mark, shownInterval(stateAt(input, staff, time), input.band.concertPitch));
      block = { time, left: 0, right: textWidth(text, 'roman', TEXT_STYLES.chord.size) + CHORD_GAP };
    } else if (mark.kind === 'figures') {
      const width = mark.figures.reduce(
        (most, text) => Math.max(most, textWidth(text, 'roman', TEXT_STYLES.figure.size)),
        0,
      );
      block = { time, left: middle - width / 2, right: middle + width / 2 + SYMBOL_GAP };
    } else if (mark.kind === 'dynamic' && !mark.offset) {
      const { width } = dynamicPhrase(mark.text);
      if (width < WIDEST_DYNAMIC) block = { time, left: middle - width / 2, right: middle + width / 2 + SYMBOL_GAP };
    } else if (isSign(mark) && !SIGN_PLACES[mark.name]) {
      const { right } = glyphOf(signGlyph(mark.name));
      block = { time, left: middle - right / 2, right: middle + right / 2 + SIGN_GAP };
    }
    if (!block) continue;
    const name = `${isSign(mark) ? 'sign' : mark.kind} ${staff} ${sideOfMark(mark, shape, input.band, staff)}`;
    rows.set(name, [...(rows.get(name) ?? []), block]);
    times.add(time);
  }
}

/** A hairpin or glissando inside one measure needs some length, between any dynamics at its ends. */
function addSpanRods(rods: number[], input: CellInput, rows: ReadonlyMap<string, Block[]>): void {
  for (const { spanner, from, to } of input.spans) {
    if (from >= to || !Number.isFinite(from)) continue;
    if (spanner.kind === 'glissando' || spanner.kind === 'slide') rods.push(from, to, LEAST_GLISSANDO);
    if ((spanner.kind !== 'crescendo' && spanner.kind !== 'diminuendo') || !Number.isFinite(to)) continue;
    const staff = staffIndex(input.band, spanner.staff, 0);
    const dynamics = rows.get(`dynamic ${staff} ${sideOfLine(spanner, input.band, staff)}`) ?? [];
    const [first, last] = [from, to].map((time) => dynamics.find((block) => block.time === time));
    rods.push(from, to, (first?.right ?? 0) + LEAST_HAIRPIN + (last ? SYMBOL_GAP - last.left : 0));
  }
}

export function demandsOf(music: Music, input: CellInput): Demands {
  const rods: number[] = [];
  const overhangs: number[] = [];
  const lastSyllables: (Block | undefined)[] = [];
  const times = new Set(music.moments.map(({ time }) => time));
  const rows = new Map<string, Block[]>();
  for (const { shapes } of music.voices) {
    for (const shape of shapes) if (shape.element.marks.length > 0) markRows(shape, input, rows, times);
  }
  for (const [name, row] of rows) {
    addRods(rods, row);
    const last = row.at(-1);
    if (last && !/^(dynamic|sign)/.test(name)) rods.push(last.time, END, last.right - HEAD_LEAD);
  }
  addSpanRods(rods, input, rows);
  input.band.staves.forEach((definition, staff) => {
    if (!isLyrics(definition)) return addNoteRods(rods, music, staff);
    const row = music.voices.flatMap(({ shapes }) => syllableRow(shapes, staff));
    addRods(rods, row);
    const [first] = row;
    if (first && first.time > 0) rods.push(START, first.time, WORD_GAP - first.left);
    overhangs[staff] = first?.time === 0 ? Math.max(0, -first.left - HEAD_LEAD) : 0;
    lastSyllables[staff] = row.at(-1);
  });
  return { times: [...times], rods: rods.slice(), overhangs, lastSyllables };
}
