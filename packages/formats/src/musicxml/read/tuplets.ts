import { dividedBy, fraction, lengthOf, type TupletRatio } from '@tutti/score';
import type { TupletEdge } from '../../assemble/parsed';
import { UNSEEN } from '../../assemble/tuplets';
import { attribute, child, childrenNamed, integerIn, numberOf, textOf, type XmlNode } from '../../xml/node';
import { placementOf, valueFrom } from '../read-values';

function statedRatio(node: XmlNode): TupletRatio | undefined {
  const [actual, normal] = ['tuplet-actual', 'tuplet-normal'].map((name) => {
    const side = child(node, name);
    const value = valueFrom(textOf(side, 'tuplet-type'), childrenNamed(side, 'tuplet-dot').length);
    return { count: integerIn(numberOf(side, 'tuplet-number'), 1, 1000), unit: value && lengthOf(value) };
  });
  if (!actual?.count || !normal?.count) return undefined;
  const units = actual.unit && normal.unit ? dividedBy(normal.unit, actual.unit) : fraction(1);
  return { actual: actual.count * units.d, normal: normal.count * units.n };
}

export function readTupletEdge(node: XmlNode, hidden = false): TupletEdge {
  const [bracket, number] = [attribute(node, 'bracket'), attribute(node, 'show-number')];
  return {
    starts: attribute(node, 'type') === 'start',
    number: attribute(node, 'number') ?? '1',
    ratio: statedRatio(node),
    look: hidden
      ? UNSEEN
      : {
          label: number === 'none' ? 'none' : number === 'both' ? 'ratio' : undefined,
          bracket: bracket === 'yes' ? 'shown' : bracket === 'no' ? 'hidden' : undefined,
          placement: placementOf(node),
        },
  };
}
