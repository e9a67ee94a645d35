import { readScore } from '@tutti/formats';
import { keyOfFifths, NO_CREDITS } from '@tutti/score';
import { Example, range } from './example';

const bars = (count, bar) =>
  range(1, count)
    .map(() => bar)
    .join('|');
const A6 = {
  pageWidthMm: 105,
  pageHeightMm: 148,
  marginLeftMm: 8,
  marginRightMm: 8,
  marginTopMm: 10,
  marginBottomMm: 10,
  staffSpaceMm: 1.3,
};
const ON_PAPER = { reflowWidth: undefined };

function twoLineName() {
  const example = new Example('Voice', 'Piano').music('G4/2 A4').verse('Gut Nacht');
  const [voice, piano] = example.score.parts;
  return example.with({ parts: [{ ...voice, name: 'Singstimme\nVoice' }, piano] });
}

const WHOLE_NOTE = '<note><pitch><step>C</step><octave>5</octave></pitch><duration>4</duration></note>';
const partXml = (id, before = '') =>
  `<part id="${id}"><measure number="1"><attributes><divisions>1</divisions></attributes>${before}${WHOLE_NOTE}</measure></part>`;
const TEMPO_IN_LOWER_PART = `<score-partwise version="4.0"><part-list>
  <score-part id="a"><part-name>Horn</part-name></score-part><score-part id="b"><part-name>Viola</part-name></score-part>
  </part-list>${partXml('a')}
  ${partXml('b', '<direction system="only-top"><direction-type><words>Largo</words></direction-type><sound tempo="40"/></direction>')}
  </score-partwise>`;

const winds = () =>
  new Example('Flute', 'Clarinet in B♭', 'Horn in F')
    .with({ key: keyOfFifths(-1) })
    .music(`F5/2 A5 | ${bars(7, 'C5/1')} | F5/1`)
    .music('G4/2 C#5 | | | | | | | | G4/1', 1)
    .music('C5/1', 2)
    .measureMark(5, 'rehearsal', { text: 'B' });

const unlabelled = (example) =>
  example.with({ parts: example.score.parts.map((part) => ({ ...part, unlabelled: true })) });

function repeatedTempo() {
  const example = new Example('Flute', 'Oboe', 'Violin', 'Cello').music('C5/1 | D5/1').music('E5/1 | F5/1', 2);
  const alsoAt = [example.staffId(2)];
  return example.measureMark(0, 'tempo', { text: 'Vivace', alsoAt }).measureMark(1, 'rehearsal', { text: 'A', alsoAt });
}

/** The upper staff of the first part rests in the second line and goes. The piano's lower staff rests too, and stays. */
function dividedVoices() {
  const example = new Example('Harp', 'Piano');
  const [first, second] = example.score.parts;
  const sung = (layer) => ({ ...layer, instrument: { name: 'Choir', program: 52 } });
  return example
    .with({
      parts: [{ ...first, name: 'Choir', abbreviation: 'Ch.' }, second],
      layers: example.score.layers.map((layer, index) => (index < 2 ? sung(layer) : layer)),
    })
    .music('C5/1 | R')
    .music('C3/1 | G3/1', 1)
    .music('E5/1 | D5/1', 2)
    .measure(1, { break: 'line' })
    .measureMark(1, 'tempo', { text: 'Lento' })
    .style({ hideEmptyStaves: true });
}

const linesOnA6 = (count) =>
  range(1, count - 1).reduce(
    (example, line) => example.measure(3 * line, { break: 'line' }),
    new Example().music(bars(3 * count, 'C5/4 D5/8 E5 F5/2')).style(A6),
  );

/** For each rule about systems and pages, a score that shows it, and the view that it is shown in. */
export const PAGE_RULES = {
  'brackets-and-names': [
    new Example('Flute', 'Oboe', 'Piano', 'Violin', 'Violin').music('C5/1 | D5/1').measure(1, { break: 'line' }),
  ],
  'staves-move-apart': [
    new Example('Violin', 'Cello')
      .music('G3/4 C5 C5 G3')
      .set(0, { stem: 'down' })
      .mark(0, 'dynamic', 'ff')
      .music('C5/4 C3 C3 C3', 1)
      .mark(0, 'fermata', 'normal'),
  ],
  'written-pitch': [winds()],
  'concert-pitch': [winds(), { concertPitch: true }],
  'single-part': [winds(), { part: 'Clarinet in B♭' }],
  'cue-in-a-part': [
    new Example('Flute', 'Horn in F')
      .music(`${bars(11, 'C5/1')} | F5/4 A5 G5/8 F5 E5/4 | D5/4 F#5 G5/2 | B4/4 Bb4 A4/2`)
      .span('slur', 11, 15)
      .music(`G4/1 ${'|'.repeat(13)} r/2 F5/2`, 1),
    { part: 'Horn in F' },
  ],
  'part-hides-fermata': [
    new Example('Flute', 'Oboe')
      .music('C5/1 | D5/1 | D5/1 | E5/2 F5/2 | G5/1 | A5/4 G5 F5/2 | E5/1 | C5/1')
      .mark([4, 6, 8, 9], 'fermata', 'normal')
      .music('E4/1 | R | R | R | R | | G4/2 r/2 | E4/1', 1),
    { part: 'Oboe' },
  ],
  'new-movement-runs-on': [
    new Example('Flute', 'Oboe')
      .with({ key: keyOfFifths(-3) })
      .music('C5/1 | C5/1 | A4/1 | E5/1')
      .measure(0, { movementTitle: 'I. Prelude' })
      .measure(2, { break: 'section', movementTitle: 'II. Air', signature: keyOfFifths(3), number: 1 })
      .measureMark(2, 'tempo', { text: 'Adagio' }),
  ],
  'hidden-staves': [
    winds().style({ hideEmptyStaves: true }).measure(2, { break: 'line' }).measure(7, { break: 'line' }),
  ],
  'divided-staves': [dividedVoices()],
  'unlabelled-parts': [unlabelled(new Example('Voice', 'Piano').music('C5/1 | D5/1').measure(1, { break: 'line' }))],
  'two-line-name': [twoLineName()],
  'top-tempo-over-lower-part': [readScore(new TextEncoder().encode(TEMPO_IN_LOWER_PART))],
  'repeated-tempo': [repeatedTempo()],
  'repeated-tempo-in-a-part': [repeatedTempo(), { part: 'Violin' }],
  'room-for-tempo-words': [
    new Example()
      .music(bars(10, 'C5/1'))
      .measureMark(0, 'tempo', { text: 'Allegro ma non troppo' })
      .measureMark(2, 'rehearsal', { text: 'A' })
      .measureMark(2, 'tempo', { text: 'Poco meno mosso' })
      .measureMark(3, 'tempo', { text: 'Tempo primo' })
      .measure(5, { break: 'line' })
      .measureMark(5, 'tempo', { text: 'ritardando' })
      .measureMark(5, 'tempo', { text: 'a tempo', onset: { n: 1, d: 2 } })
      .measureMark(9, 'tempo', { text: 'Adagio molto e cantabile' }),
  ],
  'no-stray-last-system': [linesOnA6(10), ON_PAPER],
  'system-dividers': [
    new Example('Flute', 'Oboe', 'Bassoon', 'Violin', 'Violin', 'Viola', 'Cello')
      .music('C5/1 | D5/1 | E5/1 | F5/1')
      .measure(2, { break: 'line' })
      .style({ ...A6, staffSpaceMm: 0.8 }),
    ON_PAPER,
  ],
  'reflowed-lines': [new Example().music(bars(7, 'C5/4 D5/8 E5 F5/2')), { reflowWidth: 56 }],
  pages: [
    new Example('Piano')
      .music(bars(24, 'C5/4 D5/8 E5 F5/2'))
      .style(A6)
      .with({
        credits: {
          ...NO_CREDITS,
          title: 'Study',
          subtitle: 'for the right hand',
          composer: 'Anon.',
          lyricist: 'No words',
          rights: 'Public domain',
        },
      }),
    ON_PAPER,
  ],
  'too-many-staves': [new Example(...Array(14).fill('Violin')).music(bars(4, 'C5/4 D5 E5 F5')).style(A6), ON_PAPER],
  'too-wide-a-measure': [new Example().music(`C5/1 | ${'C#5/16 Db5 '.repeat(24)} | C5/1`), { reflowWidth: 60 }],
};
