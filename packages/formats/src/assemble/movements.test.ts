import { describe, expect, it } from 'vitest';
import { writeMusicXml } from '../musicxml/write';
import { readScore } from '../read';
import { attributes, direction, note, partwise, readText } from '../testing/musicxml';

const WHOLE = note('C4', 4, 'whole');
const FINAL = '<barline location="right"><bar-style>light-heavy</bar-style></barline>';
const NEW_LINE = '<print new-system="yes"/>';
const words = (text) => direction(`<words>${text}</words>`);
const twoMeasures = (before, after, header?) =>
  partwise({ Flute: [attributes(1) + WHOLE + before, after + WHOLE] }, header);
const movementsOf = (score) => score.measures.map((measure) => [measure.break, measure.movementTitle]);
const kept = (text) => readScore(new TextEncoder().encode(text), { keepBreaks: true }).score;
const NONE_FOUND = [
  [undefined, undefined],
  [undefined, undefined],
];

describe('movements', () => {
  it.each([
    [
      'a heading',
      FINAL,
      words('II. Romanze'),
      [
        [undefined, undefined],
        ['section', 'II. Romanze'],
      ],
    ],
    [
      'a new line with a tempo',
      FINAL,
      NEW_LINE + words('Adagio'),
      [
        [undefined, 'I'],
        ['section', 'II'],
      ],
    ],
    ['not a new tempo alone', FINAL, words('Adagio'), NONE_FOUND],
    ['not a string number', '', NEW_LINE + words('II'), NONE_FOUND],
    ['not a trio after "Fine"', words('Fine') + FINAL, NEW_LINE + words('Andante'), NONE_FOUND],
  ])('are found by %s', (_, before, after, found) => {
    expect(movementsOf(readText(twoMeasures(before, after)).score)).toEqual(found);
  });

  it('have their heading also after a double barline, where the numbers start again', () => {
    const double = FINAL.replace('light-heavy', 'light-light');
    const text = partwise({ Flute: [attributes(1) + WHOLE, WHOLE + double, words('IV.  Finale') + WHOLE] });
    expect(movementsOf(readText(text).score)[2]).toEqual([undefined, undefined]);
    expect(movementsOf(readText(text.replace('number="3"', 'number="1"')).score)[2]).toEqual(['section', 'IV. Finale']);
  });

  it('have their heading only once, and come back from a file of their own', () => {
    const score = kept(twoMeasures(FINAL, `<print new-page="yes"/>${words('No. 2 Aria')}`));
    expect(score.measures[1]).toMatchObject({ marks: [], bars: [{ elements: [{ marks: [] }] }], onNewPage: true });
    for (const movementTitle of ['<Aria> & more', undefined]) {
      const measures = score.measures.map((measure) => ({ ...measure, movementTitle }));
      const back = readScore(writeMusicXml({ ...score, measures }, {}));
      expect([movementsOf(back.score), back.warnings]).toEqual([movementsOf({ measures }), []]);
      expect(back.score.measures[1]).toMatchObject({
        marks: [],
        bars: [{ elements: [{ marks: [] }] }],
        onNewPage: true,
      });
    }
  });
});

it("keeps a file's breaks on request, with the page that they were made for", () => {
  const scaling = '<scaling><millimeters>6</millimeters><tenths>40</tenths></scaling>';
  const page = '<page-layout><page-height>1600</page-height><page-width>1200</page-width></page-layout>';
  const text = twoMeasures('', NEW_LINE, `<defaults>${scaling}${page}</defaults>`);
  expect(readText(text).score).toMatchObject({ style: { staffSpaceMm: 1.7, pageWidthMm: 210 } });
  expect(readScore(new TextEncoder().encode(text)).hasDroppedBreaks).toBe(true);
  expect(kept(text)).toMatchObject({
    measures: [{}, { break: 'line' }],
    style: { staffSpaceMm: 1.5, pageWidthMm: 180 },
  });
});

it.each([
  [4, 1.4, 210],
  [18, 1.3, 210],
  [30, 1.2, 297],
])('sets %i staves at %f mm on paper %i mm wide', (count, staffSpaceMm, pageWidthMm) => {
  const parts = Array.from({ length: count }, (_, index) => [`Violin ${index}`, [attributes(1) + WHOLE]]);
  expect(readText(partwise(Object.fromEntries(parts))).score.style).toMatchObject({ staffSpaceMm, pageWidthMm });
});

it("puts a song's own title before that of its collection", () => {
  const titles = (piece) =>
    readText(
      twoMeasures(
        '',
        '',
        `<work><work-title>Op. 7</work-title></work><movement-number>1</movement-number><movement-title>${piece}</movement-title>`,
      ),
    ).score.credits;
  expect(titles('Evening')).toMatchObject({ title: 'Evening', subtitle: 'Op. 7' });
  expect(titles('Allegro')).toMatchObject({ title: 'Op. 7', subtitle: 'Allegro' });
});
