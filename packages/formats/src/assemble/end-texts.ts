import type { PageText } from '@tutti/score';
import { checkLimit } from '../common/limits';

/** Words after the last system, such as further verses. Nothing if there are none. */
export function endTexts(blocks: readonly string[]): PageText[] | undefined {
  const texts = blocks.map((text) => text.trim()).filter(Boolean);
  checkLimit('symbolsInMeasure', texts.length);
  if (texts.length === 0) return undefined;
  // Texts stand in the order of their ids.
  return texts.map((text, index) => ({ id: String(index).padStart(4, '0'), text, place: 'end' }));
}
