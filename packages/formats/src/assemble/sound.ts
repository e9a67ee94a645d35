import type { PartHeader } from './parsed';

/** All that a file may say of how something sounds. */
export type SoundClues = Pick<PartHeader, 'name' | 'instrumentName' | 'program' | 'sound' | 'channel'>;

/** MIDI's channel for drums, counted from 1. */
export const DRUM_CHANNEL = 10;

/**
 * General MIDI programs by the words for their instruments in English, Italian, German, French and Spanish, without
 * accents. The words of MusicXML's standard sounds are among them. The first match counts, so "bass clarinet" is found
 * before "bass".
 */
// prettier-ignore
const PROGRAMS_BY_WORDS = ([
  ['english horn|cor anglais|corno ingl\\w+|englisch ?horn', 69],
  ['pan ?(flute|pipe)s?', 75], ['recorders?|\\w*blockfloten?|flaut[oi] dolc[ei]|flutes? a bec', 74],
  ['piccolo (trumpet|tromba)|trumpets?|tromb[ae]|trompet\\w+|cornets?|cornett[oi]|flugel ?horn|bugle|tpt', 56],
  ['clarinet\\w*|\\w*klarinetten?|basset ?horn|cl', 71],
  ['piccolos?|ottavino|petite flute|kleine flote|picc', 72], ['whistle', 78], ['ocarina', 79],
  ['flutes?|flaut[oia]s?|\\w*floten?|traverso|fl', 73], ['obo[ei]\\w*|hautbois|hoboen?|ob', 68],
  ['\\w*bassoons?|\\w*fagot\\w*|\\w*bassons?|bsn', 70], ['bagpipes?', 109],
  ['sopran\\w* ?sax\\w*|sax\\w* sopran\\w*', 64], ['tenor ?sax\\w*|sax\\w* tenor\\w*', 66],
  ['ba(ri|ry|ss)\\w* ?sax\\w*|sax\\w* ba(ri|ry|ss)\\w*', 67], ['\\w*sax\\w*|sassofon[oi]', 65],
  ['\\w*trombon\\w*|\\w*posaunen?|sackbut|tbn', 57], ['tubas?|euphonium|sousaphone|(baritone|tenor) ?horn', 58],
  ['horns?|horner|waldhorn|corn[oi]|cors?|trompas?|hn', 60],
  ['timpani|pauken?|timbales|timp', 47], ['glockenspiel', 9], ['xylo\\w+|xilofono', 13], ['vibra[fp]\\w+|vibes', 11],
  ['marimba', 12], ['tubular bells|chimes|handbells', 14], ['celesta', 8], ['steel ?(drum|pan)s?', 114],
  ['harpsichord|\\w*cembalo|clavecin|virginal|spinet', 6], ['harps?|harfen?|harpes?|arp[ae]', 46],
  ['harmonium', 20], ['organ|organo|orgel|orgue', 19], ['accordi?[eo]o?n|akkordeon|fisarmonica|bandoneon', 21], ['harmonica', 22],
  ['electric piano|piano electric|rhodes', 4], ['piano\\w*|fortepiano|klavier|keyboard|pno', 0],
  ['bass guitar|electric bass|pluck bass|e bass', 33], ['electric guitar|guitar electric|e gitarre', 27],
  ['banjo', 105], ['sitar', 104], ['mandolin\\w*', 25], ['guitar\\w*|gitarren?|chitarr[ae]|ukulele|lute|laute|liuto|pluck', 24],
  ['(double|string|upright|acoustic) bass(es)?|[ck]ontra?e?b?bass\\w*|contrabajos?|violone', 43],
  ['\\w*cell[oi]s?|violoncel\\w+|violonchelos?|gamba|viol|vc|vlc', 42], ['violas?|viole|bratschen?|vla', 41],
  ['violin\\w*|violons?|geigen?|fiddle|vln?|vn', 40], ['strings|streicher|archi|cordes', 48],
  ['brass', 61], ['wind', 73], ['pitched percussion', 11], ['synth\\w*', 80],
  ['voices?|vocals?|voce|voix|voz|\\w*stimme|gesang|canto|cantus|choir|chor|chorus|coro|choeur', 52],
  ['sopran\\w*|mezzo\\w*|(contr)?alt(o|i|os|us)?|tenor\\w*|bar[iy]ton\\w*|bass(o|e|i|es|us)?', 52],
] satisfies [string, number][]).map(([words, program]) => ({ pattern: new RegExp(`\\b(${words})\\b`), program }));

/** In characters. No instrument's name is longer, and the patterns are slow on long words. */
const LONGEST_NAME = 80;

function programOfWords(text = ''): number | undefined {
  const letters = text.slice(0, LONGEST_NAME).normalize('NFD').toLowerCase().replace(/\p{M}/gu, '');
  const words = letters.replaceAll('œ', 'oe').replace(/[^a-z]+/g, ' ');
  return PROGRAMS_BY_WORDS.find(({ pattern }) => pattern.test(words))?.program;
}

/** Drums and the like have no program, though their names may hold a word such as "bass". */
const UNPITCHED = /^(drum|metal|wood|rattle)\.|drum|trommel|percussion$|schlagzeug|batteri[ae]/i;

/** Programs write the piano's number where they know no better, so a standard sound goes before that one. */
export function programOf({ program, sound, name, instrumentName }: SoundClues): number | undefined {
  if (program) return program;
  const [bySound, ...byName] = [sound, name, instrumentName].map((text) =>
    UNPITCHED.test(text ?? '') && !/timpani|steel/i.test(text ?? '') ? undefined : programOfWords(text),
  );
  return bySound ?? program ?? byName.find((each) => each !== undefined);
}

/** Some programs hand out channels in order, so the tenth means drums only where nothing speaks against it. */
export const isOnDrumChannel = (clues: SoundClues): boolean =>
  clues.channel === DRUM_CHANNEL && programOf({ ...clues, program: undefined }) === undefined && !clues.program;
