import { contextsOf, durationOf, pitchName, ZERO, type Element, type Fraction, type Score } from '@tutti/score';
import { readScore, type ReadResult } from '../read';

/** Builders of small MusicXML files, and a short way to say what a score holds. For tests. */

export const time = (beats: number | string, unit = 4): string =>
  `<time><beats>${beats}</beats><beat-type>${unit}</beat-type></time>`;
export const key = (fifths: number): string => `<key><fifths>${fifths}</fifths></key>`;
export const attributes = (divisions: number, more = time(4)): string =>
  `<attributes><divisions>${divisions}</divisions>${more}</attributes>`;
export const backup = (duration: number): string => `<backup><duration>${duration}</duration></backup>`;
export const forward = (duration: number): string => `<forward><duration>${duration}</duration></forward>`;
export const direction = (type: string, more = ''): string =>
  `<direction><direction-type>${type}</direction-type>${more}</direction>`;
export const notations = (content: string): string => `<notations>${content}</notations>`;
export const ratio = (actual: number, normal: number): string =>
  `<time-modification><actual-notes>${actual}</actual-notes><normal-notes>${normal}</normal-notes></time-modification>`;

/** `name` is a pitch such as "F#4", "+A4" for a further note of a chord, or "r" for a rest. */
export function note(name: string, duration: number, type = '', more = ''): string {
  const [, chord, step, sign, octave] = /^(\+?)([A-G])([#b]?)(\d)$/.exec(name) ?? [];
  const alter = sign ? `<alter>${sign === '#' ? 1 : -1}</alter>` : '';
  const sound = step ? `<pitch><step>${step}</step>${alter}<octave>${octave}</octave></pitch>` : '<rest/>';
  return `<note>${chord ? '<chord/>' : ''}${sound}<duration>${duration}</duration>${type && `<type>${type}</type>`}${more}</note>`;
}

/** A file of parts, each given by its name and its measures. A measure may bring its own tags. */
export function partwise(parts: Readonly<Record<string, readonly string[]>>, header = ''): string {
  const list = Object.keys(parts).map(
    (name, index) => `<score-part id="P${index}"><part-name>${name}</part-name></score-part>`,
  );
  const measure = (content: string, index: number): string =>
    content.startsWith('<measure') ? content : `<measure number="${index + 1}">${content}</measure>`;
  const music = Object.values(parts).map(
    (measures, index) => `<part id="P${index}">\n${measures.map(measure).join('\n')}\n</part>`,
  );
  return `<?xml version="1.0" encoding="UTF-8"?>\n<score-partwise version="4.0">${header}\n<part-list>${list.join('')}</part-list>\n${music.join('\n')}\n</score-partwise>\n`;
}

export const readText = (text: string): ReadResult => readScore(new TextEncoder().encode(text));
export const readSolo = (...measures: string[]): ReadResult => readText(partwise({ Flute: measures }));

export const elementsOf = (score: Score, measure = 0, layer = 0): readonly Element[] =>
  score.measures[measure]?.bars.find((bar) => bar.layer === score.layers[layer]?.id)?.elements ?? [];

const timeText = ({ n, d }: Fraction): string => (d === 1 ? `${n}` : `${n}/${d}`);

/** The notes and rests of a layer's bar, as "C4+E4 at 1/4 for 1/8". */
export function rhythmOf(score: Score, measure = 0, layer = 0): string[] {
  const context = contextsOf(score)[measure];
  const placed = context?.bars.find(({ bar }) => bar.layer === score.layers[layer]?.id);
  return (placed?.bar.elements ?? []).flatMap((element, index) => {
    const name =
      element.kind === 'cluster' ? element.notes.map(pitchName).join('+') : element.kind === 'rest' && 'rest';
    const length = durationOf(element, context?.length ?? ZERO);
    return name ? `${name} at ${timeText(placed?.onsets[index] ?? ZERO)} for ${timeText(length)}` : [];
  });
}
