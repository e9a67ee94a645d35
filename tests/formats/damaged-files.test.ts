import { ScoreDocument } from '@tutti/document';
import { FormatError, readScore, writeScore } from '@tutti/formats';
import { sameValue } from '@tutti/score';
import { Random } from '@tutti/score/testing';
import { expect, it } from 'vitest';
import { SAMPLE as ABC } from '../../packages/formats/src/abc/testing';
import { SAMPLE as GSHARP } from '../../packages/formats/src/gsharp/testing';
import { version6, version7, xmlOf, zippedScore } from '../../packages/formats/src/guitar-pro/testing';
import { VERSION_2, VERSION_4, zipped } from '../../packages/formats/src/musescore/testing';
import { everyNotation } from './every-notation';

const TRIES = Number(process.env.TRIES ?? 100);
const ODD_VALUES = [
  '',
  '0',
  '-1',
  '7',
  '3.5',
  '1e9',
  '0.0001',
  '999',
  'NaN',
  'constructor',
  '__proto__',
  'start',
  'stop',
  'yes',
];

/** Damage to the bytes, as a disk or a download does it. */
function damageBytes(bytes: Uint8Array, random: Random): Uint8Array {
  const at = random.int(0, bytes.length - 1);
  return random.pick([
    () => bytes.slice(0, at),
    () => bytes.with(at, random.int(0, 255)),
    () => bytes.slice().copyWithin(at, random.int(0, bytes.length - 1), at + 50),
  ])();
}

/** Damage that leaves the syntax whole, as a faulty program does it: odd values, and elements lost or repeated. */
const damageMeaning = (values: RegExp, elements: RegExp) => (bytes: Uint8Array, random: Random) => {
  const rate = random.pick([0.005, 0.03, 0.1]);
  const text = new TextDecoder()
    .decode(bytes)
    .replace(values, (value) => (random.chance(rate) ? random.pick(ODD_VALUES) : value))
    .replace(elements, (element) => (random.chance(rate) ? random.pick(['', element + element]) : element));
  return new TextEncoder().encode(text);
};

const musicxml = () => writeScore(everyNotation(), 'musicxml');
const encoded = (text: string) => async () => new TextEncoder().encode(text);
const gsharp = encoded(GSHARP);
const damageMuseScore = damageMeaning(
  /(?<=>)[^<>\n]+(?=<)|(?<=(?:type|id|len|span)=")[^"]*/g,
  /<(\w+)>[^<]*<\/\1>|<[^<>]*\/>|<(Note|Rest|Spanner|Tuplet|location)\b.*?<\/\2>/g,
);

const guitarPro = () => xmlOf(version7());
const damageGuitarPro = damageMeaning(/(?<=>)[^<>\n]+(?=<)/g, /<(\w+)>[^<]*<\/\1>|<[^<>]*\/>/g);
const tablature = () => writeScore(readScore(version7()).score, 'musicxml');

it.each([
  ['MusicXML with damaged bytes', musicxml, damageBytes],
  [
    'MusicXML that makes no sense',
    musicxml,
    damageMeaning(
      /(?<=>)[^<>\n]+(?=<)|(?<=(?:type|number)=")[^"]*/g,
      /<([a-z-]+)>[^<]*<\/\1>|<[^<>]*\/>|<(note|backup|direction)\b.*?<\/\2>/g,
    ),
  ],
  ['a damaged zip', () => writeScore(everyNotation(), 'mxl'), damageBytes],
  ['Gsharp with damaged bytes', gsharp, damageBytes],
  ['Gsharp that makes no sense', gsharp, damageMeaning(/(?<= )(\d+|:[A-Z]+|#\d#)(?= )/g, /\[[^[\]]*\](?=\s*[[)])/g)],
  ['MuseScore with damaged bytes', encoded(VERSION_4), damageBytes],
  ['a damaged MuseScore zip', async () => zipped(VERSION_4), damageBytes],
  ['MuseScore 2 that makes no sense', encoded(VERSION_2), damageMuseScore],
  ['MuseScore 4 that makes no sense', encoded(VERSION_4), damageMuseScore],
  ['a damaged Guitar Pro 6 file', async () => version6(guitarPro()), damageBytes],
  [
    'Guitar Pro that makes no sense',
    async () => new TextEncoder().encode(guitarPro()),
    (bytes, random) => zippedScore(damageGuitarPro(bytes, random)),
  ],
  ['tablature that makes no sense', tablature, damageMeaning(/(?<=>)[^<>\n]+(?=<)/g, /<([a-z-]+)>[^<]*<\/\1>/g)],
  ['ABC with damaged bytes', encoded(ABC), damageBytes],
  ['ABC that makes no sense', encoded(ABC), damageMeaning(/\d+/g, /[^\w\s]|[A-Ga-gz]/g)],
])('%s gives a score that can be stored and written, or a one-line refusal', async (name, make, damage) => {
  const bytes = await make();
  for (let seed = 0; seed < (/Guitar Pro|tablature/.test(name) ? TRIES / 3 : TRIES); seed++) {
    let score;
    try {
      score = readScore(damage(bytes, new Random(seed))).score;
    } catch (error) {
      if (!(error instanceof FormatError)) throw new Error(`Seed ${seed}`, { cause: error });
      expect(error.message).toMatch(/^.+\.$/);
      continue;
    }
    expect(sameValue(ScoreDocument.fromScore(score).score, score), `seed ${seed}`).toBe(true);
    expect(readScore(await writeScore(score, 'musicxml')).score.measures, `seed ${seed}`).toHaveLength(
      score.measures.length,
    );
  }
});
