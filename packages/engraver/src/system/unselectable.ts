import type { DisplayItem, Source } from '../display/item';
import { CUE_LAYER, isBorrowed } from '../part/borrowed';
import type { BandDrawing } from './band/drawing';

/** A cue's name, as a share of other words over the staff. */
const CUE_NAME_SIZE = 0.85;

function isOfBorrowed(source: Source | undefined): boolean {
  if (source?.kind === 'spanner') return isBorrowed(source.layer);
  return (
    source !== undefined &&
    'bar' in source &&
    (isBorrowed(source.bar.layer) || (source.kind === 'mark' && isBorrowed(source.mark)))
  );
}

function withoutSource({ source, ...item }: DisplayItem): DisplayItem {
  const isName = item.kind === 'text' && source?.kind === 'mark' && source.bar.layer === CUE_LAYER;
  return isName ? { ...item, size: CUE_NAME_SIZE * item.size } : item;
}

/** Cues and the others' pauses are not in the part's music, so what is drawn for them stands for nothing. */
export function dropBorrowedSources({ band, inks }: BandDrawing): void {
  if (band.layers.at(-1)?.id !== CUE_LAYER) return;
  for (const { items } of inks) {
    items.forEach((item, index) => {
      if (isOfBorrowed(item.source)) items[index] = withoutSource(item);
    });
  }
}
