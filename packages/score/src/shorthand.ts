import { CLEFS } from './clef';
import { noteValueOf, type NoteValue, type Tuplet } from './duration';
import { cluster, rest, type Element, type Note } from './element';
import { fraction } from './fraction';
import { countingIds, type IdSource, type LayerId, type StaffId } from './id';
import { keyOfFifths } from './key';
import { STEP_NAMES } from './pitch';
import { findLayer, type Score } from './score';
import { insertMeasures, withElements } from './update';

const NOTE = /^([A-G])(#{1,2}|b{1,2}|)(\d)(~?)$/;
const TIMED = /^(g?)([^/]+)(?:\/(\d+)(\.*))?$/;
const TUPLET = /^(\d+):(\d+)\($/;

function parseNote(text: string, index: number): Note {
  const [, step, signs = '', octave, tie] = NOTE.exec(text) ?? [];
  if (!step) throw new Error(`"${text}" is not a note.`);
  const pitch = 7 * Number(octave) + STEP_NAMES.findIndex((name) => name === step);
  const alter = signs.startsWith('b') ? -signs.length : signs.length;
  return { id: `${index}`, pitch, alter, ...(tie && { tieRight: true }) };
}

function parseChange(token: string, id: string, staff: StaffId): Element {
  const [kind, value = ''] = token.split('=');
  const [beats = 4, unit = 4] = value.split('/').map(Number);
  if (kind === 'clef' && value in CLEFS) return { kind, id, staff, clef: CLEFS[value as keyof typeof CLEFS] };
  if (kind === 'key') return { kind, id, staff, key: keyOfFifths(Number(value)) };
  if (kind === 'meter') return { kind, id, staff, meter: { beats, unit } };
  throw new Error(`"${token}" is not a clef, key or meter.`);
}

/**
 * Bars of elements from a line of text, for samples and tests. They are beamed by meter.
 *
 * `C4/4 D4/8. Eb4/16 C4+E4+G4~/2 | r/4 s R` has notes, a chord with a tie on its G, a barline, a rest, a space and a
 * whole-bar rest. A value holds until the next. `gD5/8` is a grace note, `3:2( C4/8 D4 E4 )` a triplet, and
 * `clef=bass`, `key=-2` and `meter=3/4` are changes.
 */
export function parseBars(text: string, staff: StaffId, newId: IdSource): Element[][] {
  let value: NoteValue = { notehead: 'filled', lbeams: 0, rbeams: 0, dots: 0 };
  let tuplets: Tuplet[] = [];
  const parse = (token: string): Element[] => {
    const [, actual, normal] = TUPLET.exec(token) ?? [];
    if (actual || token === ')') {
      tuplets = actual ? [...tuplets, { id: newId(), actual: +actual, normal: Number(normal) }] : tuplets.slice(0, -1);
      return [];
    }
    if (token.includes('=')) return [parseChange(token, newId(), staff)];
    const [, grace, body = token, unit, dots = ''] = TIMED.exec(token) ?? [];
    if (unit) {
      const plain = noteValueOf(fraction(1, Number(unit)));
      if (!plain) throw new Error(`"${token}" has no note value.`);
      value = { ...plain, dots: dots.length };
    }
    const timed = { id: newId(), staff, ...value, tuplets, autoBeam: true };
    if (body === 'R') return [rest({ id: timed.id, staff, notehead: 'whole', wholeBar: true })];
    if (body === 'r') return [rest(timed)];
    const notes = body === 's' ? [] : body.split('+').map(parseNote);
    return [cluster({ ...timed, notes, ...(grace && { grace: 'acciaccatura' }) })];
  };
  return text.split('|').map((bar) => bar.split(/\s+/).filter(Boolean).flatMap(parse));
}

/** Writes `parseBars` text into a layer from the first measure on. Its elements are named `<layer>-0`, `<layer>-1`… */
export function withMusic(score: Score, layer: LayerId, text: string): Score {
  const staff = findLayer(score, layer)?.staves[0];
  if (staff === undefined) throw new Error(`The score has no layer "${layer}".`);
  const bars = parseBars(text, staff, countingIds(`${layer}-`));
  const { length } = score.measures;
  const grown = insertMeasures(score, length, Math.max(0, bars.length - length));
  return grown.measures
    .slice(0, bars.length)
    .reduce((next, { key }, i) => withElements(next, { layer, measure: key, slice: 'body' }, bars[i] ?? []), grown);
}
