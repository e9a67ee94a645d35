import { flagCount, fraction, noteValueOf, type NoteValue } from '@tutti/score';
import { ArrowDown, ArrowUp, Delete, MousePointer2, Pencil, Redo2, TextCursorInput, Undo2 } from 'lucide-react';
import type { ReactElement } from 'react';
import { CommandButton } from '../../open-score/command-button';
import { useWorkspace } from '../../open-score/workspace';
import { useSource } from '../../store';
import { IconButton } from '../../ui/button';
import { glyphAt, Notation } from '../../ui/glyph';
import { useMedia } from '../../ui/use-media';
import { notePicture, restPicture } from '../pictures/note-picture';
import { PICTURES } from '../pictures/pictures';
import { VoiceButtons } from './voice-buttons';

const valuePerWhole = (perWhole: number): NoteValue => noteValueOf(fraction(1, perWhole)) as NoteValue;

const DURATIONS = [
  ['Whole note', 'whole', 1],
  ['Half note', 'half', 2],
  ['Quarter note', 'quarter', 4],
  ['Eighth note', 'eighth', 8],
  ['Sixteenth note', '16th', 16],
  ['Thirty-second note', '32nd', 32],
] as const;

const ACCIDENTALS = [
  ['Flat', 'flat', -1, 'accidentalFlat'],
  ['Natural', 'natural', 0, 'accidentalNatural'],
  ['Sharp', 'sharp', 1, 'accidentalSharp'],
] as const;

const sameLength = (a: NoteValue, b: NoteValue): boolean => a.notehead === b.notehead && flagCount(a) === flagCount(b);

export const Divider = (): ReactElement => <span className="divider" />;

function Pointers(): ReactElement {
  const workspace = useWorkspace();
  const tool = useSource(workspace.tool);
  const take = (next: typeof tool) => (): void => {
    workspace.tool.set(next);
    if (next === 'select') workspace.focusScore();
    else workspace.run('Note Input');
  };
  return (
    <>
      <IconButton label="Select" keys="Esc" keepsFocus isSelected={tool === 'select'} onPress={take('select')}>
        <MousePointer2 />
      </IconButton>
      <IconButton label="Click to enter notes" keepsFocus isSelected={tool === 'note'} onPress={take('note')}>
        <Pencil />
      </IconButton>
      <IconButton label="Click to enter rests" keepsFocus isSelected={tool === 'rest'} onPress={take('rest')}>
        <Notation items={restPicture(valuePerWhole(4))} maxHeight={19} />
      </IconButton>
    </>
  );
}

const UndoButton = (): ReactElement => (
  <CommandButton label="Undo" command="Undo" isDisabled={({ canUndo }) => !canUndo}>
    <Undo2 />
  </CommandButton>
);

function DurationButtons({ durations }: { readonly durations: readonly (typeof DURATIONS)[number][] }): ReactElement[] {
  const { editor, tool } = useWorkspace();
  // Somebody who picks a duration with the mouse, and has selected nothing to change, wants to write with it.
  const takePencil = (): void => void (tool.state === 'select' && !editor.state.selection && tool.set('note'));
  return durations.map(([label, name, perWhole]) => (
    <CommandButton
      key={name}
      label={label}
      command={`Set Duration ${name}`}
      isOn={({ nextValue }) => sameLength(nextValue, valuePerWhole(perWhole))}
      onPress={takePencil}
    >
      <Notation items={notePicture(valuePerWhole(perWhole))} space={5.6} />
    </CommandButton>
  ));
}

const DotButton = (): ReactElement => (
  <CommandButton label="Dot" command="Toggle Dot" isOn={({ nextValue }) => nextValue.dots > 0}>
    <Notation items={notePicture({ ...valuePerWhole(4), dots: 1 })} space={5.6} />
  </CommandButton>
);

const PitchButtons = (): ReactElement => (
  <>
    <CommandButton label="Pitch up" command="Up">
      <ArrowUp />
    </CommandButton>
    <CommandButton label="Pitch down" command="Down">
      <ArrowDown />
    </CommandButton>
  </>
);

/** A phone's row has room for the whole note down to the sixteenth. */
const THUMB_DURATIONS = 5;

/** The row of a phone that never scrolls. */
export const ThumbTools = (): ReactElement => (
  <>
    <UndoButton />
    <DurationButtons durations={DURATIONS.slice(0, THUMB_DURATIONS)} />
    <DotButton />
    <PitchButtons />
  </>
);

/** What is needed for nearly every note, but for what `ThumbTools` show. The rest is in the palettes. */
export function EntryTools({ hasThumbTools }: { readonly hasThumbTools: boolean }): ReactElement {
  const hasFingers = useMedia('(pointer: coarse)');
  const redo = (
    <CommandButton label="Redo" command="Redo" isDisabled={({ canRedo }) => !canRedo}>
      <Redo2 />
    </CommandButton>
  );
  return (
    <>
      {!hasThumbTools && (
        <>
          <UndoButton />
          {redo}
          <Divider />
        </>
      )}
      <Pointers />
      <CommandButton
        label="Insert mode"
        command="Toggle Insert Mode"
        isOn={({ isInserting }) => isInserting}
        isDisabled={({ keymap }) => keymap === 'gsharp'}
      >
        <TextCursorInput />
      </CommandButton>
      <Divider />
      {!hasThumbTools && (
        <>
          <DurationButtons durations={DURATIONS} />
          <DotButton />
          {hasFingers && <PitchButtons />}
          <Divider />
        </>
      )}
      {ACCIDENTALS.map(([label, name, alter, glyph]) => (
        <CommandButton
          key={label}
          label={label}
          command={`Accidental ${name}`}
          isOn={({ input }) => input.alter === alter}
        >
          <Notation items={[glyphAt(glyph)]} space={6.6} />
        </CommandButton>
      ))}
      <Divider />
      <CommandButton label="Tie" command="Tie">
        <Notation items={PICTURES.tie} />
      </CommandButton>
      <CommandButton label="Slur" command="Slur" isOn={({ isSlurring }) => isSlurring}>
        <Notation items={PICTURES.slur} />
      </CommandButton>
      <CommandButton label="Triplet" command="Tuplet 3">
        <Notation items={PICTURES.triplet} />
      </CommandButton>
      <Divider />
      <VoiceButtons />
      <Divider />
      <CommandButton label="Lyrics" command="Type Lyrics" isOn={({ typing }) => typing?.kind === 'lyrics'}>
        <span className="word">Lyrics</span>
      </CommandButton>
      <CommandButton label="Chords" command="Type Chord Symbols" isOn={({ typing }) => typing?.kind === 'chord'}>
        <span className="word">Chords</span>
      </CommandButton>
      <CommandButton label="Delete" command="Delete">
        <Delete />
      </CommandButton>
      {hasThumbTools && (
        <>
          {redo}
          <DurationButtons durations={DURATIONS.slice(THUMB_DURATIONS)} />
        </>
      )}
    </>
  );
}
