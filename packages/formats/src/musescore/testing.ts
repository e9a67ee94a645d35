import { strToU8, zipSync } from 'fflate';

/** Builders of small MuseScore files. For tests. */

export const tag = (name: string, ...content: (string | number)[]): string => `<${name}>${content.join('')}</${name}>`;
export const note = (key: number, spelling: number, more = ''): string =>
  tag('Note', tag('pitch', key), tag('tpc', spelling), more);
export const chord = (value: string, ...content: string[]): string =>
  tag('Chord', tag('durationType', value), ...content);
export const time = (beats: number): string => tag('TimeSig', tag('sigN', beats), tag('sigD', 4));
export const measure = (...content: string[]): string => tag('Measure', tag('voice', ...content));
export const C4 = note(60, 14);
export const D4 = note(62, 16);

/** `distance` is such as `<measures>1</measures>`. */
export const spanner = (type: string, content: string, distance: string): string =>
  `<Spanner type="${type}">${tag(type, content)}${tag('next', tag('location', distance))}</Spanner>`;

interface Settings {
  readonly version?: string;
  readonly instrument?: string;
  /** What the list of parts says of each staff. */
  readonly staffSettings?: readonly string[];
  readonly after?: string;
}

/** A file of one part, with the music of each of its staves. */
export function file(staves: readonly string[], settings: Settings = {}): string {
  const { version = '4.20', instrument = tag('longName', 'Flute'), staffSettings = [], after = '' } = settings;
  const listed = (contents: readonly string[]): string =>
    staves.map((_, index) => `<Staff id="${index + 1}">${contents[index] ?? ''}</Staff>\n`).join('');
  const part = tag('Part', listed(staffSettings), tag('Instrument', instrument));
  return `<?xml version="1.0" encoding="UTF-8"?>\n<museScore version="${version}">\n${tag('Score', part, listed(staves), after)}\n</museScore>\n`;
}

export const zipped = (text: string, style = ''): Uint8Array =>
  zipSync({
    'Excerpts/Flute/Flute.mscx': strToU8(file([measure(chord('whole', note(72, 14)))])),
    'score_style.mss': strToU8(tag('museScore', tag('Style', style))),
    'Étude.mscx': strToU8(text),
  });

const TRIPLET = tag('normalNotes', 2) + tag('actualNotes', 3);
const TITLE = tag('VBox', tag('Text', tag('style', 'Title'), tag('text', 'Étude <b>No. 1</b>')));
const TEMPO = tag(
  'Tempo',
  tag('tempo', 1.5),
  tag('text', 'Lento <sym>metNoteQuarterUp</sym><sym>metAugmentationDot</sym> = 60'),
);
const SYLLABLE = tag('Lyrics', tag('syllabic', 'begin'), tag('text', 'Glo'));
const HARMONY = tag('Harmony', tag('root', 12), tag('name', 'm7'));
const VOLTA = tag('beginText', '1.') + tag('endings', 1);

/** This and `VERSION_2` hold the same music. */
export const VERSION_4 = file([
  TITLE +
    tag(
      'Measure',
      tag(
        'voice',
        tag('KeySig', tag('concertKey', -2)),
        time(2),
        TEMPO,
        HARMONY,
        spanner('HairPin', tag('subtype', 0), tag('measures', 1)),
        tag('Tuplet', TRIPLET),
        chord('eighth', SYLLABLE, spanner('Slur', '', tag('fractions', '1/6')), C4),
        chord('eighth', D4),
        chord('eighth', tag('Articulation', tag('subtype', 'articStaccatoAbove')), C4),
        '<endTuplet/>',
        chord('quarter', note(62, 16, spanner('Tie', '', tag('measures', 1)))),
      ),
      tag('voice', tag('location', tag('fractions', '1/4')), chord('quarter', note(58, 12))),
    ) +
    tag(
      'Measure',
      tag('endRepeat', 2),
      tag(
        'voice',
        spanner('Volta', VOLTA + tag('endHookType', 1), tag('measures', 1)),
        chord('half', note(62, 16, '<Spanner type="Tie"><prev/></Spanner>')),
      ),
    ),
]);

export const VERSION_2 = file(
  [
    TITLE +
      tag(
        'Measure',
        tag('KeySig', tag('accidental', -2)),
        time(2),
        TEMPO,
        HARMONY,
        '<HairPin id="2"><subtype>0</subtype></HairPin>',
        `<Slur id="3"/><Tuplet id="1">${TRIPLET}</Tuplet>`,
        chord('eighth', tag('Tuplet', 1), SYLLABLE, '<Slur type="start" id="3"/>', C4),
        chord('eighth', tag('Tuplet', 1), D4),
        chord(
          'eighth',
          tag('Tuplet', 1),
          tag('Articulation', tag('subtype', 'staccato')),
          '<Slur type="stop" id="3"/>',
          C4,
        ),
        chord('quarter', note(62, 16, '<Tie id="4"/>')),
        tag('tick', 480),
        chord('quarter', tag('track', 1), note(58, 12)),
      ) +
      tag(
        'Measure',
        tag('endRepeat', 2),
        `<endSpanner id="2"/><Volta id="5">${VOLTA}${tag('endHook', 1)}</Volta>`,
        chord('half', note(62, 16, '<endSpanner id="4"/>')),
        '<endSpanner id="5"/>',
      ),
  ],
  { version: '2.06' },
);
