import { fraction, type Ending } from '@tutti/score';
import type { ParsedMeasure, Spot } from '../../assemble/parsed';
import { LIMITS } from '../../common/limits';
import type { Warn } from '../../common/warnings';
import { attribute, child, childrenNamed, integerIn, numberFrom, textOf, type XmlNode } from '../../xml/node';
import { readFermata } from '../kinds/marks';
import { BAR_STYLES, nameOf } from '../vocabulary';

/** Through a repeat. A higher number is taken for damage. */
const MOST_PASSES = 64;

/** The end of any measure: the assembler takes a later mark back to the barline. */
const AFTER_ALL = fraction(LIMITS.measureWholes);

function readEnding(node: XmlNode): Ending {
  const passes = (attribute(node, 'number') ?? '').match(/\d+/g) ?? [];
  const numbers = passes.flatMap((pass) => integerIn(Number(pass), 1, MOST_PASSES) ?? []).slice(0, MOST_PASSES);
  const text = node.text.trim();
  const saysMore = text && text.replace(/[\s.,]/g, '') !== numbers.join('');
  return { numbers, ...(saysMore && { text }) };
}

function readRepeatAndEnding(node: XmlNode, { barlines }: ParsedMeasure): void {
  const [repeat, ending] = [child(node, 'repeat'), child(node, 'ending')];
  const direction = attribute(repeat, 'direction');
  if (direction === 'forward') barlines.repeatStart = true;
  if (direction === 'backward') {
    barlines.repeatEnd = integerIn(numberFrom(attribute(repeat, 'times')), 1, MOST_PASSES) ?? 2;
    if (attribute(repeat, 'after-jump') === 'yes') barlines.repeatsAfterJump = true;
  }
  if (!ending) return;
  const type = attribute(ending, 'type');
  if (type === 'start') barlines.endingStart = readEnding(ending);
  else barlines.endingStop = type === 'stop' ? 'closed' : 'open';
}

/** Adds what a `<barline>` says to its measure. A fermata on its left goes to the `previous` one. */
export function readBarline(
  node: XmlNode,
  spot: Spot,
  parsed: ParsedMeasure,
  previous: ParsedMeasure | undefined,
  warn: Warn,
): void {
  const location = attribute(node, 'location') ?? 'right';
  readRepeatAndEnding(node, parsed);
  // A repeat sign brings its own thick line.
  const stated = nameOf(BAR_STYLES, textOf(node, 'bar-style'));
  const style = child(node, 'repeat') ? undefined : stated;
  if (location === 'middle') warn('Barlines inside a measure are left out, and their repeats moved to its ends');
  else if (location === 'left') parsed.leftBarline ??= style;
  else if (style) parsed.barlines.barline = style;
  for (const name of ['segno', 'coda'] as const) {
    if ([child(node, name), attribute(node, name)].some(Boolean))
      parsed.measureMarks.push({ spot, mark: { kind: 'navigation', name } });
  }
  const closed = location === 'left' ? previous : location === 'right' ? parsed : undefined;
  for (const fermata of childrenNamed(node, 'fermata'))
    (closed ?? parsed).marks.push({ spot: closed ? { onset: AFTER_ALL, staff: 0 } : spot, mark: readFermata(fermata) });
}
