import { lastAtOrBefore } from '@tutti/playback';
import { syllable, type LayerId, type StaffId } from '@tutti/score';
import { groupBy } from '../../../common/lists';
import { cheapest, toFraction, type Timed } from '../recording/recording';
import type { ScoreBuilder } from './score-builder';
import type { WrittenElement } from './voice-writer';

export interface Melody {
  readonly layer: LayerId;
  /** The clusters at which something is struck, in their order. */
  readonly attacks: readonly WrittenElement[];
}

export function nearestAttack({ attacks }: Pick<Melody, 'attacks'>, time: number): WrittenElement | undefined {
  const index = lastAtOrBefore(attacks, time, (attack) => attack.time);
  return cheapest(attacks.slice(Math.max(0, index), index + 2), (attack) => Math.abs(attack.time - time));
}

/** Karaoke files start a line with a slash. */
const wordsOf = (text: string): string => text.replace(/^[\s/\\]+|[\s-]+$/g, '');

/** Files mark where words go on in one of two ways: with hyphens, or by leaving out the space that ends a word. */
export function writeVerse(
  lyrics: readonly Timed<string>[],
  melody: Melody,
  verse: { layer: LayerId; staff: StaffId },
  builder: ScoreBuilder,
): void {
  const bySpaces = lyrics.some(({ value }) => /^\s+\S|\S\s+$/.test(value));
  const texts = lyrics.map(({ time, value }, index) => {
    const next = lyrics[index + 1]?.value ?? ' ';
    return {
      time,
      text: wordsOf(value),
      hyphen: /-\s*$/.test(value) || (bySpaces && /\S$/.test(value) && /^[^\s/\\]/.test(next)),
    };
  });
  const sung = [
    ...groupBy(
      texts.filter(({ text }) => text),
      ({ time }) => nearestAttack(melody, time),
    ),
  ];
  const placed = sung.flatMap(([attack, parts]) => (attack ? [{ attack, parts }] : []));
  for (const [measure, inside] of groupBy(placed, ({ attack }) => builder.at(attack.time))) {
    const syllables = inside.map(({ attack: { time, element }, parts }) => {
      const text = parts
        .map((part) => part.text + (part.hyphen ? '' : ' '))
        .join('')
        .trim()
        .slice(0, 400);
      const follows = { layer: melody.layer, element: element.id, onset: toFraction(time - measure.start) };
      return syllable({
        id: element.id,
        staff: verse.staff,
        text,
        follows,
        ...(parts.at(-1)?.hyphen && { hyphen: true }),
      });
    });
    builder.addBar(measure, verse.layer, syllables);
  }
}
