import {
  isBarlineFermata,
  isSign,
  isTimed,
  type Ending,
  type Measure,
  type MeasureContext,
  type SignMark,
} from '@tutti/score';
import { leaf, optionalLeaf, optionalTag, tag, type Content, type Xml } from '../../xml/write';
import { writeFermata } from '../kinds/marks';
import { BAR_STYLES } from '../vocabulary';
import { yes } from '../write-values';
import type { PartPlan } from './part-plan';

const ending = ({ numbers, text }: Ending, type: string): Xml =>
  leaf('ending', type === 'start' ? (text ?? '') : '', { number: numbers.join(', '), type });

export function leftBarline({ repeatStart, endingStart }: Measure): Content {
  const content = [
    repeatStart && leaf('bar-style', BAR_STYLES['reverse-final']),
    endingStart && ending(endingStart, 'start'),
    repeatStart && tag('repeat', false, { direction: 'forward' }),
  ];
  return optionalTag('barline', content, { location: 'left' });
}

/** A barline has room for one fermata above and one below. */
function fermatasOnBarline({ bars }: MeasureContext, plan: PartPlan): SignMark[] {
  const elements = bars.flatMap(({ bar }) => bar.elements.filter(isTimed).filter(({ staff }) => plan.has(staff)));
  const fermatas = elements.flatMap(({ marks }) => marks.filter(isSign).filter(isBarlineFermata));
  return [false, true].flatMap((below) => fermatas.find(({ placement }) => (placement === 'below') === below) ?? []);
}

/** `next` is absent at the end of the score. */
export function rightBarline(context: MeasureContext, next: Measure | undefined, plan: PartPlan): Content {
  const { barline, repeatEnd, repeatsAfterJump, endingStop } = context.measure;
  const style = repeatEnd ? 'final' : (barline ?? (next ? undefined : 'final'));
  const stop = endingStop ?? (repeatEnd ? 'closed' : !next || next.endingStart ? 'open' : undefined);
  const content = [
    optionalLeaf('bar-style', style && BAR_STYLES[style]),
    fermatasOnBarline(context, plan).map(writeFermata),
    context.ending && stop && ending(context.ending, stop === 'closed' ? 'stop' : 'discontinue'),
    repeatEnd !== undefined &&
      tag('repeat', false, {
        direction: 'backward',
        times: repeatEnd !== 2 && repeatEnd,
        'after-jump': yes(repeatsAfterJump),
      }),
  ];
  return optionalTag('barline', content, { location: 'right' });
}
