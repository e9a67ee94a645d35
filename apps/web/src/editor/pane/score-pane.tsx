import { useEffect, useLayoutEffect, useRef, useState, type ReactElement } from 'react';
import { createPortal } from 'react-dom';
import type { ThingHit } from '../../canvas/hit';
import type { ScoreCanvas } from '../../canvas/score-canvas';
import type { Point } from '../../canvas/sheet';
import type { Feature } from '../../open-score/feature';
import { useWorkspace } from '../../open-score/workspace';
import { usePick, useSource } from '../../store';
import { AddMeasureButton } from './add-measure-button';
import { ContextMenu } from './context-menu';
import { CreditField } from './credit-field';
import { attachEditing } from './editing-canvas';
import { FirstNoteHint } from './first-note-hint';
import './score-pane.css';
import { TypingField } from './typing-field';

/** Tells screen readers, and programs, when the music in view is drawn. */
function BusyState({ canvas }: { readonly canvas: ScoreCanvas }): null {
  const isDrawn = usePick(canvas.drawn, (drawn) => drawn !== undefined);
  const isReflowed = usePick(canvas.drawn, (drawn) => drawn?.sheet.isPaged === false);
  useLayoutEffect(() => {
    canvas.element.ariaBusy = `${!isDrawn}`;
    canvas.element.toggleAttribute('data-reflowed', isReflowed);
  }, [canvas, isDrawn, isReflowed]);
  return null;
}

interface Props {
  readonly features: readonly Feature[];
  /** False in an iframe, whose host page must keep the focus. */
  readonly takesFocus?: boolean;
}

export function ScorePane({ features, takesFocus = true }: Props): ReactElement {
  const workspace = useWorkspace();
  const element = useRef<HTMLDivElement>(null);
  const canvas = useSource(workspace.canvas);
  const tool = useSource(workspace.tool);
  const [credit, setCredit] = useState<ThingHit>();
  const [menuAt, setMenuAt] = useState<Point>();
  useEffect(() => {
    if (!element.current) return;
    const ending = new AbortController();
    const actions = { editCredit: setCredit, showMenu: setMenuAt };
    workspace.canvas.set(attachEditing(workspace, features, element.current, actions, ending.signal));
    if (takesFocus) element.current.focus({ preventScroll: true });
    return () => ending.abort();
  }, [workspace, features, takesFocus]);
  return (
    <div
      ref={element}
      className={`score-pane ${tool === 'select' ? '' : 'writing'}`}
      role="application"
      aria-label="Score"
      aria-busy
      tabIndex={0}
    >
      {canvas &&
        createPortal(
          <>
            <BusyState canvas={canvas} />
            <TypingField canvas={canvas} />
            <AddMeasureButton canvas={canvas} />
            <FirstNoteHint canvas={canvas} />
            {credit && <CreditField hit={credit} onClose={() => setCredit(undefined)} />}
            {menuAt && <ContextMenu at={menuAt} onClose={() => setMenuAt(undefined)} />}
          </>,
          canvas.content,
        )}
    </div>
  );
}
