import type { Ending } from '@tutti/score';
import type { SpannerLook } from '../assemble/parsed';
import type { Warn } from '../common/warnings';
import { child, integerIn, textOf, type XmlNode } from '../xml/node';
import { wordsOf } from './text';
import { isOff, isOn, placementOf } from './values';

/** By name, and by the number that version 2 may have instead. */
const OCTAVES = new Map<string | undefined, number>(
  (['8va', '8vb', '15ma', '15mb', '22ma', '22mb'] as const).flatMap((name, index) => {
    const octaves = (Math.floor(index / 2) + 1) * (name.endsWith('a') ? 1 : -1);
    return [name, `${index}`].map((key) => [key, octaves] as const);
  }),
);

const LINE_STYLES = new Map<string | undefined, SpannerLook['line']>([
  ['2', 'dashed'],
  ['dashed', 'dashed'],
  ['3', 'dotted'],
  ['dotted', 'dotted'],
]);

/** The words of the lines that have usual ones, by their kind of change of tempo. */
const USUAL_WORDS = new Map([
  ['ritardando', 'rit.'],
  ['rallentando', 'rall.'],
  ['accelerando', 'accel.'],
  ['allargando', 'allarg.'],
]);

export function wordsOfLine(node: XmlNode, warn: Warn): string | undefined {
  const change = textOf(node, 'tempoChangeType');
  return wordsOf(node, warn, 'beginText') || (USUAL_WORDS.get(change ?? '') ?? change);
}

/** The third and fourth kinds of hairpin are words with a dashed line. Version 2 has a switch for that. */
function hairpinLook(node: XmlNode, warn: Warn): SpannerLook {
  const subtype = Number(textOf(node, 'subtype') ?? 0);
  const grows = subtype % 2 === 0;
  if (subtype >= 2 || isOn(node, 'useTextLine'))
    return { kind: 'dashes', text: wordsOfLine(node, warn) ?? (grows ? 'cresc.' : 'dim.') };
  return { kind: grows ? 'crescendo' : 'diminuendo', line: LINE_STYLES.get(textOf(node, 'lineStyle')) };
}

function ownLook(node: XmlNode, warn: Warn): SpannerLook | undefined {
  const line = LINE_STYLES.get(textOf(node, 'lineStyle'));
  switch (node.name) {
    case 'HammerOnPullOff':
      return { kind: 'hammer-pull' };
    case 'Slur':
      return {
        kind: 'slur',
        line: ([undefined, 'dotted', 'dashed', 'dashed'] as const)[Number(textOf(node, 'lineType'))],
      };
    case 'Glissando': {
      const text = wordsOf(node, warn) || undefined;
      return textOf(node, 'subtype') === '1' ? { kind: 'glissando', line: 'wavy', text } : { kind: 'slide', text };
    }
    case 'Trill':
      return { kind: 'trill' };
    case 'HairPin':
      return hairpinLook(node, warn);
    case 'Ottava':
      return { kind: 'octave', octaves: OCTAVES.get(textOf(node, 'subtype')) ?? 1 };
    case 'Pedal': {
      const text = wordsOfLine(node, warn)?.startsWith('Sost') ? 'Sost.' : undefined;
      return { kind: 'pedal', text, line: isOff(node, 'lineVisible') ? undefined : 'solid' };
    }
    case 'LetRing':
      return { kind: 'let-ring' };
    case 'PalmMute':
      return { kind: 'palm-mute' };
    case 'TextLine': {
      const hooked = ['beginHookType', 'endHookType', 'beginHook', 'endHook'].some((name) => isOn(node, name));
      const text = wordsOfLine(node, warn);
      return line === 'dashed' && !hooked ? { kind: 'dashes', text } : { kind: 'bracket', text, line };
    }
    default:
      return undefined;
  }
}

/** Nothing for a kind that the model lacks. */
export function lookOf(node: XmlNode, version: number, warn: Warn): SpannerLook | undefined {
  const look = ownLook(node, warn);
  if (child(node, 'endText') && look?.kind !== 'pedal' && wordsOf(node, warn, 'endText'))
    warn('Words at the end of a line are left out');
  return look && { ...look, placement: placementOf(node, look.kind === 'slur' ? undefined : version) };
}

/** Through a repeat. A higher number is taken for damage. */
const MOST_PASSES = 64;

export function readEnding(node: XmlNode, warn: Warn): Ending {
  const text = wordsOf(node, warn, 'beginText');
  const passes = (textOf(node, 'endings') ?? text).match(/\d+/g) ?? [];
  const numbers = passes.flatMap((pass) => integerIn(Number(pass), 1, MOST_PASSES) ?? []).slice(0, MOST_PASSES);
  return { numbers, ...(text && text.replace(/[\s.,]/g, '') !== numbers.join('') && { text }) };
}
