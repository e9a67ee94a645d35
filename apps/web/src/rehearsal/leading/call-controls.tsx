import { LONGEST_MEASURE_LABEL, type Call } from '@tutti/sync';
import { Ellipsis, LocateFixed, Megaphone } from 'lucide-react';
import { useState, type ReactElement } from 'react';
import { isMe, may } from '../../open-score/rights';
import { useWorkspace, type Workspace } from '../../open-score/workspace';
import { book } from '../../stand/book';
import { isOnStandOf } from '../../stand/feature';
import { usePick, useSource } from '../../store';
import { ModeBanner } from '../../ui/banner';
import { Button, IconButton } from '../../ui/button';
import { TextField } from '../../ui/fields';
import { Menu, MenuItem } from '../../ui/menu';
import { notifyFailure } from '../../ui/notices';
import { isLeading } from './state';
import { callOf, following, goToCall } from './follow';
import { callMeasure, endRehearsal } from './lead';

function describePlace(workspace: Workspace, { score, label }: Call): string {
  const place = /^\d+$/.test(label) ? `measure ${label}` : label;
  if (score === workspace.id) return place;
  return `${book.state?.setlist.scores.find(({ id }) => id === score)?.title || 'another piece'}, ${place}`;
}

function LeaderControls(): ReactElement {
  const workspace = useWorkspace();
  const [words, setWords] = useState('');
  function send(event: { preventDefault(): void }): void {
    event.preventDefault();
    callMeasure(workspace, words).then(() => workspace.focusScore(), notifyFailure);
  }
  return (
    <form className="row" onSubmit={send}>
      <TextField
        label="Measure or rehearsal mark"
        hideLabel
        placeholder="Measure"
        maxLength={LONGEST_MEASURE_LABEL}
        value={words}
        onChange={setWords}
      />
      <Button type="submit" look="primary">
        <Megaphone />
        Call
      </Button>
      <Button look="plain" onPress={() => void endRehearsal(workspace).catch(notifyFailure)}>
        Stop leading
      </Button>
    </form>
  );
}

/** On the stand: the leader's field, or a player's way back to where the leader is. */
export function CallControls(): ReactElement | null {
  const workspace = useWorkspace();
  const call = useSource(callOf(workspace));
  const { isOn, isAway } = useSource(following);
  const mayLead = usePick(workspace.connection, () => may(workspace, 'lead'));
  if (useSource(isLeading) && mayLead) return <LeaderControls />;
  if (!call) {
    return mayLead ? (
      <IconButton label="Lead the rehearsal" onPress={() => isLeading.set(true)}>
        <Megaphone />
      </IconButton>
    ) : null;
  }
  const isWithLeader = isOn && !isAway && call.score === workspace.id;
  const more = (
    <Button className="icon" aria-label="More for the rehearsal">
      <Ellipsis />
    </Button>
  );
  return (
    <>
      <Button look={isWithLeader ? 'plain' : 'primary'} className="call" onPress={() => goToCall(workspace)}>
        <LocateFixed />
        <span className="clip">
          {isWithLeader ? `${call.leader.name}:` : 'Back to'} {describePlace(workspace, call)}
        </span>
      </Button>
      <Menu trigger={more}>
        <MenuItem
          label={`Follow ${call.leader.name}`}
          isChecked={isOn}
          onAction={() => (isOn ? following.update({ isOn: false }) : goToCall(workspace))}
        />
        {mayLead && <MenuItem label="Lead the rehearsal" onAction={() => isLeading.set(true)} />}
      </Menu>
    </>
  );
}

export function CallBanner(): ReactElement | null {
  const workspace = useWorkspace();
  const call = useSource(callOf(workspace));
  const isOn = usePick(following, (state) => state.isOn);
  if (!call || !isOn || isMe(workspace, call.leader)) return null;
  function join(): void {
    isLeading.set(false);
    following.update({ answered: undefined });
    isOnStandOf(workspace).set(true);
  }
  return (
    <ModeBanner Icon={Megaphone} text={`${call.leader.name} is leading a rehearsal.`}>
      <Button look="plain" onPress={() => following.update({ isOn: false })}>
        Not now
      </Button>
      <Button look="primary" onPress={join}>
        Follow on the stand
      </Button>
    </ModeBanner>
  );
}
