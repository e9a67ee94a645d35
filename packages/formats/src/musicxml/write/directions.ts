import {
  aroundMetronome,
  compareFractions,
  minus,
  noteValueOf,
  ZERO,
  type Fraction,
  type Mark,
  type MeasureMark,
  type StaffId,
  type TempoMark,
  type TextMark,
  type TimedElement,
} from '@tutti/score';
import { leaf, optionalLeaf, tag, type Attributes, type Content, type Xml } from '../../xml/write';
import { NAVIGATION } from '../vocabulary';
import { figuredBass, harmony } from './harmony';
import type { PartPlan } from './part-plan';
import { repeated, typeName, yes } from './values';

/** Turns a time into divisions. */
export type Divide = (time: Fraction) => number;

/** The dynamics that have an element of their own. */
const DYNAMIC = /(?<!\S)(p{1,6}|f{1,6}|m[pf]|sf|sfp{1,2}|fp|rfz?|sff?z|fz|n|pf|sfzp)(?!\S)/;

/** Other words keep the spaces that part them from the signs. */
export function dynamics(text: string): Xml {
  const pieces = text
    .split(DYNAMIC)
    .map((piece, index) => (index % 2 === 1 ? tag(piece) : piece.trim() !== '' && leaf('other-dynamics', piece)));
  return tag('dynamics', pieces);
}

export const words = ({ text, italic, bold }: Pick<TextMark, 'text' | 'italic' | 'bold'>): Xml =>
  leaf('words', text, { 'font-style': italic && 'italic', 'font-weight': bold && 'bold' });

/** `after` is what follows the types: offset, voice, staff and sound. */
export const direction = (types: readonly (Xml | undefined | false)[], after: Content, attributes: Attributes): Xml =>
  tag('direction', [types.map((type) => type && tag('direction-type', type)), after], attributes);

function beatUnit(length: Fraction | undefined): Content {
  const value = length && noteValueOf(length);
  return value && [leaf('beat-unit', typeName(value)), repeated(tag('beat-unit-dot'), value.dots)];
}

function metronome({ beat, equalsBeat, perMinute }: TempoMark): Xml | undefined | false {
  const [left, right] = [beatUnit(beat), beatUnit(equalsBeat) ?? optionalLeaf('per-minute', perMinute)];
  return left && right && tag('metronome', [left, right]);
}

/** What a measure mark prints, and what it does to the sound. */
function partsOf(mark: MeasureMark): { types: (Xml | undefined | false)[]; sound?: Attributes } {
  switch (mark.kind) {
    case 'rehearsal':
      return { types: [leaf('rehearsal', mark.text)] };
    case 'text':
      return { types: [words(mark)] };
    case 'tempo': {
      const sound = mark.quartersPerMinute === undefined ? undefined : { tempo: mark.quartersPerMinute };
      const { before, open, close } = aroundMetronome(mark);
      const [first, last] = [before + open, close].map((text) => text !== '' && words({ text, bold: true }));
      return { types: [first, metronome(mark), last], sound };
    }
    case 'navigation': {
      const usual = NAVIGATION[mark.name];
      const text = mark.text ?? usual.words;
      return {
        types: [text === undefined ? tag(mark.name) : text !== '' && words({ text })],
        sound: { [usual.sound]: usual.value },
      };
    }
  }
}

export function measureMark(mark: MeasureMark, staff: StaffId, plan: PartPlan): Content {
  const { types, sound } = partsOf(mark);
  const sounds = sound && tag('sound', false, sound);
  if (!types.some(Boolean)) return sounds;
  return direction(types, [optionalLeaf('staff', plan.numberOf(staff)), sounds], {
    placement: mark.placement ?? 'above',
    directive: yes(mark.kind === 'tempo' && !sound),
    system: mark.kind === 'text' && 'only-top',
  });
}

/** Figures have no offset: each lasts until the next, and a blank one fills the time before the first. */
function figuresOf(marks: readonly Mark[], divide: Divide): Content {
  const timed = marks
    .flatMap((mark) => (mark.kind === 'figures' ? [{ figures: mark.figures, offset: mark.offset ?? ZERO }] : []))
    .sort((a, b) => compareFractions(a.offset, b.offset));
  if ((timed[0]?.offset.n ?? 0) > 0) timed.unshift({ figures: [], offset: ZERO });
  return timed.map((each, index) =>
    figuredBass(each, divide(minus(timed[index + 1]?.offset ?? each.offset, each.offset)) || undefined),
  );
}

/** The marks of an element that MusicXML puts before its note. */
export function marksBefore(element: TimedElement, voice: number, plan: PartPlan, divide: Divide): Content {
  if (element.marks.length === 0) return undefined;
  const printed = element.marks.filter(({ hidden }) => !hidden);
  const written = printed.map((mark) => {
    const offset = optionalLeaf('offset', mark.offset && divide(mark.offset), { sound: 'yes' });
    const staff = optionalLeaf('staff', plan.numberOf(mark.staff ?? element.staff));
    if (mark.kind === 'chord') return harmony(mark, [offset, staff]);
    const type = mark.kind === 'dynamic' ? dynamics(mark.text) : mark.kind === 'text' && words(mark);
    return type && direction([type], [offset, leaf('voice', voice), staff], { placement: mark.placement });
  });
  return [written, figuresOf(printed, divide)];
}
