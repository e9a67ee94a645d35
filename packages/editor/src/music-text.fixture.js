import { barOf, fifthsOf, flagCount, isTimed, octaveOf, stepName } from '@tutti/score';

const SIGNS = { '-2': 'bb', '-1': 'b', 0: '', 1: '#', 2: '##' };
const UNITS = { maxima: 'maxima', long: 'long', breve: 'breve', whole: 1, half: 2 };

const noteText = ({ pitch, alter, tieLeft, tieRight }) =>
  `${tieLeft ? '~' : ''}${stepName(pitch)}${SIGNS[alter] ?? `(${alter})`}${octaveOf(pitch)}${tieRight ? '~' : ''}`;

function elementText(element) {
  if (element.kind === 'clef') return `clef=${element.clef.sign}`;
  if (element.kind === 'key') return `key=${fifthsOf(element.key)}`;
  if (element.kind === 'meter') return `meter=${element.meter.beats}/${element.meter.unit}`;
  if (!isTimed(element)) return element.kind;
  if (element.kind === 'syllable') return `${element.text}${element.hyphen ? '-' : ''}${element.extender ? '_' : ''}`;
  if (element.wholeBar) return 'R';
  const body = element.kind === 'rest' ? 'r' : element.notes.map(noteText).join('+') || 's';
  const unit = UNITS[element.notehead] ?? 4 * 2 ** flagCount(element);
  const tuplets = element.tuplets.map(({ actual }) => `:${actual}`).join('');
  return `${element.grace ? 'g' : ''}${body}/${unit}${'.'.repeat(element.dots)}${tuplets}`;
}

/** A layer as text, much as `parseBars` reads it. "C5/8:3" is an eighth in a triplet. */
export function music(editor, layer = 0, slice = 'body') {
  const { measures, layers } = editor.state.score;
  const bars = measures.map((measure) => barOf(measure, layers[layer].id, slice)?.elements ?? []);
  return bars.flatMap((elements, index) => [...(index > 0 ? ['|'] : []), ...elements.map(elementText)]).join(' ');
}
