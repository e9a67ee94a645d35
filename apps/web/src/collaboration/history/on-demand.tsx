import type { Workspace } from '../../open-score/workspace';
import { HistoryDialog } from './history-dialog';

export { takeBack } from './restore';

export const showBeforeMerging = (workspace: Workspace, time: number): void =>
  workspace.showDialog((props) => <HistoryDialog keptAt={time} {...props} />);
