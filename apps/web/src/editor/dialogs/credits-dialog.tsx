import type { Credits } from '@tutti/score';
import type { ReactElement } from 'react';
import { useWorkspace } from '../../open-score/workspace';
import { usePick } from '../../store';
import { Button } from '../../ui/button';
import { CommittingField } from '../../ui/committing-field';
import { Dialog } from '../../ui/dialog';
import type { DialogProps } from '../../ui/dialog-host';
import { Problem } from '../../ui/problem';
import { useCommands } from './use-commands';

const LABELS: Record<keyof Credits, string> = {
  title: 'Title',
  subtitle: 'Subtitle',
  composer: 'Composer',
  lyricist: 'Words by',
  arranger: 'Arranger',
  rights: 'Copyright',
};

export function CreditsDialog({ onClose }: DialogProps): ReactElement {
  const credits = usePick(useWorkspace().editor, ({ score }) => score.credits);
  const { run, problem } = useCommands();
  return (
    <Dialog title="Title and credits" size="aside" onClose={onClose}>
      {(Object.keys(LABELS) as (keyof Credits)[]).map((credit) => (
        <CommittingField
          key={credit}
          label={LABELS[credit]}
          autoFocus={credit === 'title'}
          value={credits[credit].replaceAll('\n', ' ')}
          onCommit={(text) => run('Set Credit', { credit, text })}
        />
      ))}
      <Problem message={problem} />
      <Button look="primary" onPress={onClose}>
        Done
      </Button>
    </Dialog>
  );
}
