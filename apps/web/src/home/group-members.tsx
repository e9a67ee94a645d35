import { LONGEST_NAME, roleMay, ROLES, type Group, type GroupMember } from '@tutti/sync';
import { ChevronDown } from 'lucide-react';
import type { ReactElement } from 'react';
import { ROLE_NAMES } from '../collaboration/sharing/link-terms';
import { libraryApi } from '../library-api';
import { askForText, askToConfirm } from '../ui/asking-dialogs';
import { Button } from '../ui/button';
import { Menu, MenuItem, MenuSeparator } from '../ui/menu';
import { changing } from './library';

export const askWhatIsPlayed = (
  group: string,
  { id, plays }: Pick<GroupMember, 'id' | 'plays'>,
  title: string,
): Promise<void> =>
  askForText({
    title,
    label: 'Voice or instrument',
    hint: 'Such as “Alto 2”, or “Flute, Piccolo”. Each score opens at the part of that name.',
    action: 'Save',
    initial: plays,
    maxLength: LONGEST_NAME,
    onSubmit: (text) => libraryApi.changeMember(group, id, { plays: text }),
  });

interface Props {
  readonly group: Group;
  readonly me: string;
}

function MemberMenu({ group, me, member }: Props & { readonly member: GroupMember }): ReactElement {
  const { id, name, role } = member;
  const remove = (): Promise<void> =>
    askToConfirm(
      'Remove',
      `${name} loses the group's scores at once, and can come back only by a link that still works.`,
      () => libraryApi.removeMember(group.id, id),
    );
  const trigger = (
    <Button look="plain" aria-label={`${name}: ${ROLE_NAMES[role]}`}>
      {ROLE_NAMES[role]}
      <ChevronDown />
    </Button>
  );
  return (
    <Menu trigger={trigger}>
      {ROLES.toReversed().map((each) => (
        <MenuItem
          key={each}
          label={ROLE_NAMES[each]}
          isChecked={each === role}
          onAction={changing(() => libraryApi.changeMember(group.id, id, { role: each }))}
        />
      ))}
      <MenuSeparator />
      <MenuItem label="Part…" onAction={changing(() => askWhatIsPlayed(group.id, member, `What ${name} plays`))} />
      {id !== me && <MenuItem label="Remove…" onAction={changing(remove)} />}
    </Menu>
  );
}

export function GroupMembers({ group, me }: Props): ReactElement {
  return (
    <ul className="access-list boxed" aria-label="Members">
      {group.members
        .toSorted((a, b) => a.name.localeCompare(b.name))
        .map((member) => (
          <li key={member.id} className="row">
            <p className="grow clip">
              {member.name}
              {member.id === me && ' (you)'}
              <small className="quiet clip">{member.plays}</small>
            </p>
            {roleMay(group.role, 'manage') ? (
              <MemberMenu group={group} me={me} member={member} />
            ) : (
              <span className="quiet">{ROLE_NAMES[member.role]}</span>
            )}
          </li>
        ))}
    </ul>
  );
}
