import type { Shift } from './adjustment';

// prettier-ignore
export const TEXT_ROLES = [
  'title', 'subtitle', 'credit', 'movement', 'part-name', 'measure-number', 'tempo', 'rehearsal', 'lyrics', 'chord',
  'expression', 'staff-text', 'fingering', 'page-text',
] as const;
export type TextRole = (typeof TEXT_ROLES)[number];

/** How one role of text differs from its usual look. */
export interface TextStyle {
  readonly id: TextRole;
  /** Times the usual size. */
  readonly scale?: number;
  /** Absent for the role's usual face. */
  readonly face?: TextFace;
}

/** The least and the most that a `scale` can be. */
export const TEXT_SCALES = [0.25, 4] as const;

export const TEXT_FACES = ['regular', 'bold', 'italic', 'bold-italic'] as const;
export type TextFace = (typeof TEXT_FACES)[number];

export const PAGE_TEXT_PLACES = ['above-title', 'under-title', 'foot', 'end'] as const;
export const TEXT_ALIGNMENTS = ['left', 'centre', 'right'] as const;

/** Words that belong to the page and to no measure: a dedication, further verses, a note. They may have several lines. */
export interface PageText {
  readonly id: string;
  readonly text: string;
  /** The foot is that of the first page, and the end is after the last system. */
  readonly place: (typeof PAGE_TEXT_PLACES)[number];
  readonly align?: (typeof TEXT_ALIGNMENTS)[number];
  readonly face?: TextFace;
  readonly shift?: Shift;
}

/** Where it says none, a note at the foot starts at the left, and other texts are centred. */
export const alignmentOf = ({ align, place }: PageText): (typeof TEXT_ALIGNMENTS)[number] =>
  align ?? (place === 'foot' ? 'left' : 'centre');
