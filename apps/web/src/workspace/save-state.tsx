import type { ConnectionState } from '@tutti/sync';
import { CloudAlert, CloudCheck, CloudOff, CloudUpload, type LucideIcon } from 'lucide-react';
import type { ReactElement } from 'react';
import { usePick } from '../store';
import { useWorkspace } from './workspace';

const LOOKS = {
  saved: { Icon: CloudCheck, label: 'Saved' },
  saving: { Icon: CloudUpload, label: 'Saving' },
  offline: { Icon: CloudOff, label: 'Offline', isWarning: true },
  ended: { Icon: CloudAlert, label: 'Not connected', isWarning: true },
} satisfies Record<string, { Icon: LucideIcon; label: string; isWarning?: boolean }>;

const lookOf = ({ status, ended }: ConnectionState): keyof typeof LOOKS =>
  ended ? 'ended' : status === 'connecting' ? 'saving' : status;

/** "Saved" means that the server has committed every edit. */
export function SaveState(): ReactElement {
  const { connection } = useWorkspace();
  const { Icon, label, ...look } = LOOKS[usePick(connection, lookOf)];
  const reason = usePick(connection, ({ ended, trouble }) => ended?.message ?? trouble);
  const isWarning = 'isWarning' in look;
  return (
    // Only trouble is announced: saving follows every key.
    <span
      className={`save-state row ${isWarning ? 'warning' : ''}`}
      role="status"
      aria-live={isWarning ? 'polite' : 'off'}
      title={reason}
    >
      <Icon />
      <span className="wide-only">{label}</span>
    </span>
  );
}
