import { CLEFS, fifthsOf, fraction } from '@tutti/score';
import { describe, expect, it } from 'vitest';
import { elementsOf, readText, rhythmOf } from '../testing/musicxml';
import { buffer, cluster, layer, object, SAMPLE, segment } from './testing';

describe('a Gsharp file', () => {
  const { score, warnings } = readText(SAMPLE);

  it('keeps its staves, with distinct names, and joins those that one layer uses', () => {
    expect(score.staves).toMatchObject([
      { name: 'default staff', part: 'p0', clef: CLEFS.treble },
      { name: 'default staff 2', part: 'p0', clef: CLEFS.bass },
      { name: 'words', part: 'p0', kind: 'lyrics' },
    ]);
    expect([score.key, score.staves[1].key].map(fifthsOf)).toEqual([1, 0]);
    expect(warnings).toEqual([]);
  });

  it.each([
    ['TREBLE', []],
    ['TREBLE BASS', [{ first: 'p0', last: 'p1', symbol: 'brace', joinsBarlines: true }]],
    ['TREBLE words BASS', [{ first: 'p0', last: 'p1', symbol: 'bracket' }]],
    ['TREBLE TREBLE C BASS', [{ first: 'p0', last: 'p3', symbol: 'bracket', joinsBarlines: true }]],
  ])('groups the staves %s as a publisher would', (names, groups) => {
    const staffOf = (name: string): string =>
      name === 'words'
        ? object('LYRICS-STAFF', '')
        : object('FIVELINE-STAFF', `:clef ${object('CLEF', `:name :${name}`)}`);
    const staves = names.split(' ').map(staffOf).join('');
    expect(readText(`G#V4\n${object('BUFFER', `:staves (${staves})`)}`).score.groups).toEqual(groups);
  });

  it('leaves a part of two staves to its own brace', () => {
    expect(score.groups).toEqual([]);
  });

  it('keeps notes, rests and syllables with their own durations', () => {
    expect(rhythmOf(score)).toEqual(['C3+F(+0.5)4 at 0 for 3/8', 'rest at 3/8 for 1/8']);
    expect(elementsOf(score)).toMatchObject([
      { stem: 'down', notes: [{ staff: 's1', notehead: 'half' }, { tieRight: true }] },
      { position: 6 },
    ]);
    expect(elementsOf(score, 0, 1)).toMatchObject([{ text: 'Så', hyphen: true, notehead: 'half' }]);
  });

  it('makes one layer of those that share a name, and keeps each segment its tempo and tuning', () => {
    expect(score.layers.map(({ name }) => name)).toEqual(['tune', 'verse "1"']);
    expect(score.meter).toEqual({ beats: 2, unit: 4, symbol: 'hidden' });
    expect(score.measures).toMatchObject([
      { marks: [{ quartersPerMinute: 90 }] },
      { startsSegment: true, tuning: { a4: 415, fifth: 696.5 }, marks: [{ quartersPerMinute: 60 }] },
    ]);
  });

  it("shows a cluster's dots where all its notes have others", () => {
    const dotted = object('CLUSTER', `:dots 1 :notes (${object('NOTE', ':pitch 30 :dots 0')})`);
    const [{ dots, notes }] = elementsOf(readText(buffer(segment(layer({ body: [dotted] })))).score);
    expect([dots, notes]).toEqual([1, [{ id: '0', pitch: 30, alter: 0 }]]);
  });

  it('gives the first head and the last tail measures to sound in', () => {
    const { measures } = readText(
      buffer(segment(layer({ head: cluster(30), body: [cluster(31) + cluster(32)], tail: cluster(33) + cluster(34) }))),
    ).score;
    expect(measures.map(({ bars }) => bars.map(({ slice }) => slice))).toEqual([[], ['body', 'head'], ['tail']]);
    expect(measures[0]).toMatchObject({ length: fraction(1, 4), uncounted: true });
  });

  it('reads a time signature inside a bar, and warns of an unknown element', () => {
    const result = readText(
      buffer(
        segment(layer({ body: [object('TIME-SIGNATURE', ':staff #1# :components ((3 . 8))') + object('SLUR', '')] })),
      ),
    );
    expect(elementsOf(result.score)).toMatchObject([{ kind: 'meter', meter: { beats: 3, unit: 8 } }]);
    expect(result.warnings).toHaveLength(1);
  });

  it.each([
    [SAMPLE.slice(0, -9), /cut short: it ends at line \d+/],
    [SAMPLE.replace('#1#', '#9#'), /damaged at line 3/],
    [SAMPLE.replace('V4', 'V9'), /version "9"/],
    [`G#V4 ${'('.repeat(9999)}`, /nested/],
  ])('names what is wrong with a damaged one (%#)', (text, cause) => {
    expect(() => readText(text)).toThrow(cause);
  });
});
