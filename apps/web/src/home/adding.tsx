import { FolderOpen, ListPlus, Plus } from 'lucide-react';
import { useEffect, type ReactElement } from 'react';
import { chooseFile } from '../files/choose-file';
import { destination, type Destination } from '../files/destination';
import { NewScoreDialog } from '../files/new-score-dialog';
import { Button } from '../ui/button';
import { showDialog } from '../ui/dialog-host';
import { changing, useLibrary } from './library';
import type { ListedScore } from './my-scores';
import { pickScores } from './score-picker';

interface Props extends Destination {
  /** My scores that could be added. */
  readonly candidates: readonly ListedScore[];
}

/** The ways into a group or a folder. While they show, new scores and dropped files go there too. */
export function AddingButtons({ name, add, candidates }: Props): ReactElement {
  const mayCreate = useLibrary().home?.mayCreateScores;
  useEffect(() => {
    destination.set({ name, add });
    return () => destination.set(undefined);
  }, [name, add]);
  async function onPicked(ids: readonly string[]): Promise<void> {
    for (const id of ids) await add(id);
  }
  const whyNone = 'You have no other scores that can be added here.';
  return (
    <div className="row wrap">
      <Button onPress={changing(() => pickScores({ title: `Add to ${name}`, scores: candidates, whyNone, onPicked }))}>
        <ListPlus />
        Add my scores
      </Button>
      {mayCreate && (
        <>
          <Button onPress={chooseFile}>
            <FolderOpen />
            Add files
          </Button>
          <Button onPress={() => void showDialog((props) => <NewScoreDialog {...props} />)}>
            <Plus />
            New score
          </Button>
        </>
      )}
    </div>
  );
}
