import { LONGEST_NAME, roleMay, type GroupSummary } from '@tutti/sync';
import { ListMusic, Plus, UserPlus } from 'lucide-react';
import { useCallback, useState, type ReactElement } from 'react';
import { Link, Tab, TabList, TabPanel, Tabs } from 'react-aria-components';
import '../collaboration/sharing/sharing.css';
import { libraryApi } from '../library-api';
import { navigate, setlistPath } from '../route';
import { askToConfirm } from '../ui/asking-dialogs';
import { Button } from '../ui/button';
import { showDialog } from '../ui/dialog-host';
import { TextField } from '../ui/fields';
import { MenuItem } from '../ui/menu';
import { useRequest } from '../ui/use-request';
import { AddingButtons } from './adding';
import { askToRename, createSetlist } from './creating';
import { GroupLinks, InviteDialog } from './group-links';
import { askWhatIsPlayed, GroupMembers } from './group-members';
import { changing, useLibrary, usePolling } from './library';
import type { ListedScore } from './my-scores';
import { partNamesIn } from './part-names';
import { ScoreBrowser } from './score-list';
import { MoreMenu } from './score-menu';

/** A director watches the members arrive. */
const MEMBERS_EVERY_MS = 10_000;
const MOST_PARTS_OFFERED = 12;

interface Props {
  readonly group: GroupSummary;
  readonly me: string;
}

function PlaysQuestion({ group, me, scores }: Props & { readonly scores: readonly ListedScore[] }): ReactElement {
  const [typed, setTyped] = useState('');
  const answer = (plays: string): (() => void) => changing(() => libraryApi.changeMember(group.id, me, { plays }));
  return (
    <form className="plays-question stack tight" onSubmit={(event) => (event.preventDefault(), answer(typed)())}>
      <h2>What do you play or sing?</h2>
      <p className="quiet">Each score then opens at your part.</p>
      <div className="row wrap">
        {partNamesIn(scores)
          .slice(0, MOST_PARTS_OFFERED)
          .map((name) => (
            <Button key={name} onPress={answer(name.slice(0, LONGEST_NAME))}>
              <span className="clip">{name}</span>
            </Button>
          ))}
        <div className="row">
          <TextField
            label="Something else"
            hideLabel
            placeholder="Something else"
            maxLength={LONGEST_NAME}
            value={typed}
            onChange={setTyped}
          />
          {typed.trim() && <Button type="submit">Save</Button>}
        </div>
      </div>
    </form>
  );
}

function GroupMenu({ group: { id, name, role, plays }, me }: Props): ReactElement {
  const ending = (action: string, text: string, work: () => Promise<void>): (() => void) =>
    changing(() => askToConfirm(action, text, () => work().then(() => navigate('/'))));
  const isAdmin = roleMay(role, 'manage');
  return (
    <MoreMenu name={name}>
      <MenuItem label="What I play…" onAction={changing(() => askWhatIsPlayed(id, { id: me, plays }, 'What I play'))} />
      {isAdmin && (
        <MenuItem
          label="Rename…"
          onAction={changing(() => askToRename(name, (text) => libraryApi.renameGroup(id, text)))}
        />
      )}
      <MenuItem
        label="Leave the group…"
        onAction={ending('Leave', `You lose the scores and setlists that you have through ${name}.`, () =>
          libraryApi.removeMember(id, me),
        )}
      />
      {isAdmin && (
        <MenuItem
          label="Delete the group…"
          onAction={ending(
            'Delete the group',
            `The members of ${name} lose its scores and setlists. No score is deleted.`,
            () => libraryApi.deleteGroup(id),
          )}
        />
      )}
    </MoreMenu>
  );
}

function GroupSetlists({ group }: Pick<Props, 'group'>): ReactElement | null {
  const setlists = useLibrary().setlists.filter((setlist) => setlist.group === group.id);
  const mayCreate = roleMay(group.role, 'keepLibrary');
  if (setlists.length === 0 && !mayCreate) return null;
  return (
    <section className="stack tight" aria-label="Setlists">
      <h2>Setlists</h2>
      <div className="row wrap">
        {setlists.map(({ id, name }) => (
          <Link key={id} className="button" href={setlistPath(id)}>
            <ListMusic />
            <span className="clip">{name}</span>
          </Link>
        ))}
        {mayCreate && (
          <Button look="plain" onPress={changing(() => createSetlist(group))}>
            <Plus />
            New setlist for the group
          </Button>
        )}
      </div>
    </section>
  );
}

export function GroupView({ group, me }: Props): ReactElement {
  const { id, name, role, plays } = group;
  const mine = useLibrary().scores.filter(({ onServer }) => onServer && !onServer.trashed);
  const scores = mine.filter(({ onServer }) => onServer?.groups?.includes(id));
  const candidates = mine.filter(
    ({ onServer }) => roleMay(onServer?.role, 'manage') && !onServer?.groups?.includes(id),
  );
  // It depends on the whole summary, so that it is fetched again with the library.
  const { value: details, reload } = useRequest(useCallback(() => libraryApi.group(group.id), [group]));
  usePolling(reload, MEMBERS_EVERY_MS);
  const add = useCallback((score: string) => libraryApi.addToGroup(id, score), [id]);
  const isAdmin = roleMay(role, 'manage');
  return (
    <>
      <div className="row">
        <div className="grow">
          <h1 className="written">{name}</h1>
          {plays && <p className="quiet written">Your part: {plays}</p>}
        </div>
        {isAdmin && (
          <Button
            look="primary"
            onPress={changing(() => showDialog((props) => <InviteDialog group={group} {...props} />))}
          >
            <UserPlus />
            Invite
          </Button>
        )}
        <GroupMenu group={group} me={me} />
      </div>
      {!plays && !isAdmin && <PlaysQuestion group={group} me={me} scores={scores} />}
      <GroupSetlists group={group} />
      <Tabs className="share-tabs stack">
        <TabList className="row" aria-label="Group">
          <Tab id="scores">Scores ({scores.length})</Tab>
          <Tab id="members">Members{details && ` (${details.members.length})`}</Tab>
          {isAdmin && <Tab id="links">Links</Tab>}
        </TabList>
        <TabPanel id="scores" className="stack">
          {roleMay(role, 'keepLibrary') && <AddingButtons name={name} add={add} candidates={candidates} />}
          {scores.length > 0 ? (
            <ScoreBrowser scores={scores} />
          ) : (
            <p className="quiet empty">There are no scores yet. Every member gets each one that is added.</p>
          )}
        </TabPanel>
        <TabPanel id="members">{details && <GroupMembers group={details} me={me} />}</TabPanel>
        {isAdmin && (
          <TabPanel id="links">
            <GroupLinks group={group} />
          </TabPanel>
        )}
      </Tabs>
    </>
  );
}
