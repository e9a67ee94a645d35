import { holdsLyrics } from '@tutti/score';
import { boxOfAll } from '../../display/box';
import { textItem } from '../../display/item';
import { LYRICS_BASELINE } from '../../staves/distances';
import { inkOf, type BandDrawing } from '../band/drawing';
import type { Ink } from '../band/ink';

/** Between the numbers and the syllable that starts furthest to the left. */
const NUMBER_GAP = 0.6;

const hasTypedNumber = ({ items: [first] }: Ink): boolean => first?.kind === 'text' && /^\d+\./.test(first.text);

/** The verses under each staff of notes, in their order. */
function verseGroups(drawing: BandDrawing): Ink[][] {
  const groups: Ink[][] = [[]];
  drawing.band.staves.forEach((staff, index) =>
    holdsLyrics(staff) ? groups.at(-1)?.push(inkOf(drawing, index)) : groups.push([]),
  );
  return groups;
}

/** Numbers in one column before the verses of a line. A line with only the first verse, such as a refrain, has none. */
export function drawVerseNumbers(drawing: BandDrawing): void {
  const style = { ...drawing.band.textStyles.lyrics, anchor: 'end' } as const;
  for (const verses of verseGroups(drawing)) {
    if (verses.slice(1).every(({ items }) => items.length === 0)) continue;
    const x = boxOfAll(verses.flatMap(({ items }) => items)).left - NUMBER_GAP;
    verses.forEach((ink, index) => {
      if (ink.items.length > 0 && !hasTypedNumber(ink)) ink.add(textItem(`${index + 1}.`, x, LYRICS_BASELINE, style));
    });
  }
}
