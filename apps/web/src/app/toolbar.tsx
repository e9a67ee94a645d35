import { PanelLeft } from 'lucide-react';
import type { ReactElement } from 'react';
import { Toolbar as AriaToolbar } from 'react-aria-components';
import { Divider, EntryTools, ThumbTools } from '../editor/controls/entry-tools';
import { ROOM_FOR_PANELS } from '../open-score/panels';
import { useWorkspace } from '../open-score/workspace';
import { KeyboardButtons, Transport } from '../sound/transport';
import { usePick } from '../store';
import { IconButton } from '../ui/button';
import { ScrollingRow } from '../ui/scrolling-row';
import { useMedia } from '../ui/use-media';
import './toolbar.css';
import { ViewMenu } from './view-buttons';

const PHONE = '(max-width: 640px)';

export function Toolbar(): ReactElement {
  const workspace = useWorkspace();
  const mayEdit = usePick(workspace.connection, () => workspace.mayEdit);
  const showsPalettes = usePick(workspace.panels, ({ palettes }) => palettes);
  const [hasRail, isPhone] = [useMedia(ROOM_FOR_PANELS), useMedia(PHONE)];
  return (
    <AriaToolbar className="toolbar row" aria-label="Tools">
      <div className="group row">
        <Transport mayRecord={mayEdit} />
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
          <EntryTools hasThumbTools={isPhone} />
          <Divider />
          <KeyboardButtons />
        </ScrollingRow>
      )}
      <span className="grow" />
      {!hasRail && <ViewMenu isCramped={isPhone && mayEdit} />}
      {isPhone && mayEdit && (
        <div className="group row thumb-tools">
          <ThumbTools />
        </div>
      )}
    </AriaToolbar>
  );
}
