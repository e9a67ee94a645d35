import { readTutti, ScoreDocument, writeTutti } from '@tutti/document';
import { Engraver, positionOnStaff } from '@tutti/engraver';
import { readScore, writeScore } from '@tutti/formats';
import { withMusic } from '@tutti/score';
import { describe, expect, test } from 'vitest';
import { auditCurves } from '../corpus/curve-audit';
import { CURVE_RULES } from './curve-rules';
import { Example } from './example';
import { STAFF_RULES } from './staff-rules';

const layOut = (score) => new Engraver().layout(score, { reflowWidth: 100 });
const drawingOf = (layout) => layout.systemOf(0).drawing;
const elementsOf = ({ measures }) => measures.flatMap(({ bars }) => bars.flatMap(({ elements }) => elements));

describe('the audit of curves', () => {
  test.each(Object.entries(CURVE_RULES))('finds nothing in %s', (_, { score }) => {
    expect(auditCurves(layOut(score))).toMatchObject({ struck: [], covered: [] });
  });

  test('finds a slur and a beam that were moved onto the heads', () => {
    const system = layOut(new Example().music('G4/8 G4 G4 G4').span('slur', 0, 3).score).systemOf(0);
    const { items, measures } = system.drawing;
    const { y } = items.find(({ glyph }) => glyph === 'noteheadBlack');
    const onHeads = ({ points }) => points.map((value, at) => (at % 2 ? value - points[1] + y : value));
    const moved = items.map((item) => (item.kind === 'path' ? { ...item, points: onHeads(item) } : item));
    const found = auditCurves({ pages: [{ systems: [{ ...system, drawing: { items: moved, measures } }] }] });
    expect([found.curves, found.struck.length, found.covered.length]).toEqual([1, 1, 4]);
  });
});

describe.each([
  ['a .tutti file', (score) => readTutti(writeTutti(ScoreDocument.fromScore(score))).score],
  ['MusicXML', async (score) => readScore(Buffer.from(await writeScore(score, 'musicxml'))).score],
])('%s keeps', (_, through) => {
  const each = (pick) => (score) => elementsOf(score).flatMap((element) => pick(element) ?? []);
  const sizes = ({ staves }) => staves.flatMap(({ size }) => size ?? []);
  test.each([
    ['feathered-beams', each(({ feather }) => feather), ['faster', 'slower']],
    ['beams-over-barlines', each(({ beamFromBefore }) => beamFromBefore), [true, true]],
    ['small-staff', sizes, ['small']],
    ['ossia', sizes, ['ossia']],
    ['changes-of-staff-lines', each(({ clef }) => clef?.lines), [1, 5]],
    ['figured-bass-lines', each(({ marks }) => marks?.[0]?.figures?.join(' ')), ['6_', '6 5', '5_ 4', '_ 3']],
    ['cautionary-accidentals', ({ style }) => style.cautionaryAccidentals, true],
    ['elision-and-italics', each(({ italic, text }) => italic && text), ['sing', 'my', 'heart']],
  ])('%s', async (name, pick, expected) => {
    expect(pick(await through({ ...STAFF_RULES, ...CURVE_RULES }[name].score))).toEqual(expected);
  });
});

test('a cautionary accidental follows an edit in the measure before, and the setting', () => {
  const { score } = new Example().music('F4/1 | F4/1').style({ cautionaryAccidentals: true });
  const engraver = new Engraver();
  const naturals = (next) =>
    drawingOf(engraver.layout(next)).items.filter(({ glyph }) => glyph === 'accidentalNatural');
  const sharpened = withMusic(score, score.layers[0].id, 'F#4/1');
  const edited = { ...score, measures: score.measures.with(0, sharpened.measures[0]) };
  const switchedOff = { ...edited, style: { ...edited.style, cautionaryAccidentals: undefined } };
  expect([score, edited, switchedOff, edited].map((next) => naturals(next).length)).toEqual([0, 1, 0, 1]);
});

test('a point on a head of a small staff gives the position of that head', () => {
  const { items, staves } = drawingOf(layOut(new Example().music('C6/1').staff(0, { size: 'small' }).score));
  expect(positionOnStaff(staves[0], items.find(({ glyph }) => glyph === 'noteheadWhole').y)).toBe(12);
});

test('an ossia takes no room in a system where it has no notes', () => {
  const { score } = new Example('Flute', 'Flute').music('C5/1', 1).staff(0, { size: 'ossia' });
  expect(drawingOf(layOut(score)).staves.map(({ staff }) => staff)).toEqual([score.staves[1].id]);
});

test('an ossia is not played', async () => {
  const { score } = STAFF_RULES.ossia;
  const played = readScore(Buffer.from(await writeScore(score, 'mid'))).score;
  expect(elementsOf(played).filter(({ notes }) => notes?.length)).toHaveLength(6);
});
