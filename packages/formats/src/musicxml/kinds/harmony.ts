import {
  CHORD_QUALITIES,
  DEGREE_ACTIONS,
  stepName,
  type ChordDegree,
  type ChordSymbol,
  type PitchClass,
} from '@tutti/score';
import type { ParsedMark } from '../../assemble/parsed';
import type { Warn } from '../../common/warnings';
import {
  attribute,
  child,
  childrenNamed,
  integerIn,
  markRead,
  numberOf,
  oneOf,
  textOf,
  type XmlNode,
} from '../../xml/node';
import { leaf, optionalLeaf, tag, type Content, type Xml } from '../../xml/write';
import { alterFrom, isHidden, placementOf, stepFrom } from '../read-values';
import { no } from '../write-values';
import { readFrame, writeFrame } from './frame';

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
  if (stacked.length > 0) {
    warn('Stacked chord symbols keep only their first chord');
    for (const name of ['root', 'bass', 'function', 'numeral'])
      for (const each of childrenNamed(node, name)) each.children.forEach(markRead);
  }
  const quality = kind?.text.trim() || 'major';
  const stated = readPitchClass(node, 'root');
  const root = quality === 'none' ? undefined : stated;
  const degreeNodes = childrenNamed(node, 'degree');
  const degrees = degreeNodes.flatMap(readDegree);
  // The kind's own text stands for the whole chord only where no degree is printed after it.
  const spelled = degreeNodes.map(isHidden).every(Boolean) ? attribute(kind, 'text') : undefined;
  const numeral = readFunction(node);
  const frame = child(node, 'frame');
  return {
    kind: 'chord',
    root,
    quality,
    text: numeral ? numeral + (spelled ?? '') : spelled,
    bass: readPitchClass(node, 'bass'),
    degrees: degrees.length > 0 ? degrees : undefined,
    diagram: frame && readFrame(frame, warn),
    placement: placementOf(node) === 'below' ? 'below' : undefined,
  };
}

const pitchClass = (name: 'root' | 'bass', { step, alter }: PitchClass): Xml =>
  tag(name, [leaf(`${name}-step`, stepName(step)), optionalLeaf(`${name}-alter`, alter || undefined)]);

/** `place` is its offset and staff. A symbol without a root is written with one that is not printed. */
export function writeHarmony(chord: ChordSymbol, place: Content): Xml {
  const { root, quality, text, bass, degrees = [], diagram, placement } = chord;
  const kind = !root ? 'none' : CHORD_QUALITIES.has(quality) || quality === 'none' ? quality : 'other';
  const content = [
    root ? pitchClass('root', root) : tag('root', leaf('root-step', 'C', { text: '' })),
    leaf('kind', kind, { text: text ?? (root && kind !== quality && quality) }),
    bass && pitchClass('bass', bass),
    degrees.map(({ action, degree, alter }) => {
      const parts = [
        leaf('degree-value', Math.max(1, degree)),
        leaf('degree-alter', alter),
        leaf('degree-type', action),
      ];
      return tag('degree', parts, { 'print-object': no(text !== undefined) });
    }),
    diagram && writeFrame(diagram),
    place,
  ];
  return tag('harmony', content, { placement });
}
