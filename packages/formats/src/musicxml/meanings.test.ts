import { eventsOf, performanceOf } from '@tutti/playback';
import { contextsOf, fraction, isBarlineFermata, pitchName, type Score } from '@tutti/score';
import { parseMidi } from 'midi-file';
import { describe, expect, test } from 'vitest';
import { readScore } from '../read';
import {
  attributes,
  backup,
  direction,
  elementsOf,
  key,
  notations,
  note,
  partwise,
  ratio,
  readSolo,
  readText,
  rhythmOf,
  time,
} from '../testing/musicxml';
import { writeScore } from '../write';

const START = attributes(1);
const whole = (name = 'C5', more = '') => note(name, 4, 'whole', more);
const words = (text, more = '') => direction(`<words>${text}</words>`, more);
const played = (score: Score) => eventsOf(score).filter((event) => event.kind === 'note');
const keysOf = (score: Score) => played(score).map((each) => each.key);
const exported = async (score: Score) => new TextDecoder().decode(await writeScore(score, 'musicxml'));
const again = async (score: Score) => readScore(await writeScore(score, 'musicxml')).score;
const clusters = (score: Score, measure = 0, layer = 0) =>
  elementsOf(score, measure, layer).filter((each) => each.kind === 'cluster');
const messages = ({ warnings }) => warnings.map(({ message }) => message);
const withInstruments = (name, declared, ...measures) =>
  readText(partwise({ [name]: measures }).replace('</score-part>', `${declared}</score-part>`));
const declared = (id, name, more = '') =>
  `<score-instrument id="${id}"><instrument-name>${name}</instrument-name>${more}</score-instrument>`;
const midi = (id, content) => `<midi-instrument id="${id}">${content}</midi-instrument>`;
const program = (number) => `<midi-program>${number}</midi-program>`;

describe('words that mean more', () => {
  const tempoOf = (content) => readSolo(START + content + whole()).score.measures[0].marks;
  const unit = (type, dots = '') => `<beat-unit>${type}</beat-unit>${dots}`;
  const metronomeNote = (type, more = '') =>
    `<metronome-note><metronome-type>${type}</metronome-type>${more}</metronome-note>`;

  test.each([
    [words('♩ = 88'), { beat: fraction(1, 4), perMinute: '88', quartersPerMinute: 88 }],
    [
      words('Lilting (♩. = c. 50–54)'),
      { text: 'Lilting ()', beat: fraction(3, 8), perMinute: 'c. 50–54', quartersPerMinute: 75 },
    ],
    [words('Allegro M.M. 𝅗𝅥=60'), { text: 'Allegro', quartersPerMinute: 120 }],
    [
      direction('<words>Calm</words><words font-family="Opus Text">e</words><words>=90</words>'),
      { text: 'Calm', quartersPerMinute: 45 },
    ],
    [
      direction('<words font-family="Engraver Text T">h.</words>') + words('= 40'),
      { beat: fraction(3, 4), quartersPerMinute: 120 },
    ],
    [
      words('&lt;b&gt;Vivo &lt;sym&gt;metNoteQuarterUp&lt;/sym&gt; = 150&lt;/b&gt;'),
      { text: 'Vivo', perMinute: '150' },
    ],
    [words('\ueca5 = 70', '<sound tempo="72"/>'), { perMinute: '70', quartersPerMinute: 72 }],
    [direction('<symbol>metNote8thUp</symbol><words> = 100</words>'), { quartersPerMinute: 50 }],
    [words('♪ = ♩'), { beat: fraction(1, 8), equalsBeat: fraction(1, 4) }],
    [
      direction(`<metronome>${unit('half')}<per-minute/></metronome><words>= 44</words>`),
      { perMinute: '44', quartersPerMinute: 88 },
    ],
    [
      direction(
        `<metronome>${unit('quarter')}<beat-unit-tied>${unit('16th')}</beat-unit-tied><per-minute>80</per-minute></metronome>`,
      ),
      { beat: fraction(5, 16), quartersPerMinute: 100 },
    ],
    [
      direction(
        `<metronome>${metronomeNote('quarter', '<metronome-dot/>')}<metronome-relation>equals</metronome-relation>${metronomeNote('half')}</metronome>`,
      ),
      { beat: fraction(3, 8), equalsBeat: fraction(1, 2) },
    ],
  ])('a metronome mark from %s', async (content, mark) => {
    const { score, warnings } = readSolo(START + content + whole());
    expect(score.measures[0].marks).toMatchObject([{ kind: 'tempo', ...mark }]);
    expect([clusters(score)[0].marks, warnings]).toEqual([[], []]);
    expect((await again(score)).measures[0].marks).toEqual(score.measures[0].marks);
  });

  test('of two speeds at one moment, the later holds', () => {
    const marks = tempoOf(words('a tempo', '<sound tempo="52"/>') + words('a tempo', '<sound tempo="96"/>'));
    expect(marks).toMatchObject([{ quartersPerMinute: 96 }]);
  });

  test.each([
    [words('mp'), 'dynamic', 'mp'],
    [words('sempre pp e legato'), 'dynamic', 'sempre pp e legato'],
    [direction('<words font-family="Maestro">F</words>'), 'dynamic', 'mf'],
    [words('\ue522\ue522'), 'dynamic', 'ff'],
    [
      direction('<dynamics><other-dynamics>più &lt;sym&gt;dynamicForte&lt;/sym&gt;</other-dynamics></dynamics>'),
      'dynamic',
      'più f',
    ],
    [words('&lt;i&gt;in B&lt;/i&gt;&lt;sym&gt;accidentalFlat&lt;/sym&gt;'), 'text', 'in B♭'],
    [words('F'), 'text', 'F'],
    [direction('<words default-y="20">p</words>'), 'text', 'p'],
    [direction('<words default-y="20" font-style="italic">p</words>'), 'dynamic', 'p'],
    [direction('<words default-y="20" font-family="Opus Text">f</words>'), 'dynamic', 'f'],
    [words('f minor'), 'text', 'f minor'],
    [words('see p. 12, time = 30'), 'text', 'see p. 12, time = 30'],
  ])('%s is a %s', (content, kind, text) => {
    expect(clusters(readSolo(START + content + whole()).score)[0].marks).toMatchObject([{ kind, text }]);
  });
});

describe('accidentals', () => {
  const altered = (alter, more) => whole('G4', more).replace('<octave>', `<alter>${alter}</alter><octave>`);
  const firstNote = (score, measure = 0) => clusters(score, measure)[0].notes[0];

  test('a cautionary one on a tied note is kept', async () => {
    const tied = whole('Bb4', '<tie type="stop"/><accidental cautionary="yes">flat</accidental>');
    const { score } = readSolo(START + whole('Bb4', '<tie type="start"/><accidental>flat</accidental>'), tied);
    for (const each of [score, await again(score)]) expect(firstNote(each, 1).accidental).toBe('shown');
  });

  test('a quarter-tone sign is printed, and the pitch of the file sounds', async () => {
    const { score } = readSolo(START + altered(0.3, '<accidental>quarter-sharp</accidental>'));
    expect(firstNote(score).alter).toBe(0.5);
    expect(played(score)[0].cents).toBeCloseTo(30);
    expect(await exported(score)).toMatch(/<alter>0.3<.*>quarter-sharp</);
  });

  test("an editor's is the note's own where it sounds, and else a suggestion", async () => {
    const ficta = notations('<accidental-mark>flat</accidental-mark>');
    const { score } = readSolo(START + whole('Eb5', ficta), whole('E5', ficta));
    expect(firstNote(await again(score))).toMatchObject({ alter: -1, accidental: 'editorial' });
    expect(clusters(score, 1)[0]).toMatchObject({ notes: [{ alter: 0 }], marks: [{ text: '♭', placement: 'above' }] });
  });

  test('an alteration beyond any sign keeps its sound', () => {
    const result = readSolo(START + altered(-7, ''));
    expect(keysOf(result.score)).toEqual([60]);
    expect(messages(result)).toEqual([expect.stringContaining('spelled anew')]);
  });
});

describe('what a file says of playing', () => {
  test('cues and muted notes are silent, and small notes are not', async () => {
    const cue = note('A4', 1, 'quarter').replace('<pitch>', '<cue/><pitch>');
    const small = note('B4', 1, 'quarter').replace('<type>', '<type size="cue">');
    const muted = note('+E5', 2, 'half').replace('<note>', '<note dynamics="0">');
    const { score, warnings } = readSolo(START + cue + small + note('C5', 2, 'half') + muted);
    expect([keysOf(score), keysOf(await again(score)), warnings]).toEqual([[71, 72], [71, 72], []]);
    expect(clusters(await again(score)).map((each) => each.cue)).toEqual([true, true, undefined]);
    expect((await exported(score)).match(/<cue\/>/g)).toHaveLength(1);
    const strikes = parseMidi(await writeScore(score, 'mid'))
      .tracks.flat()
      .filter(({ type }) => type === 'noteOn');
    expect(strikes).toMatchObject([{ noteNumber: 71 }, { noteNumber: 72 }]);
  });

  test('a repeat that holds after a jump', async () => {
    const repeat = '<barline><repeat direction="backward" after-jump="yes"/></barline>';
    const score = await again(readSolo(START + whole() + repeat, whole() + words('D.C.')).score);
    expect(performanceOf(score).timeline.measures.map(({ index }) => index)).toEqual([0, 0, 1, 0, 0, 1]);
  });

  test('plucking and loudness that are not printed', async () => {
    const measures = [START + '<sound pizzicato="yes" dynamics="40"/>' + whole(), '<sound pizzicato="no"/>' + whole()];
    const score = await again(readText(partwise({ Viola: measures })).score);
    expect(played(score)).toMatchObject([{ program: 45, velocity: 36 }, { program: 41 }]);
  });

  test.each(['right', 'left'])('a fermata on the %s barline stays there', async (location) => {
    const barline = `<barline location="${location}"><fermata/></barline>`;
    const { score } = readSolo(
      ...(location === 'right' ? [START + whole() + barline, whole()] : [START + whole(), barline + whole()]),
    );
    expect(clusters(score)[0].marks.map(isBarlineFermata)).toEqual([true]);
    expect((await exported(score)).match(/<\w+[^>]*> <fermata/g)).toEqual(['<barline location="right"> <fermata']);
  });
});

describe('instruments', () => {
  const sound = (id) => declared('I', 'Sampler', `<instrument-sound>${id}</instrument-sound>`);

  test.each([
    ['Solo', sound('wind.reed.clarinet.bass'), 71],
    ['Solo', sound('brass.french-horn') + midi('I', program(1)), 60],
    ['Solo', sound('strings.cello') + midi('I', program(49)), 48],
    ['Solo', sound('pluck.bass.electric'), 33],
    ['Solo', sound('wind.flutes.recorder.alto'), 74],
    ['Violoncelle', '', 42],
    ['Bratschen II', '', 41],
    ['Corno inglese', '', 69],
    ['Große Flöte', '', 73],
    ['Tenor Sax 2', '', 66],
    ['Contralto', '', 52],
    ['Player 1', declared('I', 'Fagotto'), 70],
    ['Oboe', midi('I', '<midi-channel>10</midi-channel>'), 68],
  ])('%s with %s sounds as program %i', (name, header, expected) => {
    expect(played(withInstruments(name, header, START + whole()).score)).toMatchObject([
      { program: expected, percussion: false },
    ]);
  });

  test('the tenth channel is drums', () => {
    const { score } = withInstruments('Kit', midi('I', '<midi-channel>10</midi-channel>'), START + whole());
    expect(played(score)).toMatchObject([{ percussion: true, key: 38 }]);
  });

  const two = declared('A', 'Oboe') + declared('B', 'English Horn') + midi('A', program(69)) + midi('B', program(70));
  const inF = '<attributes><transpose><diatonic>-4</diatonic><chromatic>-7</chromatic></transpose></attributes>';

  test.each([
    ['a note', note('C5', 2, 'half', '<instrument id="B"/>')],
    ['a program', `<sound>${midi('A', program(70))}</sound>` + note('C5', 2, 'half')],
    [
      'a standard sound',
      '<sound><instrument-change id="A"><instrument-sound>wind.reed.english-horn</instrument-sound></instrument-change></sound>' +
        note('C5', 2, 'half'),
    ],
  ])('a change by %s is played, exported and written to MIDI', async (_, change) => {
    const { score, warnings } = withInstruments(
      'Reeds',
      two,
      START + whole(),
      note('C5', 2, 'half') + inF + change,
      whole(),
    );
    const copy = await again(score);
    expect(warnings).toEqual([]);
    expect(played(copy).map((each) => `${each.program} ${each.key}`)).toEqual(['68 72', '68 72', '69 65', '69 65']);
    expect(contextsOf(copy)[1].changes).toMatchObject([
      { onset: fraction(1, 2), element: { instrument: { name: 'English Horn' } } },
    ]);
    const changes = parseMidi(await writeScore(score, 'mid'))
      .tracks.flat()
      .filter(({ type }) => type === 'programChange');
    expect(changes).toMatchObject([{ programNumber: 68 }, { programNumber: 69 }]);
  });

  test.each([
    [-1, 'F4', 2, 'D5'],
    [5, 'B4', -4, 'A♭5'],
  ])(
    'a score in concert pitch with %i fifths gives the player a transposed part',
    (fifths, name, written, expected) => {
      const forPart =
        '<for-part><part-transpose><diatonic>-5</diatonic><chromatic>-9</chromatic></part-transpose></for-part>';
      const { score } = readSolo(attributes(1, key(fifths) + time(4) + forPart) + whole(name));
      expect(pitchName(clusters(score)[0].notes[0])).toBe(expected);
      expect(keysOf(score)).toEqual(keysOf(readSolo(START + whole(name)).score));
      expect(
        contextsOf(score)[0]
          .staves.get(score.staves[0].id)
          .key.alters.reduce((sum, alter) => sum + alter),
      ).toBe(written);
    },
  );

  test('a note of a tablature has the pitch of its string and fret', () => {
    const strings = ['G2', 'D2'].map(
      ([step, octave], index) =>
        `<staff-tuning line="${2 - index}"><tuning-step>${step}</tuning-step><tuning-octave>${octave}</tuning-octave></staff-tuning>`,
    );
    const tablature = `<clef><sign>TAB</sign></clef><staff-details>${strings.join('')}<capo>1</capo></staff-details>`;
    const fretted = `<note><duration>4</duration>${notations('<technical><string>2</string><fret>3</fret></technical>')}</note>`;
    expect(keysOf(readSolo(attributes(1, time(4) + tablature) + fretted).score)).toEqual([42]);
  });
});

describe('meters, beams and verses', () => {
  const quarters = (count) => note('E4', 2, 'quarter').repeat(count);

  test('a staff in a meter of its own fills the measure of the others', async () => {
    const { score } = readText(
      partwise({
        Oboe: [attributes(2, time(3)) + quarters(3)],
        Horn: [attributes(2, time(9, 8)) + note('C4', 3).repeat(3)],
      }),
    );
    for (const each of [score, await again(score)]) {
      expect(rhythmOf(each)).toEqual(['E4 at 0 for 3/8', 'E4 at 3/8 for 3/8', 'E4 at 3/4 for 3/8']);
      expect(clusters(each)[0]).toMatchObject({ dots: 0, tuplets: [{ label: 'none' }] });
    }
  });

  test('a meter that only one part has holds for all', () => {
    const { score } = readText(
      partwise({
        Oboe: [attributes(2, time(3)) + quarters(3), attributes(2, time(2)) + quarters(2)],
        Horn: [attributes(2, '') + note('C4', 3, 'half') + note('D4', 0, 'quarter'), quarters(2)],
        Tuba: [attributes(2, time(3)) + quarters(3), quarters(2)],
      }),
    );
    expect(contextsOf(score).map(({ staves }) => [...staves.values()].map(({ meter }) => meter.beats))).toEqual([
      [3, 3, 3],
      [2, 2, 2],
    ]);
    expect(rhythmOf(score, 0, 1)).toEqual(['C4 at 0 for 1/2', 'D4 at 1/2 for 1/4']);
  });

  test.each(['begin end continue', 'begin begin end', 'begin end end'])('the beams "%s" join three notes', (codes) => {
    const notes = codes.split(' ').map((code) => note('A4', 1, 'eighth', `${ratio(3, 2)}<beam>${code}</beam>`));
    const { score } = readSolo(attributes(3, time(2)) + notes.join('').repeat(2));
    expect(
      clusters(score)
        .map(({ lbeams, rbeams }) => `${lbeams}${rbeams}`)
        .join(' '),
    ).toBe('01 11 10 01 11 10');
  });

  test('a syllable on each note of a chord is one verse', () => {
    const sung = ['F4', '+A4', '+C5'].map((name) => whole(name, '<lyric><text>Joy</text></lyric>'));
    expect(readSolo(START + sung.join('')).score.staves.map(({ kind }) => kind)).toEqual(['five-line', 'lyrics']);
  });
});

describe('nothing changes in silence', () => {
  test('what no reader asks for is reported, wherever it stands', () => {
    const strange = whole('C5', notations('<technical><golpe/></technical>')).replace('<pitch>', '<pitch wobble="3">');
    expect(
      readText(
        partwise({ Flute: [START + whole(), strange + backup(4) + '<novelty><inner/></novelty>'] }, '<preface/>'),
      ).warnings,
    ).toEqual([
      { message: 'Signs of the kind "preface" are left out', count: 1 },
      { message: 'The settings "wobble" of "pitch" are left out', count: 1, measure: '2' },
      { message: 'Signs of the kind "golpe" are left out', count: 1, measure: '2' },
      { message: 'Signs of the kind "novelty" are left out', count: 1, measure: '2' },
    ]);
  });

  test('positions, fonts and switches that are off are no loss', () => {
    const placed = whole().replace('<note>', '<note default-x="80" font-size="12" print-dot="yes" pizzicato="no">');
    expect(readSolo('<print><system-layout/></print>' + START + placed).warnings).toEqual([]);
  });
});
