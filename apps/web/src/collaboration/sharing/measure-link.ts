import type { EditorState } from '@tutti/editor';
import { findMeasure, measureIndex, measureNumbers } from '@tutti/score';
import type { Workspace } from '../../open-score/workspace';

/** The cursor's measure, and the end of an address that points there. The key outlasts measures that go in before it. */
export function measureAt({ score, caret }: EditorState): { number: number; hash: string } {
  const number = measureNumbers(score.measures)[measureIndex(score, caret.measure)] ?? 1;
  return { number, hash: `#m=${number}&k=${caret.measure}` };
}

/** Puts the cursor where the page's address points, now and whenever that changes. Returns the function that stops it. */
export function followLinkedMeasure({ editor }: Workspace): () => void {
  function go(): void {
    const fields = new URLSearchParams(location.hash.slice(1));
    const [number, key] = [fields.get('m'), fields.get('k')];
    if (key && findMeasure(editor.state.score, key)) editor.run('Place Cursor', { measure: key });
    else if (number) editor.run(`Go To Measure ${Number(number)}`);
  }
  go();
  addEventListener('hashchange', go);
  return () => removeEventListener('hashchange', go);
}
