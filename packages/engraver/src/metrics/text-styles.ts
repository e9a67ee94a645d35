import type { Style, TextFace, TextRole } from '@tutti/score';
import type { TextStyle } from '../display/item';
import { faceOf, type Face } from '../font/text';

/** The usual look of words among the music. Sizes are ems in staff spaces. At a staff space of 1.75 mm, 2 is 10 points. */
export const TEXT_STYLES = {
  lyrics: { face: 'roman', size: 2 },
  expression: { face: 'italic', size: 2 },
  staffText: { face: 'roman', size: 2 },
  systemText: { face: 'roman', size: 2.1 },
  tempo: { face: 'bold', size: 2.3 },
  metronome: { face: 'roman', size: 2.1 },
  rehearsal: { face: 'bold', size: 2.6 },
  chord: { face: 'roman', size: 2.2 },
  figure: { face: 'roman', size: 1.7, anchor: 'middle' },
  fingering: { face: 'bold', size: 1.4, anchor: 'middle' },
  technique: { face: 'roman', size: 1.5 },
  ending: { face: 'bold', size: 1.9 },
  measureNumber: { face: 'italic', size: 1.6 },
  partName: { face: 'roman', size: 2, anchor: 'end' },
  heading: { face: 'bold', size: 3, anchor: 'middle' },
} as const satisfies Record<string, TextStyle>;

type StyleName = keyof typeof TEXT_STYLES;

/** The look of words in one score. */
export type TextStyles = Readonly<Record<StyleName, TextStyle>>;

/** The role by which users change each. Figures, techniques and endings keep their look. */
const ROLES: Readonly<Partial<Record<StyleName, TextRole>>> = {
  lyrics: 'lyrics',
  expression: 'expression',
  staffText: 'staff-text',
  systemText: 'staff-text',
  tempo: 'tempo',
  metronome: 'tempo',
  rehearsal: 'rehearsal',
  chord: 'chord',
  fingering: 'fingering',
  measureNumber: 'measure-number',
  partName: 'part-name',
  heading: 'movement',
};

export const fontFaceOf = (face: TextFace): Face => (face === 'regular' ? 'roman' : face);

/** The face that a role has unless the score gives it another. Words on the first page are upright. */
export function usualFaceOf(role: TextRole): Face {
  const name = (Object.keys(ROLES) as StyleName[]).find((each) => ROLES[each] === role);
  return name ? TEXT_STYLES[name].face : 'roman';
}

/** A usual look, with what the score says of its role. */
export function styledAs(role: TextRole | undefined, usual: TextStyle, chosen: Style['textStyles']): TextStyle {
  const own = chosen?.find(({ id }) => id === role);
  if (!own) return usual;
  return { ...usual, size: usual.size * (own.scale ?? 1), face: own.face ? fontFaceOf(own.face) : usual.face };
}

export function textStylesOf(chosen: Style['textStyles']): TextStyles {
  if (!chosen) return TEXT_STYLES;
  const styles: Record<StyleName, TextStyle> = { ...TEXT_STYLES };
  for (const name of Object.keys(styles) as StyleName[]) styles[name] = styledAs(ROLES[name], styles[name], chosen);
  return styles;
}

/** How much taller than usual a line of some words is, for guesses at heights. */
export const growthOf = (name: StyleName, styles: TextStyles): number => styles[name].size - TEXT_STYLES[name].size;

interface Emphasis {
  readonly italic?: boolean;
  readonly bold?: boolean;
}

/** A style with the italics or bold of one text on top of its own. */
export function emphasised(style: TextStyle, { italic, bold }: Emphasis): TextStyle {
  if (!italic && !bold) return style;
  const has = (word: string): boolean => style.face.includes(word);
  return { ...style, face: faceOf({ italic: has('italic') || italic, bold: has('bold') || bold }) };
}

/** Words in italics are an expression, and upright ones a text of the staff. */
export const styleOfWords = ({ italic, bold }: Emphasis, styles: TextStyles): TextStyle =>
  emphasised(italic ? styles.expression : styles.staffText, { bold });
