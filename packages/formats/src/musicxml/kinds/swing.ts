import { gcd, STRAIGHT, TRIPLET_PERCENT, type Swing } from '@tutti/score';
import { child, numberOf, textOf, type XmlNode } from '../../xml/node';
import { leaf, tag, type Xml } from '../../xml/write';

/** Beyond these, one note of a pair would hardly be heard. */
const LEAST_PERCENT = 10;
const MOST_PERCENT = 90;

/** The swing that a `<sound>` asks for, if any. */
export function readSwing(sound: XmlNode | undefined): Swing | undefined {
  const node = child(sound, 'swing');
  if (!node) return undefined;
  if (child(node, 'straight')) return STRAIGHT;
  const [first = NaN, second = NaN] = [numberOf(node, 'first'), numberOf(node, 'second')];
  const unit = textOf(node, 'swing-type') === '16th' ? 16 : 8;
  const percent = Math.round((100 * first) / (first + second));
  if (!(percent >= LEAST_PERCENT && percent <= MOST_PERCENT)) return undefined;
  return percent === STRAIGHT.percent ? STRAIGHT : { unit, percent };
}

export function writeSwing({ unit, percent }: Swing): Xml {
  if (percent === STRAIGHT.percent) return tag('swing', tag('straight'));
  const divisor = gcd(percent, 100);
  const [first, second] = percent === TRIPLET_PERCENT ? [2, 1] : [percent / divisor, (100 - percent) / divisor];
  return tag('swing', [
    leaf('first', first),
    leaf('second', second),
    leaf('swing-type', unit === 8 ? 'eighth' : '16th'),
  ]);
}
