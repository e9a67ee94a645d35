import type { Ending } from '@tutti/score';
import type { ParsedMeasure, Spot } from '../../assemble/parsed';
import type { Warn } from '../../common/warnings';
import { attribute, child, childrenNamed, integerIn, numberFrom, textOf, type XmlNode } from '../../xml/node';
import { readFermata } from '../kinds/marks';
import { BAR_STYLES, nameOf } from '../vocabulary';

/** Through a repeat. A higher number is taken for damage. */
const MOST_PASSES = 64;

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
  if (direction === 'backward')
    barlines.repeatEnd = integerIn(numberFrom(attribute(repeat, 'times')), 1, MOST_PASSES) ?? 2;
  if (!ending) return;
  const type = attribute(ending, 'type');
  if (type === 'start') barlines.endingStart = readEnding(ending);
  else barlines.endingStop = type === 'stop' ? 'closed' : 'open';
}

/** Adds what a `<barline>` says to its measure. */
export function readBarline(node: XmlNode, spot: Spot, parsed: ParsedMeasure, warn: Warn): void {
  const location = attribute(node, 'location') ?? 'right';
  readRepeatAndEnding(node, parsed);
  // A repeat sign brings its own thick line.
  const style = child(node, 'repeat') ? undefined : nameOf(BAR_STYLES, textOf(node, 'bar-style'));
  if (location === 'middle') warn('Barlines inside a measure are left out, and their repeats moved to its ends');
  else if (location === 'left') parsed.leftBarline ??= style;
  else if (style) parsed.barlines.barline = style;
  for (const name of ['segno', 'coda'] as const) {
    if (child(node, name)) parsed.measureMarks.push({ spot, mark: { kind: 'navigation', name } });
  }
  for (const fermata of childrenNamed(node, 'fermata')) parsed.marks.push({ spot, mark: readFermata(fermata) });
}
