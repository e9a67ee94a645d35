import { DRUM_LETTERS, DRUM_NAMES, FIRST_DRUM_KEY, type HeadShape } from '@tutti/score';
import { ChevronDown, ChevronUp } from 'lucide-react';
import { useState, type ReactElement } from 'react';
import { Button, IconButton } from '../../ui/button';
import { CommittingField } from '../../ui/committing-field';
import { Dialog } from '../../ui/dialog';
import type { DialogProps } from '../../ui/dialog-host';
import { Choices, Select, type Option } from '../../ui/fields';
import { Notation } from '../../ui/glyph';
import { Problem } from '../../ui/problem';
import { useCommands } from '../dialogs/use-commands';
import './band.css';
import { drumPicture } from './drum-picture';
import { useKit } from './use-kit';

const HEADS: readonly Option<HeadShape | 'normal'>[] = [
  { id: 'normal', label: 'Oval' },
  { id: 'x', label: 'Cross' },
  { id: 'circle-x', label: 'Cross in a circle' },
  { id: 'diamond', label: 'Diamond' },
  { id: 'triangle', label: 'Triangle' },
  { id: 'inverted triangle', label: 'Triangle, point down' },
  { id: 'square', label: 'Square' },
  { id: 'cross', label: 'Plus' },
  { id: 'slashed', label: 'Oval with a stroke' },
  { id: 'circled', label: 'Oval in a circle' },
];

const VOICES = [
  { id: 'hands', label: 'Hands, stems up' },
  { id: 'feet', label: 'Feet, stems down' },
] as const;

const KEYS = [{ id: 'none', label: 'None' } as const, ...DRUM_LETTERS.map((id) => ({ id, label: id.toUpperCase() }))];

export function KitDialog({ onClose }: DialogProps): ReactElement {
  const kit = useKit();
  const { run, problem } = useCommands();
  const [key, setKey] = useState(kit[0]?.key);
  const drum = kit.find((each) => each.key === key) ?? kit[0];
  const others = DRUM_NAMES.map((label, index) => ({ id: `${FIRST_DRUM_KEY + index}`, label })).filter(
    ({ id }) => !kit.some((each) => `${each.key}` === id),
  );
  const which = { drum: drum?.key };
  const add = (id: string): void => {
    run('Edit Drum', { drum: id });
    setKey(Number(id));
  };
  return (
    <Dialog title="Drum kit" size="aside" onClose={onClose}>
      <Select
        label="Drum"
        options={kit.map((each) => ({ id: `${each.key}`, label: each.name }))}
        value={`${drum?.key}`}
        onChange={(id) => setKey(Number(id))}
      />
      {drum && (
        <>
          <div className="drum-place row">
            <Notation items={drumPicture(drum)} space={11} maxWidth={90} maxHeight={110} />
            <div className="stack">
              <IconButton label="Move up" onPress={() => run('Edit Drum', { ...which, position: drum.position + 1 })}>
                <ChevronUp />
              </IconButton>
              <IconButton label="Move down" onPress={() => run('Edit Drum', { ...which, position: drum.position - 1 })}>
                <ChevronDown />
              </IconButton>
            </div>
            <div className="stack grow">
              <Select
                label="Head"
                options={HEADS}
                value={drum.shape ?? 'normal'}
                onChange={(head) => run('Edit Drum', { ...which, head })}
              />
              <Select
                label="Key"
                options={KEYS}
                value={drum.letter ?? 'none'}
                onChange={(letter) => run('Edit Drum', { ...which, key: letter })}
              />
            </div>
          </div>
          <CommittingField
            key={drum.key}
            label="Name"
            value={drum.name}
            onCommit={(name) => run('Edit Drum', { ...which, name })}
          />
          <Choices
            label="Voice of new strokes"
            className="joined"
            options={VOICES}
            value={drum.foot ? 'feet' : 'hands'}
            onChange={(voice) => run('Edit Drum', { ...which, voice })}
          />
          <Button onPress={() => run('Reset Drum', which)}>Reset this drum</Button>
        </>
      )}
      <Select label="Add a drum" options={others} value={undefined} onChange={add} />
      <Problem message={problem} />
      <p className="quiet">Strokes that are written already take the new place and head.</p>
    </Dialog>
  );
}
