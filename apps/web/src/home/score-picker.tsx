import { useState, type ReactElement } from 'react';
import { showDialog, type DialogProps } from '../ui/dialog-host';
import { FormDialog } from '../ui/form-dialog';
import { searchScores } from './find-scores';
import type { ListedScore } from './my-scores';
import { titleOf } from './score-title';
import { describeScore, SearchField, useFirstRows } from './score-list';

interface Question {
  readonly title: string;
  readonly scores: readonly ListedScore[];
  /** What to say if there is none to pick from. */
  readonly whyNone: string;
  /** Gets the ids in the order in which they were ticked. */
  readonly onPicked: (ids: readonly string[]) => Promise<unknown>;
}

function ScorePicker({ title, scores, whyNone, onPicked, onClose }: Question & DialogProps): ReactElement {
  const [query, setQuery] = useState('');
  const [picked, setPicked] = useState<readonly string[]>([]);
  const [shown, more] = useFirstRows(searchScores(scores, query));
  const toggle = (id: string): void =>
    setPicked(picked.includes(id) ? picked.filter((each) => each !== id) : [...picked, id]);
  return (
    <FormDialog
      title={title}
      action={picked.length > 1 ? `Add ${picked.length}` : 'Add'}
      onSubmit={() => onPicked(picked)}
      onClose={onClose}
    >
      {scores.length > 0 ? <SearchField value={query} onChange={setQuery} /> : <p className="quiet">{whyNone}</p>}
      <div className="score-picker">
        {shown.map((score) => (
          <label key={score.id} className="row">
            <input type="checkbox" checked={picked.includes(score.id)} onChange={() => toggle(score.id)} />
            <span className="grow clip">
              {titleOf(score)}
              <small className="quiet clip">{describeScore(score)}</small>
            </span>
          </label>
        ))}
        {more}
      </div>
    </FormDialog>
  );
}

export const pickScores = (question: Question): Promise<void> =>
  showDialog((props) => <ScorePicker {...question} {...props} />);
