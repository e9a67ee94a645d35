import { Engraver, layOutForPrint } from '@tutti/engraver';
import { NO_CREDITS, withMusic } from '@tutti/score';
import { describe, expect, test } from 'vitest';
import { judgePart } from '../corpus/layout-parts';
import { Example, range } from './example';

const bars = (count, bar = '') => Array(count).fill(bar).join('|');
const BUSY = 'C5/8 D5 E5 F5 G5 F5 E5 D5';
const withPart = (score, index, fields) => ({
  ...score,
  parts: score.parts.with(index, { ...score.parts[index], ...fields }),
});
const partOf = (score, index) => layOutForPrint(score, { part: score.parts[index].id });
const systemsOf = ({ pages }) => pages.flatMap(({ systems }) => systems);
const startsOf = (layout) => systemsOf(layout).map(({ start }) => start);
const itemsOf = (layout) => systemsOf(layout).flatMap(({ drawing }) => drawing.items);
const textsOf = (items) => items.flatMap((item) => item.text ?? []);

/** The staff positions of the small heads, 0 for the bottom line. */
const cuePositions = (layout) =>
  systemsOf(layout).flatMap(({ drawing }) =>
    drawing.items
      .filter(({ glyph, size }) => glyph?.startsWith('notehead') && size < 1)
      .map(({ y }) => Math.round(8 - 2 * (y - drawing.staves[0].y))),
  );

describe("a part's own pages", () => {
  const duo = () => new Example('Violin', 'Viola').music(bars(4, 'C5/1')).music(bars(4, 'C4/1'), 1);

  test('a break stays in the part or the score that has it, but a movement starts in all', () => {
    const { score } = duo().measure(1, { break: 'page' }).measure(3, { break: 'section', onNewPage: true });
    const broken = withPart(score, 1, { breaks: [{ id: score.measures[2].key, kind: 'line' }] });
    const layouts = [layOutForPrint(broken), partOf(broken, 0), partOf(broken, 1)];
    expect(layouts.map(startsOf)).toEqual([
      [0, 1, 3],
      [0, 3],
      [0, 2, 3],
    ]);
    expect(layouts.map(({ pages }) => pages.length)).toEqual([3, 1, 1]);
  });

  test("it does not inherit the conductor's paper or staff size, and can have its own", () => {
    const { score } = duo().style({ pageWidthMm: 297, pageHeightMm: 420, staffSpaceMm: 1.2 });
    const own = withPart(score, 1, { style: { ...score.style, pageWidthMm: 150, staffSpaceMm: 2 } });
    const size = ({ pages, staffSpaceMm }) => [Math.round(pages[0].width * staffSpaceMm), staffSpaceMm];
    expect([layOutForPrint(own), partOf(own, 0), partOf(own, 1)].map(size)).toEqual([
      [297, 1.2],
      [210, 1.7],
      [150, 2],
    ]);
  });

  test('every forced page break holds, and the name is on every page', () => {
    const { score } = duo();
    const breaks = score.measures.slice(1).map(({ key }) => ({ id: key, kind: 'page' }));
    const { pages } = partOf(withPart(score, 1, { breaks }), 1);
    expect(pages.map(({ start }) => start)).toEqual([0, 1, 2, 3]);
    expect(pages.every(({ items }) => textsOf(items).includes('Viola'))).toBe(true);
  });
});

describe('rests in a part', () => {
  const measuresDrawn = (music) => {
    const { score } = new Example('Oboe', 'Cello').music(music);
    return new Set(systemsOf(partOf(score, 0))[0].drawing.measures.map(({ left }) => left)).size;
  };

  test('are gathered also where they are written as shorter ones, once those fill the measure', () => {
    expect(measuresDrawn(`${bars(3, 'r/2 r/4 r/4')} | | C5/1`)).toBe(2);
    expect(measuresDrawn('| | r/4 | | | C5/1')).toBe(4);
  });

  test("that are hidden carry nobody else's fermata", () => {
    const example = new Example('Oboe', 'Cello').music('C3/4 C3 C3/2', 1).mark([1, 2], 'fermata', 'normal');
    const { score } = example.music('C5/4 r/4 r/2').set(1, { hidden: true });
    expect(itemsOf(partOf(score, 0)).filter(({ glyph }) => glyph?.startsWith('fermata'))).toHaveLength(1);
  });
});

describe('page turns', () => {
  test.each([17, 24, 31, 38])('fall on rests that come every %i measures', (count) => {
    const music = bars(11, `${bars(count, BUSY)}|${bars(10)}`);
    const { score } = new Example('Oboe', 'Cello').music(`${music}| C5/1`);
    const layout = partOf(score, 0);
    const turns = layout.pages.filter(({ index }) => index % 2 === 0).slice(0, -1);
    expect(layout.pages.length).toBeGreaterThan(2);
    expect(turns.map(({ end }) => score.measures[end - 1].bars.length)).toEqual(turns.map(() => 0));
    expect(systemsOf(layout).every(({ scale }) => scale === 1)).toBe(true);
  });

  test('without a whole bar of rest, the longest pause serves', () => {
    const { score } = new Example('Oboe', 'Cello').music(`${bars(45, BUSY)} | C5/4 r/4 r/2 | ${bars(60, BUSY)}`);
    expect(partOf(score, 0).pages[0].end).toBe(46);
  });

  test('come before a cue, also one that ends in a general pause', () => {
    for (const count of range(40, 52)) {
      const { score } = new Example('Oboe', 'Cello')
        .music(`${bars(count, BUSY)} | ${bars(14)} | ${bars(40, BUSY)}`)
        .music(bars(count + 13, 'C3/4 D3 E3 F3'), 1);
      expect(cuePositions({ pages: partOf(score, 0).pages.slice(0, 1) }), `${count} measures`).toEqual([]);
    }
  });

  test('a fast tempo needs a longer rest', () => {
    const music = `${bars(36, BUSY)} | ${bars(5)} | ${bars(9, BUSY)} | | ${bars(60, BUSY)}`;
    const endAt = (speed) => {
      const { score } = new Example('Oboe', 'Cello').music(music).measureMark(0, 'tempo', { quartersPerMinute: speed });
      return partOf(score, 0).pages[0].end;
    };
    expect([endAt(50), endAt(300)]).toEqual([51, 41]);
  });
});

describe('cues', () => {
  const TUNE = 'C5/4 D5 E5 F5 | G5/4 F5 E5 D5';
  const trio = (rest = 12) =>
    new Example('Flute', 'Clarinet in B♭', 'Cello')
      .music(`${bars(rest - 2, 'C5/1')} | ${TUNE}`)
      .music(bars(rest, 'C3/1'), 2)
      .music(`${bars(rest)} | G4/1`, 1).score;
  const choosing = (score, choice) => withPart(score, 1, { cues: [{ id: score.measures.at(-1).key, ...choice }] });

  test("show the tune before an entry, named and in the reader's transposition, and stand for nothing in the score", () => {
    const score = trio();
    const layout = partOf(score, 1);
    expect(cuePositions(layout)).toEqual([6, 7, 8, 9, 10, 9, 8, 7]);
    expect(textsOf(itemsOf(layout))).toContain('Flute');
    expect(judgePart(score, score.parts[1].id, layout).entries).toEqual([[12, true]]);
    const layers = itemsOf(layout).flatMap(({ source }) => source?.bar?.layer ?? []);
    expect([...new Set(layers)]).toEqual([score.layers[1].id]);
    expect(layout.score).toBe(score);
  });

  test('are not in the full score, nor after a short rest', () => {
    expect([layOutForPrint(trio()), partOf(trio(11), 1)].flatMap(cuePositions)).toEqual([]);
  });

  test('follow an edit of their source, and other edits there cost the part nothing', () => {
    const [score, engraver] = [trio(), new Engraver()];
    const view = { parts: [score.parts[1].id], multiMeasureRests: true };
    const edited = (music) => engraver.layout(withMusic(score, score.layers[0].id, music), view);
    engraver.layout(score, view);
    const { measures } = engraver.work;
    edited(`${bars(10, 'D5/1')} | ${TUNE}`);
    expect(engraver.work.measures).toBe(measures);
    expect(cuePositions(edited(`${bars(10, 'D5/1')} | A4/4 B4 C5 D5 | E5/2 F5`))).toEqual([4, 5, 6, 7, 8, 9]);
  });

  test('can be added, changed and removed, and move by octaves onto the staff', () => {
    const short = trio(4);
    const low = partOf(choosing(short, { source: short.layers[2].id, length: { n: 1, d: 1 } }), 1);
    expect([cuePositions(low), textsOf(itemsOf(low))]).toEqual([[-1], ['Cello (8vb)']]);
    expect(cuePositions(partOf(choosing(trio(), {}), 1))).toEqual([]);
    expect(cuePositions(partOf(withPart(trio(), 1, { noAutomaticCues: true }), 1))).toEqual([]);
  });

  test('reach back over a general pause, but not into the movement before', () => {
    const example = new Example('Flute', 'Oboe').music(`${bars(8, 'C5/1')} | ${TUNE}`).music(`${bars(13)} | G4/1`, 1);
    expect(cuePositions(partOf(example.score, 1))).toHaveLength(8);
    expect(cuePositions(partOf(example.measure(13, { break: 'section' }).score, 1))).toEqual([]);
  });

  test("an accidental in the cue does not hide the player's own", () => {
    const { score } = new Example('Flute', 'Oboe')
      .music(`${bars(12, 'C5/1')} | F#5/2 r/2`)
      .music(`${bars(12)} | r/2 F#5/2`, 1);
    expect(
      itemsOf(partOf(score, 1)).filter(({ glyph, size }) => glyph === 'accidentalSharp' && size === 1),
    ).toHaveLength(1);
  });
});

describe('the page', () => {
  test('a short piece gets more systems than it needs', () => {
    const { score } = new Example().music(bars(32, 'C5/4 D5 E5/4. F5/8'));
    const [page] = layOutForPrint(score).pages;
    const reflowed = new Engraver().layout(score, { reflowWidth: 110 });
    expect(page.systems.length).toBeGreaterThan(reflowed.pages.length);
    expect(page.systems.at(-1).y / page.height).toBeGreaterThan(0.45);
  });

  test('a short song is set phrase by phrase, with its upbeat on the first line', () => {
    const example = new Example().music(`G4/4 | ${bars(32, 'C5/4. D5/8 E5/4 F5')}`);
    example.measure(0, { length: { n: 1, d: 4 } }).verse(Array(129).fill('long').join(' '));
    expect(startsOf(layOutForPrint(example.score))).toEqual([0, 5, 9, 13, 17, 21, 25, 29]);
  });

  test('a line ends at a repeat that is near, and never with an upbeat', () => {
    const lineStarts = (example) => startsOf(new Engraver().layout(example.score, { reflowWidth: 110 }));
    const tune = () => new Example().music(bars(40, 'C5/4 D5 E5 F5'));
    const [, plain] = lineStarts(tune());
    expect(lineStarts(tune().measure(plain, { repeatEnd: 2 }))).toContain(plain + 1);
    for (const index of range(4, 10)) {
      const example = new Example().music(`${bars(index, 'C5/4 D5 E5 F5')} | G4/4 | ${bars(30, 'C5/4 D5 E5 F5')}`);
      expect(lineStarts(example.measure(index, { length: { n: 1, d: 4 }, uncounted: true }))).not.toContain(index + 1);
    }
  });

  test('a system that starts with an upbeat has a number', () => {
    const { score } = new Example().music('C5/1 | C5/2. | D5/4 | E5/1').measure(2, { uncounted: true, break: 'line' });
    expect(textsOf(itemsOf(layOutForPrint(score)))).toEqual(['(2)']);
  });

  test("no credit is printed twice, and a transcriber's note goes to the foot", () => {
    const credits = { ...NO_CREDITS, title: 'Air', subtitle: 'AIR', composer: 'A. Lee', lyricist: 'A. Lee 1854' };
    const { score } = new Example().with({ credits: { ...credits, arranger: 'Transcribed from the first edition' } });
    const [{ items, height }] = layOutForPrint(score).pages;
    expect(items.map(({ text, y }) => [text, y > height / 2])).toEqual([
      ['Air', false],
      ['A. Lee 1854', false],
      ['Transcribed from the first edition', true],
    ]);
  });
});
