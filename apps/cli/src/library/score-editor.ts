import type { ScoreDocument } from '@tutti/document';
import { Editor, KEYMAP_NAMES, runKeys, type Host, type Outcome, type Rights } from '@tutti/editor';
import { partOfLayer, type Layer, type Score } from '@tutti/score';
import { choice } from './choice';
import type { EditOptions, ScoreEditor } from './types';

function layerNamed(score: Score, wanted: string): Layer {
  const fits = (name: string | undefined): boolean => name?.toLowerCase() === wanted.toLowerCase();
  const layer =
    score.layers.find(({ name }) => name === wanted) ??
    score.layers.find(({ id, name }) => fits(name) || id === wanted) ??
    score.layers.find((each) => fits(partOfLayer(score, each)?.name));
  if (layer) return layer;
  throw new Error(
    `The score has no layer "${wanted}". Its layers are ${score.layers.map(({ name }) => `"${name}"`).join(', ')}.`,
  );
}

function throwIfRefused({ status, message }: Outcome): void {
  if (status === 'refused' || status === 'unbound') throw new Error(message ?? 'The command was refused.');
}

/** The real editor, where a refusal is an exception. */
export class HeadlessEditor implements ScoreEditor {
  readonly #editor: Editor;

  constructor(
    readonly document: ScoreDocument,
    { keymap = 'standard', layer }: EditOptions,
    { rights, host }: { readonly rights?: Rights; readonly host?: Host } = {},
  ) {
    const start = layer === undefined ? undefined : layerNamed(document.score, layer).id;
    this.#editor = new Editor({ document, keymap: choice('keymap', keymap, KEYMAP_NAMES), rights, host, layer: start });
  }

  get score(): Score {
    return this.document.score;
  }

  press(keys: string): void {
    throwIfRefused(runKeys(this.#editor, keys));
  }

  run(command: string, args?: Readonly<Record<string, unknown>>): void {
    throwIfRefused(this.#editor.run(command, args));
    const { minibuffer } = this.#editor.state;
    if (!minibuffer) return;
    this.#editor.press('C-g');
    throw new Error(`${minibuffer.command} needs an argument: ${minibuffer.prompt}`);
  }

  onChange(listener: () => void): () => void {
    return this.document.onChange(listener);
  }
}
