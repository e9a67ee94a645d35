import { Authorship, differenceIn, measuresIn, passageOf, type Revision } from '@tutti/document';
import { Engraver, type DisplayItem } from '@tutti/engraver';
import { measureIndex, measureNumbers, type MeasureKey, type Score } from '@tutti/score';
import { useMemo, type ReactElement } from 'react';
import { Inks } from '../../ui/glyph';
import { authorOf } from '../change-overlay';
import { describeRevision } from './describe-revision';
import './suggestions.css';

const SPACE_PIXELS = 7.5;
/** What a wide dialog leaves for a picture. */
const WIDEST_PIXELS = 716;
/** What a dialog's margins take from a narrow window. */
const DIALOG_MARGIN_PIXELS = 76;
/** Above and below the ink, in staff spaces. */
const MARGIN_SPACES = 1.2;

type Run = readonly [first: MeasureKey, last: MeasureKey];

/** The changed measures, with neighbours joined. */
function runsOf(revision: Revision): Run[] {
  const { before, after } = revision;
  const difference = differenceIn(revision);
  const all = [...new Set([...before.measures, ...after.measures].map(({ key }) => key))].sort();
  const changed = new Set(measuresIn(difference));
  const changesOpening = difference.header.some((field) => field === 'key' || field === 'meter' || field === 'staves');
  if (changesOpening) changed.add(all[0] ?? '');
  const runs: Run[] = [];
  all.forEach((key, index) => {
    if (changed.has(key)) runs.push([(changed.has(all[index - 1] ?? '') && runs.pop()?.[0]) || key, key]);
  });
  return runs;
}

interface PictureProps {
  readonly label: 'Before' | 'Now' | 'After';
  readonly score: Score;
  readonly run: Run;
  /** Says which ink is coloured. */
  readonly marks?: Authorship<true>;
}

function Picture({ label, score, run: [first, last], marks }: PictureProps): ReactElement {
  const width = Math.floor(Math.min(WIDEST_PIXELS, innerWidth - DIALOG_MARGIN_PIXELS) / SPACE_PIXELS);
  const systems = useMemo(() => {
    const passage = passageOf(score, first, last);
    return passage ? new Engraver().layout(passage, { reflowWidth: width }).pages.flatMap((page) => page.systems) : [];
  }, [score, first, last, width]);
  const isMarked = ({ source }: DisplayItem): boolean => !!marks && authorOf(source, marks, score) !== undefined;
  return (
    <figure className={`passage ${label.toLowerCase()}`} aria-label={label}>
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
    </figure>
  );
}

function describeRun(scores: readonly Score[], run: Run): string {
  const score = scores.find((each) => run.every((key) => measureIndex(each, key) >= 0));
  if (!score) return 'Measures';
  const numbers = measureNumbers(score.measures);
  const [first, last] = run.map((key) => numbers[measureIndex(score, key)]);
  return first === last ? `Measure ${first}` : `Measures ${first}–${last}`;
}

interface Props {
  readonly revision: Revision;
  /** The passage as it is, if that is no longer as the revision's author saw it. */
  readonly now?: Score;
  /** The score whose measure numbers count. */
  readonly numberedAs?: Score;
}

/** A revision engraved before and after, with what goes and what comes in colour. */
export function RevisionView({ revision, now, numberedAs }: Props): ReactElement {
  const { document, before, after } = revision;
  const [runs, words, going, coming] = useMemo(() => {
    const marksOf = (each: Revision): Authorship<true> => new Authorship<true>().add(differenceIn(each), true);
    return [
      runsOf(revision),
      describeRevision(revision),
      marksOf({ document, before: after, after: before }),
      marksOf(revision),
    ] as const;
  }, [revision, document, before, after]);
  return (
    <div className="stack">
      {words.length > 0 && <p className="written">{words.join('\n')}</p>}
      {runs.map((run) => (
        <div key={run[0]} className="stack tight">
          <p className="caption">{describeRun([numberedAs ?? after, after, before], run)}</p>
          <Picture label="Before" score={before} run={run} marks={going} />
          {now && <Picture label="Now" score={now} run={run} />}
          <Picture label="After" score={after} run={run} marks={coming} />
        </div>
      ))}
    </div>
  );
}
