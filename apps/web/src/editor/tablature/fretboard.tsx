import { resolveItem, type CommandLine, type EditorState } from '@tutti/editor';
import { fretMeasure, keyAtFret, LAST_FRET, stringNames } from '@tutti/score';
import { X } from 'lucide-react';
import { useState, type ReactElement } from 'react';
import { ToggleButton, Toolbar } from 'react-aria-components';
import { useWorkspace } from '../../open-score/workspace';
import { usePick } from '../../store';
import { Button, IconButton } from '../../ui/button';
import './fretboard.css';

/** For the current note, or the selected ones. The Guitar palette has more. */
const TECHNIQUES: readonly (readonly [string, CommandLine])[] = [
  ['Rest', 'Insert Rest'],
  ['Bend', 'Bend full bend'],
  ['Slide', 'Slide'],
  ['Hammer, pull', 'Hammer On Or Pull Off'],
  ['Vibrato', 'Toggle Vibrato'],
  ['Palm mute', 'Palm Mute'],
  ['Let ring', 'Let Ring'],
  ['Dead', 'Toggle Dead Note'],
  ['Ghost', 'Toggle Parentheses'],
  ['Harmonic', 'Toggle Harmonic natural'],
];
/** The frets that have a dot on most necks. */
const MARKED = [3, 5, 7, 9, 12, 15, 17, 19, 21, 24];

/** The places of the current chord as text, so that the fretboard is rendered only when they change. */
function heldPlaces({ score, current, onString }: EditorState): string {
  const found = current && onString && resolveItem(score, current);
  if (found?.kind !== 'element' || found.at.element.kind !== 'cluster' || !onString) return '';
  const places = fretMeasure(score, found.at.bar.context, onString.staff).get(found.at.element) ?? [];
  return places.map((place) => `(${place?.string} ${place?.fret})`).join('');
}

/** A click enters a note. With Shift, or while "Add to chord" is on, it joins the note before. */
export function Fretboard(): ReactElement | undefined {
  const workspace = useWorkspace();
  const board = usePick(workspace.editor, ({ onString }) => onString?.staff.tablature);
  const held = usePick(workspace.editor, heldPlaces);
  const [adds, setAdds] = useState(false);
  if (!board) return undefined;
  const frets = Array.from({ length: Math.max(0, LAST_FRET - (board.capo ?? 0)) + 1 }, (_, fret) => fret);
  return (
    <section className="fretboard" aria-label="Fretboard">
      <div className="row">
        <Toolbar className="techniques row grow" aria-label="Techniques">
          <ToggleButton className="button" preventFocusOnPress isSelected={adds} onChange={setAdds}>
            Add to chord
          </ToggleButton>
          {TECHNIQUES.map(([label, command]) => (
            <Button key={label} look="plain" preventFocusOnPress onPress={() => workspace.run(command)}>
              {label}
            </Button>
          ))}
        </Toolbar>
        <IconButton label="Close the fretboard" onPress={() => workspace.run('Toggle Fretboard')}>
          <X />
        </IconButton>
      </div>
      <Toolbar className="strings" aria-label="Strings and frets">
        {stringNames(board.strings)
          .toReversed()
          .map((name, index) => (
            <div key={index} className="string">
              {frets.map((fret) => (
                <button
                  key={fret}
                  type="button"
                  aria-label={`String ${index + 1}, fret ${fret}${fret ? '' : `, ${name}`}`}
                  aria-pressed={held.includes(`(${index + 1} ${fret})`)}
                  disabled={keyAtFret(board, { string: index + 1, fret }) === undefined}
                  // The score keeps the keyboard, so that durations can still be typed.
                  onMouseDown={(event) => event.preventDefault()}
                  onClick={({ shiftKey }) =>
                    workspace.run('Enter Fret', { string: index + 1, fret, add: adds || shiftKey })
                  }
                >
                  <span>{fret || (board.capo ? 0 : name)}</span>
                </button>
              ))}
            </div>
          ))}
        <div className="fret-numbers" aria-hidden>
          {frets.map((fret) => (
            <span key={fret}>{MARKED.includes(fret + (board.capo ?? 0)) && fret}</span>
          ))}
        </div>
      </Toolbar>
    </section>
  );
}
