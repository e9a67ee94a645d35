import { flagCount, NOTE_VALUES, type Notehead, type NoteValue } from '@tutti/score';

const FLAGGED = ['quarter', 'eighth', '16th', '32nd', '64th', '128th', '256th', '512th', '1024th'] as const;
const DOTTED = ['', 'dotted ', 'double-dotted ', 'triple-dotted ', 'quadruple-dotted '];

/** "dotted eighth". */
export const valueName = (value: NoteValue): string =>
  `${DOTTED[value.dots] ?? ''}${value.notehead === 'filled' ? FLAGGED[flagCount(value)] : value.notehead}`;

type UndottedName = Exclude<Notehead, 'filled'> | (typeof FLAGGED)[number];

/** The values without dots, from the longest, by their names. */
export const VALUES_BY_NAME = Object.fromEntries(
  NOTE_VALUES.filter(({ dots }) => dots === 0).map((value) => [valueName(value), value]),
) as Readonly<Record<UndottedName, NoteValue>>;
