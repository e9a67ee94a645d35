import { FILE_TYPES, type Extension } from '@tutti/formats';
import { useState, type ReactElement } from 'react';
import { useWorkspace } from '../open-score/workspace';
import { Button } from '../ui/button';
import { Dialog } from '../ui/dialog';
import type { DialogProps } from '../ui/dialog-host';
import { Select } from '../ui/fields';
import { notifyFailure } from '../ui/notices';
import { partOptions } from '../ui/part-options';
import { exportScore } from './export';

const FORMATS = Object.entries(FILE_TYPES).map(([id, { label }]) => ({ id: id as Extension, label }));

/** No part has this id, since ids have no spaces. */
const ALL_PARTS = 'all parts';

export function ExportDialog({ onClose }: DialogProps): ReactElement {
  const { document, view } = useWorkspace();
  const [format, setFormat] = useState<Extension>('pdf');
  const [chosen, setChosen] = useState(view.state.parts?.[0] ?? ALL_PARTS);
  const parts = partOptions(document.score);
  const options = format === 'pdf' ? [{ id: ALL_PARTS, label: 'All parts, one after another' }, ...parts] : parts;
  const part = (options.find(({ id }) => id === chosen) ?? options[0])?.id;
  const start = (): void => {
    onClose();
    exportScore(document, format, part === ALL_PARTS ? { eachPart: true } : { part }).catch(notifyFailure);
  };
  return (
    <Dialog title="Export parts" onClose={onClose}>
      <Select label="Format" options={FORMATS} value={format} onChange={setFormat} />
      <Select label="Part" options={options} value={part} onChange={setChosen} />
      <div className="row end">
        <Button look="primary" onPress={start}>
          Export
        </Button>
      </div>
    </Dialog>
  );
}
