import { sameFraction, swingBeyondWords, type Placement, type Shift } from '@tutti/score';
import type { ParsedMeasure, ParsedMeasureMark, Spot } from '../../assemble/parsed';
import { attribute, child, childrenNamed, markRead, numberFrom, type XmlNode } from '../../xml/node';
import { readWords, takeWords, type Direction } from '../kinds/direction';
import { readMarksInDirection } from '../kinds/marks';
import { readMeasureMarks } from '../kinds/measure-marks';
import { readSpanner, takesWords } from '../kinds/spanners';
import { shiftOf, withShift } from '../positions';
import { readSwing } from '../kinds/swing';
import { placementOf } from '../read-values';
import type { PartState } from './part-state';
import { readSoundSettings } from './sound';

/** Old files say where a direction stands only by its height, in tenths of a space above the top line. */
function placementOfDirection(node: XmlNode, parts: readonly XmlNode[]): Placement | undefined {
  const height = numberFrom(attribute(parts[0], 'default-y'));
  return placementOf(node) ?? (height === undefined ? undefined : height >= 0 ? 'above' : 'below');
}

/** Adds the ends of the spanner that a part of a direction is, and says whether it is one. */
function addSpannerEdges(
  node: XmlNode,
  direction: Direction,
  spot: Spot,
  { edges }: ParsedMeasure,
  shift: Shift | undefined,
): boolean {
  const event = readSpanner(node, 'direction');
  if (!event) return false;
  const edge = { family: node.name, number: attribute(node, 'number') ?? '1', onNote: false, spot, shift };
  if (event.stops) edges.push(edge);
  if (event.starts) {
    const text = takesWords(node) ? takeWords(direction) : event.starts.text;
    edges.push({ ...edge, look: { ...event.starts, text, placement: direction.placement } });
  }
  return true;
}

/** Bold words just before a metronome mark are its tempo's, even if they name no known speed. It takes them over. */
function withWordsBefore(mark: ParsedMeasureMark, { onset, staff }: Spot, { marks }: ParsedMeasure): ParsedMeasureMark {
  const last = marks.at(-1);
  if (mark.kind !== 'tempo' || !mark.beat || /\p{L}/u.test(mark.text ?? '') || last?.mark.kind !== 'text') return mark;
  const { text, bold, placement } = last.mark;
  if (!bold || placement === 'below' || last.spot.staff !== staff || !sameFraction(last.spot.onset, onset)) return mark;
  marks.pop();
  return { ...mark, text: `${text} ${mark.text ?? ''}`.trim() };
}

/** A swing is for all players. It goes with its words, and is stored only where those do not say it. */
function withSwing(marks: ParsedMeasureMark[], direction: Direction): ParsedMeasureMark[] {
  const stated = readSwing(direction.sound);
  if (!stated || marks.some((mark) => mark.kind === 'tempo' && !swingBeyondWords(stated, mark.text ?? '')))
    return marks;
  const own = marks.find((mark) => mark.kind === 'text') ?? { kind: 'text', ...direction.words };
  takeWords(direction);
  return [...marks.filter((mark) => mark !== own), { ...own, swing: swingBeyondWords(stated, own.text) }];
}

/** Adds what a `<direction>`, or a `<sound>` by itself, says to its measure. */
export function readDirection(
  node: XmlNode,
  spot: Spot,
  parsed: ParsedMeasure,
  { instruments, isOwnFile }: PartState,
): void {
  const parts = childrenNamed(node, 'direction-type').flatMap(({ children }) => children);
  const placement = placementOfDirection(node, parts);
  const sound = node.name === 'sound' ? node : child(node, 'sound');
  const direction = { node, parts, placement, sound, words: readWords(parts) };
  const shiftAt = (part: XmlNode | undefined): Shift | undefined => (isOwnFile ? shiftOf(part) : undefined);
  if (sound) {
    instruments.readSound(sound, spot.onset, parsed);
    readSoundSettings(sound, direction, spot, parsed);
  }
  for (const mark of withSwing(readMeasureMarks(direction), direction)) {
    const whole = withShift(withWordsBefore(mark, spot, parsed), shiftAt(parts[0]));
    // Words use this attribute to say that they are for all players, wherever they stand.
    const system = mark.kind === 'text' ? undefined : attribute(node, 'system');
    const placed = { spot, mark: placement === 'below' ? { ...whole, placement } : whole };
    if (system === 'also-top' && placement !== 'below') parsed.measureMarks.push({ ...placed, onTop: true });
    parsed.measureMarks.push({ ...placed, onTop: system === 'only-top' });
  }
  for (const part of parts) if (addSpannerEdges(part, direction, spot, parsed, shiftAt(part))) markRead(part);
  for (const mark of readMarksInDirection(direction))
    parsed.marks.push({ spot, mark: withShift(mark, shiftAt(parts.at(-1))) });
}
