import type { GroupLink, GroupSummary, Role } from '@tutti/sync';
import { useCallback, useState, type ReactElement } from 'react';
import { describeDates, expiryAfter, LIFETIMES, ROLE_NAMES } from '../collaboration/sharing/link-terms';
import { libraryApi } from '../library-api';
import { askToConfirm } from '../ui/asking-dialogs';
import { Button } from '../ui/button';
import { Dialog } from '../ui/dialog';
import type { DialogProps } from '../ui/dialog-host';
import { Choices, Select } from '../ui/fields';
import { MadeLink } from '../ui/made-link';
import { MenuItem } from '../ui/menu';
import { messageOf } from '../ui/notices';
import { Problem } from '../ui/problem';
import { useRequest, useSubmission } from '../ui/use-request';
import { changing } from './library';
import { MoreMenu } from './score-menu';

const EFFECTS: Record<Role, string> = {
  view: 'They read and listen to every score of the group.',
  comment: 'They read every score of the group, comment, and suggest changes.',
  play: 'They read, comment and suggest, and write the parts that you give them.',
  edit: 'They write in the layers that nobody owns, add scores, and make setlists.',
  admin: 'They can do all that you can, in the group and in each of its scores.',
};
const ROLE_OPTIONS = (Object.keys(EFFECTS) as Role[]).map((id) => ({ id, label: ROLE_NAMES[id] }));

interface Props {
  readonly group: GroupSummary;
}

export function InviteDialog({ group, onClose }: Props & DialogProps): ReactElement {
  const [role, setRole] = useState<Role>('play');
  const [lifetime, setLifetime] = useState('never');
  const [urls, setUrls] = useState<Readonly<Record<string, string>>>({});
  const wanted = `${role} ${lifetime}`;
  const url = urls[wanted];
  const { onSubmit, isPending, problem } = useSubmission(async () => {
    const link = await libraryApi.createGroupLink(group.id, { role, expiresAt: expiryAfter(lifetime) });
    setUrls({ ...urls, [wanted]: link.url });
  });
  return (
    <Dialog title={`Invite to ${group.name}`} onClose={onClose}>
      <form className="group-invite stack" onSubmit={onSubmit}>
        <Choices label="Whoever opens the link joins as" options={ROLE_OPTIONS} value={role} onChange={setRole} />
        <p className="quiet">{EFFECTS[role]}</p>
        <Select label="Expires" options={LIFETIMES} value={lifetime} onChange={setLifetime} />
        <Problem message={problem} />
        {url ? (
          <MadeLink key={url} url={url}>
            <p className="quiet">One link serves everybody. Copy it now: it is not shown again.</p>
          </MadeLink>
        ) : (
          <div className="row end">
            <Button type="submit" look="primary" isPending={isPending}>
              Create link
            </Button>
          </div>
        )}
      </form>
    </Dialog>
  );
}

function LinkRow({ group, link }: Props & { readonly link: GroupLink }): ReactElement {
  const ending = (action: string, text: string, keepMembers: boolean): (() => void) =>
    changing(() => askToConfirm(action, text, () => libraryApi.revokeGroupLink(group.id, link.id, { keepMembers })));
  return (
    <li className="row">
      <p className="grow">
        {ROLE_NAMES[link.role]}
        <small className="quiet">{describeDates(link)}</small>
      </p>
      <MoreMenu name={`the ${ROLE_NAMES[link.role]} link`}>
        <MenuItem
          label="Close, and keep its members…"
          onAction={ending('Close the link', 'It lets nobody else in. Those who joined by it stay.', true)}
        />
        <MenuItem
          label="Revoke, and remove its members…"
          onAction={ending('Revoke', 'All who joined by this link lose the access that it gave.', false)}
        />
      </MoreMenu>
    </li>
  );
}

export function GroupLinks({ group }: Props): ReactElement {
  const { value: links, error } = useRequest(useCallback(() => libraryApi.groupLinks(group.id), [group]));
  if (links?.length === 0) return <p className="quiet empty">No links yet. “Invite” makes one.</p>;
  if (!links) return <Problem message={error ? messageOf(error) : undefined} />;
  return (
    <ul className="access-list boxed" aria-label="Links">
      {links.toReversed().map((link) => (
        <LinkRow key={link.id} group={group} link={link} />
      ))}
    </ul>
  );
}
