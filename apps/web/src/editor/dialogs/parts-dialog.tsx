import type { InstrumentType, Part, PartGroup } from '@tutti/score';
import { GripVertical, Replace, Trash2 } from 'lucide-react';
import { useState, type ReactElement } from 'react';
import { useWorkspace } from '../../open-score/workspace';
import { usePick } from '../../store';
import { Button, IconButton } from '../../ui/button';
import { CommittingField } from '../../ui/committing-field';
import { Dialog } from '../../ui/dialog';
import type { DialogProps } from '../../ui/dialog-host';
import { InstrumentPicker } from '../../ui/instrument-picker';
import { Problem } from '../../ui/problem';
import { useReorder } from '../../ui/use-reorder';
import './dialogs.css';
import { useCommands } from './use-commands';

interface BracketsProps {
  readonly parts: readonly Part[];
  readonly groups: readonly PartGroup[];
}

/** Stands to the left of the rows, the inner brackets nearer to them. */
function Brackets({ parts, groups }: BracketsProps): ReactElement {
  const spans = groups.map(({ first, last, symbol }) => {
    const [from = 0, to = 0] = [first, last].map((end) => parts.findIndex(({ id }) => id === end));
    return { from, to, symbol };
  });
  return (
    <div className="part-brackets" style={{ gridTemplateRows: `repeat(${parts.length}, 1fr)` }}>
      {spans.map(({ from, to, symbol }, index) => {
        const depth = spans.filter((other) => other.from <= from && to <= other.to).length;
        const label = `${symbol} from ${parts[from]?.name} to ${parts[to]?.name}`;
        const style = { gridRow: `${from + 1} / ${to + 2}`, gridColumn: depth };
        return <span key={index} className={symbol} role="img" aria-label={label} style={style} />;
      })}
    </div>
  );
}

export function PartsDialog({ onClose }: DialogProps): ReactElement {
  const { editor } = useWorkspace();
  const parts = usePick(editor, ({ score }) => score.parts);
  const groups = usePick(editor, ({ score }) => score.groups);
  const { run, problem } = useCommands();
  const [changingId, setChanging] = useState<string>();
  const changing = parts.find(({ id }) => id === changingId);
  const pick = ({ name: instrument }: InstrumentType): void => {
    if (changing) run('Change Instrument', { part: changing.id, instrument });
    else run('Add Part', { instrument, renames: true });
    setChanging(undefined);
  };
  const { handleProps, rowStyle } = useReorder(parts.length, (from, to) =>
    run('Move Part To', { part: parts[from]?.id, place: to + 1 }),
  );
  const [tickedIds, setTicked] = useState<readonly string[]>([]);
  const ticked = parts.filter(({ id }) => tickedIds.includes(id));
  const [first, last] = [ticked[0]?.id, ticked.at(-1)?.id];
  const group = (symbol: PartGroup['symbol'] | undefined) => (): void => {
    if (symbol) run('Group Parts', { first, last, symbol, joinsBarlines: true });
    else run('Ungroup Parts', { part: first, other: last });
    setTicked([]);
  };
  return (
    <Dialog title="Instruments" size="wide" onClose={onClose}>
      <div className="parts-columns">
        <div className="stack tight">
          <span className="caption">In the score, with their short names</span>
          <div className="part-rows">
            <Brackets parts={parts} groups={groups} />
            <ul className="part-list">
              {parts.map(({ id: part, name, abbreviation }, index) => {
                const called = name || `part ${index + 1}`;
                return (
                  <li key={part} className="row" style={rowStyle(index)}>
                    <button
                      type="button"
                      className="button icon grip"
                      aria-label={`Move ${called}`}
                      title="Drag, or press the up and down arrows"
                      {...handleProps(index)}
                    >
                      <GripVertical />
                    </button>
                    <input
                      type="checkbox"
                      aria-label={`Tick ${called}`}
                      checked={tickedIds.includes(part)}
                      onChange={({ target }) =>
                        setTicked(target.checked ? [...tickedIds, part] : tickedIds.filter((id) => id !== part))
                      }
                    />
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
          <div className="row wrap" role="group" aria-label="Brackets">
            <span className="quiet bracket-hint">{first ? 'Join them with' : 'Tick the first and last to join.'}</span>
            <Button isDisabled={!first} onPress={group('bracket')}>
              Bracket
            </Button>
            <Button isDisabled={!first} onPress={group('brace')}>
              Brace
            </Button>
            <Button isDisabled={!first} onPress={group(undefined)}>
              None
            </Button>
          </div>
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
