import { quoted } from '../common/format-error';
import { decorationNamed, readQuoted, type Decoration } from './decorations';
import type { NoteWriter } from './note-writer';
import { ACCIDENTAL } from './signatures';
import type { WrittenBarline } from './voice';

/** What a line of music needs of its tune. */
export interface LineContext {
  /** Of the voice that is being written, which a field in the line can change. */
  readonly writer: NoteWriter;
  readonly shorthands: ReadonlyMap<string, string>;
  setField(letter: string, text: string): void;
  /** Counts symbols against the limit, where one sign stands for many. */
  count(symbols: number): void;
}

/** Through a repeat. A higher number is taken for a mistake. */
const MOST_PASSES = 63;

/** "1", "1,3" or "1-3". */
function passesOf(written: string): number[] {
  const passes = written.split(',').flatMap((range) => {
    const [first = 1, last = first] = range.split('-').map(Number);
    return Array.from({ length: Math.min(last, MOST_PASSES) - first + 1 }, (_, index) => first + index);
  });
  return [...new Set(passes)].filter((pass) => pass > 0);
}

function readBarline(written: string): WrittenBarline {
  const [, before = '', lines = '', after = ''] = /^(:*)(.*?)(:*)$/.exec(written) ?? [];
  if (!lines) return { passes: 2, startsRepeat: true };
  if (before || after)
    return {
      passes: before ? Math.min(MOST_PASSES, before.length + 1) : undefined,
      startsRepeat: after ? true : undefined,
    };
  if (lines === '[|]') return { style: 'none' };
  if (lines === '.|') return { style: 'dotted' };
  return { style: lines === '|' ? undefined : lines.endsWith(']') ? 'final' : 'double' };
}

/** A decoration in exclamation marks, or a text in quotation marks. */
export function readSymbol(written: string, { warn }: NoteWriter): Decoration | undefined {
  const name = written.slice(1, -1);
  if (written.startsWith('"')) return readQuoted(name);
  const decoration = decorationNamed(name);
  if (!decoration && name !== 'nil' && name !== 'none') warn(`Decorations of the kind ${quoted(name)} are left out`);
  return decoration;
}

function decorate(written: string, { writer }: LineContext): void {
  const decoration = readSymbol(written, writer);
  if (decoration) writer.decorate(decoration);
}

function readCharacter(character: string, context: LineContext): void {
  const meaning = context.shorthands.get(character);
  if (meaning) decorate(meaning, context);
  else context.writer.warn(`Characters that mean nothing in ABC, such as ${quoted(character)}, are left out`);
}

const LENGTH = String.raw`(\d{0,4}(?:/\d{1,4}|/{0,8}))`;
const PASSES = String.raw`(\d{1,2}(?:[,-]\d{1,2}){0,20})`;

type Read = (groups: readonly (string | undefined)[], context: LineContext) => void;

const count = (digits: string | undefined): number | undefined => Number(digits) || undefined;

/** The signs of a line of music. The first pattern that fits is taken. */
const SIGNS: readonly (readonly [RegExp, Read])[] = (
  [
    [
      `(${ACCIDENTAL})?([A-Ga-g][,']*)${LENGTH}`,
      ([, accidental, name = '', length = ''], { writer }) => writer.addNote(accidental, name, length),
    ],
    [String.raw`\s+`, (_, { writer }) => writer.breakBeam()],
    [
      String.raw`\[([A-Za-z]):(?!\|)([^\]]*)\]`,
      ([, letter = '', text = ''], context) => context.setField(letter, text.trim()),
    ],
    [
      String.raw`(\[\|\]|\.\||:{0,9}(?:\[\|+|\|+\]?)+:{0,9}|::+|:\])(?:\[?${PASSES}\.?)?`,
      ([, barline = '', passes], { writer }) => {
        writer.endBar();
        writer.voice.addBarline(readBarline(barline));
        if (passes) writer.voice.startEnding(passesOf(passes));
      },
    ],
    [String.raw`\[${PASSES}`, ([, passes = ''], { writer }) => writer.voice.startEnding(passesOf(passes))],
    [String.raw`\[`, (_, { writer }) => writer.openChord()],
    [String.raw`\]${LENGTH}`, ([, length = ''], { writer }) => writer.closeChord(length)],
    [`([zx])${LENGTH}`, ([, letter, length = ''], { writer }) => writer.addRest(length, letter === 'x')],
    [
      String.raw`([ZX])(\d*)`,
      ([, letter, digits], context) => {
        context.writer.addSilentMeasures(count(digits) ?? 1, letter === 'X');
        context.count(Number(digits));
      },
    ],
    [
      String.raw`\(([1-9]\d?)(?::(\d{0,2})(?::(\d{0,2}))?)?`,
      ([, actual, normal, notes], { writer }) => writer.startTuplet(Number(actual), count(normal), count(notes)),
    ],
    [
      String.raw`(\.)?\([,']?`,
      ([, dot], { writer }) =>
        writer.decorate({ end: { family: 'slur', look: { kind: 'slur', line: dot ? 'dotted' : undefined } } }),
    ],
    [String.raw`\)`, (_, { writer }) => writer.endSlur()],
    [String.raw`\.?-[,']?`, (_, { writer }) => writer.tie()],
    ['>{1,3}|<{1,3}', ([signs = ''], { writer }) => writer.breakRhythm(signs)],
    [String.raw`\{(/)?`, ([, slash], { writer }) => writer.openGraces(slash !== undefined)],
    [String.raw`\}`, (_, { writer }) => writer.closeGraces()],
    [
      String.raw`"(?:\\.|[^"\\]){0,1000}"|![^!\s|]{1,40}!|\+[^+\s|]{1,40}\+`,
      ([written = ''], context) => decorate(written, context),
    ],
    ['&', (_, { writer }) => void writer.voice.overlay++],
    // Spacers, and signs for where lines break.
    [String.raw`y\d*|[\x60$!\\*]`, () => {}],
    ['[^]', ([character = ''], context) => readCharacter(character, context)],
  ] satisfies [string, Read][]
).map(([pattern, read]) => [new RegExp(pattern, 'uy'), read]);

export function readMusicLine(text: string, context: LineContext): void {
  for (let at = 0; at < text.length;) {
    for (const [pattern, read] of SIGNS) {
      pattern.lastIndex = at;
      const groups = pattern.exec(text);
      if (!groups) continue;
      at += groups[0].length;
      read(groups, context);
      break;
    }
  }
  if (!text.endsWith('\\')) context.writer.breakBeam();
}
