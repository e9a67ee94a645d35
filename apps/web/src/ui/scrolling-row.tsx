import { ChevronLeft, ChevronRight } from 'lucide-react';
import { useEffect, useRef, useState, type ReactElement, type ReactNode } from 'react';
import './scrolling-row.css';

/** The share of the row's width that an arrow moves it by, so that what was under the arrow comes into view. */
const STEP = 0.7;

interface Props {
  readonly className: string;
  readonly children: ReactNode;
}

/** A row that scrolls sideways if it does not fit, with an arrow at each end that has more. */
export function ScrollingRow({ className, children }: Props): ReactElement {
  const row = useRef<HTMLDivElement>(null);
  const [hasBefore, setHasBefore] = useState(false);
  const [hasAfter, setHasAfter] = useState(false);
  useEffect(() => {
    const element = row.current;
    if (!element) return;
    const measure = (): void => {
      setHasBefore(element.scrollLeft > 1);
      setHasAfter(element.scrollWidth - element.clientWidth - element.scrollLeft > 1);
    };
    const resizes = new ResizeObserver(measure);
    resizes.observe(element);
    element.addEventListener('scroll', measure, { passive: true });
    return () => {
      resizes.disconnect();
      element.removeEventListener('scroll', measure);
    };
  }, []);
  // The keyboard needs no arrows, since the row follows the focus.
  const arrow = (by: 1 | -1): ReactElement => (
    <span
      className={`row-arrow ${by > 0 ? 'after' : 'before'}`}
      aria-hidden
      onMouseDown={(event) => event.preventDefault()}
      onClick={() => row.current?.scrollBy({ left: by * STEP * row.current.clientWidth, behavior: 'smooth' })}
    >
      {by > 0 ? <ChevronRight /> : <ChevronLeft />}
    </span>
  );
  return (
    <div ref={row} className={`scrolling-row row ${className}`}>
      {hasBefore && arrow(-1)}
      {children}
      {hasAfter && arrow(1)}
    </div>
  );
}
