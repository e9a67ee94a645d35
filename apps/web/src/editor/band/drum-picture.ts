import { headGlyph, yOfPosition, type DisplayItem } from '@tutti/engraver';
import type { Drum } from '@tutti/score';
import { glyphAt } from '../../ui/glyph';
import { stroke } from '../pictures/note-picture';

const STAFF_LINES = [0, 2, 4, 6, 8];
const LEDGER_LINES = [-4, -2, 10, 12, 14];
/** Every picture has this reach, so that the staves of a row line up. */
const REACH = { top: -3.4, bottom: 6.4 };
const STEM = 2.4;

/** A drum's head at its place on a piece of staff. */
export function drumPicture({ position, shape, foot }: Drum): DisplayItem[] {
  const { name, right } = headGlyph('filled', shape);
  const y = yOfPosition(position);
  const line = (at: number, reach: number): DisplayItem =>
    stroke(-reach, yOfPosition(at), 1.2 + reach, yOfPosition(at), 0.1);
  const x = foot ? 0.07 : right - 0.07;
  return [
    stroke(0, REACH.top, 0, REACH.bottom, 0),
    ...STAFF_LINES.map((at) => line(at, 2)),
    ...LEDGER_LINES.filter((at) => (at < 0 ? at >= position : at <= position)).map((at) => line(at, 0.4)),
    glyphAt(name, 0, y),
    stroke(x, y + (foot ? 0.3 : -0.3), x, foot ? Math.min(REACH.bottom, y + STEM) : Math.max(REACH.top, y - STEM)),
  ];
}
