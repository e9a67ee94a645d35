import { describeElement, describePlace, resolveItem, type EditorState } from '@tutti/editor';
import { findStaff, isTimed, pitchName, type Element, type Score } from '@tutti/score';
import { Fragment, memo, type ReactElement } from 'react';
import { useWorkspace } from '../../open-score/workspace';
import { useSource } from '../../store';
import { Notation } from '../../ui/glyph';
import { notePicture, restPicture, STEMS } from '../pictures/note-picture';
import type { Palette } from './cell';
import { ELEMENT_INSPECTOR } from './inspectors';
import { inspectorOf } from './mark-kinds';
import { Cells } from './palettes';

function factsOf(score: Score, element: Element, currentNote: string | undefined): (readonly [string, string])[] {
  const staff = ['Staff', findStaff(score, element.staff)?.name ?? ''] as const;
  if (!isTimed(element)) return [staff];
  const notes = element.kind === 'cluster' ? element.notes : [];
  const current = notes.find(({ id }) => id === currentNote);
  return [
    ...(current && notes.length > 1 ? [['Current note', pitchName(current)] as const] : []),
    staff,
    ['Beams', element.autoBeam ? 'by the meter' : `${element.lbeams} left, ${element.rbeams} right`],
    ...(element.kind === 'cluster' ? [['Stem', element.stemless ? 'none' : element.stem] as const] : []),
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
          <Notation items={picture} space={11} maxWidth={120} maxHeight={72} />
        </div>
      )}
      <p>{describeElement(element)}</p>
      <dl className="facts">
        {factsOf(state.score, element, state.current?.note).map(([name, fact]) => (
          <Fragment key={name}>
            <dt>{name}</dt>
            <dd>{fact}</dd>
          </Fragment>
        ))}
      </dl>
    </>
  );
}

const Actions = memo(function Actions({ palettes }: { readonly palettes: readonly Palette[] }) {
  return palettes.map((palette) => (
    <section key={palette.title} className="stack tight">
      <h3 className="caption">{palette.title}</h3>
      <Cells {...palette} />
    </section>
  ));
});

/** The current element in detail, as in Gsharp's pane, and what can be changed about it or about the selection. */
export function ElementPanel(): ReactElement {
  const workspace = useWorkspace();
  const state = useSource(workspace.editor);
  const { score, selection, current } = state;
  const item = selection ? selection.kind === 'item' && selection.item : current;
  const found = item ? resolveItem(score, item) : undefined;
  return (
    <div className="stack">
      {found?.kind === 'element' ? (
        <ElementDetail state={state} element={found.at.element} />
      ) : (
        <p className="quiet">{selection ? describePlace(score, state) : 'Enter or click a note to see it here.'}</p>
      )}
      {workspace.mayEdit && (found ?? selection) && (
        <Actions palettes={found ? inspectorOf(found) : ELEMENT_INSPECTOR} />
      )}
    </div>
  );
}
