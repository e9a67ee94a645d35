import { midiKeyOf } from '@tutti/score';
import { headBox, type Head } from '../../cell/shape';
import type { Box } from '../../font/glyphs';
import type { PlacedShape } from '../band/drawing';

/** The box of a number or a head, on its line. */
export function boxOfHead({ shape, x }: PlacedShape, head: Head): Box {
  const box = headBox(shape, head);
  return { ...box, left: box.left + x - shape.x, right: box.right + x - shape.x };
}

/** The notes of two chords that follow each other on one string. Where none do, it is their top notes. */
export function pairsOnStrings(from: readonly Head[], to: readonly Head[]): [Head, Head][] {
  const pairs = from.flatMap((head): [Head, Head][] => {
    const next = to.find(({ position }) => position === head.position);
    return next && midiKeyOf(next) !== midiKeyOf(head) ? [[head, next]] : [];
  });
  const [first, last] = [from.at(-1), to.at(-1)];
  return pairs.length === 0 && first && last ? [[first, last]] : pairs;
}
