import {
  findInstrumentType,
  findLayer,
  INSTRUMENT_TYPES,
  isPitchedClef,
  partOfLayer,
  readerKeys,
  suitedOctaves,
  type PartReading,
} from '@tutti/score';
import { keyName } from '@tutti/editor';
import { useState, type ReactElement } from 'react';
import { useWorkspace } from '../../open-score/workspace';
import { usePick } from '../../store';
import { Button } from '../../ui/button';
import { Dialog } from '../../ui/dialog';
import type { DialogProps } from '../../ui/dialog-host';
import { Choices, Select } from '../../ui/fields';
import { partOptions } from '../../ui/part-options';

const AS_WRITTEN = 'as written';
const INSTRUMENTS = [
  { id: AS_WRITTEN, label: 'Its own instrument' },
  ...INSTRUMENT_TYPES.filter(({ range, clefs }) => range && clefs.length === 1).map(({ name }) => ({
    id: name,
    label: name,
  })),
];
const OCTAVES = [-2, -1, 0, 1, 2].map((octaves) => ({
  id: `${octaves}`,
  label: octaves > 0 ? `+${octaves}` : `${octaves}`.replace('-', '−'),
}));

const distance = (semitones: number): string =>
  semitones === 0
    ? 'as it is'
    : `${Math.abs(semitones)} semitone${Math.abs(semitones) > 1 ? 's' : ''} ${semitones > 0 ? 'up' : 'down'}`;

export function ReadingDialog({ onClose }: DialogProps): ReactElement {
  const { editor, view } = useWorkspace();
  const score = usePick(editor, (state) => state.score);
  const readings = usePick(view, (state) => state.readings);
  const parts = partOptions(score).filter(({ id }) =>
    score.staves.some(({ part, clef }) => part === id && isPitchedClef(clef)),
  );
  const [part = '', setPart] = useState(() => {
    const layer = findLayer(score, editor.state.cursor.layer);
    const wanted = view.state.parts?.[0] ?? (layer && partOfLayer(score, layer)?.id);
    return (parts.find(({ id }) => id === wanted) ?? parts[0])?.id;
  });
  const reading = readings?.find((each) => each.part === part);
  const others = readings?.filter((each) => each !== reading) ?? [];
  const change = (changed: Partial<PartReading>): void =>
    view.update({ readings: [...others, { part, ...reading, ...changed }] });
  const keys = readerKeys(score.key).map(({ semitones, key }) => ({
    id: `${semitones}`,
    label: `${keyName(key)} (${distance(semitones)})`,
  }));
  const inKey = (semitones: number): void =>
    view.update({
      readings: parts.map(({ id }) => ({ ...readings?.find((each) => each.part === id), part: id, semitones })),
    });
  return (
    <Dialog title="Transpose my view" size="aside" onClose={onClose}>
      <p className="quiet">Only what you see and print changes. The score sounds as before.</p>
      {parts.length > 1 && <Select label="Part" options={parts} value={part} onChange={setPart} />}
      <Select
        label="Written for"
        options={INSTRUMENTS}
        value={reading?.instrument ?? AS_WRITTEN}
        onChange={(name) =>
          change({ instrument: findInstrumentType(name)?.name, octaves: suitedOctaves(score, part, name) })
        }
      />
      <Select
        label="Concert key"
        options={keys}
        value={`${reading?.semitones ?? 0}`}
        onChange={(id) => change({ semitones: Number(id) })}
      />
      {parts.length > 1 && (
        <Button isDisabled={!reading?.semitones} onPress={() => inKey(reading?.semitones ?? 0)}>
          Show all parts in this key
        </Button>
      )}
      <Choices
        label="Octave"
        className="joined"
        options={OCTAVES}
        value={`${reading?.octaves ?? 0}`}
        onChange={(id) => change({ octaves: Number(id) })}
      />
      <Button isDisabled={!readings} onPress={() => view.update({ readings: undefined })}>
        Show all parts as written
      </Button>
    </Dialog>
  );
}
