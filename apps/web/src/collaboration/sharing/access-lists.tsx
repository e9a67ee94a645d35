import { findLayer } from '@tutti/score';
import { ROLES, type Link, type Member } from '@tutti/sync';
import { ChevronDown, Link as LinkIcon } from 'lucide-react';
import { useState, type ReactElement } from 'react';
import { Link as PageLink } from 'react-aria-components';
import { api } from '../../api';
import { may, isMe, ownerOf } from '../../open-score/rights';
import { useWorkspace } from '../../open-score/workspace';
import { copiesPath } from '../../route';
import { Button } from '../../ui/button';
import { Menu, MenuItem, MenuSeparator } from '../../ui/menu';
import { messageOf, notifyFailure } from '../../ui/notices';
import { Problem } from '../../ui/problem';
import { Face } from '../face';
import { useMembers, useTopic } from '../topics';
import { describeDates, ROLE_NAMES } from './link-terms';

interface ConfirmProps {
  readonly question: string;
  readonly action: string;
  readonly onConfirm: () => Promise<unknown>;
  readonly onCancel: () => void;
}

/** Asks for confirmation in place of a row, since only one dialog can be open. */
function ConfirmRow({ question, action, onConfirm, onCancel }: ConfirmProps): ReactElement {
  return (
    <li className="row">
      <p className="grow">{question}</p>
      <Button look="plain" autoFocus onPress={onCancel}>
        Cancel
      </Button>
      <Button look="danger" onPress={() => void onConfirm().catch(notifyFailure).finally(onCancel)}>
        {action}
      </Button>
    </li>
  );
}

function MemberRow({ member }: { readonly member: Member }): ReactElement {
  const workspace = useWorkspace();
  const { id, name, role } = member;
  const [isRemoving, setRemoving] = useState(false);
  const [isSelf, isAdmin] = [isMe(workspace, member), may(workspace, 'manage')];
  const owned = workspace.document.score.layers.filter((layer) => ownerOf(workspace, layer.id)?.id === id);
  if (isRemoving) {
    return (
      <ConfirmRow
        question={
          isSelf ? 'You will need a link to come back.' : `${name} can come back only by a link that still works.`
        }
        action={isSelf ? 'Leave' : 'Remove'}
        onConfirm={() => api.removeMember(workspace.id, id)}
        onCancel={() => setRemoving(false)}
      />
    );
  }
  const trigger = (
    <Button look="plain" aria-label={`${name}: ${ROLE_NAMES[role]}`}>
      {ROLE_NAMES[role]}
      <ChevronDown />
    </Button>
  );
  return (
    <li className="row">
      <Face person={member} />
      <p className="grow clip">
        {name}
        {isSelf && ' (you)'}
        <small className="quiet clip">{owned.map((layer) => layer.name).join(', ') || member.plays}</small>
      </p>
      {isAdmin || isSelf ? (
        <Menu trigger={trigger}>
          {(isAdmin ? ROLES.toReversed() : []).map((each) => (
            <MenuItem
              key={each}
              label={ROLE_NAMES[each]}
              isChecked={each === role}
              onAction={() => void api.setRole(workspace.id, id, each).catch(notifyFailure)}
            />
          ))}
          {isAdmin && <MenuSeparator />}
          <MenuItem label={isSelf ? 'Leave this score…' : 'Remove…'} onAction={() => setRemoving(true)} />
        </Menu>
      ) : (
        <span className="role quiet">{ROLE_NAMES[role]}</span>
      )}
    </li>
  );
}

export function People(): ReactElement {
  const { value: members, error } = useMembers();
  return (
    <>
      <ul className="access-list" aria-label="People">
        {members?.map((member) => (
          <MemberRow key={member.id} member={member} />
        ))}
      </ul>
      <Problem message={error ? messageOf(error) : undefined} />
    </>
  );
}

function LinkRow({ link }: { readonly link: Link }): ReactElement {
  const { id: score, document } = useWorkspace();
  const { id, role, layers, used, copyForEach } = link;
  const [isRevoking, setRevoking] = useState(false);
  if (isRevoking) {
    return (
      <ConfirmRow
        question="All who joined by this link lose the access that it gave."
        action="Revoke"
        onConfirm={() => api.revokeLink(score, id)}
        onCancel={() => setRevoking(false)}
      />
    );
  }
  const names = layers.flatMap((layer) => findLayer(document.score, layer)?.name ?? []).join(', ');
  return (
    <li className="row">
      <span className="face link">
        <LinkIcon />
      </span>
      <p className="grow">
        {ROLE_NAMES[role]}
        {names && ` for ${names}${used ? ' (taken)' : ''}`}
        {copyForEach && ', in a copy for each'}
        <small className="quiet">{describeDates(link)}</small>
      </p>
      {copyForEach && (
        <PageLink className="button plain" href={copiesPath(score)}>
          Copies
        </PageLink>
      )}
      <Button look="plain" onPress={() => setRevoking(true)}>
        Revoke…
      </Button>
    </li>
  );
}

const fetchLinks = (score: string): Promise<Link[]> => api.links(score);

export function Links(): ReactElement {
  const { value: links, error } = useTopic('members', fetchLinks);
  return (
    <>
      {links?.length === 0 && <p className="quiet">No links yet.</p>}
      <ul className="access-list" aria-label="Links">
        {links?.toReversed().map((link) => (
          <LinkRow key={link.id} link={link} />
        ))}
      </ul>
      <Problem message={error ? messageOf(error) : undefined} />
    </>
  );
}
