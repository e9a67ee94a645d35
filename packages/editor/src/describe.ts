import { holds, isChord, locatedIn, type BarView } from '@tutti/edits';
import {
  beatsOf,
  dividedBy,
  drumOf,
  findLayer,
  findStaff,
  isBarRepeat,
  isBefore,
  isTimed,
  kitOf,
  measureIndex,
  minus,
  partOfLayer,
  PIANO,
  pitchName,
  plus,
  timeBeforePickup,
  writtenDrum,
  type Cluster,
  type Element,
  type Fraction,
  type LayerId,
  type Mark,
  type Note,
  type Rest,
  type Score,
  type Tuplet,
} from '@tutti/score';
import { asShown } from './commands/common/shown-pitch';
import { descriptionOfMark } from './commands/marks/mark-kinds';
import { descriptionOfMeasureMark } from './commands/marks/measure-mark-kinds';
import { describeSpanner } from './commands/marks/spanner-kinds';
import { resolveCursor, type Cursor } from './state/cursor';
import { filterName } from './state/filter';
import type { Host } from './state/host';
import { resolveItem, type FoundItem, type Item, type Sign } from './state/item';
import { resolveRange, type Selection } from './state/selection';
import { placesOf, type StringCursor } from './state/tablature';
import { keyName } from './text/signatures';
import { valueName } from './text/values';

const markName = (mark: Mark): string => descriptionOfMark(mark).name(mark);

const TECHNIQUES = { bend: 'bend', vibrato: 'vibrato', harmonic: 'harmonic', dead: 'dead note' };

const tupletName = ({ actual, normal }: Tuplet): string =>
  actual === 3 && normal === 2 ? 'triplet' : `tuplet ${actual}:${normal}`;

/** Who plays an element. Without it, drums have their usual names. */
interface Player {
  readonly score: Score;
  readonly layer: LayerId;
}

/** A note's pitch, or its drum: "F♯4", "hi-hat". */
export function noteName(note: Note, player?: Player): string {
  if (!note.unpitched) return pitchName(note);
  const layer = player && findLayer(player.score, player.layer);
  const kit = kitOf(player && findStaff(player.score, layer?.staves[0]));
  return writtenDrum(drumOf(note, layer?.instrument ?? PIANO), kit).name;
}

function soundName(element: Cluster | Rest, player: Player | undefined): string {
  if (isBarRepeat(element)) return `repeat of ${element.repeats > 1 ? `${element.repeats} bars` : 'the bar before'}`;
  const value = valueName(element);
  if (element.kind === 'rest') return `${element.wholeBar ? 'whole-bar' : value} rest`;
  if (element.slash) return element.slash === 'beat' ? 'slash' : `${value} slash`;
  const names = element.notes.map((note) => noteName(note, player));
  return names.length > 0 ? `${names.join(element.notes[0]?.unpitched ? ' and ' : ' ')} ${value}` : `${value} space`;
}

/** "C4 E4 dotted quarter, tied, staccato". */
export function describeElement(element: Element, player?: Player): string {
  if (element.kind === 'clef') return `${element.clef.sign} clef`;
  if (element.kind === 'key') return `key of ${keyName(element.key)}`;
  if (element.kind === 'meter') return `time signature ${element.meter.beats}/${element.meter.unit}`;
  if (!isTimed(element)) return element.instrument ? `change to ${element.instrument.name}` : 'change of transposition';
  if (element.kind === 'syllable') return `syllable "${element.text}"`;
  const notes = element.kind === 'cluster' ? element.notes : [];
  const sound = soundName(element, player);
  return [
    element.grace ? `${sound} grace note` : sound,
    ...element.tuplets.map(tupletName),
    ...(notes.some(({ tieRight }) => tieRight) ? ['tied'] : []),
    ...Object.entries(TECHNIQUES).flatMap(([field, name]) => (notes.some((note) => field in note) ? name : [])),
    ...element.marks.map(markName),
  ].join(', ');
}

/** Counts back to the last measure that is given a number. `measureNumbers` would list the whole score on each key. */
function measureNumberAt({ measures }: Score, index: number): number {
  let counted = 0;
  for (let at = index; at >= 0; at--) {
    const measure = measures[at];
    if (measure?.number !== undefined) return counted + measure.number;
    if (!measure?.uncounted) counted++;
  }
  return counted;
}

function measureName(score: Score, index: number): string {
  const number = measureNumberAt(score, index);
  if (!score.measures[index]?.uncounted) return `measure ${number}`;
  const isPickup = number === 0 || score.measures[index]?.break === 'section';
  return isPickup ? 'the pickup' : `the measure after ${number}`;
}

/** "beat 2", or "beat 2 + 1/2" between beats. A pickup counts from the end of its measure. */
function beatName({ context }: BarView, onset: Fraction): string {
  const { meter, length } = context;
  const beats = beatsOf(meter);
  let [left, count] = [plus(onset, timeBeforePickup(context)), 0];
  const beatAt = (): Fraction => beats[count % beats.length] ?? length;
  for (; !isBefore(left, beatAt()); count++) left = minus(left, beatAt());
  const part = dividedBy(left, beatAt());
  return `beat ${count + 1}${part.n > 0 ? ` + ${part.n}/${part.d}` : ''}`;
}

function timeName(score: Score, bar: BarView, onset: Fraction): string {
  const measure = measureName(score, bar.measureIndex);
  if (bar.address.slice !== 'body') return `${bar.address.slice} slice at ${measure}`;
  return isBefore(onset, bar.context.duration) ? `${measure}, ${beatName(bar, onset)}` : `end of ${measure}`;
}

function layerName(score: Score, id: string): string {
  const layer = score.layers.find((each) => each.id === id);
  const part = layer && partOfLayer(score, layer)?.name;
  return part && !layer.name.startsWith(part) && !part.split(' and ').includes(layer.name)
    ? `${part}, ${layer.name}`
    : (layer?.name ?? '');
}

/** "Viola", "Piano", "Violin I to Cello" or "All parts". */
function playersName(score: Score, ids: readonly string[]): string {
  if (ids.length === 1) return layerName(score, ids[0] ?? '');
  const layers = score.layers.filter(({ id }) => ids.includes(id));
  const parts = [...new Set(layers.map((layer) => partOfLayer(score, layer)?.name))];
  if (layers.length === score.layers.length && parts.length > 1) return 'All parts';
  const names = parts.every(Boolean) ? parts : layers.map(({ name }) => name);
  return names.length > 2 ? `${names[0]} to ${names.at(-1)}` : names.join(' and ');
}

const SIGN_LABELS = {
  clef: 'Clef',
  key: 'Key signature',
  meter: 'Time signature',
  barline: 'Barline',
  'repeat-start': 'Start of a repeat',
  ending: 'Ending',
  part: 'Name',
  bracket: 'Bracket',
  break: 'Break',
  'page-text': 'Text on the page',
};

function describeSign(score: Score, sign: Sign): string {
  const name = SIGN_LABELS[sign.sign];
  if (sign.sign === 'page-text') return name;
  if ('part' in sign) return `${name}, ${score.parts.find(({ id }) => id === sign.part)?.name}`;
  return `${name}, ${measureName(score, measureIndex(score, sign.measure))}`;
}

function nameAtElement(found: Extract<FoundItem, { at: unknown }>, shown: Element, player: Player): string {
  const [marks, notes] = [isTimed(shown) ? shown.marks : [], shown.kind === 'cluster' ? shown.notes : []];
  if (found.kind === 'mark') return markName(marks.find(({ id }) => id === found.mark.id) ?? found.mark);
  if (found.kind === 'tie')
    return `tie on ${noteName(notes.find(({ id }) => id === found.note.id) ?? found.note, player)}`;
  return found.kind === 'tuplet' ? tupletName(found.tuplet) : describeElement(shown, player);
}

function describeItem(score: Score, item: Item, host: Host): string | undefined {
  const found = resolveItem(score, item);
  if (found?.kind === 'spanner')
    return `${layerName(score, found.spanner.from.layer)}: ${describeSpanner(found.spanner)}`;
  if (found?.kind === 'sign') return describeSign(score, found);
  if (!found || found.kind === 'measure-mark') return found && descriptionOfMeasureMark(found.mark).name(found.mark);
  const { bar, onset } = found.at;
  const element = asShown(found.at, host);
  const player = { score, layer: bar.address.layer };
  const what = nameAtElement(found, element, player);
  const chord = element.kind === 'cluster' && element.notes.length > 1 ? element.notes : [];
  const note = chord.find(({ id }) => item.kind === 'element' && id === item.note);
  return `${layerName(score, bar.address.layer)}, ${timeName(score, bar, onset)}: ${note ? `${noteName(note, player)} in ` : ''}${what}`;
}

/** ", string 2, fret 7". */
function describeString(score: Score, item: Item | undefined, { staff, string }: StringCursor): string {
  const found = item && resolveItem(score, item);
  const places = found?.kind === 'element' && holds(isChord)(found.at) ? placesOf(score, found.at, staff) : [];
  const fret = places.find((place) => place?.string === string)?.fret;
  return `, string ${string}${fret === undefined ? '' : `, fret ${fret}`}`;
}

/**
 * The place in words, for the status line and for screen readers: "Viola, measure 3, beat 2: C4 quarter, staccato".
 * It names the selection if there is one, and otherwise the current element. Pass `editor.state`, and the host
 * to have pitches named as it shows them.
 */
export function describePlace(
  score: Score,
  {
    cursor,
    selection,
    current,
    onString,
  }: {
    readonly cursor: Cursor;
    readonly selection?: Selection;
    readonly current?: Item;
    readonly onString?: StringCursor;
  },
  host: Host = {},
): string {
  const range = selection?.kind === 'range' && resolveRange(score, selection.anchor, selection.head);
  if (range) {
    const { from, to, layers } = range;
    const who = playersName(score, layers);
    const without = selection.leftOut ? `, without ${filterName(selection.leftOut)}` : '';
    return `${who}, selected from ${timeName(score, from, from.onset)} to ${timeName(score, to, to.onset)}${without}`;
  }
  if (selection?.kind === 'item' && selection.others) return `${selection.others.length + 1} items selected`;
  const item = selection?.kind === 'item' ? selection.item : current;
  const described = item && describeItem(score, item, host);
  const place = resolveCursor(score, cursor);
  const string = onString ? describeString(score, item, onString) : '';
  if (described || !place) return described ? described + string : 'The score has no parts';
  const left = locatedIn(place, place.index - 1);
  const where = `${layerName(score, place.layer.id)}, ${timeName(score, place, left?.onset ?? place.onset)}`;
  return left
    ? `${where}: ${describeElement(asShown(left, host), { score, layer: place.layer.id })}${string}`
    : where + string;
}
