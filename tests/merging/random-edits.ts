import type { ScoreDocument } from '@tutti/document';
import { Editor, pressKeys } from '@tutti/editor';
import { fraction, type IdSource } from '@tutti/score';
import type { Random } from '@tutti/score/testing';

/** Some keys of the standard keymap, pressed at one place. */
export interface Edit {
  /** By name, since a voice that is added has another id in each run. */
  readonly layer: string;
  /** From 0. */
  readonly measure: number;
  readonly eighth: number;
  readonly keys: string;
}

type Gesture = (random: Random) => string;

const some = (random: Random, most: number, key: () => string): string =>
  Array.from({ length: random.int(1, most) }, key).join(' ');
const letter = (random: Random): string => random.pick([...'abcdefg']);
const letters = (random: Random, most = 5): string => some(random, most, () => letter(random));
const value = (random: Random): string => random.pick(['3', '4', '4', '5', '5', '5 .', '6', '7']);
const range = (random: Random): string => some(random, 4, () => 'S-Right');
/** Selects the note or rest after the cursor. */
const NEXT = 'Right';

/** What writes notes, changes them or takes them away. */
export const NOTE_GESTURES: readonly Gesture[] = [
  (random) => `${value(random)} ${letters(random)}`,
  (random) => `${value(random)} ${letters(random)} ${value(random)} 0 ${letters(random, 2)}`,
  (random) => `${value(random)} ${letter(random)} ${random.pick(['t', 'M-3', letter(random).toUpperCase()])}`,
  (random) => `5 C-3 ${letter(random)} ${letter(random)} ${letter(random)}`,
  (random) => `${NEXT} ${random.pick(['Up', 'Down', 'C-Up', 'M-S-Up', '+', '-', 'j'])}`,
  (random) => `${NEXT} ${random.pick(['4', '5', '6', '.', 'q', 'w'])}`,
  (random) => `${range(random)} ${random.pick(['Delete', 'r', 'Up', 'C-c C-Right C-v', 'C-x C-Right C-v'])}`,
  (random) => `${NEXT} I ${value(random)} ${letters(random, 2)}`,
  () => `${NEXT} S-Delete`,
  (random) => `${value(random)} ${letters(random, 3)} C-z`,
];

const GESTURES: readonly Gesture[] = [
  ...NOTE_GESTURES,
  ...NOTE_GESTURES.slice(0, 2),
  (random) => `${NEXT} ${random.pick(['S', 'N', 'V', 'x', '/', 'v v'])}`,
  (random) => `${range(random)} ${random.pick(['s', '<', 'S'])}`,
  (random) => `${NEXT} C-d ${random.pick(['p', 'ff'])} RET`,
  (random) => `${NEXT} C-d mf RET M-Right M-S-${random.pick(['Left', 'Right'])}`,
  (random) => `${NEXT} k ${random.pick(['Am', 'G7', 'Eb'])} ESC`,
  (random) => `${NEXT} l ${some(random, 3, () => `${random.pick(['la', 'di', 'da'])} SPC`)} ESC`,
  (random) => random.pick(['|', '%', `${NEXT} %`, `${value(random)} \\ \\`]),
  (random) =>
    `${NEXT} k ${random.pick(['C^7', 'A7alt'])} ESC S-Left ${named(random.pick(['Add Fret Diagrams', 'Add Sticking R']))}`,
  (random) => `${range(random)} m ${random.pick(['2', 's'])}`,
  (random) => `${range(random)} s M-Right ${named(random.pick(['Nudge Up', 'Toggle Hidden', 'Move Handle end 1 2']))}`,
  () => `${NEXT} S-Right S-Right C-3`,
];

export function randomEdit(
  random: Random,
  layer: string,
  measures: readonly [number, number],
  gestures = GESTURES,
): Edit {
  return { layer, measure: random.int(...measures), eighth: 2 * random.int(0, 2), keys: random.pick(gestures)(random) };
}

const named = (line: string, ...answers: string[]): string =>
  ['M-x', ...[line, ...answers].map((each) => `${each.replaceAll(' ', ' SPC ')} RET`)].join(' ');

/** A command that changes all parts. Deleting measures is none of them, since those that were written in come back. */
export function randomScoreWideEdit(random: Random, layer: string, measures: readonly [number, number]): Edit {
  const keys = random.pick([
    named(`Transpose To Key ${random.pick(['D', 'Eb', 'A', 'F#'])}`),
    named(`Set Time Signature ${random.pick(['3/4', '2/4', '6/8', '5/4', '3/2'])}`),
    named(`Set Time Signature ${random.pick(['3/4', '7/8'])}`),
    named('Set Pickup quarter'),
    named('Insert Measures 2'),
  ]);
  return { layer, measure: random.chance(0.5) ? 0 : random.int(...measures), eighth: 0, keys };
}

/** Makes an edit in a new editor, so that it depends on nothing but the score. A key that is refused ends it. */
export function make(document: ScoreDocument, { layer, measure, eighth, keys }: Edit, newId: IdSource): void {
  const { layers, measures } = document.score;
  const editor = new Editor({ document, newId });
  const place = { layer: layers.find(({ name }) => name === layer)?.id, measure: measures[measure]?.key };
  if (editor.run('Place Cursor', { ...place, onset: fraction(eighth, 8) }).status === 'done') pressKeys(editor, keys);
  editor.destroy();
}
