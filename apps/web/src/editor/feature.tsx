import { partOfLayer, findLayer } from '@tutti/score';
import { lazy, type ComponentType } from 'react';
import { ENSEMBLE_COMMANDS } from '../ensemble/commands';
import { reflows } from '../canvas/sheet-maker';
import { SOUND_COMMANDS } from '../sound/feature';
import type { DialogProps } from '../ui/dialog-host';
import { theme, THEMES } from '../ui/theme';
import { showPanel } from '../open-score/panels';
import type { Workspace } from '../open-score/workspace';

/** A command that only the page can run. With `isOn` it is a switch, which menus show with a tick. */
export interface PageCommand {
  readonly description: string;
  readonly run: (workspace: Workspace) => void;
  readonly whyNot?: (workspace: Workspace) => string | undefined;
  readonly isOn?: (workspace: Workspace) => boolean;
}

/** A command that opens a dialog, which is loaded then. */
function opens(
  description: string,
  load: () => Promise<ComponentType<DialogProps>>,
  whyNot?: PageCommand['whyNot'],
): PageCommand {
  const Dialog = lazy(async () => ({ default: await load() }));
  return { description, whyNot, run: (workspace) => workspace.showDialog((props) => <Dialog {...props} />) };
}

const needsStructure: PageCommand['whyNot'] = (workspace) => workspace.whyNotWrite('structure');

const viewSwitch = (description: string, setting: 'concertPitch' | 'multiMeasureRests'): PageCommand => ({
  description,
  isOn: ({ view }) => view.state[setting] === true,
  run: ({ view }) => view.update({ [setting]: !view.state[setting] }),
});

const isReflowed = ({ view, canvas }: Workspace): boolean =>
  reflows(view.state, canvas.state?.viewport.width ?? innerWidth);

/** The parts in which I own a layer, or else the one that the cursor is in. */
function showMyPart(workspace: Workspace): void {
  const { editor, view, mayEdit } = workspace;
  const { score, cursor } = editor.state;
  const mine = workspace.myLayers();
  const layers = (mine.length > 0 ? mine : [cursor.layer]).flatMap((id) => findLayer(score, id) ?? []);
  const parts = layers.flatMap((layer) => partOfLayer(score, layer)?.id ?? []);
  // A writer needs every empty measure to click into; a player wants them counted.
  view.update({ parts: [...new Set(parts)], multiMeasureRests: !mayEdit });
}

const PAGE_COMMANDS: Readonly<Record<string, PageCommand>> = {
  Share: opens('Makes a link to this score.', async () => (await import('../collaboration/sharing/share-dialog')).ShareDialog),
  'Export Parts': opens(
    'Saves the score, a part or all parts as a file.',
    async () => (await import('../files/export-dialog')).ExportDialog,
  ),
  'Edit Credits': opens(
    'Changes the title, the composer and the like.',
    async () => (await import('./dialogs/credits-dialog')).CreditsDialog,
    needsStructure,
  ),
  'Edit Parts': opens(
    'Adds, removes, renames and reorders parts.',
    async () => (await import('./dialogs/parts-dialog')).PartsDialog,
    needsStructure,
  ),
  'Page Settings': opens(
    'Changes paper, staff size and spacing.',
    async () => (await import('./dialogs/page-dialog')).PageDialog,
    needsStructure,
  ),
  'Choose Parts': opens('Picks the parts that I see.', async () => (await import('./dialogs/view-dialog')).ViewDialog),
  'Toggle My Part': {
    description: 'Shows my part alone, or the full score again.',
    isOn: ({ view }) => view.state.parts !== undefined,
    run: (workspace) =>
      workspace.view.state.parts
        ? workspace.view.update({ parts: undefined, multiMeasureRests: false })
        : showMyPart(workspace),
  },
  'Toggle Reflow': {
    description: 'Shows lines as wide as the window, or pages again.',
    isOn: isReflowed,
    run: (workspace) => workspace.view.update({ reflow: !isReflowed(workspace), zoom: undefined }),
  },
  'Toggle Concert Pitch': viewSwitch('Shows transposing instruments as they sound, or as written.', 'concertPitch'),
  'Toggle Multi-Measure Rests': viewSwitch('Joins empty measures into one rest, or shows each.', 'multiMeasureRests'),
  'Music Stand': {
    description: 'Fills the screen with the music, keeps it awake, and turns pages on a tap or a pedal.',
    run: ({ isOnStand }) => isOnStand.set(true),
  },
  'Toggle Palettes': {
    description: 'Shows or hides the palettes.',
    isOn: ({ panels }) => panels.state.palettes,
    run: ({ panels }) => showPanel(panels, { palettes: !panels.state.palettes }),
  },
  'Toggle Pencil': {
    description: 'Makes a click on a staff enter a note, or select again.',
    isOn: ({ tool }) => tool.state !== 'select',
    run: ({ tool }) => tool.set(tool.state === 'select' ? 'note' : 'select'),
  },
  ...SOUND_COMMANDS,
  ...ENSEMBLE_COMMANDS,
  ...Object.fromEntries(
    THEMES.map((name): [string, PageCommand] => [
      `Use ${name.charAt(0).toUpperCase()}${name.slice(1)} Theme`,
      {
        description: `Gives the controls the ${name} colours.`,
        isOn: () => theme.state === name,
        run: () => theme.set(name),
      },
    ]),
  ),
};

export function registerPageCommands(workspace: Workspace): void {
  for (const [name, { description, run, whyNot }] of Object.entries(PAGE_COMMANDS)) {
    workspace.editor.register({ name, description, run: () => run(workspace), whyNot: () => whyNot?.(workspace) });
  }
}

/** Whether a menu shows a tick at a command. */
export function isSwitchedOn(workspace: Workspace, command: string): boolean {
  return (
    command === `Set Keymap ${workspace.editor.state.keymap}` || (PAGE_COMMANDS[command]?.isOn?.(workspace) ?? false)
  );
}
