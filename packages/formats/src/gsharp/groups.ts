import { holdsLyrics, holdsNotes, type Part, type PartGroup, type Staff } from '@tutti/score';

/**
 * Gsharp has no brackets. A treble and a bass staff without words are taken for a keyboard and get a brace. Other
 * neighbouring parts of one staff get a bracket, and a part of several staves has its own brace.
 */
export function groupsOf(parts: readonly Part[], staves: readonly Staff[]): PartGroup[] {
  const runs: Staff[][] = [[]];
  for (const { id } of parts) {
    const own = staves.filter((staff) => staff.part === id && holdsNotes(staff));
    if (own.length === 1) runs.at(-1)?.push(...own);
    else runs.push([]);
  }
  return runs.flatMap((run): PartGroup[] => {
    const [top, bottom] = [run[0], run.at(-1)];
    if (!top || !bottom || top === bottom) return [];
    const isSung = staves.some((staff) => holdsLyrics(staff) && run.some(({ part }) => part === staff.part));
    const isKeyboard = !isSung && run.length === 2 && top.clef.sign === 'treble' && bottom.clef.sign === 'bass';
    const symbol = isKeyboard ? 'brace' : 'bracket';
    return [{ first: top.part, last: bottom.part, symbol, ...(!isSung && { joinsBarlines: true }) }];
  });
}
