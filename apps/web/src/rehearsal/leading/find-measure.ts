import { measureNumbers, type Score } from '@tutti/score';

/** The index of the measure with this number or rehearsal mark. Where movements repeat it, the one nearest to `near`. */
export function findMeasure({ measures }: Score, words: string, near: number): number | undefined {
  const wanted = words.trim().toLowerCase();
  if (wanted === '') return 0;
  const numbers = measureNumbers(measures);
  const indices = [...measures.keys()];
  const hasMark = (index: number): boolean =>
    !!measures[index]?.marks.some((mark) => mark.kind === 'rehearsal' && mark.text.trim().toLowerCase() === wanted);
  // A measure that is not counted has the number of the one before.
  const numbered = indices.filter((index) => `${numbers[index]}` === wanted && numbers[index] !== numbers[index - 1]);
  const marked = indices.filter(hasMark);
  return (numbered.length > 0 ? numbered : marked).sort((a, b) => Math.abs(a - near) - Math.abs(b - near))[0];
}
