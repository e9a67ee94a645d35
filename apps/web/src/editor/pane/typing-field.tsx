import { keyNameOf, TYPING_KEYS, type Typing } from '@tutti/editor';
import { holdsLyrics, measureIndex } from '@tutti/score';
import { useLayoutEffect, useRef, type KeyboardEvent, type ReactElement } from 'react';
import { gapFor } from '../../canvas/caret';
import type { ScoreCanvas } from '../../canvas/score-canvas';
import { staffIn, xOfOnset, type Sheet } from '../../canvas/sheet';
import { PLATFORM, useWorkspace } from '../../open-score/workspace';
import { usePick, useSource } from '../../store';
import { pressEvent } from './keyboard';

/** About the size of engraved lyrics. */
const FONT_SPACES = 2.1;
/** From the top of the staff up to the field for a chord symbol. */
const CHORD_RISE_SPACES = 5;
/** From the bottom of the staff down to a first verse that has no staff yet. */
const VERSE_DROP_SPACES = 2.2;
/** From one such verse to the next. */
const VERSE_DISTANCE_SPACES = 2.7;
/** Phones zoom the whole page into a field with smaller letters. */
const LEAST_FONT_PIXELS = 16;

function placeOf(
  sheet: Sheet,
  { kind, measure, onset, staff, verse }: Typing,
): { left: number; top: number; size: number } | undefined {
  const { score } = sheet.layout;
  const spot = sheet.spotOf(measureIndex(score, measure));
  const melody = spot && (staffIn(spot, staff) ?? gapFor(sheet, spot, staff));
  if (!spot || !melody) return undefined;
  const verseStaff = score.staves[score.staves.findIndex(({ id }) => id === staff) + verse];
  const shownVerse = holdsLyrics(verseStaff) ? staffIn(spot, verseStaff?.id) : undefined;
  const below = shownVerse
    ? shownVerse.y - 0.5
    : melody.y + melody.height + VERSE_DROP_SPACES + (verse - 1) * VERSE_DISTANCE_SPACES;
  const { x, y, scale } = spot.at;
  const left = x + (xOfOnset(spot.geometry, onset) - 1) * scale;
  return {
    left,
    top: y + (kind === 'chord' ? melody.y - CHORD_RISE_SPACES : below) * scale,
    size: FONT_SPACES * scale,
  };
}

function Field({ canvas, typing }: { readonly canvas: ScoreCanvas; readonly typing: Typing }): ReactElement {
  const workspace = useWorkspace();
  const field = useRef<HTMLInputElement>(null);
  const sheet = useSource(canvas.drawn)?.sheet;
  const { left = 0, top = 0, size = 0 } = (sheet && placeOf(sheet, typing)) ?? {};
  const editorKeys = TYPING_KEYS[typing.kind];
  useLayoutEffect(() => {
    field.current?.focus({ preventScroll: true });
    if (typing.untouched) field.current?.select();
  }, [typing]);
  useLayoutEffect(() => () => workspace.focusScore(), [workspace]);

  const onKeyDown = ({ nativeEvent: event }: KeyboardEvent): void => {
    // A letter of another script is text here, even on the key that has the hyphen in America.
    const key =
      /^\P{ASCII}+$/u.test(event.key) && !event.ctrlKey && !event.metaKey ? undefined : keyNameOf(event, PLATFORM);
    const isForEditor =
      key !== undefined && (key in editorKeys ? key !== 'Backspace' : key === 'C-z' && typing.untouched);
    if (isForEditor || (key === 'Backspace' && typing.text === '')) pressEvent(workspace, event);
  };
  // A phone's keyboard sends no key events, so its space and hyphen show only in the text.
  const onInput = (text: string, isComposing: boolean): void => {
    const command =
      !isComposing && text.length > typing.text.length && editorKeys[text.at(-1) === ' ' ? 'SPC' : (text.at(-1) ?? '')];
    workspace.editor.run('Set Typed Text', { text: command ? text.slice(0, -1) : text });
    if (command) workspace.editor.run(command);
  };
  return (
    <input
      ref={field}
      data-editor-field
      className="on-paper paper-field"
      style={{ translate: `${left}px ${top}px`, fontSize: Math.max(size, LEAST_FONT_PIXELS) }}
      aria-label={typing.kind === 'chord' ? 'Chord symbol' : `Syllable of verse ${typing.verse}`}
      autoCapitalize="off"
      autoComplete="off"
      spellCheck={false}
      size={4}
      value={typing.text}
      onKeyDown={onKeyDown}
      onChange={({ target, nativeEvent }) => onInput(target.value, (nativeEvent as InputEvent).isComposing)}
    />
  );
}

/** The field in which lyrics and chord symbols are typed, where they will stand. */
export function TypingField({ canvas }: { readonly canvas: ScoreCanvas }): ReactElement | null {
  const typing = usePick(useWorkspace().editor, (state) => state.typing);
  return typing ? <Field canvas={canvas} typing={typing} /> : null;
}
