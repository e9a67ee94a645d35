import {
  findLayer,
  sameFraction,
  type Bar,
  type Cluster,
  type MeasureContext,
  type Rest,
  type Score,
  type StaffId,
} from '@tutti/score';
import { leaf, tag, type Content, type Xml } from '../../xml/write';
import { repeated, typeName } from '../write-values';
import type { PartPlan } from './part-plan';

const measureStyle = (content: Xml, staff: StaffId, plan: PartPlan): Xml =>
  tag('attributes', tag('measure-style', content, { number: plan.numberOf(staff) }));

/** Says where a voice's slashes start and stop. Each run has one value, so that a reader draws one slash for each note. */
export class SlashRuns {
  #open: Cluster | undefined;

  constructor(private readonly plan: PartPlan) {}

  /** What goes before an element or, without one, at the end of the bar. */
  before(element?: Cluster | Rest): Content {
    const [old, now] = [this.#open, element?.kind === 'cluster' && element.slash ? element : undefined];
    if (!old && !now) return undefined;
    const isAlike = old?.slash === now?.slash && old?.staff === now?.staff;
    if (old && now && isAlike && (now.slash === 'rhythm' || (typeName(old) === typeName(now) && old.dots === now.dots)))
      return undefined;
    this.#open = now;
    const beat = now?.slash === 'beat' && [leaf('slash-type', typeName(now)), repeated(tag('slash-dot'), now.dots)];
    return [
      old && measureStyle(tag('slash', false, { type: 'stop' }), old.staff, this.plan),
      now &&
        measureStyle(tag('slash', beat, { type: 'start', 'use-stems': beat ? 'no' : 'yes' }), now.staff, this.plan),
    ];
  }
}

/**
 * How many bars a staff's sign repeats. Nothing where a voice has notes beside it, which the sign would hide, or where an
 * upbeat or an overhang sounds in its source, which a reader would repeat too, or where the source has another length.
 */
function repeatOn(
  score: Score,
  contexts: readonly MeasureContext[],
  index: number,
  staff: StaffId,
): number | undefined {
  const run = contexts[index]?.repeatRuns.find((each) => each.staff === staff);
  const barsIn = (at: number): Bar[] =>
    contexts[at]?.bars.flatMap(({ bar }) => (findLayer(score, bar.layer)?.staves[0] === staff ? bar : [])) ?? [];
  if (!run || barsIn(index).some(({ elements }) => elements.some(({ kind }) => kind === 'cluster'))) return undefined;
  const [own, source] = [contexts[index], contexts[index - run.bars]];
  if (own && source && !sameFraction(own.length, source.length)) return undefined;
  return barsIn(index - run.bars).every(({ slice }) => slice === 'body') ? run.bars : undefined;
}

/** The starts and stops of bar-repeat signs in a measure. `score` has the signs, and the file the notes that they stand for. */
export function measureRepeats(
  score: Score,
  contexts: readonly MeasureContext[],
  index: number,
  plan: PartPlan,
): Content {
  if (!contexts[index]?.repeatRuns.length && !contexts[index - 1]?.repeatRuns.length) return undefined;
  return plan.staves.map(({ id }) => {
    const [old, now] = [repeatOn(score, contexts, index - 1, id), repeatOn(score, contexts, index, id)];
    return (
      old !== now && [
        old !== undefined && measureStyle(tag('measure-repeat', false, { type: 'stop' }), id, plan),
        now !== undefined && measureStyle(leaf('measure-repeat', now, { type: 'start', slashes: now }), id, plan),
      ]
    );
  });
}
