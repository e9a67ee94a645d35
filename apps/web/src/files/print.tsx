import { Engraver, type Layout, type Page, type PlacedSystem } from '@tutti/engraver';
import type { Score } from '@tutti/score';
import type { ReactElement, ReactNode } from 'react';
import { flushSync } from 'react-dom';
import { createRoot, type Root } from 'react-dom/client';
import type { ViewSettings } from '../canvas/view-settings';
import { Inks } from '../ui/glyph';
import './print.css';
import { withProgress } from './progress';

/** A page that is exactly as high as the paper may spill onto another by rounding. */
const SPARE_MM = 0.5;

/** Draws over a system, in its staff spaces. */
type Overprint = (layout: Layout, system: PlacedSystem) => ReactNode;

interface Props {
  readonly layout: Layout;
  readonly page: Page;
  readonly overprint: Overprint | undefined;
}

function PrintedPage({ layout, page, overprint }: Props): ReactElement {
  const { staffSpaceMm } = layout;
  const { width, height, items, systems } = page;
  return (
    <svg
      className="notation"
      width={`${width * staffSpaceMm}mm`}
      height={`${height * staffSpaceMm - SPARE_MM}mm`}
      viewBox={`0 0 ${width} ${height}`}
    >
      <Inks items={items} />
      {systems.map((system) => (
        <g key={system.start} transform={`translate(${system.x} ${system.y}) scale(${system.scale})`}>
          <Inks items={system.drawing.items} />
          {overprint?.(layout, system)}
        </g>
      ))}
    </svg>
  );
}

/** Prints the parts that are in view as pages of vectors, with none of the screen's cursors or tints. */
export async function printScore(score: Score, settings: ViewSettings, overprint?: Overprint): Promise<void> {
  const { parts, concertPitch, readings, chordNumbers } = settings;
  const view = { parts, concertPitch, readings, chordNumbers, multiMeasureRests: parts !== undefined };
  const layout = new Engraver().layout(score, view);
  const { pages, staffSpaceMm } = layout;
  const printout = document.body.appendChild(document.createElement('div'));
  printout.className = 'printout';
  const paper = new CSSStyleSheet();
  const sides = [pages[0]?.width ?? 0, pages[0]?.height ?? 0].map((side) => `${+(side * staffSpaceMm).toFixed(2)}mm`);
  paper.replaceSync(`@page { size: ${sides.join(' ')}; margin: 0 }`);
  const roots: Root[] = [];
  const clear = (): void => {
    for (const root of roots) root.unmount();
    printout.remove();
    document.adoptedStyleSheets = document.adoptedStyleSheets.filter((sheet) => sheet !== paper);
  };
  const isReady = await withProgress('Preparing to print', async ({ signal, onProgress }) => {
    for (const page of pages) {
      signal.throwIfAborted();
      const root = createRoot(printout.appendChild(document.createElement('div')));
      roots.push(root);
      flushSync(() => root.render(<PrintedPage layout={layout} page={page} overprint={overprint} />));
      onProgress(roots.length / pages.length);
      await new Promise((resolve) => setTimeout(resolve));
    }
    return true;
  });
  if (!isReady) return clear();
  document.adoptedStyleSheets = [...document.adoptedStyleSheets, paper];
  addEventListener('afterprint', clear, { once: true });
  print();
}
