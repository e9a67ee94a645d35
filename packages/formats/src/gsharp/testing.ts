/** Builders of small Gsharp files. For tests. */

export const object = (type: string, slots: string): string => `[GSHARP-BUFFER:${type} ${slots} ]\n`;

const note = (pitch: number, slots: string): string => object('NOTE', `:pitch ${pitch} ${slots}`);
export const cluster = (pitch: number): string => object('CLUSTER', `:notes (${note(pitch, ':staff #1#')})`);

const slice = (bars: readonly string[]): string =>
  object(
    'SLICE',
    `:bars (${bars.map((elements) => object('MELODY-BAR', `:elements ${elements ? `(${elements})` : 'COMMON-LISP:NIL'}`)).join('')})`,
  );

export const layer = ({
  head = '',
  body = [''],
  tail = '',
}: {
  head?: string;
  body?: string[];
  tail?: string;
}): string =>
  object(
    'MELODY-LAYER',
    `:name "tune" :staves (#1# #2#) :head ${slice([head])} :body ${slice(body)} :tail ${slice([tail])}`,
  );

export const segment = (layers: string, slots = ''): string => object('SEGMENT', `:layers (${layers}) ${slots}`);

const signature = object(
  'KEY-SIGNATURE',
  ':staff #1# :alterations #(:NATURAL :NATURAL :NATURAL :SHARP :NATURAL :NATURAL :NATURAL)',
);

const STAVES = [
  `#1=${object('FIVELINE-STAFF', `:name #4="default staff" :keysig ${signature}`)}`,
  `#2=${object('FIVELINE-STAFF', `:name #4# :keysig #(${':NATURAL '.repeat(7)}) :clef ${object('CLEF', ':name :BASS :lineno 6')}`)}`,
  `#3=${object('LYRICS-STAFF', ':name "words"')}`,
];

export const buffer = (segments: string): string =>
  `G#V4\n\n${object('BUFFER', `:staves (${STAVES.join('')}) :segments (${segments})`)}`;

const chord =
  note(31, ':staff #1# :accidentals :SEMISHARP :tie-right COMMON-LISP:T') + note(21, ':staff #2# :head :HALF');
const firstBar =
  object('CLUSTER', `:dots 1 :stem-direction :DOWN :notes (${chord})`) +
  object('REST', ':staff #1# :rbeams 1 :staff-pos 6');
const word = object('LYRICS-ELEMENT', ':staff #3# :notehead :HALF :text #(83 229 45)');
const verse = object('LYRICS-LAYER', `:name "verse \\"1\\"" :staves (#3#) :body ${slice([word])}`);
const meantone = object(
  'REGULAR-TEMPERAMENT',
  `:master-pitch-freq 415 :fifth-cents 696.5d0 :master-pitch-note ${note(33, '')}`,
);

/** Two segments of one measure each, on two staves and a line of lyrics. */
export const SAMPLE = buffer(
  segment(layer({ body: [firstBar, ''] }) + verse, ':tempo 90') +
    segment(layer({ body: [cluster(31) + cluster(32)] }), `:tempo 60 :tuning ${meantone}`),
);
