import { DEGREE_ACTIONS, type ChordDegree, type PitchClass } from '@tutti/score';
import type { ParsedMark } from '../../assemble/parsed';
import type { Warn } from '../../common/warnings';
import { attribute, child, childrenNamed, integerIn, numberOf, oneOf, textOf, type XmlNode } from '../../xml/node';
import { FIGURE_SIGNS } from '../vocabulary';
import { alterFrom, isHidden, leftOut, placementOf, stepFrom } from './values';

function readPitchClass(harmony: XmlNode, name: 'root' | 'bass'): PitchClass | undefined {
  const node = child(harmony, name);
  const step = stepFrom(textOf(node, `${name}-step`));
  return step === undefined ? undefined : { step, alter: alterFrom(numberOf(node, `${name}-alter`)) };
}

function readDegree(node: XmlNode): ChordDegree[] {
  const degree = integerIn(numberOf(node, 'degree-value'), 1, 15);
  const action = oneOf(textOf(node, 'degree-type'), DEGREE_ACTIONS) ?? 'add';
  return degree ? [{ action, degree, alter: alterFrom(numberOf(node, 'degree-alter')) }] : [];
}

/** A Roman numeral or another function, which has no root. */
function readFunction(node: XmlNode): string | undefined {
  const numeral = child(child(node, 'numeral'), 'numeral-root');
  return textOf(node, 'function') ?? attribute(numeral, 'text') ?? numeral?.text.trim();
}

export function readHarmony(node: XmlNode, warn: Warn): ParsedMark {
  const [kind, ...stacked] = childrenNamed(node, 'kind');
  const frame = child(node, 'frame');
  if (frame) warn(leftOut(frame));
  if (stacked.length > 0) warn('Stacked chord symbols keep only their first chord');
  const quality = kind?.text.trim() || 'major';
  const root = quality === 'none' ? undefined : readPitchClass(node, 'root');
  const degreeNodes = childrenNamed(node, 'degree');
  const degrees = degreeNodes.flatMap(readDegree);
  // The kind's own text stands for the whole chord only where no degree is printed after it.
  const spelled = degreeNodes.every(isHidden) ? attribute(kind, 'text') : undefined;
  const numeral = readFunction(node);
  return {
    kind: 'chord',
    root,
    quality,
    text: numeral ? numeral + (spelled ?? '') : spelled,
    bass: readPitchClass(node, 'bass'),
    degrees: degrees.length > 0 ? degrees : undefined,
    placement: placementOf(node) === 'below' ? 'below' : undefined,
  };
}

/** Nothing for blank figures, which only take up time. */
export function readFigures(node: XmlNode): ParsedMark | undefined {
  const sign = (figure: XmlNode, name: string): string => FIGURE_SIGNS.get(textOf(figure, name) ?? '') ?? '';
  const figures = childrenNamed(node, 'figure').map(
    (figure) => sign(figure, 'prefix') + (textOf(figure, 'figure-number') ?? '') + sign(figure, 'suffix'),
  );
  return figures.some(Boolean) ? { kind: 'figures', figures } : undefined;
}
