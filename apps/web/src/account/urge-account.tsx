import { api } from '../api';
import { readSetting, writeSetting } from '../local-settings';
import { showDialog } from '../ui/dialog-host';
import { notify } from '../ui/notices';
import { PasswordDialog } from './account-dialogs';

/** Signing out clears it, as it does every setting with a dot in its name. */
const SETTING = 'account.urged';

/** Tells a guest who is this score's only admin what they could lose. It does so once on a device. */
export async function urgeAccount(score: string): Promise<void> {
  if (readSetting(SETTING)) return;
  const { user } = await api.me();
  if (user?.username !== null) return;
  const admins = (await api.members(score)).filter(({ role }) => role === 'admin');
  if (admins.some(({ id }) => id !== user.id) || readSetting(SETTING) || !writeSetting(SETTING, true)) return;
  const run = (): void => void showDialog((props) => <PasswordDialog user={user} {...props} />);
  notify({
    message: 'Only this browser can manage your scores. With a password you keep them, whatever happens to it.',
    actions: [{ label: 'Add a password', run }],
    sticky: true,
  });
}
