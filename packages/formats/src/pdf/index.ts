import { layOutForPrint, type Page } from '@tutti/engraver';
import type { Credits, Score } from '@tutti/score';
import PDFDocument from 'pdfkit';
import { choosePage } from '../common/choose-page';
import { FormatError, quoted } from '../common/format-error';
import type { Selection, WriterHost } from '../common/writer';
import { Typefaces } from './fonts';
import { Painter } from './painter';

const POINTS_PER_MM = 72 / 25.4;

export interface PdfPage {
  readonly page: Pick<Page, 'width' | 'height' | 'items' | 'systems'>;
  readonly staffSpaceMm: number;
  /** On the first page of each part, where the file holds them all. */
  readonly bookmark?: string;
}

function pdfPagesOf(score: Score, { part, page, eachPart, twoSided, concertPitch }: Selection): readonly PdfPage[] {
  const pdfPages = (eachPart ? score.parts : [undefined]).flatMap((each, rank) => {
    const { pages, staffSpaceMm } = layOutForPrint(score, { part: each?.id ?? part, concertPitch });
    const bookmark = each && (each.name.replace(/\s+/g, ' ') || `Part ${rank + 1}`);
    const { width, height } = pages[0] as Page;
    const needsBack = twoSided && pages.length % 2 === 1;
    const sides = needsBack ? [...pages, { width, height, items: [], systems: [] }] : pages;
    return sides.map((side, index) => ({ page: side, staffSpaceMm, bookmark: index === 0 ? bookmark : undefined }));
  });
  if (pdfPages.length === 0) throw new FormatError('The score has no parts.');
  return choosePage(pdfPages, page);
}

async function bytesOf(pdf: PDFKit.PDFDocument): Promise<Uint8Array> {
  const chunks: Uint8Array<ArrayBuffer>[] = [];
  pdf.on('data', (chunk: Uint8Array<ArrayBuffer>) => chunks.push(chunk));
  await new Promise((resolve, reject) => pdf.on('end', resolve).on('error', reject));
  return new Uint8Array(await new Blob(chunks).arrayBuffer());
}

/** The pages as vectors, with the glyphs that they use embedded. */
export async function writePdf(score: Score, selection: Selection = {}, host: WriterHost = {}): Promise<Uint8Array> {
  return paintPdf(pdfPagesOf(score, selection), score.credits, host);
}

export async function paintPdf(
  pdfPages: readonly PdfPage[],
  { title, composer }: Pick<Credits, 'title' | 'composer'>,
  { findFont, onWarning, onProgress }: WriterHost,
): Promise<Uint8Array> {
  const info = { Creator: 'Tutti', ...(title && { Title: title }), ...(composer && { Author: composer }) };
  // With no default font, PDFKit needs none of its own files.
  const pdf = new PDFDocument({ autoFirstPage: false, font: '', info, displayTitle: title !== '' });
  const bytes = bytesOf(pdf);
  const painter = new Painter(pdf, new Typefaces(findFont));
  for (const [index, { page, staffSpaceMm, bookmark }] of pdfPages.entries()) {
    const points = staffSpaceMm * POINTS_PER_MM;
    pdf.addPage({ size: [page.width * points, page.height * points], margin: 0 }).scale(points);
    if (bookmark) pdf.outline.addItem(bookmark);
    await painter.paint(page.items);
    for (const { x, y, scale, drawing } of page.systems) {
      pdf.save().translate(x, y).scale(scale);
      await painter.paint(drawing.items);
      pdf.restore();
    }
    onProgress?.((index + 1) / pdfPages.length);
  }
  pdf.end();
  if (painter.missing.size > 0) {
    onWarning?.(
      `No font here has the characters ${quoted([...painter.missing].join(''))}, so the PDF shows boxes for them.`,
    );
  }
  return bytes;
}
