import type { Score } from '@tutti/score';
import { abilityToDeleteComment, mentions, type Comment, type Thread } from '@tutti/sync';
import { Ellipsis } from 'lucide-react';
import { useEffect, useRef, useState, type ReactElement } from 'react';
import { api } from '../../api';
import { revealPlace } from '../../canvas/reveal';
import { dropComment, unsentCommentsIn } from '../../offline/stored-comments';
import { may, isMe } from '../../open-score/rights';
import { useWorkspace } from '../../open-score/workspace';
import { usePick } from '../../store';
import { Button } from '../../ui/button';
import { Menu, MenuItem } from '../../ui/menu';
import { notifyFailure } from '../../ui/notices';
import { Byline } from '../byline';
import { Composer } from './composer';
import { describePassage, findPassage, type Passage } from './passage';
import { postComment } from './post-comment';
import { commentsOf } from './state';

function CommentRow({ thread, comment }: { readonly thread: string; readonly comment: Comment }): ReactElement {
  const workspace = useWorkspace();
  const { id, author, createdAt, text } = comment;
  const unsent = unsentCommentsIn(workspace.localData.state).find((each) => each.id === id);
  const me = workspace.connection.state.access?.user;
  function remove(): void {
    if (unsent) dropComment(workspace.localData, id);
    else api.deleteComment(workspace.id, thread, id).catch(notifyFailure);
  }
  const mayDelete = !!unsent || may(workspace, abilityToDeleteComment(isMe(workspace, author)));
  const more = (
    <Button className="icon small quiet" aria-label={`More for the comment by ${author.name}`}>
      <Ellipsis />
    </Button>
  );
  return (
    <div>
      <Byline person={author} time={createdAt}>
        {mayDelete && (
          <Menu trigger={more}>
            <MenuItem label="Delete" onAction={remove} />
          </Menu>
        )}
      </Byline>
      <p className={`written ${me && mentions(text, me.name) ? 'mentions-me' : ''}`}>{text}</p>
      {unsent && <p className="caption">{unsent.refusal ? `Not sent. ${unsent.refusal}` : 'Not sent yet'}</p>}
    </div>
  );
}

interface Props {
  readonly thread: Thread<Passage | undefined>;
  readonly score: Score;
}

export function ThreadCard({ thread: { id, passage, comments, resolvedBy }, score }: Props): ReactElement {
  const workspace = useWorkspace();
  const { canvas } = workspace;
  const store = commentsOf(workspace);
  const isOpen = usePick(store, ({ openThread }) => openThread === id);
  const [isReplying, setReplying] = useState(false);
  const card = useRef<HTMLLIElement>(null);
  useEffect(() => void (isOpen && card.current?.scrollIntoView({ block: 'nearest' })), [isOpen]);
  const ends = passage && findPassage(score, passage);

  function show(): void {
    store.update({ openThread: id });
    if (ends && canvas.state) revealPlace(canvas.state, ends.from);
  }
  function endReply(): void {
    setReplying(false);
    workspace.focusScore();
  }
  function toggleResolved(): void {
    api.setResolved(workspace.id, id, !resolvedBy).catch(notifyFailure);
    store.update({ openThread: undefined });
    workspace.focusScore();
  }

  return (
    <li ref={card} className={`card ${resolvedBy ? 'settled' : ''}`} aria-current={isOpen}>
      {ends ? (
        <Button look="plain" className="thread-place small" preventFocusOnPress onPress={show}>
          <span className="clip">{describePassage(score, ends)}</span>
        </Button>
      ) : (
        <p className="caption">{passage ? `Deleted passage (was ${passage.label})` : 'The whole score'}</p>
      )}
      {comments.map((comment) => (
        <CommentRow key={comment.id} thread={id} comment={comment} />
      ))}
      {resolvedBy && <p className="caption">Resolved by {resolvedBy.name}</p>}
      {isReplying ? (
        <Composer
          action="Reply"
          onSend={(text) => postComment(workspace, text, passage, id).then(endReply)}
          onCancel={endReply}
        />
      ) : (
        may(workspace, 'comment') && (
          <div className="row">
            <Button className="small" onPress={() => setReplying(true)}>
              Reply
            </Button>
            <Button look="plain" className="small" onPress={toggleResolved}>
              {resolvedBy ? 'Reopen' : 'Resolve'}
            </Button>
          </div>
        )
      )}
    </li>
  );
}
