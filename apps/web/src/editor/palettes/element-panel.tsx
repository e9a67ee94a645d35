import {
  describeElement,
  describePlace,
  noteName,
  resolveItem,
  type CommandLine,
  type EditorState,
  type FoundItem,
} from '@tutti/editor';
import { findStaff, isTimed, type Element } from '@tutti/score';
import { Fragment, memo, useDeferredValue, type ReactElement } from 'react';
import { useWorkspace } from '../../open-score/workspace';
import { useSource } from '../../store';
import { Choices, Switch } from '../../ui/fields';
import { Notation } from '../../ui/glyph';
import { notePicture, restPicture, STEMS } from '../pictures/note-picture';
import type { Palette } from './cell';
import { ELEMENT_INSPECTOR } from './inspectors';
import { inspectorOf } from './mark-kinds';
import { Cells } from './palettes';

/** Beams are counted only for Gsharp's keys, which set them one by one. */
function factsOf({ score, current, keymap }: EditorState, element: Element): (readonly [string, string])[] {
  const notes = element.kind === 'cluster' && element.notes.length > 1 ? element.notes : [];
  const note = notes.find(({ id }) => id === current?.note);
  const ofNote = note ? [['Current note', noteName(note)] as const] : [];
  if (keymap !== 'gsharp') return ofNote;
  const staff = ['Staff', findStaff(score, element.staff)?.name ?? ''] as const;
  if (!isTimed(element)) return [staff];
  return [
    ...ofNote,
    staff,
    ['Beams', element.autoBeam ? 'by the meter' : `${element.lbeams} left, ${element.rbeams} right`],
    ...(element.xoffset ? [['Offset', `${element.xoffset} steps`] as const] : []),
  ];
}

function ElementDetail({ state, element }: { readonly state: EditorState; readonly element: Element }): ReactElement {
  const look = element.kind === 'cluster' && { stems: STEMS[element.stem], beams: !element.autoBeam };
  const picture = look
    ? notePicture(element, state.keymap === 'gsharp' ? look : {})
    : element.kind === 'rest'
      ? restPicture(element)
      : [];
  return (
    <>
      {picture.length > 0 && (
        <div className="element-picture">
          <Notation items={picture} space={11} maxWidth={120} maxHeight={58} />
        </div>
      )}
      <p>{describeElement(element, { score: state.score, layer: state.cursor.layer })}</p>
      <dl className="facts">
        {factsOf(state, element).map(([name, fact]) => (
          <Fragment key={name}>
            <dt>{name}</dt>
            <dd>{fact}</dd>
          </Fragment>
        ))}
      </dl>
    </>
  );
}

/** A selected range has no one state, so its switches and choices are plain buttons. */
function Section({ palette, found }: { readonly palette: Palette; readonly found?: FoundItem }): ReactElement | null {
  const workspace = useWorkspace();
  const { title, isChoice } = palette;
  const cells = palette.cells.filter(
    ({ command, suits }) => (found ? (suits?.(found) ?? true) : true) && workspace.editor.applies(command),
  );
  if (cells.length === 0) return null;
  // Who works the inspector with keys stays in it. After a click the keys are for the score again.
  const run = (command: CommandLine): void =>
    document.querySelector('.panel.side [data-focus-visible]')
      ? void workspace.editor.run(command)
      : workspace.run(command);
  if (isChoice) {
    const options = cells.map(({ command, label }) => ({ id: command, label }));
    const value = found && cells.find(({ isOn }) => isOn?.(found))?.command;
    return <Choices label={title} className="joined" {...{ options, value }} onChange={run} />;
  }
  const switches = cells.filter(({ isOn }) => isOn && found);
  const buttons = cells.filter((each) => !switches.includes(each));
  return (
    <section className="stack tight">
      <h3 className="caption">{title}</h3>
      {switches.map(({ label, command, isOn }) => (
        <Switch key={command} label={label} isSelected={found && isOn?.(found)} onChange={() => run(command)} />
      ))}
      {buttons.length > 0 && <Cells title={title} cells={buttons} />}
    </section>
  );
}

/** Asking every command whether it applies takes time, so this follows a keystroke and is no part of it. */
const Actions = memo(function Actions({ state }: { readonly state: EditorState }) {
  const found = foundIn(state);
  if (!found && !state.selection) return null;
  const palettes = found ? inspectorOf(found) : ELEMENT_INSPECTOR;
  return palettes.map((palette) => <Section key={palette.title} palette={palette} found={found} />);
});

function foundIn({ score, selection, current }: EditorState): FoundItem | undefined {
  const item = selection ? selection.kind === 'item' && selection.item : current;
  return item ? resolveItem(score, item) : undefined;
}

/** The current element in detail, as in Gsharp's pane, and what can be changed about it or about the selection. */
export function ElementPanel(): ReactElement {
  const workspace = useWorkspace();
  const state = useSource(workspace.editor);
  const settled = useDeferredValue(state);
  const { score, selection } = state;
  const found = foundIn(state);
  return (
    <div className="stack">
      {found?.kind === 'element' ? (
        <ElementDetail state={state} element={found.at.element} />
      ) : (
        <p className="quiet">{selection ? describePlace(score, state) : 'Enter or click a note to see it here.'}</p>
      )}
      {workspace.mayEdit && <Actions state={settled} />}
    </div>
  );
}
