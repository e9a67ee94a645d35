import { readTutti } from '@tutti/document';
import { KEY_NAMES, keyName, METER_NAMES, parseKey, parseLength, parseMeter, valueName } from '@tutti/editor';
import type { MidiChoices } from '@tutti/formats';
import {
  fraction,
  isBefore,
  meterLength,
  noteValueOf,
  ZERO,
  type Fraction,
  type Meter,
  type Score,
} from '@tutti/score';
import { useEffect, useMemo, useRef, useState, type ReactElement } from 'react';
import { ScoreCanvas } from '../canvas/score-canvas';
import type { ViewSettings } from '../canvas/view-settings';
import { Store } from '../store';
import { Button } from '../ui/button';
import { Dialog } from '../ui/dialog';
import { showDialog, type DialogProps } from '../ui/dialog-host';
import { Select, type Option } from '../ui/fields';
import { messageOf } from '../ui/notices';
import { Problem } from '../ui/problem';
import { convert, type Converted } from './conversion';
import './midi-dialog.css';

/** Enough to judge the barlines by, and quick to lay out. */
const PREVIEWED_MEASURES = 32;

const FINEST = {
  Automatic: undefined,
  Quarter: 4,
  Eighth: 8,
  '16th': 16,
  '32nd': 32,
  '64th': 64,
} satisfies Record<string, MidiChoices['finest']>;

const optionsOf = <Id extends string>(names: readonly Id[]): Option<Id>[] =>
  [...new Set(names)].map((id) => ({ id, label: id }));
const KEY_OPTIONS = KEY_NAMES.map((id) => ({ id, label: id.replace('#', '♯').replace(/(?<=^.)b/, '♭') }));
const meterName = ({ beats, unit }: Meter): string => `${beats}/${unit}`;
const lengthName = ({ n, d }: Fraction): string => `${n}/${d}`;
const pickupOf = ({ measures: [first] }: Score): Fraction => (first?.uncounted && first.length) || ZERO;

/** A sixteenth, each number of eighths that is less than a measure, and the one that is chosen. */
function pickupOptions(meter: Meter, chosen: Fraction): Option<string>[] {
  const eighths = Array.from({ length: 16 }, (_, count) => fraction(count, 8));
  const lengths = new Map(
    [...eighths.toSpliced(1, 0, fraction(1, 16)), chosen].map((each) => [lengthName(each), each]),
  );
  return [...lengths]
    .filter(([, length]) => isBefore(length, meterLength(meter)))
    .map(([id, length]) => {
      const value = length.n > 0 ? noteValueOf(length) : undefined;
      return { id, label: length.n === 0 ? 'None' : value ? `${id} (${valueName(value)})` : id };
    });
}

function Preview({ score, isStale }: { readonly score: Score; readonly isStale: boolean }): ReactElement {
  const pane = useRef<HTMLDivElement>(null);
  const [canvas, setCanvas] = useState<ScoreCanvas>();
  useEffect(() => {
    const made = new ScoreCanvas(pane.current as HTMLDivElement, new Store<ViewSettings>({}));
    setCanvas(made);
    return () => made.destroy();
  }, []);
  useEffect(() => {
    const opening = { ...score, measures: score.measures.slice(0, PREVIEWED_MEASURES) };
    canvas?.show(() => opening);
  }, [canvas, score]);
  return (
    <div className="midi-preview" data-stale={isStale}>
      <div ref={pane} className="score-pane" role="img" aria-label="The first measures" tabIndex={0} />
    </div>
  );
}

interface Props extends DialogProps {
  readonly file: File;
  readonly guessed: Converted;
  readonly onChoose: (converted: Converted) => void;
}

const NO_CHOICES: MidiChoices = {};

function MidiDialog({ file, guessed, onChoose, onClose }: Props): ReactElement {
  const [choices, setChoices] = useState(NO_CHOICES);
  const [shown, setShown] = useState({ choices, converted: guessed });
  const [problem, setProblem] = useState<string>();
  const score = useMemo(() => readTutti(shown.converted.bytes).score, [shown]);
  useEffect(() => {
    if (choices === NO_CHOICES) return;
    const ending = new AbortController();
    convert({ kind: 'read', file, choices }, { signal: ending.signal, onProgress: () => undefined }).then(
      (converted) => setShown({ choices, converted }),
      (error: unknown) => ending.signal.aborted || setProblem(messageOf(error)),
    );
    return () => ending.abort();
  }, [file, choices]);

  const choose = (more: MidiChoices): void => {
    setProblem(undefined);
    // A meter that looks right must not be guessed anew because something else is corrected.
    const kept = score.measures.some((measure) => measure.meter) ? undefined : score.meter;
    setChoices({ meter: kept, ...choices, ...more });
  };
  const isStale = shown.choices !== choices;
  const [meter, pickup, key] = [
    choices.meter ?? score.meter,
    choices.pickup ?? pickupOf(score),
    choices.key ?? score.key,
  ];
  const open = (): void => {
    onChoose(shown.converted);
    onClose();
  };
  return (
    <Dialog title={`Open ${file.name}`} size="wide" onClose={onClose}>
      <p className="quiet">A MIDI file holds keys and times, not notation. Correct what does not look right.</p>
      <div className="midi-choices">
        <Select
          label="Meter"
          options={optionsOf([...METER_NAMES.filter((name) => /^\d+\//.test(name)), '3/2', '6/4', meterName(meter)])}
          value={meterName(meter)}
          onChange={(name) => choose({ meter: parseMeter(name), pickup: undefined })}
        />
        <Select
          label="Pickup"
          options={pickupOptions(meter, pickup)}
          value={lengthName(pickup)}
          onChange={(name) => choose({ pickup: parseLength(name) ?? ZERO })}
        />
        <Select
          label="Key"
          options={KEY_OPTIONS}
          value={keyName(key)}
          onChange={(name) => choose({ key: parseKey(name) })}
        />
        <Select
          label="Shortest note"
          options={optionsOf(Object.keys(FINEST) as (keyof typeof FINEST)[])}
          value={(Object.keys(FINEST) as (keyof typeof FINEST)[]).find((name) => FINEST[name] === choices.finest)}
          onChange={(name) => choose({ finest: FINEST[name] })}
        />
      </div>
      <Preview score={score} isStale={isStale} />
      <Problem message={problem} />
      <div className="row end">
        <Button look="plain" onPress={onClose}>
          Cancel
        </Button>
        <Button
          look="primary"
          autoFocus
          isDisabled={problem !== undefined}
          isPending={isStale && !problem}
          onPress={open}
        >
          Open
        </Button>
      </div>
    </Dialog>
  );
}

/** Shows what was guessed of a MIDI file, and lets the user correct it. Resolves to nothing if the user cancels. */
export async function correctMidi(file: File, guessed: Converted): Promise<Converted | undefined> {
  let chosen: Converted | undefined;
  await showDialog((props) => (
    <MidiDialog file={file} guessed={guessed} onChoose={(converted) => (chosen = converted)} {...props} />
  ));
  return chosen;
}
