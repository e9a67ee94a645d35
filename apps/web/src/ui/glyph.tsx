import {
  boxOfAll,
  glyphOf,
  glyphText,
  MUSIC_EM,
  pathData,
  type DisplayItem,
  type GlyphItem,
  type GlyphName,
} from '@tutti/engraver';
import type { ReactElement } from 'react';
import './fonts.css';
import './glyph.css';

function Ink({ item }: { readonly item: DisplayItem }): ReactElement {
  switch (item.kind) {
    case 'glyph':
      return (
        <text className="glyph" x={item.x} y={item.y} fontSize={MUSIC_EM * item.size} rotate={item.angle}>
          {glyphText(item.glyph)}
        </text>
      );
    case 'text':
      return (
        <text className={item.face} x={item.x} y={item.y} fontSize={item.size} textAnchor={item.anchor}>
          {item.text}
        </text>
      );
    case 'line':
      return (
        <line
          x1={item.x1}
          y1={item.y1}
          x2={item.x2}
          y2={item.y2}
          strokeWidth={item.thickness}
          strokeDasharray={item.dash?.join(' ')}
        />
      );
    case 'path':
      return <path d={pathData(item)} />;
  }
}

/** A display list as SVG elements, for an `svg` of the class "notation". */
export function Inks({ items }: { readonly items: readonly DisplayItem[] }): ReactElement[] {
  return items.map((item, index) => <Ink key={index} item={item} />);
}

interface NotationProps {
  readonly items: readonly DisplayItem[];
  /** Pixels in a staff space, unless that would not fit. */
  readonly space?: number;
  readonly maxWidth?: number;
  readonly maxHeight?: number;
}

/** A display list as a picture in the text's colour, cut to its ink. */
export function Notation({ items, space = 6, maxWidth = 26, maxHeight = 24 }: NotationProps): ReactElement | null {
  if (items.length === 0) return null;
  const { left, top, right, bottom } = boxOfAll(items);
  const [width, height] = [Math.max(right - left, 0.1), Math.max(bottom - top, 0.1)];
  const scale = Math.min(space, maxWidth / width, maxHeight / height);
  return (
    <svg
      className="notation"
      aria-hidden
      width={width * scale}
      height={height * scale}
      viewBox={`${left} ${top} ${width} ${height}`}
    >
      <Inks items={items} />
    </svg>
  );
}

export const glyphAt = (glyph: GlyphName, x = 0, y = 0, size = 1): GlyphItem => ({ kind: 'glyph', glyph, x, y, size });

/** Glyphs side by side, as the letters of a dynamic are. */
export function glyphRow(names: readonly GlyphName[], gap = 0): GlyphItem[] {
  let x = 0;
  return names.map((name) => {
    const item = glyphAt(name, x);
    x += glyphOf(name).advance + gap;
    return item;
  });
}
