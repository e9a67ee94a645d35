import { storedSetting } from '../local-settings';

const THEMES = ['system', 'light', 'dark'] as const;

export const theme = storedSetting('theme', (stored) => THEMES.find((name) => name === stored) ?? 'system');

export function followTheme(): void {
  const apply = (): void => void (document.documentElement.dataset.theme = theme.state);
  theme.subscribe(apply);
  apply();
}
