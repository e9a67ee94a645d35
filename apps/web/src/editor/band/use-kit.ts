import { findLayer, findStaff, kitOf, type Drum } from '@tutti/score';
import { useWorkspace } from '../../open-score/workspace';
import { usePick } from '../../store';

/** By General MIDI key: the drums of most grooves come first, then toms from the top down, then other cymbals. */
const PAD_ORDER = [36, 38, 42, 46, 44, 51, 49, 48, 47, 45, 43, 37, 53];

const rankOf = ({ key }: Drum): number => (PAD_ORDER.includes(key) ? PAD_ORDER.indexOf(key) : PAD_ORDER.length);

/** The drums of the cursor's staff, in the order of the pad. */
export function useKit(): Drum[] {
  const { editor } = useWorkspace();
  const staff = usePick(editor, ({ score, cursor }) => findStaff(score, findLayer(score, cursor.layer)?.staves[0]));
  return kitOf(staff).toSorted((a, b) => rankOf(a) - rankOf(b));
}
