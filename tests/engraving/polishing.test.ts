import { boxOfAll, Engraver, handlesOf } from '@tutti/engraver';
import { ADJUSTMENT_IDS, NO_CREDITS } from '@tutti/score';
import { describe, expect, test } from 'vitest';
import { Example, range } from './example';

const TUNE = 'C5/4 D5 E5 F5 | G5~/2 G5 | C5/1';
const SHIFT = { x: 1.5, y: 1 };

const layoutOf = ({ score }, view = {}) => new Engraver().layout(score, view);
const drawingOf = (example, view?) => layoutOf(example, view).systemOf(0).drawing;
const bars = (count) => Array(count).fill('C5/8 D5 E5 F5 G5 F5 E5 D5').join('|');

/** The items of one kind of thing, with y from the top of the first staff. */
function itemsOf(example, kind, view?, list = 'items') {
  const drawing = drawingOf(example, view);
  const isSyllable = (item) => item.kind === 'text' && item.source?.kind === 'element';
  const items = drawing[list].filter((item) => (kind === 'syllable' ? isSyllable(item) : item.source?.kind === kind));
  return { items, staffY: drawing.staves[0].y };
}

function boxOfKind(...what) {
  const { items, staffY } = itemsOf(...what);
  const { left, right, top, bottom } = boxOfAll(items);
  return { left, right, top: top - staffY, bottom: bottom - staffY };
}

const rounded = (value) => Math.round(100 * value) / 100 + 0;
const moveBetween = (a, b) => ({ x: rounded(b.left - a.left), y: rounded(b.top - a.top) });
const tune = (...instruments) => new Example(...instruments).music(TUNE);

const THINGS = [
  ['a dynamic', 'mark', (fields) => tune().mark(1, 'dynamic', { text: 'p', ...fields })],
  ['a staccato', 'mark', (fields) => tune().mark(1, 'articulation', { name: 'staccato', ...fields })],
  ['held figures', 'mark', (fields) => tune().mark(1, 'figures', { figures: ['6_'], ...fields })],
  [
    'a dynamic on a small staff',
    'mark',
    (fields) =>
      tune()
        .staff(0, { size: 'small' })
        .mark(1, 'dynamic', { text: 'p', ...fields }),
  ],
  ['a tempo', 'measure-mark', (fields) => tune().measureMark(1, 'tempo', { text: 'Lento', ...fields })],
  ...['slur', 'crescendo', 'octave', 'pedal', 'trill', 'glissando'].map((kind) => [
    `a line (${kind})`,
    'spanner',
    (fields) => tune().span(kind, 0, 3, fields),
  ]),
];

describe.each(THINGS)('%s', (_, kind, make) => {
  test('moves from its automatic place by its shift', () => {
    expect(moveBetween(boxOfKind(make({}), kind), boxOfKind(make({ shift: SHIFT }), kind))).toEqual(SHIFT);
  });

  test('is only a faint item once it is hidden, and takes no room', () => {
    const hidden = make({ hidden: true });
    expect(itemsOf(hidden, kind).items).toEqual([]);
    expect(itemsOf(hidden, kind, {}, 'faintItems').items.length).toBeGreaterThan(0);
    expect(drawingOf(hidden).height).toBe(drawingOf(tune().with({ staves: hidden.score.staves })).height);
  });
});

test('hidden notes, rests and syllables and forced breaks are faint, and a score without them has nothing faint', () => {
  const example = () => new Example().music('C5/4 r E5+G5 F5 | G5/1').verse('la . . lo');
  expect(drawingOf(example()).faintItems).toEqual([]);
  const hidden = example().set([0, 1], { hidden: true }).note(2, { hidden: true }, 1).measure(1, { break: 'line' });
  const [{ bars: all, ...first }, ...others] = hidden.score.measures;
  const hide = (element) => (element.text === 'lo' ? { ...element, hidden: true } : element);
  hidden.with({
    measures: [{ ...first, bars: all.map((bar) => ({ ...bar, elements: bar.elements.map(hide) })) }, ...others],
  });
  const { faintItems } = drawingOf(hidden);
  expect(faintItems.flatMap(({ glyph, text }) => glyph ?? text ?? [])).toEqual([
    'noteheadBlack',
    'restQuarter',
    'noteheadBlack',
    'lo',
  ]);
  expect(faintItems.at(-2).source).toEqual({ kind: 'break', measure: first.key });
});

describe('each handle moves by its own adjustment', () => {
  const CURVES = [
    ['slur', 'spanner', (curve) => tune().span('slur', 0, 3, { curve })],
    ['tie', 'tie', (tieCurve) => tune().note(4, { tieCurve })],
    ['hairpin', 'spanner', (curve) => tune().span('crescendo', 0, 3, { curve })],
  ];
  test.each(CURVES)('of a %s', (name, kind, make) => {
    const handles = (curve) => {
      const { items, staffY } = itemsOf(make(curve), kind);
      return Object.fromEntries(handlesOf(items).map((each) => [each.name, { left: each.x, top: each.y - staffY }]));
    };
    const usual = handles(undefined);
    expect(Object.keys(usual)).toEqual(['start', 'end', 'arch'].slice(0, name === 'hairpin' ? 2 : 3));
    for (const handle of Object.keys(usual)) {
      const moved = handles({ [handle]: SHIFT });
      const { x, y } = moveBetween(usual[handle], moved[handle]);
      expect([x, y]).toEqual([expect.closeTo(SHIFT.x, 1), expect.closeTo(SHIFT.y, 1)]);
      const other = handle === 'start' ? 'end' : 'start';
      expect(moveBetween(usual[other], moved[other])).toEqual({ x: 0, y: 0 });
    }
  });

  test('and not the ends at which a line break cuts it', () => {
    const halves = (curve) => {
      const { pages } = layoutOf(tune().measure(1, { break: 'line' }).span('slur', 0, 5, { curve }));
      return pages[0].systems.map(({ drawing }) =>
        boxOfAll(drawing.items.filter(({ source }) => source?.kind === 'spanner')),
      );
    };
    const [usual, moved] = [halves(undefined), halves({ start: { x: 1, y: 0 }, end: { x: 2, y: 0 } })];
    expect(
      moved.flatMap(({ left, right }, at) => [left - usual[at].left, right - usual[at].right].map(rounded)),
    ).toEqual([1, 0, 0, 2]);
  });
});

describe('others make room', () => {
  const dynamic = (shift, ...instruments) => tune(...instruments).mark(0, 'dynamic', { text: 'p', shift });

  test('the next staff, for a dynamic that is moved down', () => {
    const example = dynamic({ x: 0, y: 8 }, 'Flute', 'Oboe');
    const [upper, lower] = drawingOf(example).staves;
    expect(lower.y - upper.y).toBeGreaterThan(boxOfKind(example, 'mark').bottom);
  });

  test('a hairpin, for a dynamic that is moved along it', () => {
    const example = dynamic({ x: 1, y: 0 }).span('crescendo', 0, 3);
    expect(boxOfKind(example, 'spanner').left).toBeGreaterThan(boxOfKind(example, 'mark').right);
  });

  test('words of the same row, for a dynamic that is moved onto them', () => {
    const { items } = itemsOf(
      dynamic({ x: 7, y: 0 }).mark(1, 'text', { text: 'dolcissimo', italic: true, placement: 'below' }),
      'mark',
    );
    const [sign, words] = ['glyph', 'text'].map((kind) => boxOfAll(items.filter((item) => item.kind === kind)));
    expect(words.left < sign.left && sign.right < words.right).toBe(true);
    expect(words.top).toBeGreaterThan(sign.bottom);
  });

  test('but a mark stays on the page', () => {
    expect(boxOfKind(dynamic({ x: -50, y: 0 }), 'mark').left).toBeCloseTo(-3);
  });
});

test("a part shows the score's adjustments until it has its own, which the score does not show", () => {
  const example = tune('Flute', 'Oboe').mark(1, 'dynamic', { text: 'p', shift: SHIFT });
  const { parts, layers, measures } = example.score;
  const view = { parts: [parts[0].id] };
  const [inScore, inPart] = [boxOfKind(example, 'mark'), boxOfKind(example, 'mark', view)];
  const id = ADJUSTMENT_IDS.mark(layers[0].id, measures[0].bars[0].elements[1].id, 'm0');
  example.with({ parts: parts.with(0, { ...parts[0], adjustments: [{ id, shift: { x: 0, y: 3 } }] }) });
  expect(boxOfKind(example, 'mark')).toEqual(inScore);
  expect(moveBetween(inPart, boxOfKind(example, 'mark', view))).toEqual({ x: -1.5, y: 2 });
});

describe('text styles', () => {
  const WORDS = {
    title: 'Title',
    subtitle: 'Subtitle',
    credit: 'Composer',
    movement: 'Movement',
    'part-name': 'Flute',
    'measure-number': '2',
    tempo: 'Lento',
    rehearsal: 'A',
    lyrics: 'la',
    chord: 'C',
    expression: 'dolce',
    'staff-text': 'pizz.',
    fingering: '4',
    'page-text': 'Note',
  };
  const example = () =>
    tune('Flute', 'Oboe')
      .with({
        credits: { ...NO_CREDITS, title: 'Title', subtitle: 'Subtitle', composer: 'Composer' },
        texts: [{ id: '1', text: 'Note', place: 'end' }],
      })
      .measure(0, { movementTitle: 'Movement' })
      .measure(1, { break: 'line' })
      .measureMark(0, 'tempo', { text: 'Lento' })
      .measureMark(1, 'rehearsal', { text: 'A' })
      .mark(0, 'chord', { root: { step: 0, alter: 0 }, quality: 'major' })
      .mark(1, 'text', { text: 'dolce', italic: true })
      .mark(2, 'text', { text: 'pizz.' })
      .mark(3, 'fingering', { text: '4' })
      .verse('la');
  const looksOf = (styled) => {
    const [page] = layoutOf(styled).pages;
    const items = [...page.items, ...page.systems.flatMap(({ drawing }) => drawing.items)];
    return Object.entries(WORDS).map(([role, words]) => ({ role, ...items.find(({ text }) => text === words) }));
  };

  test.each(Object.keys(WORDS))('that of %s changes this text and no other', (id) => {
    const usual = looksOf(example());
    const styled = looksOf(example().style({ textStyles: [{ id, scale: 1.5, face: 'bold-italic' }] }));
    const changed = styled.flatMap(({ role, size, face }, at) =>
      size === usual[at].size && face === usual[at].face ? [] : [[role, rounded(size / usual[at].size), face]],
    );
    expect(changed).toEqual([[id, 1.5, 'bold-italic']]);
  });

  test('notes are spaced for larger lyrics', () => {
    const sung = new Example()
      .music(bars(4))
      .verse(Array(32).fill('strength').join(' '))
      .style({ textStyles: [{ id: 'lyrics', scale: 1.5 }] });
    const boxes = itemsOf(sung, 'syllable').items.map((item) => boxOfAll([item]));
    expect(boxes.slice(1).filter(({ left }, at) => left < boxes[at].right)).toEqual([]);
  });
});

test('distances that are set are kept exactly, also on a page with room to spare', () => {
  const example = new Example('Flute', 'Oboe').music(bars(60)).style({ staffDistance: 8, systemDistance: 24 });
  const { pages } = layoutOf(example);
  const tops = pages[0].systems.flatMap(({ y, drawing }) => drawing.staves.map((staff) => y + staff.y));
  expect(tops.slice(1, 5).map((y, at) => rounded(y - tops[at] - 4))).toEqual([8, 24, 8, 24]);
});

test('verses are numbered in one column, but not where one is sung alone or has its number typed', () => {
  const example = tune()
    .measure(1, { break: 'line' })
    .verse('Praise God from whom all . flow')
    .verse('All folk')
    .verse('3.~For why');
  const numbers = layoutOf(example.style({ numberedVerses: true })).pages[0].systems.map(({ drawing }) =>
    drawing.items.filter(({ text }) => /^\d\.$/.test(text)),
  );
  expect(numbers.map((each) => each.map(({ text }) => text))).toEqual([['1.', '2.'], []]);
  expect(numbers[0][0].x).toBe(numbers[0][1].x);
});

describe('texts on the page', () => {
  const verse = (lines) =>
    range(1, lines)
      .map((line) => `Line ${line} of a verse`)
      .join('\n');
  const boxOfText = (page, id) => boxOfAll(page.items.filter(({ source }) => source?.text === id));

  test.each([
    [2, 4],
    [36, 12],
    [40, 30],
    [80, 300],
  ])('after %i measures, %i lines follow the last system and stay on its page', (count, lines) => {
    const example = new Example().music(bars(count)).with({ texts: [{ id: 'a', place: 'end', text: verse(lines) }] });
    const page = layoutOf(example).pages.at(-1);
    const [last, { top, bottom }] = [page.systems.at(-1), boxOfText(page, 'a')];
    expect(top).toBeGreaterThan(last.y + last.height);
    expect(bottom).toBeLessThan(page.height - 15 / 1.7);
    expect(last.scale).toBe(1);
  });

  test('they get a page of their own where one system fills the last', () => {
    const example = new Example(...Array(14).fill('Violin'))
      .music(bars(2))
      .with({ texts: [{ id: 'a', place: 'end', text: verse(20) }] });
    const layout = layoutOf(example);
    expect(layout.pages.map(({ systems }) => systems.map(({ scale }) => scale))).toEqual([[1], []]);
    expect([layout.pageOf(1).index, boxOfText(layout.pages[1], 'a').top < 20]).toEqual([0, true]);
  });

  test('those at the left and the right stand side by side, and the music keeps clear of all', () => {
    const texts = [
      { id: 'a', place: 'above-title', text: 'For Ann', shift: { x: 0, y: 5 } },
      { id: 'b', place: 'foot', text: verse(6), align: 'left' },
      { id: 'c', place: 'foot', text: verse(2), align: 'right' },
    ];
    const [page] = layoutOf(new Example().music(bars(80)).with({ texts })).pages;
    const [a, b, c] = texts.map(({ id }) => boxOfText(page, id));
    const last = page.systems.at(-1);
    expect([a.bottom < page.systems[0].y, last.y + last.height < b.top, b.top === c.top, b.right < c.left]).toEqual([
      true,
      true,
      true,
      true,
    ]);
  });
});
