import { Authorship, cutDown, differenceIn, measuresIn, WHOLE_SCORE, type Revision } from '@tutti/document';
import { NONE, type LayerId, type Score } from '@tutti/score';
import { useMemo, type ReactElement } from 'react';
import { describeRun, PassagePicture, type Run } from '../passage-picture';
import { describeRevision } from './describe-revision';
import './suggestions.css';

/** A proposal may change a whole symphony. Its pictures show how it starts. */
const MOST_PROPOSED = { measures: 4, layers: 5 };

/** The measures with these keys, with neighbours joined. */
function runsOf({ before, after }: Revision, keys: readonly string[]): Run[] {
  const all = [...new Set([...before.measures, ...after.measures].map(({ key }) => key))].sort();
  const changed = new Set(keys);
  const runs: Run[] = [];
  all.forEach((key, index) => {
    if (changed.has(key)) runs.push([(changed.has(all[index - 1] ?? '') && runs.pop()?.[0]) || key, key]);
  });
  return runs;
}

/** What the pictures show of a revision, and how many changed measures they leave out. */
function shownOf(revision: Revision, preferred: readonly LayerId[]): Revision & { runs: Run[]; leftOut: number } {
  const { before, after } = revision;
  const difference = differenceIn(revision);
  const changesOpening = difference.header.some((field) => field === 'key' || field === 'meter' || field === 'staves');
  const opening = changesOpening ? before.measures.slice(0, 1).map(({ key }) => key) : NONE;
  const keys = [...new Set([...opening, ...measuresIn(difference)])];
  if (revision.document !== WHOLE_SCORE) return { ...revision, runs: runsOf(revision, keys), leftOut: 0 };
  const shown = keys.slice(0, MOST_PROPOSED.measures);
  const changed = new Set([...difference.layers, ...difference.bars.map(({ layer }) => layer)]);
  const all = [...new Set([...after.layers, ...before.layers].map(({ id }) => id))];
  const ranked = [...preferred.filter((id) => changed.has(id)), ...all.filter((id) => changed.has(id))];
  const layers = new Set([...new Set(ranked.length > 0 ? ranked : all)].slice(0, MOST_PROPOSED.layers));
  const cut = (score: Score): Score => cutDown(score, layers, new Set(shown));
  const runs = runsOf(revision, shown);
  return { ...revision, before: cut(before), after: cut(after), runs, leftOut: keys.length - shown.length };
}

interface Props {
  readonly revision: Revision;
  /** The passage as it is, if that is no longer as the revision's author saw it. */
  readonly now?: Score;
  /** The score whose measure numbers count. */
  readonly numberedAs?: Score;
  /** The layers that are shown first where not all can be. */
  readonly preferred?: readonly LayerId[];
}

/** A revision engraved before and after, with what goes and what comes in colour. */
export function RevisionView({ revision, now, numberedAs, preferred = NONE }: Props): ReactElement {
  const [{ before, after, runs, leftOut }, words, going, coming] = useMemo(() => {
    const marksOf = (each: Revision): Authorship<true> => new Authorship<true>().add(differenceIn(each), true);
    const shown = shownOf(revision, preferred);
    const reversed = { ...shown, before: shown.after, after: shown.before };
    return [shown, describeRevision(revision), marksOf(reversed), marksOf(shown)] as const;
  }, [revision, preferred]);
  return (
    <div className="stack">
      {words.length > 0 && <p className="written">{words.join('\n')}</p>}
      {runs.map((run) => (
        <div key={run[0]} className="stack tight">
          <p className="caption">{describeRun([numberedAs ?? after, after, before], run)}</p>
          <PassagePicture label="Before" tone="going" score={before} run={run} marks={going} />
          {now && <PassagePicture label="Now" score={now} run={run} />}
          <PassagePicture label="After" tone="coming" score={after} run={run} marks={coming} />
        </div>
      ))}
      {leftOut > 0 && (
        <p className="caption">{leftOut === 1 ? 'One more measure changes.' : `${leftOut} more measures change.`}</p>
      )}
    </div>
  );
}
