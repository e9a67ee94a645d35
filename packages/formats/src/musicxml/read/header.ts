import {
  CHORD_STYLES,
  DEFAULT_STYLE,
  DIAGRAM_PLACES,
  NO_CREDITS,
  STYLE_RANGES,
  WIDEST_DISTANCE,
  type Credits,
  type Style,
  type StyleNumber,
} from '@tutti/score';
import { lettersOf, saysTheSame, withOwnTitleFirst } from '../../assemble/credits';
import { foreignStyle, usablePage } from '../../assemble/page';
import type { Mutable } from '../../common/mutable';
import type { Warn } from '../../common/warnings';
import { attribute, child, childrenNamed, numberFrom, numberOf, oneOf, textOf, type XmlNode } from '../../xml/node';
import { placeOfCredit, readTextStyles } from '../page-texts';
import { SOFTWARE } from '../vocabulary';

type Role = keyof Credits;

const ROLES: ReadonlyMap<string | undefined, Role> = new Map([
  ['title', 'title'],
  ['subtitle', 'subtitle'],
  ['composer', 'composer'],
  ['lyricist', 'lyricist'],
  ['poet', 'lyricist'],
  ['arranger', 'arranger'],
  ['rights', 'rights'],
]);

/** What programs fill in when the writer gave no title or composer. */
const PLACEHOLDER =
  /^(\[?untitled( score)?\]?|title|subtitle|copyright( ©)?|composer( \/ arranger)?|music21( fragment)?|.*\.(xml|mxl|musicxml))$/i;

const tidy = (text: string | undefined): string => {
  const lines = (text ?? '').split('\n').map((line) => line.replace(/\s+/g, ' ').trim());
  const joined = lines.filter(Boolean).join('\n');
  return PLACEHOLDER.test(joined) ? '' : joined;
};

function statedCredits(root: XmlNode, warn: Warn): Mutable<Credits> {
  const identification = child(root, 'identification');
  const titles = [textOf(child(root, 'work'), 'work-title'), textOf(root, 'movement-title')].map(tidy);
  const [title = '', subtitle = ''] = new Set(titles.filter(Boolean));
  const rights = childrenNamed(identification, 'rights').map(({ text }) => tidy(text));
  const credits = { ...NO_CREDITS, title, subtitle, rights: tidy(rights.join('\n')) };
  for (const creator of childrenNamed(identification, 'creator')) {
    const role = ROLES.get(attribute(creator, 'type')?.toLowerCase() ?? 'composer');
    if (role) credits[role] = tidy(`${credits[role]}\n${creator.text}`);
    else if (tidy(creator.text)) warn('Authors besides the composer, lyricist and arranger are left out');
  }
  return credits;
}

/** Words that the file prints on its first page. */
interface Printed {
  readonly text: string;
  readonly role: Role | undefined;
  readonly fontSize: number;
}

/** Without a stated type, a credit's place says what it is: the composer at the right, the poet at the left. */
function guessRole(words: XmlNode | undefined, text: string, pageHeight: number): Role | undefined {
  const height = numberFrom(attribute(words, 'default-y')) ?? pageHeight;
  if (/©|copyright|public domain/i.test(text) || height < pageHeight / 4) return 'rights';
  if (/^arr(\.|anged)/i.test(text)) return 'arranger';
  const side = attribute(words, 'halign') ?? attribute(words, 'justify');
  return side === 'right' ? 'composer' : side === 'left' ? 'lyricist' : 'title';
}

function printedCredits(root: XmlNode): Printed[] {
  const pageHeight = numberOf(child(child(root, 'defaults'), 'page-layout'), 'page-height') ?? 0;
  return childrenNamed(root, 'credit').flatMap((credit) => {
    const words = childrenNamed(credit, 'credit-words');
    const text = tidy(words.map((each) => each.text).join('\n'));
    const type = textOf(credit, 'credit-type');
    if (!text || /^\d+$/.test(text) || type === 'page number' || type === 'part name') return [];
    if (isOwnFile(root) && placeOfCredit(credit)) return [];
    const first = (attribute(credit, 'page') ?? '1') === '1';
    const role = first ? (type ? ROLES.get(type) : guessRole(words[0], text, pageHeight)) : undefined;
    return [{ text, role, fontSize: numberFrom(attribute(words[0], 'font-size')) ?? 0 }];
  });
}

/** The credits that the file states, filled up from those that it only prints. */
export function readCredits(root: XmlNode, warn: Warn): Credits {
  const printed = printedCredits(root).sort((a, b) => b.fontSize - a.fontSize);
  const largest = printed.find(({ role }) => role === 'title' || role === 'subtitle')?.text;
  const isNumbered = Boolean(textOf(root, 'movement-number'));
  const stated = statedCredits(root, warn);
  const credits: Mutable<Credits> = isOwnFile(root) ? stated : withOwnTitleFirst(stated, largest, isNumbered);
  const isKept = (text: string): boolean =>
    Object.values(credits).some((kept) => lettersOf(kept).includes(lettersOf(text)) || saysTheSame(kept, text));
  for (const { text, role } of printed) {
    if (isKept(text)) continue;
    const free =
      role === 'title' && credits.title && !lettersOf(text).includes(lettersOf(credits.title)) ? 'subtitle' : role;
    // A printed credit that says more than the stated one, such as the composer's dates, takes its place.
    if (free && lettersOf(text).includes(lettersOf(credits[free]))) credits[free] = text;
    else warn('Further texts on the pages, besides title, subtitle, authors and rights, are left out');
  }
  return credits;
}

const encodingOf = (root: XmlNode): XmlNode | undefined => child(child(root, 'identification'), 'encoding');

export const isOwnFile = (root: XmlNode): boolean => textOf(encodingOf(root), 'software') === SOFTWARE;

/** The file promises that it has every beam, so notes without one are meant to have flags. */
export const statesAllBeams = (root: XmlNode): boolean =>
  childrenNamed(encodingOf(root), 'supports').some(
    (each) => attribute(each, 'element') === 'beam' && attribute(each, 'type') === 'yes',
  );

/** The page that a file states, as far as it is usable. Lengths are in tenths of a staff space. */
function statedPage(defaults: XmlNode | undefined): Partial<Style> {
  const [scaling, page] = [child(defaults, 'scaling'), child(defaults, 'page-layout')];
  const tenthMm = (numberOf(scaling, 'millimeters') ?? NaN) / (numberOf(scaling, 'tenths') ?? NaN);
  const size = (name: string, node = page): number => Math.round(tenthMm * (numberOf(node, name) ?? NaN));
  const margin = (side: string): number => size(`${side}-margin`, child(page, 'page-margins'));
  return usablePage({
    staffSpaceMm: Math.round(1000 * tenthMm) / 100,
    pageWidthMm: size('page-width'),
    pageHeightMm: size('page-height'),
    marginTopMm: margin('top'),
    marginRightMm: margin('right'),
    marginBottomMm: margin('bottom'),
    marginLeftMm: margin('left'),
  });
}

/** The page of one of Tutti's own files, or what `foreignStyle` takes of another program's. */
export function readStyle(root: XmlNode, keepsBreaks = false): Style {
  const style: Mutable<Style> = { ...DEFAULT_STYLE };
  if (!isOwnFile(root)) return foreignStyle(statedPage(child(root, 'defaults')), keepsBreaks);
  for (const field of child(child(root, 'identification'), 'miscellaneous')?.children ?? []) {
    const name = attribute(field, 'name')?.replace(/^tutti-/, '') ?? '';
    const value = numberFrom(field.text);
    if (name === 'hideEmptyStaves') style.hideEmptyStaves = true;
    if (name === 'cautionaryAccidentals') style.cautionaryAccidentals = true;
    if (name === 'numberedVerses') style.numberedVerses = true;
    if (name === 'textStyles' && readTextStyles(field.text).length > 0) style.textStyles = readTextStyles(field.text);
    if ((name === 'staffDistance' || name === 'systemDistance') && value !== undefined && value >= 0)
      style[name] = Math.min(value, WIDEST_DISTANCE);
    if (name === 'chordStyle') style.chordStyle = oneOf(field.text, CHORD_STYLES);
    if (name === 'diagramPlace') style.diagramPlace = oneOf(field.text, DIAGRAM_PLACES);
    if (value === undefined || !Object.hasOwn(STYLE_RANGES, name)) continue;
    const [least, most] = STYLE_RANGES[name as StyleNumber];
    style[name as StyleNumber] = Math.max(least, Math.min(most, value));
  }
  return style;
}
