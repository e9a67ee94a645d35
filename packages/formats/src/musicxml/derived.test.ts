import { SOLO_SCORE, updateMeasure, withMusic, ZERO } from '@tutti/score';
import { describe, expect, it } from 'vitest';
import { attributes, elementsOf, note, readSolo } from '../testing/musicxml';
import { writeMusicXml } from './write';

const textOf = (score) => new TextDecoder().decode(writeMusicXml(score, {}));
const solo = (line) => withMusic(SOLO_SCORE, SOLO_SCORE.layers[0].id, line);
const accidentalsOf = (score) =>
  textOf(score)
    .split('<note')
    .slice(1)
    .map((each) => /<accidental[^>]*>(\w+)/.exec(each)?.[1] ?? '');

describe('accidentals', () => {
  it('exports the natural that the page prints after a sharp that is tied over the barline', () => {
    expect(accidentalsOf(solo('C4/4 D4 E4 F#4~ | F#4 F4'))).toEqual(['', '', '', 'sharp', '', 'natural']);
  });

  it('does not keep that natural as a cautionary one, since the rule gives it', () => {
    const sharp = (type) => note('F#4', 2, 'half', `<tie type="${type}"/>`);
    const natural = note('F4', 2, 'half', '<accidental>natural</accidental>');
    const { score } = readSolo(attributes(1) + note('C4', 2, 'half') + sharp('start'), sharp('stop') + natural);
    expect(elementsOf(score, 1)[1].notes[0].accidental).toBeUndefined();
    expect(accidentalsOf(score).at(-1)).toBe('natural');
  });
});

it.each([
  [{ text: 'Prestissimo' }, '200'],
  [{ text: 'Allegro con brio' }, '132'],
  [{ text: 'Allegro', quartersPerMinute: 120 }, '120'],
  [{ text: 'Tempo I (Allegro)' }, undefined],
  [{ text: 'Dreamily' }, undefined],
])('exports the tempo %o with the speed %s', (tempo, speed) => {
  const score = solo('C4/1');
  const marks = [{ id: 'tempo', kind: 'tempo', onset: ZERO, ...tempo }];
  const marked = updateMeasure(score, score.measures[0].key, (measure) => ({ ...measure, marks }));
  expect(/<sound tempo="(\d+)"/.exec(textOf(marked))?.[1]).toBe(speed);
});
