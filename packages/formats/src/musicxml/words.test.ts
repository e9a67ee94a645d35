import { expect, it } from 'vitest';
import { attributes, direction, note, partwise, readSolo, readText } from '../testing/musicxml';

const whole = note('C5', 4, 'whole');

it('makes one tempo of bold words and the metronome mark after them', () => {
  const metronome = '<metronome><beat-unit>half</beat-unit><per-minute>50</per-minute></metronome>';
  const words = direction('<words font-weight="bold">Ruhevoll</words>');
  const { score } = readSolo(attributes(1) + words + direction(`<words>(</words>${metronome}<words>)</words>`) + whole);
  expect(score.measures[0].marks).toMatchObject([{ kind: 'tempo', text: 'Ruhevoll ()', perMinute: '50' }]);
});

it('puts a tempo that is only for the top staff there, whichever part has it', () => {
  const tempo = direction('<words>Largo</words>', '<sound tempo="40"/>').replace('<direction', '$& system="only-top"');
  const { score } = readText(partwise({ Horn: [attributes(1) + whole], Tuba: [attributes(1) + tempo + whole] }));
  expect(score.measures[0].marks.map(({ text, staff }) => [text, staff])).toEqual([['Largo', undefined]]);
});

it('puts one that is also for the top staff in both places', () => {
  const tempo = direction('<words>Largo</words>', '<sound tempo="40"/>').replace('<direction', '$& system="also-top"');
  const { score } = readText(partwise({ Horn: [attributes(1) + whole], Tuba: [attributes(1) + tempo + whole] }));
  expect(score.measures[0].marks.map(({ staff, alsoAt }) => [staff, alsoAt])).toEqual([
    [undefined, [score.staves[1].id]],
  ]);
});

it("keeps the two lines of a part's name, and names its layer on one", () => {
  const { score } = readText(partwise({ 'Geige\n  Fiddle': [attributes(1) + whole] }));
  expect([score.parts[0].name, score.layers[0].name]).toEqual(['Geige\nFiddle', 'Geige Fiddle']);
});
