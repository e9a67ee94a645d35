import { bendThrough, HARMONICS, type BendPoint, type FretPlace, type Note } from '@tutti/score';
import type { ParsedNote } from '../../assemble/parsed';
import { storableBend } from '../../common/bends';
import { attribute, child, childrenNamed, integerIn, numberFrom, numberOf, type XmlNode } from '../../xml/node';
import { leaf, optionalTag, tag, type Content } from '../../xml/write';

/* How a note is played on a fretted instrument. Unlike a mark, this belongs to one note of its chord. */

export const MOST_STRINGS = 16;
const HIGHEST_FRET = 99;
/** SMuFL's name, by which MusicXML tells a vibrato's line from a trill's. */
const VIBRATO = 'guitarVibratoStroke';

const named = (nodes: readonly XmlNode[], name: string): XmlNode[] => nodes.filter((node) => node.name === name);

/** Looks without reading, so that the mutes of other instruments are still reported. */
const muteOf = ({ children }: XmlNode): string | undefined =>
  children
    .find(({ name }) => name === 'play')
    ?.children.find(({ name }) => name === 'mute')
    ?.text.trim();

export const isPalmMuted = (note: XmlNode): boolean => muteOf(note) === 'palm' && !!child(child(note, 'play'), 'mute');

/** Each `<bend>` moves on from the one before. Files differ in the signs of pre-bends and releases, so those are ignored. */
function readBend(nodes: readonly XmlNode[]): BendPoint[] | undefined {
  const levels = [0];
  const times: (number | undefined)[] = [];
  nodes.forEach((node, index) => {
    const [alter, level] = [numberOf(node, 'bend-alter') ?? 0, levels.at(-1) ?? 0];
    const [before, release] = [child(node, 'pre-bend'), child(node, 'release')];
    const moves = ['first-beat', 'last-beat'].map((name) => numberFrom(attribute(node, name)));
    if (index === 0 && (before || release || alter < 0)) levels[0] = Math.abs(alter);
    if (index === 0 && before) return;
    levels.push(Math.max(0, release || alter < 0 ? (levels.at(-1) ?? 0) - Math.abs(alter) : level + alter));
    times.push(...moves);
  });
  const points = bendThrough(levels);
  const held = points.length - times.length;
  return storableBend(points.map((point, index) => ({ ...point, at: (times[index - held] ?? 100 * point.at) / 100 })));
}

/**
 * Takes from a `<note>` what a guitarist does, and returns the elements that said it. Off a tablature, a string's number
 * and the circle of a harmonic are signs to print, and are left to the marks.
 */
export function readFretting(node: XmlNode, note: ParsedNote, onTablature: boolean): XmlNode[] {
  const groups = childrenNamed(node, 'notations').flatMap(({ children }) => children);
  const signs = groups.flatMap(({ name, children }) => (name === 'technical' || name === 'ornaments' ? children : []));
  const isDead = note.shape === 'x' && (onTablature || muteOf(node) === 'straight');
  if (isDead) {
    Object.assign(note, { dead: true, shape: undefined });
    child(child(node, 'play'), 'mute');
  }
  if (signs.length === 0) return [];

  const [strings, frets] = onTablature ? [named(signs, 'string'), named(signs, 'fret')] : [[], []];
  const string = integerIn(numberFrom(strings[0]?.text), 1, MOST_STRINGS);
  const fret = integerIn(numberFrom(frets[0]?.text), 0, HIGHEST_FRET);
  if (string !== undefined) Object.assign(note, { string, fret });

  const harmonics = named(signs, 'harmonic').filter((each) => onTablature || each.attributes['print-object'] === 'no');
  for (const each of harmonics) {
    note.harmonic = HARMONICS.find((kind) => child(each, kind)) ?? 'natural';
    if (note.shape === 'diamond') note.shape = undefined;
    attribute(each, 'print-object');
    for (const pitch of ['base-pitch', 'touching-pitch', 'sounding-pitch']) child(each, pitch);
  }
  const bends = named(signs, 'bend');
  if (bends.length > 0) note.bend = readBend(bends);
  const waves = named(signs, 'wavy-line').filter(({ attributes }) => /^guitar.*Vibrato/.test(attributes.smufl ?? ''));
  if (waves.length > 0) note.vibrato = true;
  return [...strings, ...frets, ...harmonics, ...bends, ...waves];
}

function writeBend(points: readonly BendPoint[]): Content {
  const start = points[0]?.at === 0 ? points[0].semitones : 0;
  const moves = points.map((to, index) => ({ from: points[index - 1] ?? { at: 0, semitones: start }, to }));
  return [
    start > 0 && tag('bend', [leaf('bend-alter', -start), tag('pre-bend')]),
    moves.map(({ from, to }) => {
      const alter = to.semitones - from.semitones;
      const times = { 'first-beat': Math.round(100 * from.at), 'last-beat': Math.round(100 * to.at) };
      return alter !== 0 && tag('bend', [leaf('bend-alter', alter), alter < 0 && tag('release')], times);
    }),
  ];
}

/** For the `<notations>` of a note. `place` is where a tablature has it. */
export function writeFretting({ bend, harmonic, vibrato }: Note, place: FretPlace | undefined): Content {
  if (!place && !bend && !harmonic && !vibrato) return undefined;
  return [
    optionalTag('technical', [
      place && [leaf('string', place.string), leaf('fret', place.fret)],
      harmonic && tag('harmonic', [tag(harmonic), tag('sounding-pitch')], { 'print-object': 'no' }),
      bend && writeBend(bend),
    ]),
    vibrato &&
      tag(
        'ornaments',
        ['start', 'stop'].map((type) => tag('wavy-line', false, { type, smufl: VIBRATO })),
      ),
  ];
}

/** What follows the `<notations>` and the lyrics of a dead note. */
export const writeDamping = ({ dead }: Note): Content => dead && tag('play', leaf('mute', 'straight'));
