import type { Field } from '@tutti/editor';

/** More choices than these are searched in a list. */
const MOST_CARDS = 32;

export type PickerKind =
  Exclude<NonNullable<Field['subject']>, 'clef'> | 'keys' | 'number' | 'member' | 'cards' | 'list';

/** Which picker answers a field. Nothing for one whose syntax a user would have to know, which no menu may offer. */
export function pickerKindOf({ type, subject, range, choices, isOpen }: Field): PickerKind | undefined {
  if (subject && subject !== 'clef') return subject;
  if (type === 'keys') return 'keys';
  if (range) return 'number';
  if (choices.length === 0) return undefined;
  if (choices.some(({ id }) => id !== undefined)) return 'member';
  return choices.length > MOST_CARDS && !isOpen ? 'list' : 'cards';
}

/** The answer that a field's picker shows at first. */
export function firstAnswerOf(field: Field): string {
  if (field.initial || field.isOptional) return field.initial;
  const kind = pickerKindOf(field);
  const [first] = field.choices;
  if (kind === 'number') return String(Math.min(Math.max(1, field.range?.least ?? 1), field.range?.most ?? 1));
  if (kind === 'words' || kind === 'instrument' || kind === 'list') return '';
  return first?.id ?? first?.text ?? '';
}
