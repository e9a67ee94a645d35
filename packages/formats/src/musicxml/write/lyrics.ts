import {
  isTimed,
  sameFraction,
  ZERO,
  type Fraction,
  type LayerId,
  type PlacedBar,
  type StaffId,
  type Syllable,
} from '@tutti/score';
import { leaf, tag, type Content, type Xml } from '../../xml/write';
import { positionAttributes } from '../positions';
import { no } from '../write-values';
import type { PartPlan } from './part-plan';
import { elementKey } from './spanners';

/** A syllable at a moment where no note of its part starts. */
export interface LoneSyllable {
  readonly onset: Fraction;
  readonly staff: StaffId;
  readonly xml: Xml;
}

export interface MeasureLyrics {
  /** By `elementKey`. */
  readonly atNotes: Map<string, Content[]>;
  readonly alone: LoneSyllable[];
}

function lyric(
  { text, hyphen = false, extender, hidden, italic, shift }: Syllable,
  number: number,
  continues: boolean,
): Xml {
  const pieces = text.split('‿').map((piece, index, { length }) => {
    const [afterHyphen, beforeHyphen] = [continues && index === 0, hyphen && index === length - 1];
    const syllabic = afterHyphen ? (beforeHyphen ? 'middle' : 'end') : beforeHyphen ? 'begin' : 'single';
    return [
      index > 0 && leaf('elision', '‿'),
      leaf('syllabic', syllabic),
      leaf('text', piece, { 'font-style': italic && 'italic' }),
    ];
  });
  return tag('lyric', [pieces, extender && tag('extend')], {
    number,
    'print-object': no(hidden),
    ...positionAttributes(shift),
  });
}

/** The element that a syllable is sung to: the one that it follows, or else a note that starts with it, above it if possible. */
function elementSungTo(
  { follows }: Syllable,
  onset: Fraction,
  under: StaffId,
  bars: readonly PlacedBar[],
  plan: PartPlan,
): string | undefined {
  let best: { key: string; merit: number } | undefined;
  for (const { bar, onsets } of bars) {
    bar.elements.forEach((element, index) => {
      if (
        !isTimed(element) ||
        element.kind === 'syllable' ||
        !plan.has(element.staff) ||
        !sameFraction(onsets[index] ?? ZERO, onset)
      )
        return;
      const followed = follows?.layer === bar.layer && follows.element === element.id;
      const merit =
        8 * +followed + 4 * +!element.grace + 2 * +(element.kind === 'cluster') + +(element.staff === under);
      if (!best || merit > best.merit) best = { key: elementKey(bar.layer, element.id), merit };
    });
  }
  return best?.key;
}

/** Writes the verses of one part, measure after measure. */
export class LyricsWriter {
  /** The verses whose last syllable has a hyphen. */
  readonly #midWord = new Set<LayerId>();

  constructor(readonly plan: PartPlan) {}

  next(bars: readonly PlacedBar[]): MeasureLyrics {
    const lyrics: MeasureLyrics = { atNotes: new Map(), alone: [] };
    for (const { bar, onsets } of bars) {
      const verse = this.plan.verses.get(bar.layer);
      if (!verse) continue;
      bar.elements.forEach((element, index) => {
        if (element.kind !== 'syllable' || element.text === '') return;
        const onset = onsets[index] ?? ZERO;
        const xml = lyric(element, verse.number, this.#midWord.delete(bar.layer));
        if (element.hyphen) this.#midWord.add(bar.layer);
        const key = elementSungTo(element, onset, verse.under, bars, this.plan);
        if (key === undefined) lyrics.alone.push({ onset, staff: verse.under, xml });
        else if (!lyrics.atNotes.get(key)?.push(xml)) lyrics.atNotes.set(key, [xml]);
      });
    }
    return lyrics;
  }
}
