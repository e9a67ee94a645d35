import type { Ending, Measure, MeasureContext } from '@tutti/score';
import { leaf, optionalLeaf, optionalTag, tag, type Content, type Xml } from '../../xml/write';
import { BAR_STYLES } from '../vocabulary';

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

/** `next` is absent at the end of the score. */
export function rightBarline(context: MeasureContext, next: Measure | undefined): Content {
  const { barline, repeatEnd, endingStop } = context.measure;
  const style = repeatEnd ? 'final' : (barline ?? (next ? undefined : 'final'));
  const stop = endingStop ?? (repeatEnd ? 'closed' : !next || next.endingStart ? 'open' : undefined);
  const content = [
    optionalLeaf('bar-style', style && BAR_STYLES[style]),
    context.ending && stop && ending(context.ending, stop === 'closed' ? 'stop' : 'discontinue'),
    repeatEnd !== undefined && tag('repeat', false, { direction: 'backward', times: repeatEnd !== 2 && repeatEnd }),
  ];
  return optionalTag('barline', content, { location: 'right' });
}
