import type { ReactElement } from 'react';
import { Tab, TabList, TabPanel, Tabs } from 'react-aria-components';
import { may } from '../../open-score/rights';
import { useWorkspace } from '../../open-score/workspace';
import { scorePath } from '../../route';
import { usePick } from '../../store';
import { Dialog } from '../../ui/dialog';
import type { DialogProps } from '../../ui/dialog-host';
import { Links, People } from './access-lists';
import { CopyField } from '../../ui/copy-field';
import { Invite } from './invite';
import './sharing.css';

export function ShareDialog({ onClose }: DialogProps): ReactElement {
  const workspace = useWorkspace();
  usePick(workspace.connection, ({ access, ended }) => ended ?? access);
  if (!may(workspace, 'manage')) {
    return (
      <Dialog title="Share" onClose={onClose}>
        <p className="quiet">Only an admin of this score can invite people.</p>
        <People />
        <CopyField label="Address, for those who have access" text={location.origin + scorePath(workspace.id)} />
      </Dialog>
    );
  }
  return (
    <Dialog title="Share" onClose={onClose}>
      <Tabs className="share-tabs stack">
        <TabList className="row" aria-label="Sharing">
          <Tab id="invite">Invite</Tab>
          <Tab id="people">People</Tab>
          <Tab id="links">Links</Tab>
        </TabList>
        {/* A link is shown only once, so it must outlast a look at the other tabs. */}
        <TabPanel id="invite" shouldForceMount>
          <Invite />
        </TabPanel>
        <TabPanel id="people">
          <People />
        </TabPanel>
        <TabPanel id="links">
          <Links />
        </TabPanel>
      </Tabs>
    </Dialog>
  );
}
