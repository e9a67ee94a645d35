import {
  alignmentOf,
  DEFAULT_STYLE,
  sameValue,
  type Credits,
  type PageText,
  type PartGroup,
  type Score,
  type Style,
  type TextRole,
  type TextStyle,
} from '@tutti/score';
import { block, leaf, optionalLeaf, optionalTag, tag, type Attributes, type Content, type Xml } from '../../xml/write';
import { faceAttributes, JUSTIFICATIONS, writePageText, writeTextStyles } from '../page-texts';
import { TENTHS_PER_SPACE } from '../positions';
import { SOFTWARE } from '../vocabulary';
import { no } from '../write-values';
import { declareInstruments } from './instruments';
import type { PartPlan } from './part-plan';

const POINTS_PER_MM = 72 / 25.4;

/** The settings that differ from the usual ones, for Tutti itself: most have no place in MusicXML. */
const ownSettings = ({ textStyles, ...style }: Style): Content =>
  Object.entries({ ...style, textStyles: textStyles && writeTextStyles(textStyles) }).map(
    ([name, value]: [string, unknown]) =>
      !sameValue(value, DEFAULT_STYLE[name as keyof Style]) &&
      leaf('miscellaneous-field', String(value), { name: `tutti-${name}` }),
  );

function identification({ credits, style }: Score): Xml {
  const supported = ['accidental', 'beam'].map((element) => tag('supports', false, { element, type: 'yes' }));
  return block('identification', [
    (['composer', 'lyricist', 'arranger'] as const).map((type) => optionalLeaf('creator', credits[type], { type })),
    optionalLeaf('rights', credits.rights),
    tag('encoding', [leaf('software', SOFTWARE), supported]),
    optionalTag('miscellaneous', ownSettings(style)),
  ]);
}

const inTenths = (millimetres: number, style: Style): number =>
  Math.round((millimetres / style.staffSpaceMm) * TENTHS_PER_SPACE);

/** Lyrics are two staff spaces to the em. */
const pointsOfLyrics = ({ staffSpaceMm }: Style, { scale = 1 }: TextStyle): number =>
  Math.round(10 * 2 * scale * staffSpaceMm * POINTS_PER_MM) / 10;

function defaults(style: Style): Xml {
  const lyrics = style.textStyles?.find(({ id }) => id === 'lyrics');
  const size = (name: string, millimetres: number): Xml => leaf(name, inTenths(millimetres, style));
  const margins = [
    size('left-margin', style.marginLeftMm),
    size('right-margin', style.marginRightMm),
    size('top-margin', style.marginTopMm),
    size('bottom-margin', style.marginBottomMm),
  ];
  return block('defaults', [
    tag('scaling', [leaf('millimeters', 4 * style.staffSpaceMm), leaf('tenths', 4 * TENTHS_PER_SPACE)]),
    tag('page-layout', [
      size('page-height', style.pageHeightMm),
      size('page-width', style.pageWidthMm),
      tag('page-margins', margins, { type: 'both' }),
    ]),
    style.systemDistance !== undefined &&
      tag('system-layout', leaf('system-distance', style.systemDistance * TENTHS_PER_SPACE)),
    style.staffDistance !== undefined &&
      tag('staff-layout', leaf('staff-distance', style.staffDistance * TENTHS_PER_SPACE)),
    lyrics && tag('lyric-font', false, { 'font-size': pointsOfLyrics(style, lyrics), ...faceAttributes(lyrics.face) }),
  ]);
}

/** Where each credit stands on the first page: its side, its distance below the top margin, and its size in points. */
const CREDIT_PLACES: Readonly<Record<keyof Credits, readonly ['left' | 'center' | 'right', number, number]>> = {
  title: ['center', 0, 22],
  subtitle: ['center', 10, 14],
  composer: ['right', 18, 11],
  lyricist: ['left', 18, 11],
  arranger: ['right', 24, 10],
  rights: ['center', Infinity, 8],
};

/** The same distance for texts on the page. A file cannot say "after the music", so other programs get those at the foot. */
const TEXT_DOWN_MM: Readonly<Record<PageText['place'], number>> = {
  'above-title': -6,
  'under-title': 15,
  foot: Infinity,
  end: Infinity,
};

const CREDIT_ROLES: Readonly<Record<string, TextRole>> = {
  title: 'title',
  subtitle: 'subtitle',
  composer: 'credit',
  lyricist: 'credit',
  arranger: 'credit',
};

function printedCredits({ credits, style, texts = [] }: Score): Content {
  const across = {
    left: style.marginLeftMm,
    center: style.pageWidthMm / 2,
    right: style.pageWidthMm - style.marginRightMm,
  };
  const positionAt = (justify: keyof typeof across, downMm: number): Attributes => {
    const heightMm = Math.max(style.marginBottomMm, style.pageHeightMm - style.marginTopMm - downMm);
    return { 'default-x': inTenths(across[justify], style), 'default-y': inTenths(heightMm, style) };
  };
  const stated = Object.entries(CREDIT_PLACES).map(([role, [justify, downMm, points]]) => {
    const text = credits[role as keyof Credits];
    const { scale = 1, face } = style.textStyles?.find(({ id }) => id === CREDIT_ROLES[role]) ?? {};
    const words = leaf('credit-words', text, {
      ...positionAt(justify, downMm),
      justify,
      valign: 'top',
      'font-size': points * scale,
      ...faceAttributes(face),
    });
    return text !== '' && tag('credit', [leaf('credit-type', role), words], { page: 1 });
  });
  return [
    stated,
    texts.map((text) => writePageText(text, positionAt(JUSTIFICATIONS[alignmentOf(text)], TEXT_DOWN_MM[text.place]))),
  ];
}

function scorePart(plan: PartPlan, index: number): Xml {
  const { name, abbreviation, unlabelled } = plan.part;
  const shown = { 'print-object': no(unlabelled) };
  const content = [
    leaf('part-name', name, shown),
    optionalLeaf('part-abbreviation', abbreviation, shown),
    declareInstruments(plan, index),
  ];
  return block('score-part', content, { id: plan.id });
}

function partList(plans: readonly PartPlan[], groups: readonly PartGroup[]): Xml {
  const place = (id: string): number => plans.findIndex(({ part }) => part.id === id);
  const spans = groups
    .map((group) => ({ group, first: place(group.first), last: place(group.last), number: 0 }))
    .filter(({ first, last }) => first >= 0 && last >= first);
  const open = new Set<number>();
  const start = (span: (typeof spans)[number]): Xml => {
    const { name, symbol, joinsBarlines } = span.group;
    do span.number++;
    while (open.has(span.number));
    open.add(span.number);
    const content = [
      optionalLeaf('group-name', name),
      leaf('group-symbol', symbol),
      leaf('group-barline', joinsBarlines ? 'yes' : 'no'),
    ];
    return tag('part-group', content, { type: 'start', number: span.number });
  };
  const stop = ({ number }: (typeof spans)[number]): Content =>
    open.delete(number) && tag('part-group', false, { type: 'stop', number });
  return block(
    'part-list',
    plans.map((plan, index) => [
      spans.filter(({ first }) => first === index).map(start),
      scorePart(plan, index),
      spans
        .filter(({ last }) => last === index)
        .reverse()
        .map(stop),
    ]),
  );
}

/** All that comes before the music. The parts must have been written, so that their drums are known. */
export const writeHeader = (score: Score, plans: readonly PartPlan[]): Content => [
  optionalTag('work', optionalLeaf('work-title', score.credits.title)),
  score.credits.title !== '' && optionalLeaf('movement-title', score.credits.subtitle),
  identification(score),
  defaults(score.style),
  printedCredits(score),
  partList(plans, score.groups),
];
