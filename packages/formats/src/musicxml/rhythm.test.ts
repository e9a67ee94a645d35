import { beamGroupsOf, contextsOf, fraction } from '@tutti/score';
import { describe, expect, it } from 'vitest';
import {
  attributes,
  backup,
  direction,
  elementsOf,
  forward,
  notations,
  note,
  partwise,
  ratio,
  readSolo,
  readText,
  rhythmOf,
  time,
} from '../testing/musicxml';

const tuplet = (type: string, number = 1) => notations(`<tuplet type="${type}" number="${number}"/>`);
const beam = (...roles: string[]) => roles.map((role, index) => `<beam number="${index + 1}">${role}</beam>`).join('');
const quarters = (count: number, duration = 1) => note('C4', duration, 'quarter').repeat(count);

function beamsOf(score) {
  const [context] = contextsOf(score);
  return beamGroupsOf(context.bars[0], context).map((group) => group.map(({ index, roles }) => `${index} ${roles}`));
}

describe('durations', () => {
  it('reads a duration without a type as its note value', () => {
    const { score, warnings } = readSolo(attributes(1) + note('C4', 4));
    expect(elementsOf(score)).toMatchObject([{ notehead: 'whole', dots: 0, tuplets: [] }]);
    expect(warnings).toEqual([]);
  });

  it('makes exact thirds and ninths of a rounded triplet inside a triplet', () => {
    const inner =
      note('D4', 107, 'eighth', ratio(9, 4) + tuplet('start', 2)) +
      note('E4', 107, 'eighth', ratio(9, 4)) +
      note('F4', 106, 'eighth', ratio(9, 4) + tuplet('stop', 2));
    const outer =
      note('C4', 320, 'quarter', ratio(3, 2) + tuplet('start')) +
      inner +
      note('G4', 320, 'quarter', ratio(3, 2) + tuplet('stop'));
    const { score, warnings } = readSolo(attributes(480, time(2)) + outer);
    expect(rhythmOf(score)).toEqual([
      'C4 at 0 for 1/6',
      'D4 at 1/6 for 1/18',
      'E4 at 2/9 for 1/18',
      'F4 at 5/18 for 1/18',
      'G4 at 1/3 for 1/6',
    ]);
    expect(elementsOf(score)[2].tuplets).toMatchObject([
      { actual: 3, normal: 2 },
      { actual: 3, normal: 2 },
    ]);
    expect(score.measures[0].length).toBeUndefined();
    expect(warnings).toEqual([]);
  });

  it('starts a second voice exactly under a rounded tuplet note', () => {
    const triplet = note('C5', 341, 'eighth', ratio(3, 2)).repeat(3);
    const { score } = readSolo(
      attributes(1024, time(1)) + triplet + backup(341) + note('C4', 341, 'eighth', `<voice>2</voice>${ratio(3, 2)}`),
    );
    expect(rhythmOf(score, 0, 1)).toEqual(['C4 at 1/6 for 1/12']);
  });

  it('groups triplets that the file does not bracket', () => {
    const { score } = readSolo(attributes(3, time(2)) + note('C4', 1, 'eighth', ratio(3, 2)).repeat(6));
    const ids = elementsOf(score).map(({ tuplets }) => tuplets[0].id);
    expect(ids.map((id) => ids.indexOf(id))).toEqual([0, 0, 0, 3, 3, 3]);
  });

  it('gives a note of zero duration the length of its type, with a warning', () => {
    const { score, warnings } = readSolo(
      attributes(1) + quarters(1) + note('D4', 0, 'quarter') + note('E4', 2, 'half'),
    );
    expect(rhythmOf(score)).toEqual(['C4 at 0 for 1/4', 'D4 at 1/4 for 1/4', 'E4 at 1/2 for 1/2']);
    expect(warnings).toEqual([{ message: expect.stringContaining('duration'), count: 1, measure: '1' }]);
  });

  it.each([
    ['the type', note('D4', 7, 'half')],
    ['the duration', note('D4', 2, 'eighth')],
  ])('believes %s where that fills the measure', (_, doubtful) => {
    const { score, warnings } = readSolo(attributes(1) + doubtful + quarters(2));
    expect(rhythmOf(score)).toEqual(['D4 at 0 for 1/2', 'C4 at 1/2 for 1/4', 'C4 at 3/4 for 1/4']);
    expect(elementsOf(score)[0]).toMatchObject({ notehead: 'half', tuplets: [] });
    expect(warnings).toHaveLength(1);
  });
});

describe('voices', () => {
  it('puts notes that overlap their own voice in a further layer, with a warning', () => {
    const { score, warnings } = readSolo(attributes(1) + note('C5', 4, 'whole') + backup(3) + note('E4', 2, 'half'));
    expect([rhythmOf(score), rhythmOf(score, 0, 1)]).toEqual([['C5 at 0 for 1'], ['E4 at 1/4 for 1/2']]);
    expect(warnings[0].message).toContain('further layer');
  });

  it('keeps a longer note and a doubled note of a chord', () => {
    const { score } = readSolo(
      attributes(1, time(2)) +
        note('C4', 1, 'quarter') +
        note('+G4', 2, 'half') +
        note('D4', 1, 'quarter') +
        note('+D4', 1, 'quarter'),
    );
    expect([0, 1, 2].flatMap((layer) => rhythmOf(score, 0, layer))).toEqual([
      'C4 at 0 for 1/4',
      'D4 at 1/4 for 1/4',
      'G4 at 0 for 1/2',
      'D4 at 1/4 for 1/4',
    ]);
  });

  it('tells apart voices that each staff numbers from 1', () => {
    const on = (staff: number) => note('C4', 4, 'whole', `<voice>1</voice><staff>${staff}</staff>`);
    const { score, warnings } = readText(
      partwise({ Piano: [attributes(1, `${time(4)}<staves>2</staves>`) + on(1) + backup(4) + on(2), on(2)] }),
    );
    expect(score.layers.map(({ name }) => name)).toEqual(['Piano right hand', 'Piano left hand']);
    expect(rhythmOf(score, 1, 1)).toEqual(['C4 at 0 for 1']);
    expect(warnings).toEqual([]);
  });

  it('makes no layer of invisible rests that only carry a dynamic', () => {
    const blank = '<note print-object="no"><rest/><duration>2</duration><voice>2</voice><type>half</type></note>';
    const { score } = readSolo(
      attributes(1) +
        note('C4', 4, 'whole', '<voice>1</voice>') +
        backup(4) +
        blank +
        direction('<dynamics><f/></dynamics>') +
        blank,
    );
    expect(score.layers).toHaveLength(1);
    expect(elementsOf(score)[0].marks).toMatchObject([{ text: 'f', offset: fraction(1, 2) }]);
  });
});

describe('the lengths of measures', () => {
  it.each([2, 3])('stays three beats after a backup, a direction and a forward by %i', (step) => {
    const { score } = readSolo(
      attributes(1, time(3)) + quarters(3) + backup(2) + direction('<words>dolce</words>') + forward(step),
    );
    expect(contextsOf(score)[0].duration).toEqual(fraction(3, 4));
    expect(elementsOf(score).map(({ marks }) => marks.length)).toEqual([0, 1, 0]);
  });

  it.each(['<rest/>', '<rest measure="yes"/>'])("keeps a pickup's %s a quarter rest", (rest) => {
    const pickup = (content: string) => `<measure number="0" implicit="yes">${attributes(1)}${content}</measure>`;
    const { score } = readText(
      partwise({ Flute: [pickup(quarters(1))], Oboe: [pickup(`<note>${rest}<duration>1</duration></note>`)] }),
    );
    expect(score.measures[0]).toMatchObject({ length: fraction(1, 4), uncounted: true });
    expect(elementsOf(score, 0, 1)).toMatchObject([{ kind: 'rest', notehead: 'filled' }]);
    expect(elementsOf(score, 0, 1)[0].wholeBar).toBeUndefined();
  });

  it('leaves a silent measure empty, even where its whole rest is too long', () => {
    const { score } = readSolo(attributes(1, time(3)) + note('r', 3), note('r', 4, 'whole'));
    expect(score.measures.map(({ bars, length }) => [bars.length, length])).toEqual([
      [0, undefined],
      [0, undefined],
    ]);
  });

  it('gives a cadenza in all parts its length, and warns of one long part', () => {
    const { score, warnings } = readText(
      partwise({ Flute: [attributes(1) + quarters(6), quarters(5)], Oboe: [attributes(1) + quarters(6), quarters(4)] }),
    );
    expect(score.measures.map(({ length }) => length)).toEqual([fraction(3, 2), undefined]);
    expect(warnings).toMatchObject([{ measure: '2', count: 1 }]);
  });
});

describe('beams', () => {
  const eighth = (more = '') => note('C4', 2, 'eighth', more);

  it("keeps the file's beams across a beat", () => {
    const { score } = readSolo(
      attributes(4, time(2)) + eighth() + eighth(beam('begin')) + eighth(beam('end')) + eighth(),
    );
    expect(beamsOf(score)).toEqual([['1 begin', '2 end']]);
  });

  it('keeps hooks, broken second beams and a rest under the beam', () => {
    const short = (...roles: string[]) => note('C4', 1, '16th', beam(...roles));
    const { score } = readSolo(
      attributes(4, time(2)) +
        short('begin', 'begin') +
        short('continue', 'end') +
        short('continue', 'forward hook') +
        note('r', 2, 'eighth') +
        eighth(beam('end')),
    );
    expect(beamsOf(score)).toEqual([
      ['0 begin,begin', '1 continue,end', '2 continue,forward hook', '3 continue', '4 end'],
    ]);
  });

  it('beams by meter where the file has no beams', () => {
    const { score } = readSolo(attributes(4, time(2)) + eighth().repeat(4));
    expect(beamsOf(score)).toEqual([
      ['0 begin', '1 end'],
      ['2 begin', '3 end'],
    ]);
  });
});
