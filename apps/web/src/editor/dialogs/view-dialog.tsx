import type { ReactElement } from 'react';
import { useWorkspace } from '../../open-score/workspace';
import { usePick, useSource } from '../../store';
import { Button } from '../../ui/button';
import { Dialog } from '../../ui/dialog';
import type { DialogProps } from '../../ui/dialog-host';
import { Switch } from '../../ui/fields';
import { partOptions } from '../../ui/part-options';

export function ViewDialog({ onClose }: DialogProps): ReactElement {
  const { editor, view } = useWorkspace();
  const options = partOptions(usePick(editor, ({ score }) => score));
  const { parts, concertPitch = false, multiMeasureRests = false } = useSource(view);
  const shown = options.map(({ id }) => id).filter((id) => parts?.includes(id) ?? true);
  const show = (part: string, isShown: boolean): void => {
    const next = isShown ? [...shown, part] : shown.filter((id) => id !== part);
    view.update({ parts: next.length === options.length ? undefined : next });
  };
  return (
    <Dialog title="The parts that I see" size="aside" onClose={onClose}>
      <p className="quiet">Only your own view changes.</p>
      <div>
        {options.map(({ id, label }) => (
          <div key={id} className="row">
            <div className="grow">
              <Switch
                label={label}
                isSelected={shown.includes(id)}
                isDisabled={shown.length === 1 && shown[0] === id}
                onChange={(isOn) => show(id, isOn)}
              />
            </div>
            <Button
              look="plain"
              className="quiet"
              aria-label={`Only ${label}`}
              onPress={() => view.update({ parts: [id] })}
            >
              Only
            </Button>
          </div>
        ))}
      </div>
      <Button isDisabled={!parts} onPress={() => view.update({ parts: undefined })}>
        Show all parts
      </Button>
      <div>
        <Switch
          label="Concert pitch"
          isSelected={concertPitch}
          onChange={(isOn) => view.update({ concertPitch: isOn })}
        />
        <Switch
          label="Multi-measure rests"
          isSelected={multiMeasureRests}
          onChange={(isOn) => view.update({ multiMeasureRests: isOn })}
        />
      </div>
    </Dialog>
  );
}
