import type { CommandName, Host, NoArguments } from '@tutti/editor';
import type { LucideIcon } from 'lucide-react';
import { createElement, type ComponentType } from 'react';
import type { ScoreCanvas } from '../canvas/score-canvas';
import type { ConnectedScore } from '../offline/connected-score';
import type { DialogProps } from '../ui/dialog-host';
import { onDemand } from '../ui/on-demand';
import { Workspace } from './workspace';

/** A command that only the page can run. With `isOn` it is a switch, which menus show with a tick. */
export interface PageCommand {
  readonly description: string;
  readonly run: (workspace: Workspace) => void;
  readonly whyNot?: (workspace: Workspace) => string | undefined;
  readonly isOn?: (workspace: Workspace) => boolean;
}

/** Tells the compiler a table's names: let `HostCommands` of `@tutti/editor` extend this. */
export type NamesIn<Commands> = Record<keyof Commands, NoArguments>;

/** A panel to the right of the score. One shows at a time. */
export interface SidePanelType {
  /** Browsers store the id of the open panel. */
  readonly id: string;
  readonly title: string;
  readonly Icon: LucideIcon;
  readonly Content: ComponentType;
}

/** Adds overlays and listeners to a canvas, until the signal aborts. */
type Attach = (workspace: Workspace, canvas: ScoreCanvas, signal: AbortSignal) => void;

/** The part of a feature that the first screen does not need. */
export interface LoadedFeature {
  readonly attach?: Attach;
  /** Shows under the toolbar, and renders nothing unless something is unusual. */
  readonly Banner?: ComponentType;
}

/** What a feature adds to an open score. `app/features.ts` lists them all. */
export interface Feature {
  readonly commands?: Readonly<Partial<Record<CommandName, PageCommand>>>;
  /** What it does for the editor's own commands, such as playing. */
  readonly host?: (workspace: Workspace) => Partial<Host>;
  readonly sidePanel?: SidePanelType;
  /** Runs when the editor's page opens. The signal aborts when that closes. */
  readonly start?: (workspace: Workspace, signal: AbortSignal) => void;
  readonly attach?: Attach;
  /** Is called once the music is drawn. */
  readonly load?: () => Promise<LoadedFeature>;
}

export function createWorkspace(score: ConnectedScore, features: readonly Feature[]): Workspace {
  const workspace = new Workspace(score);
  for (const { host, commands = {} } of features) {
    Object.assign(workspace.host, host?.(workspace));
    for (const [name, { description, run, whyNot, isOn }] of Object.entries<PageCommand>(commands)) {
      workspace.editor.register({ name, description, run: () => run(workspace), whyNot: () => whyNot?.(workspace) });
      if (isOn) workspace.switches.set(name, () => isOn(workspace));
    }
  }
  return workspace;
}

/** A feature's own state. Returns the function that finds it for a workspace, and creates it the first time. */
export function featureState<State extends object>(
  create: (workspace: Workspace) => State,
): (workspace: Workspace) => State {
  const states = new WeakMap<Workspace, State>();
  return (workspace) => {
    const state = states.get(workspace) ?? create(workspace);
    states.set(workspace, state);
    return state;
  };
}

/** A command that opens a dialog, which is loaded then. */
export function dialogCommand(
  description: string,
  load: () => Promise<ComponentType<DialogProps>>,
  whyNot?: PageCommand['whyNot'],
): PageCommand {
  const Dialog = onDemand(load);
  return { description, whyNot, run: (workspace) => workspace.showDialog((props) => createElement(Dialog, props)) };
}
