import type { ParsedLyric } from '../assemble/parsed';
import { checkLimit } from '../common/limits';
import { appended } from '../common/lists';
import type { Mutable } from '../common/mutable';
import { readSymbol } from './music-line';
import type { NoteWriter } from './note-writer';
import { unescaped } from './text';
import type { WrittenNote } from './written';

/** A syllable with its hyphen, a hyphen or "_" that holds the one before, a "*" that skips a note, or a barline. */
const SYLLABLE = /(?:\\.|[^\s\-_*|\\])+-?|[-_*|]/g;
const SYMBOL = /"[^"]*"|![^!]*!|\S/g;

/** Lays the lines of words (`w:`) and of symbols (`s:`) of one voice under its notes. */
export class Aligner {
  /** Among the voice's sung notes: where its last line of music starts, and where the last one with words ends. */
  #lineStart = 0;
  #covered = 0;
  #start = 0;
  #verse = 0;
  #line = 0;

  constructor(readonly writer: NoteWriter) {}

  /** Told the number of the line of music before anything in it is written to this voice. */
  enterLine(line: number): void {
    if (line !== this.#line) [this.#line, this.#lineStart, this.#verse] = [line, this.writer.voice.sung.length, 0];
  }

  addWords(text: string): void {
    const tokens = text.match(SYLLABLE) ?? [];
    const { sung } = this.writer.voice;
    // Words belong to the line above them. More than it has notes go back to the first note that has none yet.
    const tooMany = tokens.filter((token) => token !== '|').length > sung.length - this.#lineStart;
    if (this.#verse === 0) this.#start = tooMany ? Math.min(this.#covered, this.#lineStart) : this.#lineStart;
    this.#covered = sung.length;
    checkLimit('staves', ++this.#verse);
    let last: Mutable<ParsedLyric> | undefined;
    this.#align(tokens, this.#start, (token, { event }) => {
      if (last && token === '-') last.hyphen = true;
      if (last && token === '_') last.extender = !last.hyphen;
      if (/^[-_*]$/.test(token)) return;
      const hyphen = /(?<!\\)-$/.test(token);
      const words = (hyphen ? token.slice(0, -1) : token).replace(/(?<!\\)~/g, ' ').replaceAll('\\-', '-');
      last = { verse: `${this.#verse}`, text: unescaped(words), hyphen };
      if (last.text) event.lyrics = appended(event.lyrics, last);
    });
  }

  addSymbols(text: string, shorthands: ReadonlyMap<string, string>): void {
    this.#align(text.match(SYMBOL) ?? [], this.#lineStart, (token, note) => {
      const written = token.length > 1 ? token : shorthands.get(token);
      const decoration = written && readSymbol(written, this.writer);
      if (decoration) this.writer.attach(note, decoration);
    });
  }

  #align(tokens: readonly string[], start: number, put: (token: string, note: WrittenNote) => void): void {
    const { sung } = this.writer.voice;
    let next = start;
    for (const token of tokens) {
      const [before, target] = [next > start ? sung[next - 1] : undefined, sung[next]];
      if (token === '|') while (before && sung[next]?.bar === before.bar) next++;
      else if (target) {
        put(token, target.note);
        next++;
      } else if (!/^[-_*]$/.test(token))
        return this.writer.warn('Syllables and symbols that have no note are left out');
    }
  }
}
