import type { InstrumentType } from '@tutti/score';
import { ArrowDown, ArrowUp, Replace, Trash2 } from 'lucide-react';
import { useState, type ReactElement } from 'react';
import { useWorkspace } from '../../open-score/workspace';
import { usePick } from '../../store';
import { Button, IconButton } from '../../ui/button';
import { CommittingField } from '../../ui/committing-field';
import { Dialog } from '../../ui/dialog';
import type { DialogProps } from '../../ui/dialog-host';
import { InstrumentPicker } from '../../ui/instrument-picker';
import { Problem } from '../../ui/problem';
import './dialogs.css';
import { useCommands } from './use-commands';

export function PartsDialog({ onClose }: DialogProps): ReactElement {
  const parts = usePick(useWorkspace().editor, ({ score }) => score.parts);
  const { run, problem } = useCommands();
  const [changingId, setChanging] = useState<string>();
  const changing = parts.find(({ id }) => id === changingId);
  const pick = ({ name: instrument }: InstrumentType): void => {
    if (changing) run('Change Instrument', { part: changing.id, instrument });
    else run('Add Part', { instrument });
    setChanging(undefined);
  };
  return (
    <Dialog title="Instruments" size="wide" onClose={onClose}>
      <div className="parts-columns">
        <div className="stack tight">
          <span className="caption">In the score, with their short names</span>
          <ul className="part-list">
            {parts.map(({ id: part, name, abbreviation }, index) => {
              const called = name || `part ${index + 1}`;
              return (
                <li key={part} className="row">
                  <CommittingField
                    className="grow"
                    label={`Name of ${called}`}
                    hideLabel
                    placeholder="No name"
                    value={name}
                    onCommit={(text) => run('Rename Part', { part, name: text })}
                  />
                  <CommittingField
                    className="short-name"
                    label={`Short name of ${called}`}
                    hideLabel
                    value={abbreviation}
                    onCommit={(text) => run('Set Part Abbreviation', { part, abbreviation: text })}
                  />
                  <IconButton
                    label={`Change ${called} to another instrument`}
                    isSelected={part === changingId}
                    onPress={() => setChanging(part === changingId ? undefined : part)}
                  >
                    <Replace />
                  </IconButton>
                  <IconButton
                    label={`Move ${called} up`}
                    isDisabled={index === 0}
                    onPress={() => run('Move Part Up', { part })}
                  >
                    <ArrowUp />
                  </IconButton>
                  <IconButton
                    label={`Move ${called} down`}
                    isDisabled={index === parts.length - 1}
                    onPress={() => run('Move Part Down', { part })}
                  >
                    <ArrowDown />
                  </IconButton>
                  <IconButton
                    label={`Remove ${called}`}
                    isDisabled={parts.length === 1}
                    onPress={() => run('Remove Part', { part })}
                  >
                    <Trash2 />
                  </IconButton>
                </li>
              );
            })}
          </ul>
        </div>
        <InstrumentPicker label={changing && `Change ${changing.name || 'this part'} to`} onPick={pick} />
      </div>
      <Problem message={problem} />
      <div className="row">
        <p className="quiet grow">Removing an instrument removes its music. Undo brings it back.</p>
        <Button look="primary" onPress={onClose}>
          Done
        </Button>
      </div>
    </Dialog>
  );
}
