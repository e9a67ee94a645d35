import { useRef, type ReactElement } from 'react';
import { Menu, Popover } from 'react-aria-components';
import type { Point } from '../../canvas/sheet';
import { CommandItems } from '../../open-score/command-menu';
import { useWorkspace } from '../../open-score/workspace';
import { contextMenuFor } from './context-menus';

export function ContextMenu({ at, onClose }: { readonly at: Point; readonly onClose: () => void }): ReactElement {
  const workspace = useWorkspace();
  const anchor = useRef<HTMLSpanElement>(null);
  return (
    <>
      <span ref={anchor} className="on-paper" style={{ translate: `${at.x}px ${at.y}px` }} />
      <Popover
        className="popover"
        triggerRef={anchor}
        placement="bottom start"
        offset={2}
        isOpen
        onOpenChange={onClose}
      >
        <Menu className="menu" aria-label="Here" autoFocus onClose={onClose}>
          <CommandItems entries={contextMenuFor(workspace.editor.state, workspace.mayEdit)} />
        </Menu>
      </Popover>
    </>
  );
}
