import { ScoreDocument } from '@tutti/document';
import { describeWarning, readScore, writeScore } from '@tutti/formats';
import { eventsOf } from '@tutti/playback';
import { contextsOf, countingIds, fretMeasure, sameValue, scoreFromTemplate } from '@tutti/score';
import { Random, randomGuitarEdit, SMALL_TEMPLATES } from '@tutti/score/testing';
import { strToU8 } from 'fflate';
import { describe, expect, it } from 'vitest';
import { version6, version7, xmlOf, zippedScore } from '../../packages/formats/src/guitar-pro/testing';
import { TABLATURE_RULES } from '../engraving/tablature-rules';

const levelsOf = (bend) => bend.map(({ semitones }) => semitones).filter((each, at, all) => each !== all[at - 1]);

function nameOf({ bend, harmonic, dead, vibrato, parenthesised, hidden }, place) {
  const how = [
    bend && `b${levelsOf(bend).join('>')}`,
    harmonic,
    dead && 'dead',
    vibrato && 'vibrato',
    parenthesised && 'ghost',
    hidden && 'hidden',
  ];
  return [place ? `${place.string}/${place.fret}` : '?', ...how.filter(Boolean)].join(':');
}

/** For each tablature, its notes as string/fret. */
const tablaturesOf = (score) =>
  score.staves
    .filter(({ tablature }) => tablature)
    .map((staff) =>
      contextsOf(score)
        .map((context) =>
          [...fretMeasure(score, context, staff)]
            .map(([{ notes }, places]) => notes.map((note, at) => nameOf(note, places[at])).join('+'))
            .join(' '),
        )
        .join(' | '),
    );
const stavesOf = ({ staves }) =>
  staves.map(({ tablature: tab }) =>
    tab ? `${tab.mirrors ? 'under' : 'alone'} ${tab.strings} ${tab.capo ?? 0}` : 'staff',
  );
const linesOf = ({ measures }) => measures.flatMap(({ spanners }) => spanners.map(({ kind }) => kind).sort());
const keysOf = (score) => eventsOf(score).map(({ key }) => key);
const again = async (score) => readScore(await writeScore(score, 'musicxml'));

describe('MusicXML out and in again', () => {
  it.each(Object.entries(TABLATURE_RULES))('keeps %s', async (_, { score }) => {
    const { score: copy, warnings } = await again(score);
    const strumsOf = (each) => JSON.stringify(each.measures).match(/"strum":true/g);
    expect(warnings).toEqual([]);
    for (const aspect of [stavesOf, tablaturesOf, linesOf, keysOf, strumsOf])
      expect(aspect(copy)).toEqual(aspect(score));
  });

  it.each([1, 2, 3, 4, 5, 6, 7, 8, 9, 10])('keeps the tablatures of random score %i', async (seed) => {
    const [random, newId] = [new Random(seed), countingIds('e')];
    let score = scoreFromTemplate(random.pick(SMALL_TEMPLATES));
    for (let edits = 0; edits < 150; edits++) score = randomGuitarEdit(score, random, newId);
    const { score: copy } = await again(score);
    const notesOf = (each) =>
      tablaturesOf(each).map((text) =>
        text
          .split(/[ +|]+/)
          .filter(Boolean)
          .sort(),
      );
    expect(stavesOf(copy).filter((each) => each !== 'staff')).toEqual(
      stavesOf(score).filter((each) => each !== 'staff'),
    );
    expect(notesOf(copy)).toEqual(notesOf(score));
    expect(sameValue(ScoreDocument.fromScore(copy).score, copy)).toBe(true);
  });
});

describe("another program's MusicXML", () => {
  const pitch = (name) => `<pitch><step>${name[0]}</step><octave>${name[1]}</octave></pitch>`;
  const note = (name, more = '', chord = '') => `<note>${chord}${pitch(name)}<duration>4</duration>${more}</note>`;
  const at = (string, fret, more = '') =>
    `<notations><technical><string>${string}</string><fret>${fret}</fret>${more}</technical></notations>`;
  const TAB = '<clef><sign>TAB</sign></clef>';
  const part = (id, attributes, music) =>
    `<part id="${id}"><measure><attributes><divisions>1</divisions>${attributes}</attributes>${music}</measure></part>`;
  const read = (names, ...parts) => {
    const list = names.map((name, id) => `<score-part id="${id}"><part-name>${name}</part-name></score-part>`);
    const { score, warnings } = readScore(
      strToU8(`<score-partwise><part-list>${list.join('')}</part-list>${parts.join('')}</score-partwise>`),
    );
    return {
      staves: stavesOf(score).map((each) => each.split(' ')[0]),
      frets: tablaturesOf(score),
      keys: keysOf(score),
      warnings: warnings.map(describeWarning),
    };
  };
  const twoStaves = (upper, lower) =>
    part(
      0,
      '<staves>2</staves><clef number="2"><sign>TAB</sign></clef>',
      `${upper}<backup><duration>4</duration></backup>${lower}`,
    );

  it('sounds a staff with its tablature once, in the octave of the strings', () => {
    const file = twoStaves(note('E5', '<staff>1</staff>'), note('E4', `<staff>2</staff>${at(2, 5)}`));
    expect(read(['Guitar'], file)).toEqual({ staves: ['staff', 'under'], frets: ['2/5'], keys: [64], warnings: [] });
  });

  it('keeps a tablature with music of its own apart', () => {
    const file = twoStaves(note('C5', '<staff>1</staff>'), note('E4', `<staff>2</staff>${at(2, 5)}`));
    expect(read(['Song'], file)).toMatchObject({ staves: ['staff', 'alone'], keys: [72, 64] });
  });

  it('joins a tablature that is a part of its own, but not a second guitar in unison', () => {
    const parts = [part(0, '', note('E4')), part(1, TAB, note('E4', at(2, 5)))];
    expect(read(['Guitar', 'Guitar [Tab]'], ...parts)).toMatchObject({ staves: ['staff', 'under'], keys: [64] });
    expect(read(['Guitar 1', 'Guitar 2'], ...parts)).toMatchObject({ staves: ['staff', 'alone'], keys: [64, 64] });
  });

  it('has one pitch on two strings in one chord', () => {
    expect(read([''], part(0, TAB, note('E4', at(1, 0)) + note('E4', at(2, 5), '<chord/>'))).frets).toEqual([
      '2/5+1/0',
    ]);
  });

  it('keeps every note of a chord that uses a string twice, and says so', () => {
    const chord = note('E4', at(2, 5)) + note('B3', at(2, 0), '<chord/>') + note('E4', at(2, 5), '<chord/>');
    const { keys, warnings } = read([''], part(0, TAB, chord));
    expect(keys.toSorted()).toEqual([59, 64, 64]);
    expect(warnings.join()).toContain('share a string');
  });

  it('goes by the fret where the pitch contradicts it, and says so', () => {
    expect(read([''], part(0, TAB, note('C4', at(1, 3))))).toMatchObject({
      keys: [67],
      warnings: ['Pitches that contradict their string and fret were corrected (once, in measure 1).'],
    });
  });

  it('reads bends with either sign of a release', () => {
    const bend = (alter, kind = '') => `<bend><bend-alter>${alter}</bend-alter>${kind}</bend>`;
    for (const release of [2, -2])
      expect(read([''], part(0, TAB, note('E4', at(2, 5, bend(2) + bend(release, '<release/>'))))).frets).toEqual([
        '2/5:b0>2>0',
      ]);
  });
});

describe('MuseScore', () => {
  const chord = (note, more = '') => `<Chord><durationType>half</durationType>${more}<Note>${note}</Note></Chord>`;
  const read = (version, music) =>
    readScore(
      strToU8(`<museScore version="${version}"><Score><Part>
        <Staff id="1"><StaffType group="pitched"/></Staff>
        <Staff id="2"><linkedTo>1</linkedTo><StaffType group="tablature"/></Staff>
        <Instrument><transposeChromatic>-12</transposeChromatic>
          <StringData>${[40, 45, 50, 55].map((key) => `<string>${key}</string>`).join('')}</StringData></Instrument></Part>
        ${[1, 2].map((id) => `<Staff id="${id}"><Measure><voice>${music}</voice></Measure></Staff>`).join('')}</Score></museScore>`),
    );
  const HALF_ON = '<next><location><fractions>1/2</fractions></location></next>';

  it('has a linked tablature, with the bends, dead notes and lines of version 3', () => {
    const bend = '<Bend><point time="0" pitch="0"/><point time="15" pitch="100"/></Bend>';
    const lines = ['Vibrato', 'PalmMute'].map((name) => `<Spanner type="${name}"><${name}/>${HALF_ON}</Spanner>`);
    const music =
      chord(`${bend}<pitch>45</pitch><string>1</string>`) +
      chord('<pitch>33</pitch><ghost>1</ghost><string>2</string>');
    const { score, warnings } = read('3.02', lines.join('') + music);
    expect([stavesOf(score), tablaturesOf(score), linesOf(score), warnings]).toEqual([
      ['staff', 'under 43,38,33,28 0'],
      ['2/7:b0>2:vibrato 3/0:dead'],
      ['palm-mute'],
      [],
    ]);
  });

  it('has the bends of version 4, which end on a note of their own', () => {
    const bend = `<Spanner type="GuitarBend"><GuitarBend><guitarBendType>0</guitarBendType></GuitarBend>${HALF_ON}</Spanner>`;
    const { score } = read(
      '4.20',
      chord(`<pitch>45</pitch><string>1</string>${bend}`) + chord('<pitch>47</pitch><string>1</string>'),
    );
    expect([tablaturesOf(score), keysOf(score)]).toEqual([['2/7:b0>2 2/7:b2'], [45]]);
  });
});

describe('Guitar Pro', () => {
  const file = version7();
  const { score, warnings } = readScore(file);

  it('has the tracks of a song, each as its file shows it', () => {
    expect(score.credits).toMatchObject({ title: 'Côte & <Sea>', subtitle: 'The Band', composer: 'A. Writer' });
    expect(stavesOf(score)).toEqual(['staff', 'under 64,59,55,50,45,38 2', 'alone 43,38,33,28 0', 'staff', 'staff']);
    expect(tablaturesOf(score)).toEqual([
      '6/0 6/0 3/5 3/7 3/9:vibrato 3/7:b0>2 | 2/5+1/0 5/0:dead 1/12:natural 3/5:ghost | 2/3 2/5 2/3 2/1 2/0 | 2/0',
      '4/0 4/3 | 3/5 |  | 2/2',
    ]);
    expect(linesOf(score)).toEqual(['hammer-pull', 'palm-mute', 'slide', 'slur', 'let-ring']);
    expect(warnings).toEqual([]);
  });

  it('plays its repeats, tempos and drums', () => {
    const played = (name) =>
      eventsOf(score).filter(({ layer }) => layer === score.layers.find((each) => each.name === name).id);
    expect(played('Bass').map(({ key, time }) => [key, time])).toEqual([
      [28, 0],
      [31, 1.25],
      [38, 2.5],
      [28, 5],
      [31, 6.25],
      [40, 10],
    ]);
    expect(played('Lead')[0].key).toBe(40);
    expect(
      played('Drums')
        .slice(0, 6)
        .map(({ key }) => key),
    ).toEqual([36, 42, 42, 38, 42, 46]);
    expect(
      played('Keys')
        .slice(0, 3)
        .map(({ key }) => key),
    ).toEqual([60, 64, 67]);
  });

  it('survives MusicXML', async () => {
    const { score: copy } = await again(score);
    for (const aspect of [stavesOf, tablaturesOf, linesOf, keysOf]) expect(aspect(copy)).toEqual(aspect(score));
  });

  it("reads version 6's archive as version 7's", () => {
    expect(readScore(version6(xmlOf(file)))).toEqual(readScore(zippedScore(xmlOf(file))));
  });

  const many = (id) => Array(100).fill(id).join(' ');
  it.each([
    ['cut short', file.slice(0, 999), /cut short or damaged/],
    ['locked', zippedScore(new Uint8Array(99).fill(7)), /locked or damaged/],
    ['of a stated size of 4 GB', Uint8Array.from([...strToU8('BCFZ'), 255, 255, 255, 255]), /larger than 64 MB/],
    [
      'of a million notes in a few kilobytes',
      zippedScore(xmlOf(file).replace(/(?<=<(Voices|Beats|Notes)>)\d[^<]*/g, many(0))),
      /more than 500,000/,
    ],
    ['of version 2', strToU8('\x19FICHIER GUITAR PRO v2.21'), /Guitar Pro 1 or 2/],
  ])('refuses a file that is %s', (_, bytes, cause) => expect(() => readScore(bytes)).toThrow(cause));
});
