import { FILTER_KINDS, type CommandLine } from '@tutti/editor';
import { findLayer, partOfLayer } from '@tutti/score';
import type { ReactElement } from 'react';
import { MenuItem, MenuSeparator, Submenu } from '../ui/menu';
import { SEPARATOR, type MenuCommand, type MenuEntry } from './menu-entry';
import { useWorkspace, type Workspace } from './workspace';

/** "Insert Measures" as a sentence would have it. */
const inSentenceCase = (name: string): string => name.charAt(0) + name.slice(1).toLowerCase();

function isSwitchedOn({ editor, switches }: Workspace, command: CommandLine): boolean {
  const { keymap, isInserting, leftOut, score, cursor } = editor.state;
  const layer = findLayer(score, cursor.layer);
  const settings: Partial<Record<CommandLine, boolean>> = {
    'Toggle Insert Mode': isInserting,
    'Toggle Cautionary Accidentals': score.style.cautionaryAccidentals,
    'Toggle Empty Staves': score.style.hideEmptyStaves,
    'Toggle Automatic Cues': layer && !partOfLayer(score, layer)?.noAutomaticCues,
  };
  const included = FILTER_KINDS.filter((kind) => !leftOut.includes(kind)).map((kind) => `Toggle Filter ${kind}`);
  const on = [`Set Keymap ${keymap}`, ...included];
  return on.includes(command) || (settings[command] ?? switches.get(command)?.() ?? false);
}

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
