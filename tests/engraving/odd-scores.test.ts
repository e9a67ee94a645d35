import { Engraver } from '@tutti/engraver';
import { BLANK_SCORE, fraction, NO_CREDITS, SPANNER_KINDS, syllable, withElements, ZERO } from '@tutti/score';
import { expect, test } from 'vitest';
import { audit } from '../corpus/layout-audit';
import { Example, range } from './example';

const solo = (text = 'C5/4 D5 E5 F5 | G5/2 A5') => new Example().music(text);
const [WORD, ESSAY] = ['W'.repeat(2000), 'word '.repeat(400)];
const NO_MARGINS = { marginTopMm: 0, marginRightMm: 0, marginBottomMm: 0, marginLeftMm: 0 };
const WIDE_MARGINS = { marginTopMm: 40, marginRightMm: 40, marginBottomMm: 40, marginLeftMm: 40 };
const credits = (text) => Object.fromEntries(Object.keys(NO_CREDITS).map((name) => [name, text]));

function straySyllables() {
  const { score } = solo();
  const follows = { layer: 'gone', element: 'gone', onset: fraction(99, 1) };
  const words = [
    syllable({ id: 'a', staff: 'staff', text: 'la' }),
    syllable({ id: 'b', staff: 'gone', text: 'lo', follows }),
  ];
  return { score: withElements(score, { layer: 'melody', measure: score.measures[1].key, slice: 'body' }, words) };
}

const nowhere = { layer: 'gone', measure: 'zz', onset: ZERO, element: 'gone' };
const wordy = (text) =>
  ['tempo', 'rehearsal', 'text']
    .reduce((example, kind) => example.measureMark(1, kind, { text }), solo())
    .mark(3, 'text', text)
    .mark(3, 'dynamic', text)
    .mark(3, 'fingering', text)
    .mark(3, 'figures', { figures: [text] })
    .mark(3, 'chord', { quality: 'other', text })
    .span('dashes', 2, 5, { text })
    .span('bracket', 2, 5, { text })
    .measure(1, { endingStart: { numbers: [1], text } })
    .with({ credits: credits(text), parts: [{ id: 'part', name: text, abbreviation: text }] });

const ODD_SCORES = {
  'no staves': { score: BLANK_SCORE },
  'no layers': new Example().with({ layers: [] }),
  'only a lyrics staff': solo().staff(0, { kind: 'lyrics' }),
  'a staff of no lines': solo().staff(0, { lines: 0 }),
  'syllables on a five-line staff and on none': straySyllables(),
  'spanners that end before they start': SPANNER_KINDS.reduce(
    (example, kind) => example.span(kind, 4, 1).span(kind, 3, 2),
    solo(),
  ),
  'spanners of no length': SPANNER_KINDS.reduce((example, kind) => example.span(kind, 3, 3), solo()),
  'spanners to nothing': SPANNER_KINDS.reduce((example, kind) => example.span(kind, 1, 2, { to: nowhere }), solo()),
  'the lowest and highest pitches': solo().note(0, { pitch: 0 }).note(1, { pitch: 127, alter: 9 }).span('slur', 0, 1),
  'a measure of 2,000 notes': solo('C#5/64 D5 '.repeat(1000)),
  'a hundred grace notes': solo(`${'gC5/16 '.repeat(100)} C5/1 gD5/8`),
  'a chord of every pitch': solo().set(0, {
    notes: range(0, 127).map((pitch) => ({ id: `${pitch}`, pitch, alter: 1 })),
  }),
  'a very long measure': solo().measure(0, { length: fraction(100_000, 1), meter: { beats: 999, unit: 1 } }),
  'a very short measure': solo('s/4 | C5')
    .set(0, { grace: 'appoggiatura' })
    .measure(0, { length: fraction(1, 2 ** 30) }),
  'absurd tuplets': solo('997:2( 991:3( 983:5( C5/256 D5 ) E5 ) F5 ) 1:999( G5/1 )'),
  'far offsets': solo()
    .set(0, { xoffset: -500 })
    .set(5, { xoffset: 500 })
    .mark(1, 'dynamic', { text: 'f', offset: fraction(50, 1) }),
  'one endless word everywhere': wordy(WORD),
  'an essay everywhere': wordy(ESSAY),
  'endless syllables': solo().verse(`${WORD} . . ${WORD}- ${WORD}_`),
  'twelve voices': range(1, 11).reduce((example) => example.voice('C5/4. r/8 D#5/2 | R'), solo()),
  'a hundred staves': new Example(...Array(100).fill('Violin')).music('C5/1'),
  'no margins': solo()
    .with({ credits: credits('Word') })
    .measure(1, { break: 'page' })
    .style(NO_MARGINS),
  'hardly any page': new Example('Piano', 'Violin')
    .music('C5/1 | C5')
    .style({ ...WIDE_MARGINS, pageWidthMm: 100, pageHeightMm: 100, staffSpaceMm: 5 }),
};

test.each(Object.entries(ODD_SCORES))(
  'a score with %s lays out, with every head and nothing off the page',
  (_, { score }) => {
    for (const view of [{}, { reflowWidth: 60, multiMeasureRests: true }]) {
      const layout = new Engraver().layout(score, view);
      expect(audit(layout)).toMatchObject({ headless: [], offPage: [] });
      const measures = layout.pages.flatMap(({ systems }) => systems.flatMap(({ drawing }) => drawing.measures));
      expect(measures.map(({ key }) => key)).toEqual(score.measures.map(({ key }) => key));
    }
  },
);

test('the audit finds heads that are pushed onto each other, and ink that leaves the page', () => {
  const layout = new Engraver().layout(solo().score);
  const [page] = layout.pages;
  const [system] = page.systems;
  const head = system.drawing.items.find(({ glyph }) => glyph === 'noteheadBlack');
  const items = [head, { ...head, x: head.x + 0.4 }, { ...head, x: -100 }];
  const drawing = { items, staves: system.drawing.staves, measures: system.drawing.measures };
  const { headless, overlaps, offPage } = audit({
    ...layout,
    pages: [{ ...page, items: [], systems: [{ ...system, drawing }] }],
  });
  expect([headless.length, overlaps.length, offPage.length]).toEqual([5, 1, 1]);
});

test('a syllable that spells its hyphen out gets no second one', () => {
  const linesIn = (verse) =>
    new Engraver()
      .layout(solo().verse(verse).score)
      .systemOf(0)
      .drawing.items.filter(({ kind }) => kind === 'line').length;
  expect(linesIn('re- viens')).toBe(linesIn('re viens') + 1);
  expect(linesIn('re- -viens')).toBe(linesIn('re viens'));
});

test('a slur that starts and ends at one note is not drawn', () => {
  const slursOf = (last) =>
    new Engraver()
      .layout(solo().span('slur', 1, last).score)
      .systemOf(0)
      .drawing.items.filter(({ source }) => source?.kind === 'spanner');
  expect([slursOf(2).length, slursOf(1).length]).toEqual([1, 0]);
});
