import { resolveItem, stringsFor, type EditorState } from '@tutti/editor';
import { diagramPicture } from '@tutti/engraver';
import {
  chordSymbolText,
  diagramsFor,
  fretsText,
  isTimed,
  MUTED,
  parseFrets,
  type ChordSymbol,
  type StaffId,
} from '@tutti/score';
import { useState, type ReactElement } from 'react';
import { ToggleButton } from 'react-aria-components';
import { useWorkspace } from '../../open-score/workspace';
import { Button } from '../../ui/button';
import { Dialog } from '../../ui/dialog';
import type { DialogProps } from '../../ui/dialog-host';
import { Choices, Switch, TextField } from '../../ui/fields';
import { Notation } from '../../ui/glyph';
import { Problem } from '../../ui/problem';
import './band.css';

const GRID_FRETS = 5;

function chordOf({ score, selection, current }: EditorState): { chord: ChordSymbol; staff: StaffId } | undefined {
  const item = selection?.kind === 'item' ? selection.item : current;
  const found = item && resolveItem(score, item);
  if (!found || !('at' in found) || !isTimed(found.at.element)) return undefined;
  const { marks, staff } = found.at.element;
  const chord = found.kind === 'mark' ? found.mark : marks.find(({ kind }) => kind === 'chord');
  return chord?.kind === 'chord' ? { chord, staff } : undefined;
}

/** The neck from the player's side. A click stops a string there, and a second click lets it go. */
function Neck({
  frets,
  onChange,
}: {
  readonly frets: readonly number[];
  readonly onChange: (frets: number[]) => void;
}): ReactElement {
  const first = Math.max(...frets) > GRID_FRETS ? Math.min(...frets.filter((fret) => fret > 0)) : 1;
  const strings = [...frets.keys()].reverse();
  return (
    <div
      className="neck"
      role="group"
      aria-label="Neck"
      style={{ gridTemplateColumns: `repeat(${frets.length + 1}, 32px)` }}
    >
      {[0, ...Array.from({ length: GRID_FRETS }, (_, index) => first + index)].flatMap((fret) => [
        ...strings.map((string) => (
          <ToggleButton
            key={`${fret} ${string}`}
            className={fret === 0 ? 'nut' : 'fret'}
            aria-label={`String ${string + 1}, ${fret === 0 ? 'open' : `fret ${fret}`}`}
            isSelected={frets[string] === fret}
            onChange={(isOn) => onChange(frets.with(string, isOn ? fret : fret === 0 ? MUTED : 0))}
          >
            {fret === 0 && (frets[string] === MUTED ? '×' : frets[string] === 0 ? '○' : '')}
          </ToggleButton>
        )),
        <span key={fret} className="quiet">
          {fret || ''}
        </span>,
      ])}
    </div>
  );
}

export function DiagramDialog({ onClose }: DialogProps): ReactElement {
  const { editor } = useWorkspace();
  const [{ chord, staff = '' } = {}] = useState(() => chordOf(editor.state));
  const strings = stringsFor(editor.state.score, staff);
  const offered = chord ? diagramsFor(chord, strings) : [];
  const start = chord?.diagram ?? offered[0] ?? { frets: strings.map(() => 0) };
  const [text, setText] = useState(fretsText(start.frets));
  const [fingers, setFingers] = useState(start.fingers ? fretsText(start.fingers) : '');
  const [everywhere, setEverywhere] = useState(true);
  const [problem, setProblem] = useState<string>();
  const frets = parseFrets(text) ?? start.frets;
  const choose = (next: string): void => {
    setText(next);
    setFingers('');
  };
  const options = offered.map((diagram) => ({
    id: fretsText(diagram.frets),
    label: fretsText(diagram.frets),
    hideLabel: true,
    picture: <Notation items={diagramPicture(diagram).items} space={9} maxWidth={64} maxHeight={52} />,
  }));
  const apply = (): void => {
    const { status, message } = editor.run('Set Fret Diagram', {
      frets: text,
      everywhere,
      ...(fingers.trim() && { fingers }),
    });
    if (status === 'refused') setProblem(message);
    else onClose();
  };
  return (
    <Dialog title={`Fret diagram${chord?.root ? ` for ${chordSymbolText(chord)}` : ''}`} onClose={onClose}>
      {options.length > 0 && (
        <Choices label="Offered" className="compact" options={options} value={fretsText(frets)} onChange={choose} />
      )}
      <div className="diagram-editor row">
        <Neck frets={frets} onChange={(next) => choose(fretsText(next))} />
        <div className="stack grow">
          <TextField label="Frets, from the lowest string" value={text} onChange={setText} />
          <TextField label="Fingers" placeholder="Such as 032010" value={fingers} onChange={setFingers} />
          <Switch label="Wherever the staff has this chord" isSelected={everywhere} onChange={setEverywhere} />
        </div>
      </div>
      <Problem message={problem} />
      <Button look="primary" onPress={apply}>
        OK
      </Button>
    </Dialog>
  );
}
