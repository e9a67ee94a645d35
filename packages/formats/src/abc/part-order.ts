import { CLEFS, sameValue } from '@tutti/score';
import { checkLimit } from '../common/limits';
import type { Warn } from '../common/warnings';
import type { Voice } from './voice';
import { blankBar, isNote, type WrittenBar, type WrittenItem } from './written';

/* ABC calls the lettered sections of a tune its parts, and the header's `P:` field gives the order of playing them. */

/** A longer order is taken for a mistake. */
const MOST_LETTERS = 200;
/** Playing goes through one repeat no more often. */
const MOST_PASSES = 32;

/** "A(BC)2.A" as "ABCBCA". Nothing for a field that is no order, such as the name of an instrument. */
function lettersOf(field: string): string | undefined {
  let letters = field.replace(/[\s.]/g, '');
  while (letters.length <= MOST_LETTERS) {
    const next = letters.replace(/\(([A-Z]+)\)(\d{0,2})|([A-Z])(\d{1,2})/, (_, group, times, letter, count) =>
      `${group ?? letter}`.repeat(Number(times ?? count) || 1),
    );
    if (next === letters) return /^[A-Z]+$/.test(letters) ? letters : undefined;
    letters = next;
  }
  return undefined;
}

export const isPartLetter = (text: string): boolean => /^[A-Z]$/.test(text);

/** The items of a bar before its first note. */
function leadOf({ items }: WrittenBar): WrittenItem[] {
  const first = items.findIndex(isNote);
  return first < 0 ? items : items.slice(0, first);
}

/** The measures from `first` up to `end`. Music before the first letter has none. */
interface Section {
  readonly letter: string;
  readonly first: number;
  readonly end: number;
}

function sectionsOf(voices: readonly Voice[]): Section[] {
  const letters = new Map([[0, '']]);
  for (const { bars } of voices)
    bars.forEach((bar, index) => {
      for (const item of leadOf(bar))
        if (item.kind === 'mark' && item.mark.kind === 'rehearsal' && isPartLetter(item.mark.text))
          letters.set(index, item.mark.text);
    });
  const starts = [...letters].sort(([a], [b]) => a - b);
  const length = Math.max(...voices.map(({ bars }) => bars.length));
  return starts.map(([first, letter], rank) => ({ letter, first, end: starts[rank + 1]?.[0] ?? length }));
}

/** One time through a section, or several in a row between repeat signs. */
interface Turn {
  readonly section: Section;
  passes: number;
}

const hasRepeatSign = ({ barlines }: WrittenBar): boolean =>
  Boolean(barlines.repeatStart ?? barlines.repeatEnd ?? barlines.endingStart);

/** Nothing unless the order names each section, and each of its letters names one. */
function turnsOf(letters: string, sections: readonly Section[], voices: readonly Voice[]): Turn[] | undefined {
  const turns: Turn[] = sections.flatMap((section) => (section.letter ? [] : { section, passes: 1 }));
  for (const letter of letters) {
    const [section, last] = [sections.find((each) => each.letter === letter), turns.at(-1)];
    if (!section) return undefined;
    const repeats = ({ bars }: Voice): boolean => bars.slice(section.first, section.end).some(hasRepeatSign);
    if (last?.section === section && last.passes < MOST_PASSES && !voices.some(repeats)) last.passes++;
    else turns.push({ section, passes: 1 });
  }
  return new Set(turns.map(({ section }) => section)).size === sections.length ? turns : undefined;
}

/** What an item sets until the next of its kind: a key, a meter, a clef or a tempo. */
function settingOf(item: WrittenItem): string | undefined {
  if (item.kind === 'change') return item.change.kind;
  return item.kind === 'mark' && item.mark.kind === 'tempo' ? 'tempo' : undefined;
}

type Settings = Map<string, WrittenItem>;

function noteSettings(items: readonly WrittenItem[], settings: Settings): void {
  for (const item of items) {
    const setting = settingOf(item);
    if (setting) settings.set(setting, item);
  }
}

/** What is in force at the first note of each section, as the file has them. */
function openingSettings(bars: readonly WrittenBar[], sections: readonly Section[]): Map<Section, Settings> {
  const settings: Settings = new Map();
  return new Map(
    sections.map((section) => {
      const own = bars.slice(section.first, section.end);
      if (own[0]) noteSettings(leadOf(own[0]), settings);
      const opening = new Map(settings);
      for (const { items } of own) noteSettings(items, settings);
      return [section, opening];
    }),
  );
}

const TREBLE_CLEF: WrittenItem = { kind: 'change', change: { kind: 'clef', clef: CLEFS.treble } };

/** Starts a bar with those of its section's settings that differ from what is in force. */
function restate(bar: WrittenBar, opening: Settings, inForce: Settings): void {
  const lead = leadOf(bar);
  const wanted = new Map([...(inForce.has('clef') ? [['clef', TREBLE_CLEF] as const] : []), ...opening]);
  const changed = [...wanted].flatMap(([setting, item]) => (sameValue(item, inForce.get(setting)) ? [] : item));
  bar.items = [...changed, ...lead.filter((item) => !settingOf(item)), ...bar.items.slice(lead.length)];
}

const copyOf = ({ items, barlines, meter }: WrittenBar): WrittenBar => ({
  items: items.map((item) => (isNote(item) ? structuredClone(item) : item)),
  barlines: { ...barlines },
  meter,
});

function setBarlines(bars: readonly WrittenBar[], passes: number, turn: { isFirst: boolean; isLast: boolean }): void {
  const [start, end] = [bars[0]?.barlines ?? {}, bars.at(-1)?.barlines ?? {}];
  if (passes > 1) end.repeatEnd = passes;
  // A closing sign without a partner goes back to the start of its section, and not into the one before.
  if (!turn.isFirst && bars.find(hasRepeatSign)?.barlines.repeatStart === undefined && bars.some(hasRepeatSign))
    start.repeatStart = true;
  if (passes > 1) delete end.barline;
  else if (!end.repeatEnd) end.barline = turn.isLast ? 'final' : 'double';
}

function writeOut(voices: readonly Voice[], sections: readonly Section[], turns: readonly Turn[]): void {
  const measures = turns.reduce((sum, { section }) => sum + section.end - section.first, 0);
  checkLimit('measures', measures);
  checkLimit('bars', measures * voices.length);
  const longest = voices.map(({ bars }) => bars).reduce((a, b) => (b.length > a.length ? b : a));
  const meters = longest.map(({ meter }) => meter);
  let symbols = 0;
  for (const voice of voices) {
    const written = voice.bars.splice(0);
    const [openings, inForce] = [openingSettings(written, sections), new Map<string, WrittenItem>()];
    turns.forEach(({ section, passes }, rank) => {
      const bars = meters.slice(section.first, section.end).map((meter, index) => {
        const bar = written[section.first + index] ?? blankBar(meter);
        checkLimit('symbols', (symbols += bar.items.length));
        return copyOf(bar);
      });
      if (bars[0]) restate(bars[0], openings.get(section) ?? inForce, inForce);
      for (const { items } of bars) noteSettings(items, inForce);
      setBarlines(bars, passes, { isFirst: rank === 0, isLast: rank === turns.length - 1 });
      voice.bars.push(...bars);
    });
  }
}

const isJump = (item: WrittenItem): boolean =>
  item.kind === 'mark' && item.mark.kind === 'navigation' && ['da-capo', 'dal-segno'].includes(item.mark.name);

/** Puts the bars of voices that agree on their barlines in the order of the header's `P:` field. */
export function orderParts(field: string, voices: readonly Voice[], warn: Warn): void {
  // Such a tune says its order twice, and following both would play it twice.
  if (voices.some(({ bars }) => bars.some(({ items }) => items.some(isJump))))
    return warn('The order of the parts (P:) is left out, and the D.C. or D.S. in the music is followed');
  const [letters, sections] = [lettersOf(field), sectionsOf(voices)];
  const turns = letters && turnsOf(letters, sections, voices);
  if (!turns) return warn('The order of the parts (P:) does not fit their letters, so they are played as they stand');
  if (turns.some(({ section }, rank) => section !== sections[rank]))
    warn('The parts are written out in the order in which the header (P:) has them played');
  writeOut(voices, sections, turns);
}
