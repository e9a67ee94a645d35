import { contextAt } from '@tutti/edits';
import { isJumpTarget, NAVIGATIONS, withItem, ZERO, type Fraction, type MeasureMark } from '@tutti/score';
import { measuresOf, selectedRange } from '../../state/current';
import type { Draft } from '../../state/draft';
import { resolveItem } from '../../state/item';
import { setAttributes } from '../common/edit-elements';

/** The onset of what is selected, or else the start of the measure. */
export function measureMarkOnset(draft: Draft): Fraction {
  const found = draft.item && resolveItem(draft.score, draft.item);
  if (found?.kind === 'measure-mark') return found.mark.onset;
  if (found && 'at' in found) return found.at.onset;
  const from = selectedRange(draft)?.from;
  return from?.measureIndex === measuresOf(draft)[0] ? from.onset : ZERO;
}

export function putMeasureMark(
  draft: Draft,
  index: number,
  mark: MeasureMark,
  replaces: (other: MeasureMark) => boolean,
): Draft {
  const { marks } = contextAt(draft.score, index).measure;
  return setAttributes(draft, index, {
    marks: withItem(
      marks.filter((other) => !replaces(other)),
      mark,
    ),
  });
}

/** The letter or number after that of the last rehearsal mark before the cursor. */
export function nextRehearsalText(draft: Draft): string {
  const earlier = draft.score.measures.slice(0, measuresOf(draft)[0]).flatMap(({ marks }) => marks);
  const last = earlier.findLast((mark) => mark.kind === 'rehearsal')?.text ?? '';
  if (/^\d+$/.test(last)) return String(Number(last) + 1);
  return /^[A-Ya-y]$/.test(last) ? String.fromCharCode(last.charCodeAt(0) + 1) : 'A';
}

export function toggleNavigation(draft: Draft, name: (typeof NAVIGATIONS)[number], words: string | undefined): Draft {
  const opens = isJumpTarget({ name });
  const index = measuresOf(draft)[opens ? 0 : 1];
  const { measure, length } = contextAt(draft.score, index);
  const isSame = (mark: MeasureMark): boolean => mark.kind === 'navigation' && mark.name === name;
  if (measure.marks.some((mark) => isSame(mark) && (!words || mark.text === words))) {
    return setAttributes(draft, index, { marks: measure.marks.filter((mark) => !isSame(mark)) });
  }
  return putMeasureMark(
    draft,
    index,
    { id: name, kind: 'navigation', name, text: words || undefined, onset: opens ? ZERO : length },
    isSame,
  );
}
