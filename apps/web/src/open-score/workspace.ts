import type { ScoreDocument } from '@tutti/document';
import { Editor, showKeys, type Host, type Platform } from '@tutti/editor';
import type { LayerId } from '@tutti/score';
import type { ScoreConnection } from '@tutti/sync';
import { createContext, createElement, useContext, type ReactElement } from 'react';
import { hasRole, whyNotEdit } from './rights';
import type { EnsembleState } from '../ensemble/state';
import { readSetting, storedSetting, writeSetting } from '../local-settings';
import type { OpenScore } from '../offline/connect-score';
import type { ScoreCanvas } from '../canvas/score-canvas';
import { readViewSettings, type ViewSettings } from '../canvas/view-settings';
import { Sound } from '../sound/sound';
import { Store } from '../store';
import { showDialog, type DialogProps } from '../ui/dialog-host';
import { homeLayer, keepCursorInView } from './cursor-in-view';
import { hostFor } from './host';
import { registerPageCommands } from '../editor/feature';
import { readPanels, type Panels } from './panels';

export const PLATFORM: Platform = /Mac|iPhone|iPad/.test(navigator.userAgent) ? 'mac' : 'other';

/** What a click on a staff does. */
export type Tool = 'select' | 'note' | 'rest';

/** One open score with its editor and view. Everything on the editor's page works through this. */
export class Workspace implements OpenScore {
  readonly id: string;
  readonly document: ScoreDocument;
  readonly connection: ScoreConnection;
  readonly device: OpenScore['device'];
  readonly notes: OpenScore['notes'];
  readonly ensemble = new Store<EnsembleState>({});
  /** A feature that can do more for the editor, as sound can, adds to this. */
  readonly host: { -readonly [Name in keyof Host]: Host[Name] };
  readonly editor: Editor;
  readonly sound: Sound;
  readonly view: Store<ViewSettings>;
  readonly panels: Store<Panels>;
  readonly tool = new Store<Tool>('select');
  readonly isOnStand = new Store(false);
  /** Absent until the score pane is on the page. */
  readonly canvas = new Store<ScoreCanvas | undefined>(undefined);

  constructor({ id, document, connection, device, notes }: OpenScore) {
    this.id = id;
    this.document = document;
    this.connection = connection;
    this.device = device;
    this.notes = notes;
    this.view = storedSetting(`view.${id}`, readViewSettings);
    this.panels = storedSetting('panels', readPanels);
    this.host = hostFor(this);
    this.editor = new Editor({
      document,
      host: this.host,
      layer: homeLayer(this),
      rights: (name) => this.whyNotWrite(name),
      preferences: readSetting('editor'),
      onPreferences: (preferences) => writeSetting('editor', preferences),
    });
    this.sound = new Sound(this);
    registerPageCommands(this);
    keepCursorInView(this);
  }

  /** Whoever is making a suggestion has all of an editor's tools. */
  get mayEdit(): boolean {
    return this.document.hasDraft || hasRole(this, 'edit');
  }

  /** The layers that I own, from the top down. */
  myLayers(): LayerId[] {
    const { user, layers = [] } = this.connection.state.access ?? {};
    const isMine = (id: LayerId): boolean =>
      layers.some((layer) => layer.id === id && user && layer.owner?.id === user.id);
    return this.document.score.layers.map(({ id }) => id).filter(isMine);
  }

  whyNotWrite(name: string): string | undefined {
    return whyNotEdit(this, name);
  }

  /** Runs a command for a button or a menu, and gives the keyboard back to the score. */
  run(command: string, args?: Readonly<Record<string, unknown>>): void {
    this.editor.run(command, args);
    this.focusScore();
  }

  /** The first key for a command, as users read it. */
  keysOf(command: string): string | undefined {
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
