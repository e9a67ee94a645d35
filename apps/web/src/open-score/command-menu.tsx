import type { CommandLine } from '@tutti/editor';
import type { ReactElement } from 'react';
import { MenuItem, MenuSeparator, Submenu } from '../ui/menu';
import { SEPARATOR, type MenuCommand, type MenuEntry } from './menu-entry';
import { useWorkspace, type Workspace } from './workspace';

/** "Insert Measures" as a sentence would have it. */
const inSentenceCase = (name: string): string => name.charAt(0) + name.slice(1).toLowerCase();

const isSwitchedOn = ({ editor, switches }: Workspace, command: CommandLine): boolean =>
  command === `Set Keymap ${editor.state.keymap}` || (switches.get(command)?.() ?? false);

function CommandItem({ entry }: { readonly entry: MenuCommand }): ReactElement {
  const workspace = useWorkspace();
  const [label, command] = typeof entry === 'string' ? [inSentenceCase(entry), entry] : entry;
  return (
    <MenuItem
      label={label}
      keys={workspace.keysOf(command)}
      isChecked={isSwitchedOn(workspace, command)}
      isDisabled={!workspace.editor.applies(command)}
      onAction={() => workspace.run(command)}
    />
  );
}

/** The items of a menu of commands. It renders when the menu opens, which is when each is asked whether it applies. */
export function CommandItems({ entries }: { readonly entries: readonly MenuEntry[] }): ReactElement[] {
  return entries.map((entry, index) => {
    if (entry === SEPARATOR) return <MenuSeparator key={index} />;
    if (typeof entry === 'string' || !('label' in entry)) return <CommandItem key={index} entry={entry} />;
    return (
      <Submenu key={index} label={entry.label}>
        <CommandItems entries={entry.entries} />
      </Submenu>
    );
  });
}
