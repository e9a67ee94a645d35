import type { Style } from '@tutti/score';
import { usablePage } from '../assemble/page';
import { numberOf, type XmlNode } from '../xml/node';

const INCH_MM = 25.4;

/** The paper, in inches from version 3 on, and the staff space, in millimetres. */
export function statedPage(style: XmlNode | undefined): Partial<Style> {
  const side = (name: string): number => Math.round(INCH_MM * (numberOf(style, name) ?? NaN));
  return usablePage({
    staffSpaceMm: numberOf(style, 'Spatium') ?? numberOf(style, 'spatium'),
    pageWidthMm: side('pageWidth'),
    pageHeightMm: side('pageHeight'),
  });
}
