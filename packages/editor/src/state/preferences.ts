import { canonicalKeys } from '../keys/key-name';
import { KEYMAP_NAMES, type KeymapName } from '../keys/keymap-name';

export interface MacroStep {
  readonly command: string;
  readonly args?: Readonly<Record<string, unknown>>;
  readonly count?: number;
}

/** Plain JSON, for the host to store. */
export interface Preferences {
  readonly keymap: KeymapName;
  /** The user's own bindings, from keys to a command line. An empty one takes the keys' meaning away. */
  readonly bindings: Readonly<Record<KeymapName, Readonly<Record<string, string>>>>;
  readonly macros: Readonly<Record<string, readonly MacroStep[]>>;
}

const fieldsOf = (value: unknown): Readonly<Record<string, unknown>> => (isRecord(value) ? value : {});

const isStep = (step: unknown): step is MacroStep =>
  isRecord(step) &&
  typeof step.command === 'string' &&
  (step.args === undefined || isRecord(step.args)) &&
  (step.count === undefined || Number.isInteger(step.count));

function readBindings(stored: unknown): Record<string, string> {
  const entries = Object.entries(fieldsOf(stored)).flatMap(([written, line]) => {
    const keys = canonicalKeys(written);
    return keys && typeof line === 'string' ? [[keys, line] as const] : [];
  });
  return Object.fromEntries(entries);
}

/** Preferences from whatever was stored. What is damaged is left out, and the rest is kept. */
export function readPreferences(stored: unknown): Preferences {
  const { keymap, bindings, macros } = fieldsOf(stored);
  const { standard, gsharp } = fieldsOf(bindings);
  const named = Object.entries(fieldsOf(macros)).flatMap(([name, steps]) =>
    name.trim() && Array.isArray(steps) && steps.every(isStep) ? [[name, steps] as const] : [],
  );
  return {
    keymap: KEYMAP_NAMES.find((name) => name === keymap) ?? 'standard',
    bindings: { standard: readBindings(standard), gsharp: readBindings(gsharp) },
    macros: Object.fromEntries(named),
  };
}

export const isRecord = (value: unknown): value is Readonly<Record<string, unknown>> =>
  typeof value === 'object' && value !== null && !Array.isArray(value);
