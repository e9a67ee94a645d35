/**
 * Keys that open and close tabs and windows, or quit. A browser acts on them before any page hears of them. The list
 * joins Chromium's `IsReservedCommandOrKey` and the keys that Firefox marks as `reserved` in `browser.xhtml`.
 */
// prettier-ignore
const KEPT_BY_A_BROWSER: ReadonlySet<string> = new Set([
  'C-n', 'C-t', 'C-w', 'C-q', 'C-N', 'C-T', 'C-W', 'C-Q', 'C-P',
  'C-TAB', 'C-S-TAB', 'C-PageUp', 'C-PageDown', 'C-F4', 'M-F4',
]);

/** Whether a page hears all of a sequence of keys, whatever the browser. Only such keys are shown to users. */
export const reachesEveryPage = (keys: string): boolean => !keys.split(' ').some((key) => KEPT_BY_A_BROWSER.has(key));

/** With Cmd, macOS or Safari has a use for these: hiding, minimising, searching, the address and choosing a tab. */
export const needsControlOnMac = (key: string): boolean => /^C-([hml1-9]|SPC)$/.test(key);
