import {
  tupletFactor,
  type Cluster,
  type FingeringMark,
  type Mark,
  type Rest,
  type SignMark,
  type Tuplet,
} from '@tutti/score';
import { isAlternatingTremolo } from '../../common/tremolo';
import { leaf, optionalLeaf, optionalTag, tag, type Content, type Xml } from '../../xml/write';
import { SIGN_GROUPS } from '../vocabulary';
import { dynamics } from './directions';
import { accidentalName } from './values';

type Sounding = Cluster | Rest;

/** The place of a note in its chord. A rest is a chord of one. */
export interface ChordPlace {
  readonly index: number;
  readonly count: number;
}

function sign({ kind, name, placement, alterAbove, alterBelow }: SignMark): Content {
  if (kind === 'fermata')
    return leaf('fermata', name === 'normal' ? '' : name, { type: placement === 'below' ? 'inverted' : 'upright' });
  const accidentals = kind === 'ornament' && [
    optionalLeaf('accidental-mark', accidentalName(alterAbove), { placement: 'above' }),
    optionalLeaf('accidental-mark', accidentalName(alterBelow), { placement: 'below' }),
  ];
  return tag(SIGN_GROUPS[kind], [tag(name, false, { placement }), accidentals]);
}

function fingering({ text, style, placement }: FingeringMark): Xml {
  // A string or a fret must be a number.
  const valid = style === 'pluck' || (style === 'fret' ? /^\d+$/ : /^[1-9]\d*$/).test(text);
  const name = style && valid ? style : 'fingering';
  return tag('technical', leaf(name, text, { placement: name !== 'fret' && placement }));
}

function notation(mark: Mark, marks: readonly Mark[], { index, count }: ChordPlace): Content {
  switch (mark.kind) {
    case 'arpeggio':
      if (mark.style !== 'bracket')
        return tag('arpeggiate', false, { direction: mark.style, number: mark.joined && 1 });
      return (
        (index === 0 || index === count - 1) && tag('non-arpeggiate', false, { type: index === 0 ? 'bottom' : 'top' })
      );
    case 'fingering': {
      // A chord's fingerings are dealt out to its notes, from the lowest up.
      const rank = marks.filter((other) => other.kind === 'fingering' && other.style === mark.style).indexOf(mark);
      return Math.min(rank, count - 1) === index && fingering(mark);
    }
    case 'tremolo':
      return index === 0 && tag('ornaments', leaf('tremolo', mark.strokes, { type: mark.role ?? 'single' }));
    case 'dynamic':
      return index === 0 && mark.hidden && dynamics(mark.text);
    case 'articulation':
    case 'ornament':
    case 'technique':
    case 'fermata':
      return index === 0 && sign(mark);
    default:
      return undefined;
  }
}

/** The `<notations>` of one note of an element. `others` are its ties, tuplets and slurs. */
export function notations({ marks }: Sounding, place: ChordPlace, others: Content): Content {
  const written = (hidden: boolean): Content =>
    marks.map((mark) => Boolean(mark.hidden) === hidden && notation(mark, marks, place));
  return [
    optionalTag('notations', [written(false), others]),
    optionalTag('notations', written(true), { 'print-object': 'no' }),
  ];
}

export function timeModification({ tuplets }: Sounding): Content {
  const [only] = tuplets;
  if (!only) return undefined;
  const factor = tupletFactor(tuplets);
  const [actual, normal] = tuplets.length === 1 ? [only.actual, only.normal] : [factor.d, factor.n];
  return tag('time-modification', [leaf('actual-notes', actual), leaf('normal-notes', normal)]);
}

function tupletStart({ actual, normal, label, bracket, placement }: Tuplet, number: number, nested: boolean): Xml {
  const ratio = [
    tag('tuplet-actual', leaf('tuplet-number', actual)),
    tag('tuplet-normal', leaf('tuplet-number', normal)),
  ];
  return tag('tuplet', nested && ratio, {
    type: 'start',
    number,
    bracket: bracket && (bracket === 'shown' ? 'yes' : 'no'),
    'show-number': label && (label === 'none' ? 'none' : 'both'),
    placement,
  });
}

/** The tuplets that start or stop at an element, given its neighbours that take time. */
export function tupletEdges(element: Sounding, before: Sounding | undefined, after: Sounding | undefined): Content {
  const { tuplets, marks } = element;
  if (tuplets.length === 0) return undefined;
  const sharedWith = (other: Sounding | undefined): number => {
    const differing = tuplets.findIndex(({ id }, depth) => other?.tuplets[depth]?.id !== id);
    return differing < 0 ? tuplets.length : differing;
  };
  // The two notes of an alternating tremolo each take half their value, which is no tuplet to other programs.
  const alternates = marks.some(isAlternatingTremolo);
  const real = tuplets.filter(
    ({ actual, normal, label }) => !(alternates && label === 'none' && actual === 2 * normal),
  );
  return [
    real.map((tuplet, depth) => depth >= sharedWith(before) && tupletStart(tuplet, depth + 1, tuplets.length > 1)),
    real
      .map((_, depth) => depth >= sharedWith(after) && tag('tuplet', false, { type: 'stop', number: depth + 1 }))
      .reverse(),
  ];
}
