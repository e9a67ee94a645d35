import type { Score } from '@tutti/score';

export interface EditOptions {
  /** `standard` unless given. */
  readonly keymap?: 'standard' | 'gsharp';
  /** The name of the layer in which the cursor starts. Without it, the user's first layer, or else the score's. */
  readonly layer?: string;
}

/** The editor without a screen. A key or command that is refused throws, and those before it stay done. */
export interface ScoreEditor {
  /** The music as it is now, as an immutable value. */
  readonly score: Score;
  /** Presses keys as Emacs writes them, with spaces between: `c ] d [ C-b M-u`. */
  press(keys: string): void;
  /** Runs a command by its name. */
  run(command: string, args?: Readonly<Record<string, unknown>>): void;
  /** Calls back after each edit, whoever made it. Returns the function that stops it. */
  onChange(listener: () => void): () => void;
}

export interface ConnectOptions extends EditOptions {
  /** Joins as a new guest with this name. */
  readonly name?: string;
  /** Joins as this token's user. */
  readonly token?: string;
  /** How long to wait for the server, in opening and in each `saved`. 30 unless given. */
  readonly timeoutSeconds?: number;
}

export interface Merge {
  /** What was done, such as "Your 4 new notes were transposed to D." */
  readonly messages: readonly string[];
  /** The score as this program had it, if it has been offline. Absent after a race of a moment. */
  readonly before?: Score;
}

/** A score on a server. Edits go there by themselves, also after an outage, and the others' arrive in `score`. */
export interface LiveScore extends ScoreEditor {
  readonly id: string;
  /** Connects again as the same user. Absent for a viewer who gave no name. */
  readonly token: string | undefined;
  /** Resolves once the server has committed every edit so far. Rejects if it refuses one, or does not answer in time. */
  saved(): Promise<void>;
  /** Calls back when this program's unsent edits have met others', and a merge has moved or set aside some. */
  onMerge(listener: (merge: Merge) => void): () => void;
  /** Does not wait: edits that are not `saved` may be lost. */
  close(): void;
}
