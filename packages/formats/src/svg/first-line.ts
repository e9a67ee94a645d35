import { Engraver } from '@tutti/engraver';
import { findLayer, partOfLayer, type Part, type Score } from '@tutti/score';
import { glyphDefinition } from './index';
import { paint, units, type Used } from './paint';

/** In staff spaces: about four measures. */
const WIDTH = 76;
/** More than a line holds, so that it is filled, and few enough to lay out at once. */
const MOST_MEASURES = 12;

/** The highest of the parts that play first. */
function leadingPart(score: Score): Part | undefined {
  for (const { bars } of score.measures) {
    const sounding = bars.filter(({ elements }) => elements.some(({ kind }) => kind === 'cluster'));
    const parts = sounding
      .flatMap(({ layer }) => findLayer(score, layer) ?? [])
      .map((layer) => partOfLayer(score, layer));
    if (parts.length > 0) return score.parts.find((part) => parts.includes(part));
  }
  return score.parts[0];
}

/** How a score begins, as a small picture for lists. Its words use the reader's fonts. */
export function writeFirstLine(whole: Score): string {
  const parts = whole.parts.map((part) => ({ ...part, unlabelled: true }));
  const score = { ...whole, parts, measures: whole.measures.slice(0, MOST_MEASURES) };
  const part = leadingPart(score);
  const { drawing } = new Engraver().layout(score, { reflowWidth: WIDTH, parts: part && [part.id] }).systemOf(0);
  const used: Used = { glyphs: new Set(), faces: new Set() };
  const painted = drawing.items.map((item) => paint(item, used));
  const box = [-2, -0.5, Math.max(WIDTH, drawing.width + 3), drawing.height + 1].map(units).join(' ');
  return [
    `<svg xmlns="http://www.w3.org/2000/svg" viewBox="${box}" font-family="Edwin, serif">`,
    `<defs>${Array.from(used.glyphs, glyphDefinition).join('')}</defs>`,
    ...painted,
    '</svg>\n',
  ].join('\n');
}
