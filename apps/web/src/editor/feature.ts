import { findLayer, partOfLayer } from '@tutti/score';
import { SlidersHorizontal } from 'lucide-react';
import { createElement } from 'react';
import { Pins } from '../canvas/pins';
import { reflows } from '../canvas/sheet-maker';
import { dialogCommand, type PageCommand, type NamesIn, type Feature } from '../open-score/feature';
import { showPanel } from '../open-score/panels';
import { layersOfMyPart } from '../open-score/rights';
import type { Workspace } from '../open-score/workspace';
import { stopOnAbort } from '../store';
import { onDemand } from '../ui/on-demand';
import { theme } from '../ui/theme';
import { paintOwnCursor } from './pane/cursor-overlay';
import { paintFaintSigns, showsFaintSigns } from './pane/faint-overlay';
import { paintFaults, pinsFor } from './pane/fault-overlay';
import { paintOutOfRange } from './pane/out-of-range-overlay';

const needsStructure: PageCommand['whyNot'] = (workspace) => workspace.whyNotWrite('structure');

/** For dialogs in which a player can change their own part. */
const needsEditing: PageCommand['whyNot'] = (workspace) => (workspace.mayEdit ? undefined : needsStructure(workspace));

const viewSwitch = (description: string, setting: 'concertPitch' | 'multiMeasureRests'): PageCommand => ({
  description,
  isOn: ({ view }) => view.state[setting] === true,
  run: ({ view }) => view.update({ [setting]: !view.state[setting] }),
});

const themeSwitch = (name: typeof theme.state): PageCommand => ({
  description: `Gives the controls the ${name} colours.`,
  isOn: () => theme.state === name,
  run: () => theme.set(name),
});

const isReflowed = ({ view, canvas }: Workspace): boolean =>
  reflows(view.state, canvas.state?.viewport.width ?? innerWidth);

function showMyPart(workspace: Workspace): void {
  const { editor, view, mayEdit } = workspace;
  const { score, cursor } = editor.state;
  const layers = layersOfMyPart(workspace, cursor.layer).flatMap((id) => findLayer(score, id) ?? []);
  const parts = layers.flatMap((layer) => partOfLayer(score, layer)?.id ?? []);
  // A writer needs every empty measure to click into; a player wants them counted.
  view.update({ parts: [...new Set(parts)], multiMeasureRests: !mayEdit });
}

const COMMANDS = {
  'Edit Credits': dialogCommand(
    'Changes the title, the composer and the like.',
    () => import('./dialogs/credits-dialog').then(({ CreditsDialog }) => CreditsDialog),
    needsStructure,
  ),
  'Edit Parts': dialogCommand(
    'Adds, removes, renames and reorders parts.',
    () => import('./dialogs/parts-dialog').then(({ PartsDialog }) => PartsDialog),
    needsEditing,
  ),
  'Page Settings': dialogCommand(
    'Changes paper, staff size and spacing.',
    () => import('./dialogs/page-dialog').then(({ PageDialog }) => PageDialog),
    needsStructure,
  ),
  'Text Styles': dialogCommand(
    'Changes the size and type of titles, lyrics, chord symbols and other text.',
    () => import('./dialogs/text-styles-dialog').then(({ TextStylesDialog }) => TextStylesDialog),
    needsEditing,
  ),
  'Page Texts': dialogCommand(
    'Adds and changes a dedication, notes and further verses.',
    () => import('./dialogs/page-texts-dialog').then(({ PageTextsDialog }) => PageTextsDialog),
    needsStructure,
  ),
  'Choose Parts': dialogCommand('Picks the parts that I see.', () =>
    import('./dialogs/view-dialog').then(({ ViewDialog }) => ViewDialog),
  ),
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
  'Toggle Hidden Signs': {
    description: 'Shows breaks and hidden things in grey, or only what is printed.',
    isOn: ({ view }) => !view.state.noFaintSigns,
    run: ({ view }) => view.update({ noFaintSigns: !view.state.noFaintSigns }),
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
  'Use System Theme': themeSwitch('system'),
  'Use Light Theme': themeSwitch('light'),
  'Use Dark Theme': themeSwitch('dark'),
} satisfies Record<string, PageCommand>;

declare module '@tutti/editor' {
  interface HostCommands extends NamesIn<typeof COMMANDS> {}
}

const HelpDialog = onDemand(() => import('./dialogs/help-dialog').then(({ HelpDialog }) => HelpDialog));

const CommandDialog = onDemand(() => import('./forms/command-dialog').then(({ CommandDialog }) => CommandDialog));

/** Opens a dialog whenever a help command has something to say. Returns the function that stops it. */
function showHelp(workspace: Workspace): () => void {
  let shown = workspace.editor.state.help;
  return workspace.editor.subscribe(() => {
    const { help } = workspace.editor.state;
    if (help === shown) return;
    shown = help;
    if (help) workspace.showDialog((props) => createElement(HelpDialog, { help, ...props }));
  });
}

/** Tints over- and under-full bars and notes out of range, and shows what is hidden. It is apart from `editing` so that it can lie under all other overlays. */
export const barFaults: Feature = {
  attach(workspace, canvas) {
    canvas.addOverlay((scene) => showsFaintSigns(workspace) && paintFaintSigns(scene));
    const pins = new Pins(canvas, 'fault-pin');
    canvas.addOverlay((scene) => pins.show(workspace.mayEdit ? pinsFor(workspace, paintFaults(scene)) : []));
    canvas.addOverlay((scene) => workspace.mayEdit && paintOutOfRange(scene));
  },
};

export const editing: Feature = {
  commands: COMMANDS,
  sidePanel: {
    id: 'element',
    title: 'Inspector',
    Icon: SlidersHorizontal,
    Content: onDemand(() => import('./palettes/element-panel').then(({ ElementPanel }) => ElementPanel)),
  },
  start(workspace, signal) {
    workspace.showForm = (form) => workspace.showDialog((props) => createElement(CommandDialog, { form, ...props }));
    stopOnAbort(signal, showHelp(workspace));
  },
  attach: ({ editor }, canvas) => void canvas.addOverlay((scene) => paintOwnCursor(scene, editor.state)),
};
