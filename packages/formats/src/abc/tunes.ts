import { checkLimit } from '../common/limits';
import { unescaped } from './text';

/** A line of a tune, without its comment. */
export interface SourceLine {
  /** In the file, from 1. */
  readonly number: number;
  /** A letter such as "K", "I" also for a directive that starts with "%%", and nothing for music. */
  readonly field: string | undefined;
  text: string;
}

export interface Tunebook {
  /** The fields before the first tune, which hold for all. */
  readonly header: readonly SourceLine[];
  readonly tunes: readonly (readonly SourceLine[])[];
}

/** "A:|" is a note before a repeat sign. */
const FIELD = /^([A-Za-z+]):(?![|:])/;

/** Word processors curl quotation marks, and lengthen hyphens. */
const straightened = (text: string): string => text.replace(/[“”„]/g, '"').replace(/[‘’]/g, "'").replace(/[–—]/g, '-');

function lineFrom(raw: string, number: number): SourceLine | undefined {
  const isDirective = /^%%[A-Za-z]/.test(raw);
  const text = (isDirective ? `I:${raw.slice(2)}` : raw).replace(/(?<!\\)%.*/s, '').trim();
  const field = FIELD.exec(text)?.[1];
  if (field) return { number, field, text: text.slice(2).trim() };
  return text ? { number, field, text: straightened(text) } : undefined;
}

/** Music has barlines, and outside its quotes and decorations no words. */
const looksLikeMusic = (text: string): boolean =>
  text.includes('|') && !/[h-tw]{2}|[aeiou][h-tw]/.test(text.replace(/"[^"]*"|![^!]*!|\[\w:[^\]]*\]/g, ''));

/** Joins the fields that go on in the next line to their start. Says whether this line is such a rest. */
function continues(line: SourceLine, lines: readonly SourceLine[]): boolean {
  const last = lines.at(-1);
  const goesOn = line.field === '+' || (line.field === 'w' && last?.field === 'w' && last.text.endsWith('\\'));
  if (goesOn && last?.field) last.text = `${last.text.replace(/\\$/, '')} ${line.text}`;
  return goesOn;
}

/**
 * Cuts a file into its tunes. An empty line ends a tune, but mail and web pages put them inside tunes too. So after one,
 * only what is neither a field nor music is taken for the free text between tunes.
 */
export function splitTunes(text: string): Tunebook {
  const header: SourceLine[] = [];
  const tunes: SourceLine[][] = [];
  let [afterGap, inBody, inBlock] = [true, false, false];
  text.split(/\r\n?|\n/).forEach((untrimmed, index) => {
    const raw = untrimmed.trim();
    const [line, lines] = [lineFrom(raw, index + 1), tunes.at(-1) ?? header];
    if (inBlock && line?.field !== 'X') return void (inBlock = !raw.startsWith('%%end'));
    inBlock = /^%%begin/.test(raw);
    afterGap ||= raw === '' && lines.at(-1)?.field !== 'K';
    if (!line || continues(line, lines)) return;
    if (line.field === 'X') checkLimit('tunes', tunes.push([line]));
    else if (line.field || (inBody && !afterGap) || (looksLikeMusic(line.text) && lines.length > 0)) lines.push(line);
    else return;
    inBody = line.field !== 'X' && (inBody || line.field === 'K');
    afterGap = false;
  });
  // A tune that is passed around by itself often lacks its number.
  return tunes.length > 0 ? { header: header.filter(({ field }) => field), tunes } : { header: [], tunes: [header] };
}

/** The verses that stand after the music (`W:`). An empty field parts one from the next. */
export const versesOf = (tune: readonly SourceLine[]): string[] =>
  tune
    .flatMap(({ field, text }) => (field === 'W' ? unescaped(text) : []))
    .join('\n')
    .split('\n\n');

export const titleOf = (tune: readonly SourceLine[]): string =>
  unescaped(tune.find(({ field }) => field === 'T')?.text ?? '');
