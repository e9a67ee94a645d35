import { compareFractions, minus, ZERO, type FiguredBass } from '@tutti/score';
import type { ParsedMark } from '../../assemble/parsed';
import { attribute, child, childrenNamed, textOf, type XmlNode } from '../../xml/node';
import { leaf, optionalLeaf, tag, type Content, type Xml } from '../../xml/write';
import { FIGURE_SIGNS } from '../vocabulary';
import type { Divide } from '../write-values';

/** Nothing for blank figures, which only take up time. */
export function readFigures(node: XmlNode): ParsedMark | undefined {
  const sign = (figure: XmlNode, name: string): string => FIGURE_SIGNS.get(textOf(figure, name) ?? '') ?? '';
  const figures = childrenNamed(node, 'figure').map((figure) => {
    const text = sign(figure, 'prefix') + (textOf(figure, 'figure-number') ?? '') + sign(figure, 'suffix');
    const extend = child(figure, 'extend');
    return extend && !(text && attribute(extend, 'type') === 'stop') ? `${text}_` : text;
  });
  return figures.some(Boolean) ? { kind: 'figures', figures } : undefined;
}

function figure(given: string): Xml {
  const text = given.replace(/_$/, '');
  const extend = text !== given && tag('extend', false, { type: text ? 'start' : 'continue' });
  const [, prefix, number, suffix] = /^(\D*)(\d*)(.*)$/su.exec(text) ?? [];
  const signName = (sign: string | undefined): string | undefined =>
    [...FIGURE_SIGNS].find(([, each]) => each === sign)?.[0];
  const known = [prefix, suffix].every((sign) => !sign || signName(sign));
  if (!known) return tag('figure', [leaf('figure-number', text), extend]);
  return tag('figure', [
    optionalLeaf('prefix', signName(prefix)),
    optionalLeaf('figure-number', number),
    optionalLeaf('suffix', signName(suffix)),
    extend,
  ]);
}

/** `duration` runs to the next figures over the same note. */
const figuredBass = ({ figures }: Pick<FiguredBass, 'figures'>, duration: number | undefined): Xml =>
  tag('figured-bass', [(figures.length > 0 ? figures : ['']).map(figure), optionalLeaf('duration', duration)]);

/** Figures have no offset: each lasts until the next, and a blank one fills the time before the first. */
export function writeFigures(marks: readonly FiguredBass[], divide: Divide): Content {
  const timed = marks
    .map(({ figures, offset = ZERO }) => ({ figures, offset }))
    .sort((a, b) => compareFractions(a.offset, b.offset));
  if ((timed[0]?.offset.n ?? 0) > 0) timed.unshift({ figures: [], offset: ZERO });
  return timed.map((each, index) =>
    figuredBass(each, divide(minus(timed[index + 1]?.offset ?? each.offset, each.offset)) || undefined),
  );
}
