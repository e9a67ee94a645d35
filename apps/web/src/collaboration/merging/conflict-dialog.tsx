import { Authorship, cutDown, differenceOf, measuresIn } from '@tutti/document';
import { reasonAgainst, withOtherVersion } from '@tutti/edits';
import { countingIds, findLayer, measurePlace, type Conflict, type Score } from '@tutti/score';
import { useEffect, useMemo, type ReactElement } from 'react';
import { revealMeasure } from '../../canvas/reveal';
import { isMe, ownerOf } from '../../open-score/rights';
import { useWorkspace, type Workspace } from '../../open-score/workspace';
import { usePick } from '../../store';
import { Button } from '../../ui/button';
import { Dialog } from '../../ui/dialog';
import type { DialogProps } from '../../ui/dialog-host';
import { describeRun, PassagePicture, type Run } from '../passage-picture';
import { useMembers } from '../topics';

const isAuthor = ({ connection }: Workspace, { author }: Conflict): boolean =>
  author !== undefined && author === connection.state.access?.user?.id;

/** A conflict waits for the author of the version that gave way, for its layer's owner, or else for any who may write. */
export function isMineToChoose(workspace: Workspace, conflict: Conflict): boolean {
  const owner = ownerOf(workspace, conflict.layer);
  if (workspace.connection.whyNotWrite(conflict.layer)) return false;
  return !owner || isMe(workspace, owner) || isAuthor(workspace, conflict);
}

export function runOf({ measures }: Score, { passages }: Conflict): Run {
  const keyAt = (key = ''): string => (measures[measurePlace(measures, key)] ?? measures.at(-1))?.key ?? key;
  return [keyAt(passages[0]?.measure), keyAt(passages.at(-1)?.measure)];
}

/** Both versions with only the conflict's layer, and the melody of a verse. */
function versionsOf(score: Score, conflict: Conflict) {
  let taken = score;
  reasonAgainst(
    () => (taken = withOtherVersion({ score, newId: countingIds('other-'), mayWrite: () => true }, conflict)),
  );
  const keys = [...runOf(score, conflict), ...measuresIn(differenceOf(score, taken))].sort();
  const run: Run = [keys[0] ?? '', keys.at(-1) ?? ''];
  const elements = conflict.passages.flatMap((passage) => passage.elements);
  const melodies = elements.map((each) => (each.kind === 'syllable' ? each.follows?.layer : undefined));
  const inRun = new Set(taken.measures.map(({ key }) => key).filter((key) => run[0] <= key && key <= run[1]));
  const [shown, other] = [score, taken].map((each) => cutDown(each, new Set([conflict.layer, ...melodies]), inRun)) as [
    Score,
    Score,
  ];
  const marked = (own: Score, against: Score) => ({
    score: own,
    marks: new Authorship<true>().add(differenceOf(against, own), true),
  });
  return { run, shown: marked(shown, other), other: marked(other, shown) };
}

function Choice({ conflict, onClose }: DialogProps & { readonly conflict: Conflict }): ReactElement {
  const workspace = useWorkspace();
  const score = usePick(workspace.editor, (state) => state.score);
  const { run, shown, other } = useMemo(() => versionsOf(score, conflict), [score, conflict]);
  const author = useMembers().value?.find(({ id }) => id === conflict.author)?.name;
  const refusal = workspace.connection.whyNotWrite(conflict.layer);
  const choosing = (version: 'shown' | 'other') => (): void => {
    onClose();
    workspace.run('Settle Conflict', { version, conflict: conflict.id });
  };
  const whose = isAuthor(workspace, conflict) ? 'Your version' : author ? `${author}'s version` : 'The other version';
  return (
    <Dialog
      title={`${findLayer(score, conflict.layer)?.name}, ${describeRun([score], run).toLowerCase()}`}
      size="wide"
      onClose={onClose}
    >
      <p className="quiet">
        Two people wrote here without seeing each other.{' '}
        {refusal?.message ?? 'Choose now or later: both are kept until then.'}
      </p>
      <PassagePicture label="In the score" tone="differing" run={run} {...shown}>
        {!refusal && (
          <Button look="primary" onPress={choosing('shown')}>
            Keep this
          </Button>
        )}
      </PassagePicture>
      <PassagePicture label={whose} tone="differing" run={run} {...other}>
        {!refusal && (
          <Button look="primary" onPress={choosing('other')}>
            Take this
          </Button>
        )}
      </PassagePicture>
    </Dialog>
  );
}

/** It closes if somebody else makes the choice meanwhile. */
function ConflictDialog({ id, onClose }: DialogProps & { readonly id: string }): ReactElement | null {
  const conflict = usePick(useWorkspace().editor, ({ score }) => score.conflicts?.find((each) => each.id === id));
  useEffect(() => void (conflict ?? onClose()), [conflict, onClose]);
  return conflict ? <Choice conflict={conflict} onClose={onClose} /> : null;
}

export function chooseVersion(workspace: Workspace, conflict: Conflict): void {
  const { canvas, document } = workspace;
  if (canvas.state) revealMeasure(canvas.state, runOf(document.score, conflict)[0]);
  workspace.showDialog((props) => <ConflictDialog id={conflict.id} {...props} />);
}
