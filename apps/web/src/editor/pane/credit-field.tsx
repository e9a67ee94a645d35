import { useRef, type ReactElement } from 'react';
import { textFont } from '../../canvas/fonts';
import type { ThingHit } from '../../canvas/hit';
import { useWorkspace } from '../../open-score/workspace';

const ALIGNMENTS = { start: 0, middle: 0.5, end: 1 };

/** Edits the title, or another credit, where it stands. */
export function CreditField({
  hit,
  onClose,
}: {
  readonly hit: ThingHit;
  readonly onClose: () => void;
}): ReactElement | null {
  const workspace = useWorkspace();
  const isCancelled = useRef(false);
  const { source, item, rect, scale } = hit;
  if (source.kind !== 'credit' || item.kind !== 'text') return null;
  const { credit } = source;
  const old = workspace.document.score.credits[credit].replaceAll('\n', ' ');
  const share = ALIGNMENTS[item.anchor];
  const finish = (text: string): void => {
    onClose();
    if (!isCancelled.current && text !== old) workspace.editor.run('Set Credit', { credit, text });
    workspace.focusScore();
  };
  return (
    <input
      data-editor-field
      autoFocus
      className="on-paper paper-field"
      style={{
        translate: `calc(${rect.x + share * rect.width}px - ${100 * share}%) calc(${rect.y + rect.height / 2}px - 50%)`,
        font: textFont(item.face, item.size * scale),
      }}
      aria-label={credit.charAt(0).toUpperCase() + credit.slice(1)}
      defaultValue={old}
      onFocus={({ target }) => target.select()}
      onBlur={({ target }) => finish(target.value)}
      onKeyDown={({ key, currentTarget }) => {
        isCancelled.current = key === 'Escape';
        if (key === 'Enter' || key === 'Escape') currentTarget.blur();
      }}
    />
  );
}
