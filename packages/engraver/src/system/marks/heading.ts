import { moved, type TextStyle } from '../../display/item';
import { DESCENT } from '../../font/text';
import { HEADING, headingLines } from '../../metrics/heading';
import type { Ink } from '../band/ink';

/** A movement's title, centred over all the ink of its first system's top staff. */
export function drawHeading(ink: Ink, title: string, style: TextStyle, width: number): void {
  const lines = headingLines(title, style, width);
  const last = lines.at(-1);
  const top = Math.min(ink.top, -HEADING.leastLift);
  const y = top - HEADING.gapBelow - DESCENT * style.size - (last?.y ?? 0);
  for (const line of lines) ink.add(moved(line, 0, y));
}
