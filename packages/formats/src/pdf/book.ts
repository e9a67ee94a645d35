import { layOutForPrint } from '@tutti/engraver';
import { partsPlayed, type PartId, type Score } from '@tutti/score';
import { FormatError, quoted } from '../common/format-error';
import type { WriterHost } from '../common/writer';
import { paintPdf, type PdfPage } from './index';

/** A player with no part in a score of more parts than this gets a page that says so. A smaller one is read whole. */
const MOST_PARTS_READ_WHOLE = 8;
/** In staff spaces. */
const TACET_SIZE = 3;

export interface Book {
  readonly title: string;
  readonly pieces: readonly {
    readonly score: Score;
    /** Parts that are the player's whatever they are called. */
    readonly parts?: readonly PartId[];
  }[];
  /** What its reader plays. Without it and without `parts`, a piece is a full score. */
  readonly plays?: string;
}

function tacetPages(score: Score, plays: string): PdfPage[] {
  const blank = { ...score, measures: score.measures.slice(0, 1) };
  const { pages, staffSpaceMm } = layOutForPrint(blank, { part: score.parts[0]?.id });
  return pages.slice(0, 1).map(({ width, height }) => {
    const line = { kind: 'text', x: width / 2, size: TACET_SIZE, anchor: 'middle' } as const;
    const items = [
      { ...line, y: height / 4, face: 'bold', text: score.credits.title },
      { ...line, y: height / 4 + 2 * TACET_SIZE, face: 'italic', text: `${plays}: tacet` },
    ] as const;
    return { page: { width, height, items, systems: [] }, staffSpaceMm };
  });
}

/** Several pieces in one PDF, each from a new page and with a bookmark. */
export function writeBook({ title, pieces, plays = '' }: Book, host: WriterHost = {}): Promise<Uint8Array> {
  const pages = pieces.flatMap(({ score, parts: own = [] }, index) => {
    const name = score.credits.title.replace(/\s+/g, ' ') || 'Untitled score';
    const parts = [...new Set([...own, ...partsPlayed(score, plays).map(({ id }) => id)])];
    const isMissing = plays !== '' && parts.length === 0 && score.parts.length > 1;
    const isTacet = isMissing && score.parts.length > MOST_PARTS_READ_WHOLE;
    if (isMissing)
      host.onWarning?.(
        `${quoted(name)} has no part ${quoted(plays)}, so it is ${isTacet ? 'marked tacet' : 'a full score'}.`,
      );
    const layout = isTacet
      ? undefined
      : layOutForPrint(score, parts.length > 0 ? { parts, multiMeasureRests: true } : {});
    const sides =
      layout?.pages.map((page) => ({ page, staffSpaceMm: layout.staffSpaceMm })) ?? tacetPages(score, plays);
    return sides.map((side, rank) => ({ ...side, bookmark: rank === 0 ? `${index + 1}. ${name}` : undefined }));
  });
  if (pages.length === 0) throw new FormatError('There are no scores to print.');
  return paintPdf(pages, { title, composer: '' }, host);
}
