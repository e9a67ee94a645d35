import { CLEFS, contextsOf, fifthsOf, fraction, measureNumbers } from '@tutti/score';
import { describe, expect, it } from 'vitest';
import { describeWarning } from '../common/warnings';
import {
  attributes,
  backup,
  direction,
  elementsOf,
  key,
  notations,
  note,
  partwise,
  readSolo,
  readText,
  time,
} from '../testing/musicxml';

const whole = (more = '', name = 'C5') => note(name, 4, 'whole', more);
const half = (more = '', name = 'C5') => note(name, 2, 'half', more);
const lyric = (text: string, number = 1, syllabic = 'single') =>
  `<lyric number="${number}"><syllabic>${syllabic}</syllabic><text>${text}</text></lyric>`;
const IN_B_FLAT = '<transpose><diatonic>-1</diatonic><chromatic>-2</chromatic></transpose>';

describe('notes', () => {
  it('ties a natural over the barline without a second accidental', () => {
    const { score } = readSolo(
      attributes(1, key(5) + time(4)) + whole('<tie type="start"/><accidental>natural</accidental>', 'A4'),
      whole('<tie type="stop"/>', 'A4'),
    );
    expect([0, 1].map((measure) => elementsOf(score, measure)[0].notes)).toEqual([
      [{ id: '0', pitch: 33, alter: 0, tieRight: true }],
      [{ id: '0', pitch: 33, alter: 0, tieLeft: true }],
    ]);
    expect(contextsOf(score)[1].ties).toHaveLength(1);
  });

  it('fixes only the accidentals and stems that the rules would not give', () => {
    const sharp = (stem: string) => half(`<accidental>sharp</accidental><stem>${stem}</stem>`, 'F#5');
    const { score } = readSolo(attributes(1) + sharp('down') + sharp('up'));
    expect(elementsOf(score).map(({ stem, notes }) => [stem, notes[0].accidental])).toEqual([
      ['auto', undefined],
      ['up', 'shown'],
    ]);
  });

  it('takes the drum of an unpitched note from its instrument', () => {
    const hit =
      '<note><unpitched><display-step>C</display-step><display-octave>5</display-octave></unpitched><duration>4</duration><instrument id="snare"/></note>';
    const sounds = Object.entries({ kick: 37, snare: 39 }).map(
      ([id, key]) => `<midi-instrument id="${id}"><midi-unpitched>${key}</midi-unpitched></midi-instrument>`,
    );
    const { score } = readText(
      partwise({ Drums: [attributes(1) + hit] }).replace('</score-part>', `${sounds.join('')}</score-part>`),
    );
    expect(elementsOf(score)[0].notes).toMatchObject([{ pitch: 35, unpitched: true, drum: 38 }]);
    expect(score.layers[0].instrument.percussion).toBe(true);
  });
});

describe('keys, meters and clefs', () => {
  it('keeps one concert key for transposing parts, and an own key where a staff differs', () => {
    const part = (first: number, second: number, more = '') => [
      attributes(1, key(first) + time(4) + more) + whole(),
      `<attributes>${key(second)}</attributes>${whole()}`,
    ];
    const { score } = readText(partwise({ Flute: part(-1, 1), Clarinet: part(1, 3, IN_B_FLAT), Timpani: part(0, 0) }));
    expect([score.key, score.measures[1].signature].map(fifthsOf)).toEqual([-1, 1]);
    expect(score.staves.map((staff) => staff.key && fifthsOf(staff.key))).toEqual([undefined, undefined, 0]);
    expect([0, 1, 2].map((layer) => elementsOf(score, 1, layer).length)).toEqual([1, 1, 2]);
    expect([...contextsOf(score)[1].staves.values()].map(({ key }) => fifthsOf(key))).toEqual([1, 3, 0]);
  });

  it('finds a place for a clef in the middle of a long note', () => {
    const { score } = readSolo(
      `${attributes(1)}${whole()}${backup(2)}<attributes><clef><sign>F</sign><line>4</line></clef></attributes>`,
    );
    expect(contextsOf(score)[0].changes).toMatchObject([{ onset: fraction(1, 2), element: { clef: CLEFS.bass } }]);
  });

  it('takes a tablature without a tuning for that of a guitar', () => {
    const tablature = '<clef><sign>TAB</sign></clef><staff-details><staff-lines>6</staff-lines></staff-details>';
    const { score, warnings } = readSolo(attributes(1, tablature) + half('<stem>none</stem>', 'E2'));
    expect(score.staves).toMatchObject([{ clef: CLEFS.treble8, lines: 5 }]);
    expect(elementsOf(score)[0].stemless).toBeUndefined();
    expect([score.staves[0].tablature, warnings]).toEqual([{ strings: [64, 59, 55, 50, 45, 40] }, []]);
  });

  it('reads an additive meter', () => {
    const { score } = readSolo(attributes(2, time('3+2', 8)) + note('r', 5));
    expect(score.meter).toEqual({ beats: 5, unit: 8, terms: [{ beats: [3, 2], unit: 8 }] });
  });
});

describe('lines', () => {
  const slur = (type: string) => `<slur type="${type}"/>`;

  it('pairs slurs that meet on a note, in either order', () => {
    const { score } = readSolo(
      attributes(1) + half(notations(slur('start'))) + half(notations(slur('start') + slur('stop'))),
      whole(notations(slur('stop'))),
    );
    expect(score.measures[0].spanners.map(({ from, to }) => [from.element, to.element])).toEqual([
      ['0', '1'],
      ['1', '2'],
    ]);
  });

  it('pairs a slur that stops in a voice that the file has first', () => {
    const upper = half('<voice>1</voice>') + half(`<voice>1</voice>${notations(slur('stop'))}`);
    const { score, warnings } = readSolo(
      attributes(1) + upper + backup(4) + whole(`<voice>2</voice>${notations(slur('start'))}`, 'C4'),
    );
    expect(score.measures[0].spanners).toMatchObject([
      { from: { layer: score.layers[1].id }, to: { onset: fraction(1, 2) } },
    ]);
    expect(warnings).toEqual([]);
  });

  it('ends a line at once whose stop stands just before its barline', () => {
    const stop = direction('<dashes type="stop"/>');
    const start = direction('<words>cresc.</words></direction-type><direction-type><dashes type="start"/>');
    const { score } = readSolo(attributes(1) + whole() + stop, start + whole(), whole(), whole() + stop);
    expect(score.measures[1].spanners).toMatchObject([{ text: 'cresc.', to: { measure: score.measures[1].key } }]);
  });

  it('keeps the words of a line that never ends', () => {
    const { score, warnings } = readSolo(
      attributes(1) +
        direction('<words>cresc.</words></direction-type><direction-type><dashes type="start"/>') +
        whole(),
    );
    expect(score.measures[0].spanners).toMatchObject([{ kind: 'dashes', text: 'cresc.', to: { onset: fraction(1) } }]);
    expect(warnings).toHaveLength(1);
  });
});

describe('the structure', () => {
  it('makes one measure mark of a tempo that every part has', () => {
    const part = [attributes(1) + direction('<words>Allegro</words>', '<sound tempo="132"/>') + whole()];
    const { score } = readText(partwise({ Flute: part, Oboe: part }));
    expect(score.measures[0].marks).toMatchObject([
      { kind: 'tempo', text: 'Allegro', quartersPerMinute: 132, alsoAt: [score.staves[1].id] },
    ]);
  });

  it('joins tempo words and a metronome mark that the file has apart', () => {
    const metronome = '<metronome><beat-unit>half</beat-unit><per-minute>c. 40</per-minute></metronome>';
    const { score } = readSolo(attributes(1) + direction('<words>Adagio</words>') + direction(metronome) + whole());
    expect(score.measures[0].marks).toMatchObject([{ text: 'Adagio', beat: fraction(1, 2), quartersPerMinute: 80 }]);
  });

  it('knows a jump by its words', () => {
    const { score } = readSolo(attributes(1) + whole() + direction('<words>D.C. al Fine</words>'));
    expect(score.measures[0].marks).toMatchObject([{ kind: 'navigation', name: 'da-capo', text: 'D.C. al Fine' }]);
  });

  it('starts segments at double bars and rehearsal marks, and else every sixteen measures', () => {
    const measures = Array(50).fill(whole());
    measures[0] = attributes(1) + whole();
    measures[3] += '<barline><bar-style>light-light</bar-style></barline>';
    measures[9] = direction('<rehearsal>A</rehearsal>') + whole();
    expect(
      readSolo(...measures).score.measures.flatMap(({ startsSegment }, index) => (startsSegment ? index : [])),
    ).toEqual([4, 9, 25, 41]);
  });

  it('starts a section where the numbers start again after a final barline', () => {
    const { score } = readSolo(
      attributes(1) + whole(),
      `${whole()}<barline><bar-style>light-heavy</bar-style></barline>`,
      `<measure number="1">${whole()}</measure>`,
    );
    expect(measureNumbers(score.measures)).toEqual([1, 2, 1]);
    expect(score.measures[2].break).toBe('section');
  });

  it('reads a timewise file as its partwise twin', () => {
    const parts = {
      Flute: [attributes(1) + whole(), whole('', 'D5')],
      Oboe: [attributes(1) + whole('', 'E4'), whole('', 'F4')],
    };
    const measures = [0, 1].map(
      (index) =>
        `<measure number="${index + 1}">${Object.values(parts)
          .map((part, id) => `<part id="P${id}">${part[index]}</part>`)
          .join('')}</measure>`,
    );
    const timewise = partwise(parts)
      .replace(/<part id.*<\/part>/s, measures.join(''))
      .replaceAll('partwise', 'timewise');
    expect(readText(timewise)).toEqual(readText(partwise(parts)));
  });

  it('takes the credits from the page where the file states none', () => {
    const credit = (text: string, justify: string, size: number) =>
      `<credit><credit-words justify="${justify}" font-size="${size}">${text}</credit-words></credit>`;
    const header = credit('for flute', 'center', 12) + credit('Air', 'center', 24) + credit('Anon.', 'right', 10);
    expect(readText(partwise({ Flute: [whole()] }, header)).score.credits).toMatchObject({
      title: 'Air',
      subtitle: 'for flute',
      composer: 'Anon.',
    });
  });
});

describe('lyrics', () => {
  it('makes a layer of each verse, whose syllables follow their notes', () => {
    const { score } = readText(
      partwise({
        Soprano: [attributes(1) + half(lyric('A', 1, 'begin') + lyric('Sing', 2)) + half(lyric('men', 1, 'end'))],
      }),
    );
    expect(score.layers.map(({ name }) => name)).toEqual(['Soprano', 'Soprano verse 1', 'Soprano verse 2']);
    expect(elementsOf(score, 0, 1)).toMatchObject([
      { text: 'A', hyphen: true, follows: { element: elementsOf(score)[0].id } },
      { text: 'men', follows: { element: elementsOf(score)[1].id } },
    ]);
  });
});

it('lists what it leaves out once for each kind, with the count and the first measure', () => {
  const pedals = direction('<harp-pedals/>') + whole();
  const { warnings } = readSolo(attributes(1) + whole(), pedals, pedals);
  expect(warnings.map(describeWarning)).toEqual(['Harp pedal diagrams are left out (2 times, first in measure 2).']);
});
