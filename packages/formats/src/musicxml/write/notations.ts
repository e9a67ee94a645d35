import { tupletFactor, type Cluster, type Rest, type Tuplet } from '@tutti/score';
import { isAlternatingTremolo } from '../../common/tremolo';
import { leaf, optionalTag, tag, type Content, type Xml } from '../../xml/write';
import { writeMarkInNotations, type ChordPlace } from '../kinds/marks';

type Sounding = Cluster | Rest;

/** The `<notations>` of one note of an element. `others` are its ties, tuplets and slurs. */
export function notations({ marks }: Sounding, place: ChordPlace, others: Content): Content {
  const written = (hidden: boolean): Content =>
    marks.map((mark) => Boolean(mark.hidden) === hidden && writeMarkInNotations(mark, place, marks));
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
