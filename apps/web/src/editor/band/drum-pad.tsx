import type { CommandLine } from '@tutti/editor';
import { X } from 'lucide-react';
import { useState, type ReactElement } from 'react';
import { ToggleButton, Toolbar } from 'react-aria-components';
import { useWorkspace } from '../../open-score/workspace';
import { usePick } from '../../store';
import { Button, IconButton } from '../../ui/button';
import { Notation } from '../../ui/glyph';
import './band.css';
import { drumPicture } from './drum-picture';
import { useKit } from './use-kit';

/** For the current stroke, or the selected ones. */
const STROKES: readonly (readonly [string, CommandLine])[] = [
  ['Accent', 'Toggle Articulation accent'],
  ['Ghost', 'Toggle Parentheses'],
  ['Flam', 'Toggle Flam'],
  ['Drag', 'Toggle Drag'],
  ['Roll', 'Toggle Roll'],
  ['Buzz', 'Toggle Buzz Roll'],
  ['Open', 'Toggle Open'],
  ['Closed', 'Toggle Closed'],
  ['R', 'Add Sticking R'],
  ['L', 'Add Sticking L'],
  ['Repeat bar', 'Repeat Bars 1'],
];

/** A button for each drum. With Shift, or while "Together" is on, it joins the stroke before. */
export function DrumPad(): ReactElement {
  const workspace = useWorkspace();
  const kit = useKit();
  const [together, setTogether] = useState(false);
  const isStandard = usePick(workspace.editor, ({ keymap }) => keymap === 'standard');
  return (
    <section className="drum-pad" aria-label="Drum pad">
      <div className="row">
        <Toolbar className="drum-strokes row grow" aria-label="Strokes">
          <ToggleButton className="button" preventFocusOnPress isSelected={together} onChange={setTogether}>
            Together
          </ToggleButton>
          {STROKES.map(([label, command]) => (
            <Button key={label} look="plain" preventFocusOnPress onPress={() => workspace.run(command)}>
              {label}
            </Button>
          ))}
          <Button look="plain" onPress={() => workspace.run('Edit Drum Kit')}>
            Edit kit…
          </Button>
        </Toolbar>
        <IconButton label="Close the drum pad" onPress={() => workspace.run('Toggle Drum Pad')}>
          <X />
        </IconButton>
      </div>
      <Toolbar className="drums" aria-label="Drums">
        {kit.map((drum) => {
          // Gsharp's keymap has other uses for the letters after g.
          const letter = drum.letter && (isStandard || drum.letter <= 'g') ? drum.letter.toUpperCase() : undefined;
          return (
            <Button
              key={drum.key}
              preventFocusOnPress
              onPress={({ shiftKey }) =>
                workspace.run(together || shiftKey ? 'Add Drum' : 'Insert Drum', { drum: drum.key })
              }
            >
              <Notation items={drumPicture(drum)} space={4.6} maxWidth={40} maxHeight={46} />
              <span className="clip">{drum.name}</span>
              {letter && <kbd aria-hidden>{letter}</kbd>}
            </Button>
          );
        })}
      </Toolbar>
    </section>
  );
}
