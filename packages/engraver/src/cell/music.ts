import {
  isTimed,
  NONE,
  sameValue,
  shownClef,
  shownKey,
  toNumber,
  ZERO,
  type MeasureContext,
  type StaffChange,
} from '@tutti/score';
import { centredOn, staffRule } from '../kinds/staves';
import { clefSign, keySign, meterSign, NO_SIGN, type Sign } from '../metrics/staff-signs';
import { StaffAccidentals } from './accidentals';
import { arrangeChord } from './chords';
import { stateAt, type CellInput } from './input';
import { arrangeMoment, type Moment } from './moment';
import { placeRests } from './rests';
import type { InnerSign, Shape, Voice } from './shape';
import { directStems } from './stems';
import { fretsOf } from './tablature';
import { addressOf, staffIndex, voiceOf } from './voice';

/** One band's music in one measure, set as far as it can be before the line is spaced. */
export interface CellMusic {
  readonly voices: readonly Voice[];
  /** In the order of time. */
  readonly moments: readonly Moment[];
}

/** From left to right, where several change at once. */
const SIGN_ORDER = { clef: 0, key: 1, meter: 2, transposition: 3 };

function signOf(change: StaffChange, staff: number, time: number, input: CellInput): Sign {
  const [before, after] = [stateAt(input, staff, time, true), stateAt(input, staff, time)];
  const { shownPitch } = input.band;
  if (change.kind === 'clef') return shownClef(after, shownPitch) === after.clef ? clefSign(after.clef, true) : NO_SIGN;
  if (change.kind === 'meter') return meterSign(after.meter);
  const [old, key] = [shownKey(before, shownPitch), shownKey(after, shownPitch)];
  return change.kind === 'key' || !sameValue(old, key) ? keySign(key, shownClef(after, shownPitch), old) : NO_SIGN;
}

/** The changes after the first beat. Those on it are drawn with the measure's own signs. */
function innerSigns(input: CellInput): readonly InnerSign[] {
  if (input.changes.length === 0) return NONE;
  const signs: (InnerSign & { element: StaffChange })[] = [];
  for (const placed of input.bars) {
    placed.bar.elements.forEach((element, index) => {
      const time = toNumber(placed.onsets[index] ?? ZERO);
      const staff = staffIndex(input.band, element.staff, -1);
      const definition = input.band.staves[staff];
      if (isTimed(element) || time === 0 || !definition || !staffRule(definition).signs.includes(element.kind)) return;
      const repeats = signs.some(
        (other) => other.time === time && other.staff === staff && other.element.kind === element.kind,
      );
      const sign = repeats ? NO_SIGN : centredOn(definition, signOf(element, staff, time, input));
      signs.push({ element, bar: addressOf(placed, input), staff, time, sign, x: 0 });
    });
  }
  return signs.sort((a, b) => SIGN_ORDER[a.element.kind] - SIGN_ORDER[b.element.kind]);
}

/** Each voice comes in the order of time, so its next moment is seldom far from its last. */
function momentsOf(voices: readonly Voice[], signs: readonly InnerSign[]): Moment[] {
  const moments: Moment[] = [];
  let index = 0;
  const at = (time: number): Moment => {
    while (index > 0 && (moments[index - 1] as Moment).time >= time) index--;
    while (index < moments.length && (moments[index] as Moment).time < time) index++;
    if (index < moments.length && (moments[index] as Moment).time === time) return moments[index] as Moment;
    const moment: Moment = { time, shapes: NONE, graces: NONE, signs: NONE, extents: NONE };
    if (index === moments.length) moments.push(moment);
    else moments.splice(index, 0, moment);
    return moment;
  };
  for (const { shapes } of voices) {
    let run = 0;
    for (let place = 0; place < shapes.length; place++) {
      const shape = shapes[place] as Shape;
      const moment = at(shape.time);
      if (!shape.element.grace) {
        moment.shapes = moment.shapes.length === 0 ? [shape] : [...moment.shapes, shape];
        continue;
      }
      for (run = Math.max(run, place); shapes[run + 1]?.element.grace;) run++;
      const graces = [...moment.graces];
      graces[run - place] = [...(graces[run - place] ?? []), shape];
      moment.graces = graces;
    }
  }
  for (const sign of signs) at(sign.time).signs = [...at(sign.time).signs, sign];
  return moments;
}

/** The first stage: stems, beam groups, accidentals, dots and rests. `context` is read for beaming by meter only. */
export function musicOf(input: CellInput, context: MeasureContext): CellMusic {
  const frets = fretsOf(input);
  const voices = input.bars.map((placed) => voiceOf(placed, input, context, frets));
  directStems(voices, input.band);
  for (const { shapes } of voices) shapes.forEach(arrangeChord);
  const moments = momentsOf(voices, innerSigns(input));
  const staffAccidentals = input.band.staves.map((_, staff) => new StaffAccidentals(input, staff));
  for (const moment of moments) arrangeMoment(moment, staffAccidentals);
  placeRests(voices);
  return { voices, moments };
}
