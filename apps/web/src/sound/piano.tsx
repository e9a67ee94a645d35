import { midiKeyOf, MIDDLE_C, pitchName, stepOf, type SpelledPitch } from '@tutti/score';
import { ChevronLeft, ChevronRight, X } from 'lucide-react';
import { useLayoutEffect, useRef, useState, type PointerEvent, type ReactElement } from 'react';
import { ToggleButton, Toolbar } from 'react-aria-components';
import { useWorkspace } from '../open-score/workspace';
import { useSource } from '../store';
import { IconButton } from '../ui/button';
import { ChordGatherer, type KeyListener } from './input/chord-gatherer';
import './piano.css';
import { soundOf } from './sound';

const KEY_PIXELS = 40;
/** The pitch of a piano's lowest key, A0. */
const LOWEST = 5;
/** The pitch of its highest, C8. */
const HIGHEST = 56;
const HAS_SHARP = [true, true, false, true, true, true, false];

function Key({ note, listener }: { readonly note: SpelledPitch; readonly listener: KeyListener }): ReactElement {
  const key = midiKeyOf(note);
  const [isDown, setDown] = useState(false);
  const press = (event: PointerEvent): void => {
    // The score keeps the keyboard, so that durations can still be typed.
    event.preventDefault();
    if (event.button !== 0) return;
    event.currentTarget.setPointerCapture(event.pointerId);
    setDown(true);
    listener.press(key, event.timeStamp);
  };
  const release = ({ timeStamp }: PointerEvent): void => {
    setDown(false);
    listener.release(key, timeStamp);
  };
  return (
    <button
      type="button"
      className={note.alter ? 'black' : 'white'}
      aria-label={pitchName(note)}
      data-down={isDown || undefined}
      onPointerDown={press}
      onLostPointerCapture={release}
      onMouseDown={(event) => event.preventDefault()}
      onContextMenu={(event) => event.preventDefault()}
      onClick={({ detail, timeStamp }) => {
        // Enter, Space and screen readers click without a pointer.
        if (detail > 0) return;
        listener.press(key, timeStamp);
        listener.release(key, timeStamp);
      }}
    >
      {!note.alter && stepOf(note.pitch) === 0 && pitchName(note)}
    </button>
  );
}

/** As many keys as fit. Several fingers make a chord; for one finger or a mouse there is "Add to chord". */
export function Piano(): ReactElement {
  const workspace = useWorkspace();
  const row = useRef<HTMLDivElement>(null);
  const [count, setCount] = useState(0);
  const [octaves, setOctaves] = useState(0);
  const addsToChord = useRef(false);
  const [gatherer] = useState(
    () => new ChordGatherer((keys, adds) => soundOf(workspace).enter(keys, adds || addsToChord.current)),
  );
  const listener = useSource(soundOf(workspace).recorder) ?? gatherer;
  useLayoutEffect(() => {
    const resizes = new ResizeObserver(([entry]) => setCount(Math.floor((entry?.contentRect.width ?? 0) / KEY_PIXELS)));
    if (row.current) resizes.observe(row.current);
    return () => resizes.disconnect();
  }, []);
  const wanted = MIDDLE_C + 7 * (octaves - Math.floor(count / 14));
  const first = Math.max(LOWEST, Math.min(wanted, HIGHEST + 1 - count));
  const pitches = Array.from({ length: Math.min(count, HIGHEST + 1 - first) }, (_, index) => first + index);
  return (
    <section className="piano" aria-label="Piano">
      <div className="piano-controls row">
        <IconButton
          label="An octave lower"
          keepsFocus
          isDisabled={wanted <= LOWEST}
          onPress={() => setOctaves(octaves - 1)}
        >
          <ChevronLeft />
        </IconButton>
        <IconButton
          label="An octave higher"
          keepsFocus
          isDisabled={wanted + count > HIGHEST}
          onPress={() => setOctaves(octaves + 1)}
        >
          <ChevronRight />
        </IconButton>
        <ToggleButton className="button" preventFocusOnPress onChange={(isOn) => (addsToChord.current = isOn)}>
          Add to chord
        </ToggleButton>
        <span className="grow" />
        <IconButton label="Close the piano" onPress={() => workspace.run('Toggle Piano')}>
          <X />
        </IconButton>
      </div>
      <Toolbar ref={row} className="piano-keys" aria-label="Keys">
        {pitches.map((pitch) => (
          <div key={pitch}>
            <Key note={{ pitch, alter: 0 }} listener={listener} />
            {HAS_SHARP[stepOf(pitch)] && pitch !== pitches.at(-1) && (
              <Key note={{ pitch, alter: 1 }} listener={listener} />
            )}
          </div>
        ))}
      </Toolbar>
    </section>
  );
}
