import type { ScoreDocument } from '@tutti/document';
import {
  Editor,
  showKeys,
  type ArgumentsOf,
  type CommandLine,
  type Form,
  type Host,
  type Platform,
} from '@tutti/editor';
import type { LayerId } from '@tutti/score';
import type { ScoreConnection } from '@tutti/sync';
import { createContext, createElement, useContext, type ReactElement } from 'react';
import type { ScoreCanvas } from '../canvas/score-canvas';
import { readViewSettings, type ViewSettings } from '../canvas/view-settings';
import { readSetting, storedSetting, writeSetting } from '../local-settings';
import type { ConnectedScore } from '../offline/connected-score';
import { Store } from '../store';
import { showDialog, type DialogProps } from '../ui/dialog-host';
import { homeLayer, keepCursorInView } from './cursor-in-view';
import { hostFor } from './host';
import { readPanels, type Panels } from './panels';
import { may, myLayers, whyNotEdit, type Rights } from './rights';

export const PLATFORM: Platform = /Mac|iPhone|iPad/.test(navigator.userAgent) ? 'mac' : 'other';

/** What a click on a staff does. */
export type Tool = 'select' | 'note' | 'rest';

/** One open score with its editor and view. Features depend on it, and it knows none of them: see `Feature`. */
export class Workspace implements ConnectedScore {
  readonly id: string;
  readonly document: ScoreDocument;
  readonly connection: ScoreConnection;
  readonly device: ConnectedScore['device'];
  readonly localData: ConnectedScore['localData'];

  /** What the page does for the editor. Features add to it. */
  readonly host: { -readonly [Name in keyof Host]: Host[Name] };
  readonly editor: Editor<CommandLine>;

  readonly view: Store<ViewSettings>;
  readonly panels: Store<Panels>;
  readonly tool = new Store<Tool>('select');
  /** How many things wait for me, by the id of the side panel that has them. */
  readonly waiting = new Store<Readonly<Record<string, number>>>({});
  readonly overruled: Rights['overruled'] = new Store({});
  /** Absent until the score pane is on the page. */
  readonly canvas = new Store<ScoreCanvas | undefined>(undefined);
  /** For each command that is a switch, whether it is on. Menus show that with a tick. */
  readonly switches = new Map<string, () => boolean>();

  /** Shows the pickers for what a command asks. Without it the minibuffer asks. */
  showForm: ((form: Form) => void) | undefined;

  constructor({ id, document, connection, device, localData }: ConnectedScore) {
    this.id = id;
    this.document = document;
    this.connection = connection;
    this.device = device;
    this.localData = localData;
    this.view = storedSetting(`view.${id}`, readViewSettings);
    this.panels = storedSetting('panels', readPanels);
    this.host = hostFor(this);
    this.editor = new Editor<CommandLine>({
      document,
      host: this.host,
      layer: homeLayer(this),
      rights: (scope) => this.whyNotWrite(scope),
      preferences: readSetting('editor'),
      onPreferences: (preferences) => writeSetting('editor', preferences),
    });

    keepCursorInView(this);
  }

  /** Whoever is making a suggestion has all of an editor's tools. */
  get mayEdit(): boolean {
    return this.document.hasFork || may(this, 'write');
  }

  /** The layers that I own, from the top down. */
  myLayers(): LayerId[] {
    return myLayers(this);
  }

  whyNotWrite(scope: string): string | undefined {
    return whyNotEdit(this, scope);
  }

  setWaiting(panel: string, count: number): void {
    if (this.waiting.state[panel] !== count) this.waiting.update({ [panel]: count });
  }

  /** Runs a command for a button or a menu, with a form for what it asks, and gives the keyboard back to the score. */
  run<Line extends CommandLine>(command: Line, args?: ArgumentsOf<Line>): void {
    const { status } = this.editor.run(command, args);
    const form = status === 'pending' && command !== 'Execute Command' && this.showForm && this.editor.takeForm();
    if (form) this.showForm?.(form);
    this.focusScore();
  }

  /** The first key for a command, as users read it. */
  keysOf(command: CommandLine): string | undefined {
    const [keys] = this.editor.keysOf(command);
    return keys && showKeys(keys, PLATFORM, this.editor.state.keymap);
  }

  showDialog(render: (props: DialogProps) => ReactElement): void {
    const inWorkspace = (props: DialogProps): ReactElement =>
      createElement(WorkspaceContext, { value: this }, render(props));
    void showDialog(inWorkspace).then(() => this.focusScore());
  }

  /** Puts the focus where keys now belong: in a field of the editor's if one is open, and else on the score. */
  focusScore(): void {
    const focus = (): void => {
      if (globalThis.document.querySelector('[role=dialog]')) return;
      const field = globalThis.document.querySelector<HTMLElement>('[data-editor-field]');
      (field ?? this.canvas.state?.element)?.focus({ preventScroll: true });
    };
    focus();
    // A menu or dialog holds on to the focus until it has closed.
    requestAnimationFrame(focus);
  }
}

export const WorkspaceContext = createContext<Workspace | undefined>(undefined);

export function useWorkspace(): Workspace {
  const workspace = useContext(WorkspaceContext);
  if (!workspace) throw new Error('This component belongs inside a workspace.');
  return workspace;
}
