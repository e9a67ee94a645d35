import { CloudAlert, CloudCheck, CloudOff, CloudUpload, type LucideIcon } from 'lucide-react';
import { useEffect, useState, type ReactElement } from 'react';
import type { ConnectedScore } from '../offline/connected-score';
import { useWorkspace } from '../open-score/workspace';
import { usePick } from '../store';

interface Look {
  readonly Icon: LucideIcon;
  readonly label: string;
  /** What a narrow window has room for. Without it, the icon stands alone there. */
  readonly short?: string;
}

const LOOKS = {
  saved: { Icon: CloudCheck, label: 'Saved' },
  saving: { Icon: CloudUpload, label: 'Saving' },
  connecting: { Icon: CloudUpload, label: 'Connecting' },
  offline: { Icon: CloudOff, label: 'Offline', short: 'Offline' },
  onDevice: { Icon: CloudOff, label: 'Offline: changes on this device only', short: 'This device only' },
  nowhere: { Icon: CloudAlert, label: 'Offline: changes not saved', short: 'Not saved' },
  ended: { Icon: CloudAlert, label: 'Not connected', short: 'Not connected' },
} satisfies Record<string, Look>;

function lookOf({ connection, device, document }: ConnectedScore): Look {
  const [{ status, ended, unsaved }, { hasOwnEdits, isKept }] = [connection.state, device.state];
  if (ended) return LOOKS.ended;
  if (status !== 'offline') return LOOKS[status];
  if (isKept) return hasOwnEdits ? LOOKS.onDevice : LOOKS.offline;
  return hasOwnEdits || (unsaved && document.nextUndo) ? LOOKS.nowhere : LOOKS.offline;
}

/** Longer than the pause between two notes, so that the words do not flicker, and cost a frame, at each key. */
const LINGER_MS = 700;

/** Whether something was being saved a moment ago. */
function useWasSaving({ connection }: ConnectedScore): boolean {
  const [wasSaving, setWasSaving] = useState(false);
  useEffect(() => {
    let timer: number | undefined;
    const stop = connection.subscribe(() => {
      if (connection.state.status !== 'saving') return;
      clearTimeout(timer);
      timer = window.setTimeout(() => setWasSaving(false), LINGER_MS);
      setWasSaving(true);
    });
    return () => {
      stop();
      clearTimeout(timer);
    };
  }, [connection]);
  return wasSaving;
}

/** "Saved" means that the server has committed every edit. */
export function SaveState(): ReactElement {
  const workspace = useWorkspace();
  const { connection, device } = workspace;
  const wasSaving = useWasSaving(workspace);
  const pick = (): Look => {
    const look = lookOf(workspace);
    return look === LOOKS.saved && wasSaving ? LOOKS.saving : look;
  };
  usePick(device, pick);
  const { Icon, label, short } = usePick(connection, pick);
  const reason = usePick(connection, ({ ended, trouble }) => ended?.message ?? trouble);
  return (
    // Screen readers announce only trouble, since "Saving" follows every key.
    <span
      className={`save-state row ${short ? 'warning' : ''}`}
      role="status"
      aria-live={short ? 'polite' : 'off'}
      title={reason}
      data-short={short}
    >
      <Icon />
      <span className="wide-only">{label}</span>
    </span>
  );
}
