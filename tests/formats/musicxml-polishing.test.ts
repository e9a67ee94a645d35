import { readScore, writeScore } from '@tutti/formats';
import { expect, test } from 'vitest';
import { Example } from '../engraving/example';

const at = (x, y) => ({ x, y });
const C_MAJOR = { root: { step: 0, alter: 0 }, quality: 'major' };

function polished() {
  const example = new Example()
    .music('C5/4 D5 E5 F5 | G5~/2 G5 | C5/4 D5 E5 F5')
    .mark(0, 'dynamic', { text: 'p', shift: at(1.125, 2) })
    .mark(1, 'text', { text: 'dolce', italic: true, shift: at(0, -1) })
    .mark(2, 'articulation', { name: 'accent', shift: at(-0.5, 0) })
    .mark(3, 'chord', { ...C_MAJOR, shift: at(2, -3) })
    .mark(4, 'fingering', { text: '3', shift: at(1, 1) })
    .note(4, { tieCurve: { end: at(-1, 0), arch: at(0, -1) } })
    .span('slur', 0, 3, { curve: { start: at(0, -1), arch: at(1, -2) } })
    .span('crescendo', 4, 5, { curve: { start: at(1, 0), end: at(-1, 0.5) } })
    .span('octave', 6, 9, { octaves: 1, shift: at(0, -2) })
    .measureMark(0, 'tempo', { text: 'Lento', beat: { n: 1, d: 4 }, perMinute: '50', shift: at(3, -1) })
    .measureMark(1, 'rehearsal', { text: 'A', shift: at(-1, 0) })
    .verse('la')
    .style({
      staffDistance: 7,
      systemDistance: 12.5,
      numberedVerses: true,
      textStyles: [
        { id: 'lyrics', scale: 1.2, face: 'italic' },
        { id: 'title', face: 'bold' },
      ],
    })
    .with({
      texts: [
        { id: '0000', text: 'For <Ann> & Ben', place: 'above-title', face: 'bold-italic', shift: at(2, 0) },
        { id: '0001', text: '2. One\ntwo\n\n3. Three', place: 'end', align: 'left' },
      ],
    });
  return JSON.parse(JSON.stringify(example.score).replace('"text":"la"', '$&,"shift":{"x":0.5,"y":1}'));
}

/** Every adjustment, in the order of the score. */
function adjustmentsOf({ measures }) {
  const found = [];
  JSON.stringify(measures, (name, value) => {
    if (value && ['shift', 'curve', 'tieCurve'].includes(name)) found.push([name, value]);
    return value;
  });
  return found;
}

const textOf = async (score) => new TextDecoder().decode(await writeScore(score, 'musicxml'));
const read = (text) => readScore(new TextEncoder().encode(text));

test('adjustments, text styles, distances and texts on the page come back from MusicXML', async () => {
  const score = polished();
  const text = await textOf(score);
  expect(text).toMatch(/<dynamics relative-x="11.25" relative-y="-20"/);
  const { score: back, warnings } = await read(text);
  expect(warnings).toEqual([]);
  expect(adjustmentsOf(score)).toHaveLength(12);
  expect(adjustmentsOf(back)).toEqual(adjustmentsOf(score));
  expect([back.style, back.texts]).toEqual([score.style, score.texts]);
});

test("another program's positions are left to the engraver", async () => {
  const { score } = await read((await textOf(polished())).replace(/<software>.*?</, '<software>Other<'));
  expect(adjustmentsOf(score)).toEqual([]);
});

test('a hidden line or tempo is not written as a printed one, and the tempo still sounds', async () => {
  const { score } = new Example()
    .music('C5/2 D5')
    .span('crescendo', 0, 1, { hidden: true })
    .measureMark(0, 'tempo', { text: 'Lento', quartersPerMinute: 50, hidden: true });
  const text = await textOf(score);
  expect([/wedge|Lento/.test(text), text.includes('<sound tempo="50"/>')]).toEqual([false, true]);
});
