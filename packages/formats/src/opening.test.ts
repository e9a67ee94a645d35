import { strToU8, zipSync } from 'fflate';
import { expect, test } from 'vitest';
import { readOpening, readScore } from '.';
import { abridge } from './musicxml/read/abridge';
import { attributes, note, partwise } from './testing/musicxml';

const measures = (count, pitch) =>
  Array.from({ length: count }, (_, index) => (index ? '' : attributes(1)) + note(pitch, 1, 'quarter').repeat(4));
const duet = (count) => partwise({ Flute: measures(count, 'G5'), Oboe: measures(count, 'E5') });
const pitchesOf = ({ measures }) =>
  measures.map(({ bars }) => bars.flatMap(({ elements }) => elements.map(({ notes }) => notes[0].pitch)).sort());

test.each([
  ['plain', strToU8(duet(800))],
  ['zipped', zipSync({ 'duet.xml': strToU8(duet(800)) })],
])('the opening of a long %s file is the first measures of each part', (_kind, bytes) => {
  expect(pitchesOf(readOpening(bytes))).toEqual(pitchesOf(readScore(bytes).score).slice(0, 80));
});

test('it does not matter where the pieces of the text end', () => {
  const text = duet(800);
  expect(abridge([text]).replace(/\s/g, '')).toBe(duet(80).replace(/\s/g, ''));
  for (const size of [7, 1000]) expect(abridge(text.match(new RegExp(`[^]{1,${size}}`, 'g')))).toBe(abridge([text]));
});

test('a short, damaged or foreign file has no opening', () => {
  for (const text of [duet(100), duet(800).slice(0, -100), 'MThd', 'A letter'])
    expect(readOpening(strToU8(text))).toBeUndefined();
});
