import { reasonAgainst, Refusal, refuse } from '@tutti/edits';
import type { LayerId, StaffId } from '@tutti/score';
import { tableOf, type HostCommand } from './commands/all';
import type { ArgumentsOf } from './commands/names';
import { TYPING_KEYS } from './keymaps/common';
import { COUNT_BEGUN, NOTHING_PENDING, readKey, showPending, type Pending } from './keymaps/key-reader';
import { bindingsOf, keymapOf } from './keymaps/keymap';
import { keyNameOf, keyNamesOf, type KeyEvent, type Platform } from './keys/key-event';
import { canonicalKey, textOfKey } from './keys/key-name';
import type { KeymapName } from './keys/keymap-name';
import { formOf, type Form } from './minibuffer/form';
import { answerOf, ask, editAnswer, withText, type Question } from './minibuffer/minibuffer';
import { Forbidden, Session, type SessionOptions } from './session';
import { showState, type EditorState } from './snapshot';
import { startOfScore } from './state/cursor';
import type { CommandTable, Draft, Invocation, Request } from './state/draft';
import { FIRST_INPUT } from './state/edit-state';
import type { Outcome } from './state/host';
import { readPreferences, type Preferences } from './state/preferences';
import { stringCursorOf } from './state/tablature';
import { invoke, missingArgument, withCount } from './table/invoke';

export interface EditorOptions extends SessionOptions {
  /** Overrides the choice in `preferences`. */
  readonly keymap?: KeymapName;
  /** The id of the layer in which the cursor starts; the score's first if absent. */
  readonly layer?: LayerId;
  /** Whatever `onPreferences` last gave. */
  readonly preferences?: unknown;
  readonly onPreferences?: (preferences: Preferences) => void;
}

type Args = Readonly<Record<string, unknown>>;

const PENDING: Outcome = { status: 'pending', handled: true };
const IGNORED: Outcome = { status: 'unbound', handled: false };
const CANCEL_KEYS = ['C-g', 'ESC'];

type ArgsFor<Known, Line> = string extends Known ? Args : ArgumentsOf<Line>;

/**
 * Turns keys, clicks and answers into commands, and commands into edits of a document. An `Editor<CommandLine>` lets the
 * compiler check names and arguments; a plain `Editor` takes any text, as scripts need.
 */
export class Editor<Known extends string = string> {
  readonly #options: EditorOptions;
  readonly #session: Session;
  readonly #listeners = new Set<() => void>();
  readonly #stopListening: () => void;
  #hostCommands: readonly HostCommand[] = [];
  #table: { readonly table: CommandTable; readonly macros: Preferences['macros'] } | undefined;
  #pending: Pending = NOTHING_PENDING;
  #question: Question | undefined;
  #message: EditorState['message'];
  #snapshot: EditorState | undefined;
  #busy = false;

  constructor(options: EditorOptions) {
    const stored = readPreferences(options.preferences);
    this.#options = options;
    this.#session = new Session(options, {
      cursor: startOfScore(options.document.score, options.layer),
      input: FIRST_INPUT,
      killRing: [],
      preferences: { ...stored, keymap: options.keymap ?? stored.keymap },
    });
    this.#stopListening = options.document.onChange(() => this.#changed());
  }

  /** The same object until something changes. */
  get state(): EditorState {
    const { document } = this.#options;
    return (this.#snapshot ??= {
      ...showState(this.#session.state, document.score),
      minibuffer: this.#question?.shown,
      pendingKeys: showPending(this.#pending),
      message: this.#session.interruption ? { text: this.#session.interruption, isError: true } : this.#message,
      canUndo: document.nextUndo !== undefined,
      canRedo: document.nextRedo !== undefined,
    });
  }

  /** Returns the function that stops it. */
  readonly subscribe = (listener: () => void): (() => void) => {
    this.#listeners.add(listener);
    return () => this.#listeners.delete(listener);
  };

  /** The built-in commands, the host's and the user's named macros. */
  get table(): CommandTable {
    const { macros } = this.#session.state.preferences;
    if (this.#table?.macros !== macros) this.#table = { table: tableOf(this.#hostCommands, macros), macros };
    return this.#table.table;
  }

  /** Adds a command of the host's own, or replaces the one of that name. Returns the function that takes it away. */
  register(command: HostCommand): () => void {
    const replace = (commands: readonly HostCommand[]): void => {
      this.#hostCommands = commands;
      this.#table = undefined;
    };
    replace([...this.#hostCommands, command]);
    return () => replace(this.#hostCommands.filter((other) => other !== command));
  }

  /** One key as Emacs writes it: "c", "C-x", "M-<", "SPC", "Left". */
  press(written: string): Outcome {
    const key = canonicalKey(written);
    return this.#respond(() => {
      if (key === undefined) return { ...IGNORED, message: `"${written}" is not a key.` };
      return this.#question ? this.#answerKey(this.#question, key) : this.#commandKey(key);
    });
  }

  /** A browser's key event. Where a layout lets a key mean two things, it means the one that is bound. */
  pressEvent(event: KeyEvent, platform?: Platform): Outcome {
    const typed = keyNameOf(event, platform);
    if (typed === undefined) return IGNORED;
    const { typing, preferences } = this.#session.state;
    if (typing || this.#question) return this.press(typed);
    const isBound = (key: string): boolean => {
      const reading = readKey(this.#pending, key, keymapOf(preferences, this.#isOnTablature), this.table);
      return 'pending' in reading || reading.invocation !== undefined;
    };
    return this.press(keyNamesOf(event, platform).find(isBound) ?? typed);
  }

  /** Runs a command, and asks in the minibuffer for the arguments that are missing. `name` may be a whole command line. */
  run<Line extends Known>(name: Line, args?: ArgsFor<Known, Line>): Outcome {
    return this.#respond(() => this.#start(this.#invocation(name, args)));
  }

  /** Why a command cannot apply now, or nothing if it can. Rights are not asked: a refusal may become a suggestion. */
  whyNot<Line extends Known>(name: Line, args?: ArgsFor<Known, Line>): string | undefined {
    return reasonAgainst(() => {
      const invocation = this.#invocation(name, args);
      if (missingArgument(invocation)) invocation.command.needs?.(this.#draft());
      else this.#session.checkHistory(invoke(this.#draft(), invocation).request);
    });
  }

  applies<Line extends Known>(name: Line, args?: ArgsFor<Known, Line>): boolean {
    return this.whyNot(name, args) === undefined;
  }

  /** The keys that run a command with just these arguments, the preferred first. Show them with `showKeys`. */
  keysOf<Line extends Known>(name: Line, args?: ArgsFor<Known, Line>): string[] {
    const line = this.table.parse(name);
    const wanted = Object.entries({ ...line?.args, ...args });
    return bindingsOf(line?.command.name ?? name, this.#session.state.preferences, this.table, this.#isOnTablature)
      .filter((binding) => wanted.every(([argument, value]) => binding.args[argument] === String(value)))
      .filter((binding) => Object.keys(binding.args).length === wanted.length)
      .map(({ keys }) => keys);
  }

  /** Closes the minibuffer, and gives what its command still asks for as a form. Nothing if nothing is asked. */
  takeForm(): Form | undefined {
    const invocation = this.#question?.invocation;
    if (!invocation) return undefined;
    this.#question = undefined;
    this.#changed();
    const start = (answered: Invocation): Outcome => this.#respond(() => this.#start(answered));
    return formOf(invocation, () => this.#draft(), start);
  }

  /** Sets the minibuffer's text, for a page that shows it in a text field. */
  setAnswer(text: string): Outcome {
    return this.#respond(() => this.#keepAsking(this.#question && withText(this.#question, text)));
  }

  /** Answers the minibuffer's question: with a choice that was clicked, or else as Enter does. */
  answer(text?: string): Outcome {
    return this.#respond(() => {
      const question = this.#question ?? refuse('Nothing is being asked.');
      return this.#accept(question, text ?? answerOf(question, this.#draft()));
    });
  }

  /** Answers a question for a staff or a layer with the one that was clicked. It is not handled if none is asked. */
  answerWithClick(clicked: { readonly staff?: StaffId; readonly layer?: LayerId }): Outcome {
    const { staves, layers } = this.#options.document.score;
    const type = this.#question?.argument.type;
    const layer = layers.find(({ id, staves }) => (clicked.layer ? id === clicked.layer : staves[0] === clicked.staff));
    const staff = staves.find(({ id }) => id === (clicked.staff ?? layer?.staves[0]));
    const name = type === 'staff' ? staff?.name : type === 'layer' ? layer?.name : undefined;
    if (name === undefined) return IGNORED;
    return this.answer(name);
  }

  destroy(): void {
    this.#stopListening();
    this.#listeners.clear();
  }

  get #isOnTablature(): boolean {
    const { cursor, string } = this.#session.state;
    return stringCursorOf({ score: this.#options.document.score, cursor, string }) !== undefined;
  }

  #draft(): Draft {
    return this.#session.draft(this.table);
  }

  #invocation(name: string, args: object | undefined): Invocation {
    const line = this.table.parse(name) ?? refuse(`There is no command "${name}".`);
    return { ...line, args: { ...line.args, ...args } };
  }

  #changed(): void {
    this.#snapshot = undefined;
    if (!this.#busy) for (const listener of this.#listeners) listener();
  }

  /** Makes a refusal a message, and tells the listeners once. */
  #respond(act: () => Outcome): Outcome {
    const wasBusy = this.#busy;
    this.#busy = true;
    try {
      return this.#report(act());
    } catch (error) {
      if (error instanceof Refusal) return this.#report({ status: 'refused', handled: true, message: error.message });
      throw error;
    } finally {
      this.#busy = wasBusy;
      this.#changed();
    }
  }

  #report(outcome: Outcome): Outcome {
    const { message: text, status, keys } = outcome;
    this.#message = text === undefined ? undefined : { text, isError: status !== 'done', ...(keys && { keys }) };
    return outcome;
  }

  #commandKey(key: string): Outcome {
    const { typing, preferences } = this.#session.state;
    const [pending, typed] = [this.#pending, textOfKey(key)];
    const isFirst = pending === NOTHING_PENDING;
    if (typing && isFirst) {
      const steering = TYPING_KEYS[typing.kind][key];
      if (steering) return this.#start(this.#invocation(steering, {}));
      if (typed) return this.#start(this.#invocation('Type Text', { text: typed }));
    }
    if (!isFirst && !pending.describing && CANCEL_KEYS.includes(key)) return this.#quit();
    const reading = readKey(pending, key, keymapOf(preferences, this.#isOnTablature), this.table);
    this.#pending = 'pending' in reading ? reading.pending : NOTHING_PENDING;
    if ('pending' in reading) return PENDING;
    const { keys, invocation } = reading;
    if (pending.describing) return this.#start(this.#invocation('Describe Key', { keys }));
    return invocation
      ? this.#start(invocation)
      : { status: 'unbound', handled: !isFirst, message: `${keys} is not bound.`, keys };
  }

  #answerKey(question: Question, key: string): Outcome {
    if (key === 'RET') return this.#accept(question, answerOf(question, this.#draft()));
    if (CANCEL_KEYS.includes(key)) return this.#quit();
    const edited = editAnswer(question, key);
    return edited ? this.#keepAsking(edited) : { ...IGNORED, message: `${key} does nothing in the minibuffer.` };
  }

  #keepAsking(question: Question | undefined): Outcome {
    this.#question = question;
    return question ? PENDING : IGNORED;
  }

  #quit(): Outcome {
    this.#question = undefined;
    this.#pending = NOTHING_PENDING;
    return { status: 'done', handled: true, message: 'Cancelled.' };
  }

  /** A wrong answer leaves the question open. */
  #accept(question: Question, answer: string): Outcome {
    const { invocation, name, argument, shown } = question;
    const error = reasonAgainst(() => argument.read(answer, this.#draft()));
    if (error === undefined) return this.#start({ ...invocation, args: { ...invocation.args, [name]: answer } });
    this.#question = { ...question, shown: { ...shown, error } };
    return refuse(error);
  }

  #start(given: Invocation): Outcome {
    this.#quit();
    const invocation = withCount(given);
    const name = missingArgument(invocation);
    const argument = name === undefined ? undefined : invocation.command.args[name];
    if (name === undefined || !argument) return this.#perform(invocation);
    if (argument.type === 'data') refuse(`${invocation.command.name} is for the mouse and for programs.`);
    invocation.command.needs?.(this.#draft());
    return this.#keepAsking(ask(invocation, name, argument, this.#draft()));
  }

  #perform(invocation: Invocation): Outcome {
    const before = this.#session.state.preferences;
    try {
      const { effects, preferences, request, message } = this.#session.perform(invocation, this.table);
      this.#snapshot = undefined;
      if (preferences !== before) this.#options.onPreferences?.(preferences);
      for (const effect of effects) effect();
      return this.#follow(request, invocation.count) ?? { status: 'done', handled: true, message };
    } catch (error) {
      if (error instanceof Forbidden) {
        const retry = (): Outcome => this.#respond(() => this.#start(invocation));
        this.#options.host?.refused?.({ scopes: error.scopes, reason: error.message, retry });
      }
      throw error;
    }
  }

  #follow(request: Request | undefined, count: number | undefined): Outcome | undefined {
    if (typeof request === 'object') return this.#start({ ...request, count });
    if (request !== 'numeric-argument' && request !== 'describe-key') return undefined;
    this.#pending = request === 'describe-key' ? { prefix: [], describing: true } : COUNT_BEGUN;
    return PENDING;
  }
}
