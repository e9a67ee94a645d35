import { passageOf, type Authorship } from '@tutti/document';
import { Engraver, type DisplayItem } from '@tutti/engraver';
import { measureIndex, measureNumbers, type MeasureKey, type Score } from '@tutti/score';
import { useMemo, type ReactElement, type ReactNode } from 'react';
import { Inks } from '../ui/glyph';
import { authorOf } from './change-overlay';
import './passage-picture.css';

const SPACE_PIXELS = 7.5;
/** What a wide dialog leaves for a picture. */
const WIDEST_PIXELS = 716;
/** What a dialog's margins take from a narrow window. */
const DIALOG_MARGIN_PIXELS = 76;
/** Above and below the ink, in staff spaces. */
const MARGIN_SPACES = 1.2;

export type Run = readonly [first: MeasureKey, last: MeasureKey];

/** "Measures 3–5", by the first of the scores that has them. */
export function describeRun(scores: readonly Score[], run: Run): string {
  const score = scores.find((each) => run.every((key) => measureIndex(each, key) >= 0));
  if (!score) return 'Measures';
  const numbers = measureNumbers(score.measures);
  const [first, last] = run.map((key) => numbers[measureIndex(score, key)]);
  return first === last ? `Measure ${first}` : `Measures ${first}–${last}`;
}

interface Props {
  readonly label: string;
  readonly score: Score;
  readonly run: Run;
  /** Says which ink is coloured. */
  readonly marks?: Authorship<true>;
  readonly tone?: 'going' | 'coming' | 'differing';
  readonly children?: ReactNode;
}

/** Some measures, engraved to the width of a dialog. */
export function PassagePicture({ label, score, run: [first, last], marks, tone, children }: Props): ReactElement {
  const width = Math.floor(Math.min(WIDEST_PIXELS, innerWidth - DIALOG_MARGIN_PIXELS) / SPACE_PIXELS);
  const systems = useMemo(() => {
    const passage = passageOf(score, first, last);
    return passage ? new Engraver().layout(passage, { reflowWidth: width }).pages.flatMap((page) => page.systems) : [];
  }, [score, first, last, width]);
  const isMarked = ({ source }: DisplayItem): boolean => !!marks && authorOf(source, marks, score) !== undefined;
  return (
    <figure className={`passage ${tone ?? ''}`} aria-label={label}>
      <figcaption>{label}</figcaption>
      {systems.length === 0 && <p>There is no such measure.</p>}
      {systems.map(({ start, x, scale, height, drawing: { items } }) => (
        <svg
          key={start}
          className="notation"
          aria-hidden
          viewBox={`0 ${-MARGIN_SPACES} ${width} ${height + 2 * MARGIN_SPACES}`}
        >
          <g transform={`translate(${x} 0) scale(${scale})`}>
            <Inks items={items.filter((item) => !isMarked(item))} />
            <g className="marked">
              <Inks items={items.filter(isMarked)} />
            </g>
          </g>
        </svg>
      ))}
      {children}
    </figure>
  );
}
