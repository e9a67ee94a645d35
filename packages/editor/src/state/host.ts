import type { Fraction, Instrument, Interval, LayerId, MeasureKey, PartId, StaffId, StaffState } from '@tutti/score';

export interface PlayRequest {
  readonly measure: MeasureKey;
  readonly onset: Fraction;
  /** The last measure to play. Absent for the end of the score. */
  readonly last?: MeasureKey;
  /** The time in that measure at which to stop. Absent for its end. */
  readonly end?: Fraction;
  /** Absent for all. */
  readonly layers?: readonly LayerId[];
}

export interface Audition {
  readonly layer: LayerId;
  readonly instrument: Instrument;
  /** Sounding MIDI keys. Quarter tones fall between them. */
  readonly keys: readonly number[];
}

export const EXPORT_FORMATS = ['pdf', 'musicxml', 'mxl', 'mid', 'svg', 'tutti'] as const;

export type FileRequest =
  | { readonly action: 'new' | 'open' | 'save' | 'print' | 'close' }
  | { readonly action: 'export'; readonly format: (typeof EXPORT_FORMATS)[number] };

/** The first and the last measure of a line, a page or a multi-measure rest. */
export interface MeasureSpan {
  readonly first: MeasureKey;
  readonly last: MeasureKey;
}

export interface RightsRefusal {
  /** What the command needed and may not write: "structure", layers' ids, and "part:" with a part's id. */
  readonly scopes: readonly string[];
  readonly reason: string;
  /** Runs the command again, asking `rights` anew. */
  readonly retry: () => Outcome;
}

/** "pending" waits for more keys or for an answer in the minibuffer. "unbound" is a key that means nothing. */
export interface Outcome {
  readonly status: 'done' | 'pending' | 'refused' | 'unbound';
  /** Whether the editor took the key, so that the browser should not. */
  readonly handled: boolean;
  readonly message?: string;
  /** The keys that meant nothing. */
  readonly keys?: string;
}

/** What only the program around the editor can do. A command that needs a missing part says so. */
export interface Host {
  readonly play?: (request: PlayRequest) => void;
  readonly stop?: () => void;
  readonly isPlaying?: () => boolean;
  readonly audition?: (audition: Audition) => void;
  readonly zoom?: (change: 'in' | 'out' | 'reset') => void;
  readonly writeClipboard?: (text: string) => void;
  /** Without it, Paste takes its `text` argument or the kill ring. */
  readonly readClipboard?: () => string | undefined;
  readonly file?: (request: FileRequest) => void;
  /** Without these, lines and pages run from one forced break to the next. */
  readonly lineOf?: (measure: MeasureKey) => MeasureSpan | undefined;
  readonly pageOf?: (measure: MeasureKey) => MeasureSpan | undefined;
  /** The parts on the screen. Nothing for all. */
  readonly shownParts?: () => readonly PartId[] | undefined;
  /** The multi-measure rest on the screen that a measure is in. */
  readonly multiMeasureRestOf?: (measure: MeasureKey) => MeasureSpan | undefined;
  /** From a staff's written pitches to those on the screen, where they differ. */
  readonly shownInterval?: (state: StaffState, staff: StaffId) => Interval;
  /** Gets the answers of the help commands as lines of text, for a program that has no page to show them on. */
  readonly printHelp?: (lines: readonly string[]) => void;
  readonly refused?: (refusal: RightsRefusal) => void;
}

/** Why a scope ("structure", a layer's id, or "part:" and a part's id) may not be written, or nothing if it may. */
export type Rights = (scope: string) => string | undefined;
