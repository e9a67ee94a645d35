import { compareFractions, compareKeys, ZERO, type Score } from '@tutti/score';
import type { Thread } from '@tutti/sync';
import { MessageSquarePlus } from 'lucide-react';
import { useEffect, useState, type ReactElement } from 'react';
import { may } from '../../open-score/rights';
import { useWorkspace } from '../../open-score/workspace';
import { usePick } from '../../store';
import { Button } from '../../ui/button';
import { addComment } from './add-comment';
import './comments.css';
import { Composer } from './composer';
import type { Passage } from './passage';
import { postComment } from './post-comment';
import { commentsOf } from './state';
import { ThreadCard } from './thread-card';

const EDITING_PAUSE_MS = 400;

/** The score as it was at the last pause in editing, so that a keystroke renders nothing here. */
function useSettledScore(): Score {
  const { document } = useWorkspace();
  const [score, setScore] = useState(() => document.score);
  useEffect(() => {
    let timer: number | undefined;
    const stop = document.onChange(() => {
      clearTimeout(timer);
      timer = window.setTimeout(() => setScore(document.score), EDITING_PAUSE_MS);
    });
    return () => {
      clearTimeout(timer);
      stop();
    };
  }, [document]);
  return score;
}

function NewThread(): ReactElement {
  const workspace = useWorkspace();
  const comments = commentsOf(workspace);
  const passage = usePick(comments, ({ newPassage }) => newPassage);
  function end(thread?: string): void {
    comments.update({ newPassage: undefined, openThread: thread });
    workspace.focusScore();
  }
  if (!passage) {
    return (
      <Button onPress={() => addComment(workspace)}>
        <MessageSquarePlus />
        Add comment
      </Button>
    );
  }
  return (
    <div className="card" aria-current>
      <p className="caption">{passage.label}</p>
      <Composer
        action="Comment"
        onSend={(text) => postComment(workspace, text, passage).then(end)}
        onCancel={() => end()}
      />
    </div>
  );
}

const inScoreOrder = (
  { passage: a }: Thread<Passage | undefined>,
  { passage: b }: Thread<Passage | undefined>,
): number =>
  compareKeys(a?.from.measure ?? '', b?.from.measure ?? '') ||
  compareFractions(a?.from.onset ?? ZERO, b?.from.onset ?? ZERO);

export function CommentsPanel(): ReactElement {
  const workspace = useWorkspace();
  const { connection } = workspace;
  const comments = commentsOf(workspace);
  const threads = usePick(comments, (state) => state.threads)?.toSorted(inScoreOrder);
  const isOffline = usePick(connection, ({ status }) => status === 'offline');
  usePick(connection, ({ access, ended }) => ended ?? access);
  const score = useSettledScore();
  useEffect(() => () => comments.update({ newPassage: undefined, openThread: undefined }), [comments]);
  const [open = [], resolved = []] = [false, true].map((isResolved) =>
    threads
      ?.filter(({ resolvedBy }) => (resolvedBy !== null) === isResolved)
      .map((thread) => <ThreadCard key={thread.id} thread={thread} score={score} />),
  );
  return (
    <div className="stack">
      {may(workspace, 'comment') && <NewThread />}
      {isOffline && <p className="quiet">You are offline. What you write is sent when you are back.</p>}
      {threads?.length === 0 && (
        <p className="quiet">
          No comments yet.{may(workspace, 'comment') && ' Select a passage, and say what you think.'}
        </p>
      )}
      {open.length > 0 && <ul className="stack tight">{open}</ul>}
      {resolved.length > 0 && (
        <details className="fold">
          <summary className="caption">Resolved ({resolved.length})</summary>
          <ul className="stack tight">{resolved}</ul>
        </details>
      )}
    </div>
  );
}
