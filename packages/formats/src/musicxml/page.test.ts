import { DEFAULT_STYLE } from '@tutti/score';
import { describe, expect, it } from 'vitest';
import { attributes, direction, note, partwise, readSolo, readText } from '../testing/musicxml';
import { writeMusicXml } from './write';

const played = [attributes(1) + note('C4', 4, 'whole')];
const worded = [attributes(1) + note('C4', 4, 'whole', '<lyric><text>a</text></lyric>')];
const groupsOf = (text) =>
  readText(text).score.groups.map(({ first, last, joinsBarlines }) => [first, last, joinsBarlines === true]);
const bracketed = (text, more = '') =>
  text
    .replace('<part-list>', `$&<part-group type="start"><group-symbol>bracket</group-symbol>${more}</part-group>`)
    .replace('</part-list>', '<part-group type="stop"/>$&');

describe('groups', () => {
  it('brackets the families of a file that has none', () => {
    const parts = { Flute: played, Bassoon: worded, Timpani: played, Alto: worded, Tenor: worded };
    expect(groupsOf(partwise({ ...parts, Viola: played, Cello: played }))).toEqual([
      ['p0', 'p1', true],
      ['p3', 'p4', false],
      ['p5', 'p6', true],
    ]);
  });

  it('leaves a duo alone', () => {
    expect(groupsOf(partwise({ Flute: played, Oboe: played }))).toEqual([]);
  });

  it('runs barlines through a bracket of players, unless the file says no', () => {
    const strings = partwise({ Violin: played, Viola: played });
    expect(groupsOf(bracketed(strings))).toEqual([['p0', 'p1', true]]);
    expect(groupsOf(bracketed(strings, '<group-barline>no</group-barline>'))).toEqual([['p0', 'p1', false]]);
    expect(groupsOf(bracketed(partwise({ Alto: worded, Tenor: worded })))).toEqual([['p0', 'p1', false]]);
  });
});

it.each([
  ['A3', 297, 420, { pageWidthMm: 297, pageHeightMm: 420 }],
  ['letter', 216, 279, {}],
  ['absurd', 9000, 9000, {}],
])('takes only large paper from another program: %s', (_, width, height, taken) => {
  const scaling = '<scaling><millimeters>4</millimeters><tenths>40</tenths></scaling>';
  const page = `<page-layout><page-height>${10 * height}</page-height><page-width>${10 * width}</page-width></page-layout>`;
  const { score } = readText(partwise({ Flute: played }, `<defaults>${scaling}${page}</defaults>`));
  expect(score.style).toEqual({ ...DEFAULT_STYLE, ...taken });
});

it('writes a metronome mark back between its brackets', () => {
  const metronome = '<metronome><beat-unit>half</beat-unit><per-minute>96</per-minute></metronome>';
  const types = ['<words>Presto [</words>', metronome, '<words>]</words>'].join('</direction-type><direction-type>');
  const { score } = readSolo(attributes(1) + direction(types) + note('C4', 4, 'whole'));
  expect(new TextDecoder().decode(writeMusicXml(score, {}))).toMatch(/Presto \[<\/words>.*<metronome>.*>\]<\/words>/s);
});

it('does not join a line that never ends to a stray stop far on', () => {
  const measures = ['start', 'start', 'stop', 'start', 'stop', 'stop'].map(
    (type) => attributes(1) + direction(`<dashes type="${type}"/>`) + note('C4', 4, 'whole'),
  );
  const [first] = readSolo(...measures).score.measures;
  expect(first.spanners).toMatchObject([{ kind: 'dashes', to: { measure: first.key } }]);
});
