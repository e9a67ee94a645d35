// Finds a player's parts from their own word for what they play. Scores from different hands name a part differently.
import { partOfLayer, type Score } from './score';
import type { Part } from './staff';

/** Each name, and then its short forms and its names in Italian, German and French, without accents. */
const OTHER_NAMES = `
  voice vocal vox voce voix singstimme gesang; soprano s sop sopr sopran soprani cantus; alto a alt alti altus contralto; tenor t ten tenore tenori;
  baritone bar bari bariton baritono; bass b basso bassi basse basses bassus;
  violin vl vln vn violino violini violine violinen violon; viola va vla viole violen bratsche;
  cello vc vlc celli violoncello violoncelli violoncelle; contrabass cb db contrabasso contrabassi kontrabass contrebasse;
  flute fl flauto flauti flote floten; oboe ob oboi oboen hautbois; clarinet cl clarinetto clarinetti klarinette clarinette;
  bassoon bsn fg fagott fagotto fagotti basson; saxophone sax saxophon; horn hn corno corni cor horner;
  trumpet tpt tromba trombe trompete trompette; trombone tbn tromboni posaune; timpani timp pauken timbales;
  piano pno pf pianoforte klavier; organ org organo orgel orgue; guitar gtr chitarra gitarre guitare`;

const USUAL_NAMES = new Map(
  OTHER_NAMES.split(';').flatMap((row) => {
    const names = row.trim().split(' ');
    return names.map((name) => [name, names[0] ?? name] as const);
  }),
);

const VOICES = ['soprano', 'alto', 'tenor', 'baritone', 'bass'];
const ROMAN_NUMERALS = ['i', 'ii', 'iii', 'iv', 'v', 'vi', 'vii', 'viii'];
const ORDINALS = ['first', 'second', 'third', 'fourth'];
/** The key of a transposing instrument: "in B♭", "in Es", or a "B♭" before the name. */
const KEY = /\bin [a-h](?:[b#]|e?s| flat)?(?![a-z])|\b[a-g][b#](?= [a-z]{3})/g;

interface PlayerName {
  readonly words: readonly string[];
  /** "Horn 1, 2" has two. */
  readonly numbers: readonly number[];
}

const numberOf = (word: string): number =>
  parseInt(word) || ROMAN_NUMERALS.indexOf(word) + 1 || ORDINALS.indexOf(word) + 1;

function usualName(word: string): string {
  const singular = word.replace(/(?<=\p{L}{2}[^s])s$/u, '');
  return USUAL_NAMES.get(word) ?? USUAL_NAMES.get(singular) ?? singular;
}

function readName(name: string): PlayerName {
  const plain = name.replaceAll('♭', 'b').replaceAll('♯', '#').normalize('NFKD').replace(/\p{M}/gu, '').toLowerCase();
  const tokens =
    plain
      .replace(KEY, ' ')
      .replace(/double bass(es)?/, 'contrabass')
      .match(/\d+(?:st|nd|rd|th)?|\p{L}+/gu) ?? [];
  return {
    words: tokens
      .filter((token) => !numberOf(token) && token !== 'and')
      .map(usualName)
      .sort(),
    numbers: tokens.map(numberOf).filter(Boolean),
  };
}

/** The same for two names of one player, such as "Violino II" and "2nd violins". */
export function playerKey(name: string): string {
  const { words, numbers } = readName(name);
  return [...words, ...numbers].join(' ');
}

function isFor(player: PlayerName, part: PlayerName): boolean {
  // Voices share a staff, as in "Soprano/Alto". An "Alto Saxophone" is not the altos'.
  const isShared = part.words.every((word) => VOICES.includes(word));
  const hasWords = player.words.length > 0 && player.words.every((word) => part.words.includes(word));
  const isUnnumbered = player.numbers.length === 0 || part.numbers.length === 0;
  return (
    hasWords &&
    (isShared || player.words.length === part.words.length) &&
    (isUnnumbered || player.numbers.some((number) => part.numbers.includes(number)))
  );
}

function partsOfOne(score: Score, name: string): Part[] {
  const player = readName(name);
  const exact = score.parts.filter((part) => part.name && playerKey(part.name) === playerKey(name));
  if (exact.length > 0) return exact;
  const named = score.parts.filter((part) => isFor(player, readName(part.name)));
  if (named.length > 0) return named;
  return score.layers.flatMap((layer) => (isFor(player, readName(layer.name)) && partOfLayer(score, layer)) || []);
}

/** The parts for somebody who plays, say, "Alto 2" or "Flute, Piccolo", from the top down. None if no name fits. */
export function partsPlayed(score: Score, plays: string): Part[] {
  const found = plays.split(/,(?!\s*(?:\d|[IV]+\b))/).flatMap((name) => partsOfOne(score, name));
  return score.parts.filter((part) => found.includes(part));
}
