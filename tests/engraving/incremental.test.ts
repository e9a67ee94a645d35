import { Engraver } from '@tutti/engraver';
import {
  cluster,
  countingIds,
  elementsAt,
  keysBetween,
  scoreFromTemplate,
  withElements,
  withItem,
  withMusic,
} from '@tutti/score';
import {
  Random,
  randomChartEdit,
  randomEdit,
  randomGuitarEdit,
  randomPolish,
  SMALL_TEMPLATES,
} from '@tutti/score/testing';
import { describe, expect, test } from 'vitest';
import { audit } from '../corpus/layout-audit';
import { range } from './example';

/** Everything that a layout shows, as text. */
const shown = ({ pages, staffSpaceMm }) =>
  JSON.stringify([
    staffSpaceMm,
    pages.map((page) => [
      [page.top, page.width, page.height, page.start, page.end, page.items],
      page.systems.map(({ drawing, ...place }) => [
        place,
        drawing.strips,
        drawing.faintItems,
        drawing.staves,
        drawing.measures.map(({ key, left, right, timelines, bars }) => [key, left, right, timelines, bars]),
      ]),
    ]),
  ]);

/** Shares nothing with the score, so that no cache anywhere knows it. */
const copyOf = (score) => structuredClone(score);

const SMALL_PAPER = { pageWidthMm: 120, pageHeightMm: 150 };
const PHRASE = 'C5/4 D5 E5/8 F5 G5/4 | A5/2. G5~/4 | G5/8 F5/16 E5 D5/4 r/2 | | | C5/1';

function randomView(score, random) {
  return {
    reflowWidth: random.pick([undefined, undefined, 70]),
    parts: random.chance(0.3) ? [random.pick(score.parts).id] : undefined,
    concertPitch: random.chance(0.3),
    readings: random.chance(0.3)
      ? [{ part: random.pick(score.parts).id, instrument: 'Alto Saxophone', semitones: random.int(-6, 5) }]
      : undefined,
    chordNumbers: random.pick([undefined, undefined, 'nashville', 'roman']),
    multiMeasureRests: random.chance(0.3),
  };
}

const randomStyle = (random) =>
  random.pick([
    { spacing: random.int(3, 7) / 10 },
    { hideEmptyStaves: random.chance(0.7) },
    { pageWidthMm: random.int(110, 160) },
    { textStyles: [{ id: random.pick(['lyrics', 'chord', 'rehearsal']), scale: 1.5 }] },
  ]);

// The last seeds have tablatures, and then charts.
test.each(range(1, 18))('after any run of edits the incremental layout equals a fresh one (seed %i)', (seed) => {
  const [random, newId, engraver] = [new Random(seed), countingIds('e'), new Engraver()];
  const template = scoreFromTemplate(SMALL_TEMPLATES[seed % SMALL_TEMPLATES.length]);
  let score = withMusic(
    { ...template, style: { ...template.style, ...SMALL_PAPER } },
    template.layers[0].id,
    `${PHRASE}|${PHRASE}`,
  );
  let view = seed % 2 ? {} : randomView(score, random);
  const history = [];
  for (let step = 1; step <= 150; step++) {
    history.push(score);
    const roll = random.next();
    if (roll < 0.02) view = randomView(score, random);
    else if (roll < 0.04) score = { ...score, style: { ...score.style, ...randomStyle(random) } };
    else if (roll < 0.08) score = random.pick(history.slice(-6));
    else if (roll < 0.3) score = randomPolish(score, random, newId);
    else score = (seed > 14 ? randomChartEdit : seed > 10 ? randomGuitarEdit : randomEdit)(score, random, newId);
    const layout = engraver.layout(score, view);
    layout.systemOf(random.int(0, score.measures.length - 1));
    if (step % 15 === 0)
      expect(shown(layout) === shown(new Engraver().layout(copyOf(score), view)), `step ${step}`).toBe(true);
  }
  expect(audit(new Engraver().layout(score))).toMatchObject({ headless: [], offPage: [] });
});

test.each(range(1, 4))('in a part with cues, breaks and page turns, it does too (seed %i)', (seed) => {
  const [random, newId, engraver] = [new Random(seed), countingIds('e'), new Engraver()];
  const quartet = scoreFromTemplate('string-quartet');
  const [own, other] = quartet.layers.map(({ id }) => id);
  const part = (times) =>
    Array(times)
      .fill(`${PHRASE}|${PHRASE}${'|'.repeat(14)} r/2 C5/2`)
      .join('|');
  let score = withMusic(withMusic(quartet, own, part(4)), other, Array(17).fill(PHRASE).join('|'));
  score = { ...score, style: { ...score.style, ...SMALL_PAPER } };
  const view = { parts: [score.parts[0].id], multiMeasureRests: seed > 1, concertPitch: seed === 2 };
  const someKey = () => random.pick(score.measures).key;
  const randomLayout = ({ breaks = [], cues = [] }) =>
    random.pick([
      { breaks: withItem(breaks, { id: someKey(), kind: random.pick(['line', 'page']) }) },
      { cues: withItem(cues, { id: someKey(), source: random.pick([other, undefined]), length: { n: 3, d: 1 } }) },
      { style: { ...score.style, ...randomStyle(random) } },
    ]);
  for (let step = 1; step <= 60; step++) {
    score = random.chance(0.15)
      ? { ...score, parts: score.parts.map((each) => ({ ...each, ...randomLayout(each) })) }
      : (random.chance(0.35) ? randomPolish : randomEdit)(score, random, newId);
    const layout = engraver.layout(score, view);
    layout.systemOf(random.int(0, score.measures.length - 1));
    if (step % 10 === 0)
      expect(shown(layout) === shown(new Engraver().layout(copyOf(score), view)), `step ${step}`).toBe(true);
  }
});

describe('in a score of 10,000 measures', () => {
  const [MIDDLE, SEGMENT] = [5000, 8];
  const duet = scoreFromTemplate('piano');
  const [upper, lower] = duet.layers.map(({ id }) => id);
  const tunes = withMusic(
    withMusic(duet, upper, 'C5/4 D5 E5 | F5/8 E5 D5 C5 B4/2 | A4/16 B4 C5 D5 E5/4 F#5/2 | G5/1 | E5/4. D5/8 C5/2'),
    lower,
    'C3/2 G3 | D3/4 E3 F3 G3 | A2/1 | G2/2 G3 | C3/1',
  ).measures;
  const random = new Random(1);
  const measures = keysBetween(undefined, undefined, 10_000).map((key, index) => ({
    ...(index === MIDDLE ? tunes[0] : random.pick(tunes)),
    key,
    startsSegment: index % SEGMENT === 0,
  }));
  const score = { ...duet, measures };
  const barAt = (index) => ({ layer: upper, measure: measures[index].key, slice: 'body' });
  const engraver = new Engraver();

  /** The work that it takes to lay out and draw the middle page again, and that page's systems before and after. */
  function workFor(edited) {
    const before = engraver.layout(score).pageOf(MIDDLE).systems;
    const counted = { ...engraver.work };
    const after = engraver.layout(edited).pageOf(MIDDLE).systems;
    const work = Object.fromEntries(
      Object.entries(engraver.work).map(([stage, count]) => [stage, count - counted[stage]]),
    );
    return {
      work,
      redrawn: after.filter(({ drawing }) => !before.some((old) => old.drawing === drawing)),
      before,
      after,
    };
  }

  const note = cluster({ id: 'new', staff: duet.staves[0].id, notes: [{ id: '0', pitch: 36, alter: 0 }] });
  const entering = (erased) =>
    withElements(score, barAt(MIDDLE), elementsAt(score, barAt(MIDDLE)).toSpliced(1, erased, note));

  test('a note entered in place of another recomputes one measure, and redraws one system', () => {
    const { work, redrawn, after } = workFor(entering(1));
    expect(work).toMatchObject({ cells: 1, measures: 1, spacings: 1, systems: 1, bands: 1 });
    expect(work.breaks).toBeLessThan(5);
    expect(after.length).toBeGreaterThan(3);
    expect(redrawn.map(({ start, end }) => start <= MIDDLE && MIDDLE < end)).toEqual([true]);
  });

  test('a note that moves the breaks recomputes one measure, and redraws only the systems that hold other measures now', () => {
    const { work, before, after } = workFor(entering(0));
    const moved = after.filter(({ start, end }) => !before.some((old) => old.start === start && old.end === end));
    expect(moved.length).toBeGreaterThan(0);
    expect(work).toMatchObject({ cells: 1, measures: 1, spacings: 1, systems: moved.length });
    expect(work.breaks).toBeLessThan(100);
  });

  test('an erased barline recomputes nothing outside its segment', () => {
    const [erased, end] = [MIDDLE + 2, MIDDLE + SEGMENT];
    const edited = range(erased, end - 1).reduce((next, index) => {
      const kept = index === erased ? elementsAt(score, barAt(index)) : [];
      const pulled =
        index + 1 < end ? elementsAt(score, barAt(index + 1)).map((each) => ({ ...each, id: `${each.id}x` })) : [];
      return withElements(next, barAt(index), [...kept, ...pulled]);
    }, score);
    const changed = end - erased;
    expect(workFor(edited).work).toMatchObject({ cells: changed, measures: changed, spacings: changed });
  });
});

test('an edit that leaves the spacing alone redraws only its own part', () => {
  const quartet = scoreFromTemplate('string-quartet');
  const score = quartet.layers.reduce((next, { id }) => withMusic(next, id, 'C4/4 D4 E4 F4 | G4/1'), quartet);
  const engraver = new Engraver();
  const [before, after] = [score, withMusic(score, score.layers[2].id, 'C4/4 E4 D4 F4 | G4/1')].map(
    (each) => engraver.layout(each).systemOf(0).drawing.strips,
  );
  expect(after.slice(0, 4).map(({ items }, index) => items === before[index].items)).toEqual([true, true, false, true]);
});

describe('a layout on a budget', () => {
  const NARROW = { start: 4, end: 8, others: 1 };
  const STEP = { start: 0, end: 0, others: 3 };

  function longScore() {
    const template = scoreFromTemplate('piano');
    const score = { ...template, style: { ...template.style, ...SMALL_PAPER } };
    return withMusic(score, template.layers[0].id, Array(6).fill(PHRASE).join('|'));
  }

  test('does little more than the measures in view, of a new score and of a new spacing', () => {
    const [engraver, score] = [new Engraver(), longScore()];
    expect(engraver.layout(score, {}, NARROW)).toMatchObject({ isComplete: false });
    expect(engraver.work.measures).toBe(9);
    expect(engraver.layout(score).pages.at(-1).end).toBe(36);

    const before = engraver.work.spacings;
    const respaced = engraver.layout({ ...score, style: { ...score.style, spacing: 0.3 } }, {}, NARROW);
    expect([respaced.isComplete, respaced.pages.at(-1).end, engraver.work.spacings - before]).toEqual([false, 36, 5]);
  });

  test.each(range(1, 3))('can be drawn at every step, and ends as a fresh one (seed %i)', (seed) => {
    const [random, newId, engraver] = [new Random(seed), countingIds('e'), new Engraver()];
    let [score, view] = [longScore(), {}];
    for (let step = 1; step <= 40; step++) {
      if (random.chance(0.1)) view = randomView(score, random);
      if (random.chance(0.2)) score = { ...score, style: { ...score.style, ...randomStyle(random) } };
      for (let edits = random.int(1, 5); edits > 0; edits--) score = randomEdit(score, random, newId);
      shown(engraver.layout(score, view, NARROW));
      engraver.catchUp(score, view, STEP);
      if (step % 8 > 0) continue;
      while (!engraver.catchUp(score, view, STEP));
      expect(shown(engraver.layout(score, view, NARROW))).toBe(shown(new Engraver().layout(copyOf(score), view)));
    }
  });
});
