import { describePlace, showKeys, valueName, type EditorState, type Host } from '@tutti/editor';
import { Minus, Plus } from 'lucide-react';
import type { ReactElement, ReactNode } from 'react';
import type { ScoreCanvas } from '../../canvas/score-canvas';
import type { ViewSettings } from '../../canvas/view-settings';
import { CommandButton } from '../../open-score/command-button';
import { PLATFORM, useWorkspace } from '../../open-score/workspace';
import { usePick, useSource } from '../../store';
import { Button } from '../../ui/button';
import { Notation } from '../../ui/glyph';
import { notePicture, STEMS } from '../pictures/note-picture';
import './status-line.css';

/** The next note, as Gsharp draws it: with its beams to each side, and both stems if the direction is automatic. */
function InputState(): ReactElement {
  const { editor } = useWorkspace();
  usePick(editor, ({ nextValue: { notehead, lbeams, rbeams, dots }, input: { stem } }) =>
    [notehead, lbeams, rbeams, dots, stem].join(),
  );
  const isGsharp = usePick(editor, ({ keymap }) => keymap === 'gsharp');
  const { input, nextValue } = editor.state;
  const label = `${isGsharp ? 'Input state' : 'Next note'}: ${valueName(nextValue)}`;
  return (
    <span className="input-state" role="img" aria-label={label} title={label}>
      <Notation
        items={notePicture(nextValue, isGsharp ? { stems: STEMS[input.stem], beams: true } : {})}
        space={5}
        maxHeight={32}
      />
    </span>
  );
}

/** With the view that it was worked out for, since that decides the names of pitches. */
const places = new WeakMap<EditorState, { readonly view: ViewSettings; readonly place: string }>();

function placeOf(state: EditorState, host: Host, view: ViewSettings): string {
  const known = places.get(state);
  const place = known?.view === view ? known.place : describePlace(state.score, state, host);
  places.set(state, { view, place });
  return place;
}

/** Screen readers announce it whenever the cursor moves. */
function Place(): ReactElement {
  const { editor, host, view } = useWorkspace();
  const settings = useSource(view);
  return (
    <span className="place clip" role="status" aria-label="Place">
      {usePick(editor, (state) => placeOf(state, host, settings))}
    </span>
  );
}

/** With the standard keys, a shortcut that means nothing here is most likely the browser's, and is passed over. */
function messageOf({ message, minibuffer, keymap }: EditorState): string | undefined {
  if (minibuffer) return undefined;
  if (!message?.keys || keymap === 'gsharp') return message?.text;
  const isShortcut = /^([CM]-.|F\d)/.test(message.keys);
  return isShortcut ? undefined : `${showKeys(message.keys, PLATFORM)} does nothing here. Press ? to see the keys.`;
}

function Message(): ReactElement {
  const { editor } = useWorkspace();
  const text = usePick(editor, messageOf);
  const isError = usePick(editor, ({ message }) => message?.isError);
  const pendingKeys = usePick(
    editor,
    (state) => state.pendingKeys && showKeys(state.pendingKeys, PLATFORM, state.keymap),
  );
  const isRecording = usePick(editor, (state) => state.isRecording);
  return (
    <>
      <span
        className={`message clip ${text && isError ? 'problem' : ''}`}
        role="status"
        aria-label="Message"
        title={text}
      >
        {text}
      </span>
      {pendingKeys && <kbd className="badge">{pendingKeys}</kbd>}
      {isRecording && <span className="badge">Recording a macro</span>}
    </>
  );
}

function Zoom({ canvas }: { readonly canvas: ScoreCanvas }): ReactElement {
  const workspace = useWorkspace();
  const percent = usePick(canvas.drawn, (drawn) => Math.round(100 * (drawn?.zoom ?? 1)));
  return (
    <span className="zoom row">
      <CommandButton label="Zoom out" command="Zoom Out">
        <Minus />
      </CommandButton>
      <Button
        look="plain"
        aria-label={`${percent}%. Fit to the window`}
        preventFocusOnPress
        onPress={() => workspace.run('Reset Zoom')}
      >
        {percent}%
      </Button>
      <CommandButton label="Zoom in" command="Zoom In">
        <Plus />
      </CommandButton>
    </span>
  );
}

export function StatusLine({ children }: { readonly children: ReactNode }): ReactElement {
  const workspace = useWorkspace();
  const canvas = useSource(workspace.canvas);
  const mayEdit = usePick(workspace.connection, () => workspace.mayEdit);
  return (
    <footer className="status-line row">
      {mayEdit && <InputState />}
      <Place />
      <Message />
      {children}
      {canvas && <Zoom canvas={canvas} />}
    </footer>
  );
}
