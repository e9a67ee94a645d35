import { FILE_TYPES, type Extension } from '@tutti/formats';
import { useState, type ReactElement } from 'react';
import { useWorkspace } from '../open-score/workspace';
import { Button } from '../ui/button';
import { Dialog } from '../ui/dialog';
import type { DialogProps } from '../ui/dialog-host';
import { Select, Switch } from '../ui/fields';
import { notifyFailure } from '../ui/notices';
import { partOptions } from '../ui/part-options';
import { exportPartFiles, exportScore } from './export';

const FORMATS = Object.entries(FILE_TYPES).map(([id, { label }]) => ({ id: id as Extension, label }));

/** No part has these ids, since ids have no spaces. */
const ALL_PARTS = 'all parts';
const FILE_EACH = 'a file each';

export function ExportDialog({ onClose }: DialogProps): ReactElement {
  const { document, view } = useWorkspace();
  const [format, setFormat] = useState<Extension>('pdf');
  const [chosen, setChosen] = useState(view.state.parts?.[0] ?? ALL_PARTS);
  const parts = partOptions(document.score);
  const [twoSided, setTwoSided] = useState(true);
  const together = format === 'pdf' ? [{ id: ALL_PARTS, label: 'All parts, one after another' }] : [];
  const options = [...together, { id: FILE_EACH, label: 'All parts, a file for each' }, ...parts];
  const part = (options.find(({ id }) => id === chosen) ?? options[0])?.id;
  const start = (): void => {
    onClose();
    if (part === FILE_EACH) exportPartFiles(document.score, format).catch(notifyFailure);
    else
      exportScore(document, format, part === ALL_PARTS ? { eachPart: true, twoSided } : { part }).catch(notifyFailure);
  };
  return (
    <Dialog title="Export parts" onClose={onClose}>
      <Select label="Format" options={FORMATS} value={format} onChange={setFormat} />
      <Select label="Part" options={options} value={part} onChange={setChosen} />
      {part === ALL_PARTS && <Switch label="For printing on both sides" isSelected={twoSided} onChange={setTwoSided} />}
      <div className="row end">
        <Button look="primary" onPress={start}>
          Export
        </Button>
      </div>
    </Dialog>
  );
}
