import { Maximize, PanelLeft } from 'lucide-react';
import type { ReactElement } from 'react';
import { Toolbar as AriaToolbar } from 'react-aria-components';
import { Divider, EntryTools } from '../editor/controls/entry-tools';
import { MyPartButton } from '../editor/controls/my-part-button';
import { CommandButton } from '../open-score/command-button';
import { useWorkspace } from '../open-score/workspace';
import { KeyboardButtons, Transport } from '../sound/transport';
import { usePick } from '../store';
import { IconButton } from '../ui/button';
import { ScrollingRow } from '../ui/scrolling-row';
import { SidePanelButtons } from './side-panel';
import './toolbar.css';

export function Toolbar(): ReactElement {
  const workspace = useWorkspace();
  const mayEdit = usePick(workspace.connection, () => workspace.mayEdit);
  const showsPalettes = usePick(workspace.panels, ({ palettes }) => palettes);
  return (
    <AriaToolbar className="toolbar row" aria-label="Tools">
      <div className="group row">
        <Transport />
      </div>
      {mayEdit && (
        <ScrollingRow className="group writing-tools">
          <Divider />
          <IconButton
            label="Palettes"
            keepsFocus
            isSelected={showsPalettes}
            onPress={() => workspace.run('Toggle Palettes')}
          >
            <PanelLeft />
          </IconButton>
          <Divider />
          <EntryTools />
          <Divider />
          <KeyboardButtons />
        </ScrollingRow>
      )}
      <span className="grow" />
      <MyPartButton />
      <CommandButton label="Music stand" command="Music Stand">
        <Maximize />
      </CommandButton>
      <div className="group row" role="group" aria-label="Panels">
        <SidePanelButtons />
      </div>
    </AriaToolbar>
  );
}
