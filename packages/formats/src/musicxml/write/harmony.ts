import { CHORD_QUALITIES, stepName, type ChordSymbol, type FiguredBass, type PitchClass } from '@tutti/score';
import { leaf, optionalLeaf, tag, type Content, type Xml } from '../../xml/write';
import { FIGURE_SIGNS } from '../vocabulary';
import { no } from './values';

const pitchClass = (name: 'root' | 'bass', { step, alter }: PitchClass): Xml =>
  tag(name, [leaf(`${name}-step`, stepName(step)), optionalLeaf(`${name}-alter`, alter || undefined)]);

/** `place` is its offset and staff. A symbol without a root is written with one that is not printed. */
export function harmony({ root, quality, text, bass, degrees = [], placement }: ChordSymbol, place: Content): Xml {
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
    place,
  ];
  return tag('harmony', content, { placement });
}

function figure(text: string): Xml {
  const [, prefix, number, suffix] = /^(\D*)(\d*)(.*)$/su.exec(text) ?? [];
  const signName = (sign: string | undefined): string | undefined =>
    [...FIGURE_SIGNS].find(([, each]) => each === sign)?.[0];
  const known = [prefix, suffix].every((sign) => !sign || signName(sign));
  if (!known) return tag('figure', leaf('figure-number', text));
  return tag('figure', [
    optionalLeaf('prefix', signName(prefix)),
    optionalLeaf('figure-number', number),
    optionalLeaf('suffix', signName(suffix)),
  ]);
}

/** `duration` runs to the next figures over the same note. */
export const figuredBass = ({ figures }: Pick<FiguredBass, 'figures'>, duration: number | undefined): Xml =>
  tag('figured-bass', [(figures.length > 0 ? figures : ['']).map(figure), optionalLeaf('duration', duration)]);
