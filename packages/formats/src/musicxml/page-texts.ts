import {
  alignmentOf,
  PAGE_TEXT_PLACES,
  TEXT_FACES,
  TEXT_ROLES,
  TEXT_SCALES,
  type PageText,
  type TextFace,
  type TextStyle,
} from '@tutti/score';
import { attribute, child, childrenNamed, numberFrom, oneOf, textOf, type XmlNode } from '../xml/node';
import { leaf, tag, type Attributes, type Xml } from '../xml/write';
import { positionAttributes, shiftOf, withShift } from './positions';

export const JUSTIFICATIONS = { left: 'left', centre: 'center', right: 'right' } as const;

export const faceAttributes = (face: TextFace | undefined): Attributes => ({
  'font-style': face?.includes('italic') && 'italic',
  'font-weight': face?.includes('bold') && 'bold',
});

/** A credit whose type is its place. `position` is where other programs should put it. */
export const writePageText = (text: PageText, position: Attributes): Xml =>
  tag('credit', [
    leaf('credit-type', text.place),
    leaf('credit-words', text.text, {
      ...position,
      ...positionAttributes(text.shift),
      justify: JUSTIFICATIONS[alignmentOf(text)],
      ...faceAttributes(text.face),
      'xml:space': 'preserve',
    }),
  ]);

export const placeOfCredit = (credit: XmlNode): PageText['place'] | undefined =>
  oneOf(textOf(credit, 'credit-type'), PAGE_TEXT_PLACES);

export function readPageTexts(root: XmlNode): PageText[] | undefined {
  const texts = childrenNamed(root, 'credit').flatMap((credit, index): PageText[] => {
    const [place, words] = [placeOfCredit(credit), child(credit, 'credit-words')];
    if (!place || !words?.text.trim()) return [];
    const text = { id: String(index).padStart(4, '0'), text: words.text.trim(), place };
    const align = oneOf(attribute(words, 'justify'), ['left', 'right']) ?? 'centre';
    const face = oneOf(
      [attribute(words, 'font-weight'), attribute(words, 'font-style')].filter(Boolean).join('-'),
      TEXT_FACES,
    );
    return [
      withShift({ ...text, ...(align !== alignmentOf(text) && { align }), ...(face && { face }) }, shiftOf(words)),
    ];
  });
  return texts.length > 0 ? texts : undefined;
}

/** For a field of Tutti's own: "lyrics 1.2 italic, title 1 bold". */
export const writeTextStyles = (styles: readonly TextStyle[]): string =>
  styles.map(({ id, scale = 1, face = '' }) => `${id} ${scale} ${face}`.trim()).join(', ');

export function readTextStyles(written: string): TextStyle[] {
  const entries = written.split(',').map((entry) => entry.trim().split(/\s+/));
  return TEXT_ROLES.toSorted().flatMap((id) => {
    const entry = entries.find(([role]) => role === id);
    const scale = Math.max(TEXT_SCALES[0], Math.min(TEXT_SCALES[1], numberFrom(entry?.[1]) ?? 1));
    const face = oneOf(entry?.[2], TEXT_FACES);
    return entry ? { id, ...(scale !== 1 && { scale }), ...(face && { face }) } : [];
  });
}
