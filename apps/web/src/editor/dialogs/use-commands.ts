import type { CommandLine, ArgumentsOf } from '@tutti/editor';
import { useState } from 'react';
import { useWorkspace } from '../../open-score/workspace';

export interface Commands {
  readonly run: <Line extends CommandLine>(command: Line, args?: ArgumentsOf<Line>) => void;
  /** Why the last one was refused. */
  readonly problem: string | undefined;
}

/** Runs commands from a dialog, which hides the status line and so has to show a refusal itself. */
export function useCommands(): Commands {
  const { editor } = useWorkspace();
  const [problem, setProblem] = useState<string>();
  const run: Commands['run'] = (command, args) => {
    const { status, message } = editor.run(command, args);
    setProblem(status === 'refused' ? message : undefined);
  };
  return { run, problem };
}
