import type { Mark } from '@tutti/score';
import { pitchSettingAt, type CellInput } from '../../cell/input';
import { markSide, timeOfMark } from '../../cell/sides';
import { staffIndex } from '../../cell/voice';
import type { Source } from '../../display/item';
import { withSource, type Piece } from '../../display/piece';
import { markRule, type MarkDrawingIn } from '../../kinds/marks';
import type { Pass } from '../../kinds/passes';
import type { Side } from '../../metrics/side';
import { isBorrowed } from '../../part/borrowed';
import { adjust, type BandDrawing, type PlacedShape } from './drawing';
import { xAt, type GridMeasure } from './grid';

/** A mark with the note that it is on. */
export interface PlacedMark<Kind extends Mark = Mark> {
  readonly mark: Kind;
  /** From its kind. */
  readonly how: MarkDrawingIn<Pass>;
  readonly placedShape: PlacedShape;
  /** The next note or rest of its bar. */
  readonly next: PlacedShape | undefined;
  readonly measure: GridMeasure;
  readonly input: CellInput;
  readonly source: Source;
}

/** A mark that one pass draws. */
export type MarkIn<P extends Pass> = PlacedMark & { readonly how: MarkDrawingIn<P> };

/** The marks on a band's line, voice by voice in each measure: those that are printed, or else the hidden ones. */
export function placedMarksOf(drawing: BandDrawing, ofHidden = false): PlacedMark[] {
  const all: PlacedMark[] = [];
  for (const { voices, grid, cell } of drawing.measures) {
    if (!cell) continue;
    for (const voice of voices) {
      voice.forEach((placedShape, index) => {
        const { bar, element, marks } = placedShape.shape;
        for (const mark of ofHidden ? element.marks.filter(({ hidden }) => hidden) : marks) {
          const source: Source = { kind: 'mark', bar, element: element.id, mark: mark.id };
          if (mark.shift && !isBorrowed(mark.id)) adjust(drawing, source, mark.shift);
          all.push({
            mark,
            how: markRule(mark).drawing,
            placedShape,
            next: voice[index + 1],
            measure: grid,
            input: cell.input,
            source,
          });
        }
      });
    }
  }
  return all;
}

/** A mark as its kind draws it, with its source, at any y. */
export function pieceOfMark(
  { grid, band }: BandDrawing,
  {
    mark,
    how,
    placedShape: { shape },
    measure,
    input,
    source,
  }: MarkIn<'signs' | 'dynamics' | 'figures' | 'sticking' | 'chord-symbols'>,
  { staff, side, x }: MarkPosition,
): Piece {
  const pitch = pitchSettingAt(input, staff, shape.time);
  const onGraceNote = shape.element.grace !== undefined;
  return withSource(
    how.piece(mark, {
      x,
      side,
      headWidth: shape.width,
      onGraceNote,
      ...pitch,
      measure,
      lineWidth: grid.width,
      textStyles: band.textStyles,
    }),
    source,
  );
}

/** Where a mark goes that stands in a row by the staff: at the x of its time. */
export function rowPositionOf({ band }: BandDrawing, { mark, placedShape, measure }: PlacedMark): MarkPosition {
  const { shape } = placedShape;
  const staff = staffIndex(band, mark.staff, staffIndex(band, shape.element.staff, shape.staff));
  const x = mark.offset || shape.centred ? xAt(measure, timeOfMark(mark, shape)) : placedShape.x;
  return { staff, side: markSide(mark, shape, band, staff), x };
}

interface MarkPosition {
  readonly staff: number;
  readonly side: Side;
  readonly x: number;
}
