import { spellChord, type ChordSpelling, type ChordSymbol, type Key, type Style } from '@tutti/score';
import { boxOfAll } from '../display/box';
import { moved, type DisplayItem, type TextStyle } from '../display/item';
import type { View } from '../display/layout';
import type { GlyphName } from '../font/glyphs';
import { diagramPicture } from './fret-diagram';
import { paragraph, Phrase } from './words';

/** How a view shows chord symbols. */
export interface ChordLook extends ChordSpelling {
  /** Their diagrams are at the head of the piece, and not over the staff. */
  readonly hidesDiagrams?: boolean;
}

export const chordLookOf = ({ chordStyle, diagramPlace }: Style, { chordNumbers }: View): ChordLook => ({
  style: chordStyle,
  numbers: chordNumbers,
  hidesDiagrams: diagramPlace === 'head',
});

/** Raised signs, as a share of the root's size, and their baseline in its ems. */
const RAISED = { size: 0.72, rise: 0.3, lead: 0.04 };
/** The signs that come from the music font, and their size for raised type of size 1. */
const SIGNS = new Map<string, readonly [GlyphName, number]>([
  ['△', ['csymMajorSeventh', 0.35]],
  ['ø', ['csymHalfDiminished', 0.32]],
  ['°', ['csymDiminished', 0.25]],
]);
const SIGN_GAP = 0.06;
/** From a symbol's baseline to its diagram, in the symbol's ems. */
const OVER_DIAGRAM = 0.3;

function symbolItems(
  chord: ChordSymbol,
  key: Key,
  look: ChordLook,
  style: TextStyle,
  width: number,
): readonly DisplayItem[] {
  const { main, raised, bass } = spellChord(chord, key, look);
  const small = { ...style, size: RAISED.size * style.size };
  const phrase = new Phrase().text(main, style).space(RAISED.lead * style.size);
  for (const piece of raised.split(/([△ø°])/)) {
    const [glyph, size = 1] = SIGNS.get(piece) ?? [];
    if (glyph) phrase.glyph(glyph, size * small.size, -RAISED.rise * style.size).space(SIGN_GAP * small.size);
    else phrase.text(piece, small, -RAISED.rise * style.size);
  }
  phrase.text(bass, style);
  return raised && phrase.width <= width
    ? phrase.items
    : paragraph(main + raised + bass, style, Math.min(width, phrase.width + style.size));
}

/** A chord symbol with its baseline at y = 0 and its left edge at x = 0. A diagram hangs under it. */
export function chordItems(
  chord: ChordSymbol,
  key: Key,
  look: ChordLook,
  style: TextStyle,
  width: number,
): readonly DisplayItem[] {
  const symbol = symbolItems(chord, key, look, style, width);
  if (!chord.diagram || look.hidesDiagrams) return symbol;
  const { items, gridWidth } = diagramPicture(chord.diagram);
  const spare = gridWidth - (symbol.length > 0 ? boxOfAll(symbol).right : 0);
  return [
    ...symbol.map((item) => moved(item, Math.max(0, spare / 2), 0)),
    ...items.map((item) => moved(item, Math.max(0, -spare / 2), OVER_DIAGRAM * style.size)),
  ];
}
