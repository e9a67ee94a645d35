import type { Score } from '@tutti/score';
import { ScoreCanvas } from '../canvas/score-canvas';
import type { ViewSettings } from '../canvas/view-settings';
import { Store } from '../store';
import './preview.css';

/** The preview goes after this even if no editor has drawn, so that it hides no error. */
const LONGEST_WAIT_MS = 2000;

export interface Preview {
  readonly showProgress: (done: number) => void;
  /** The file is read, and it is too late to cancel. */
  showSaving(): void;
  /** Gives the keyboard back at once, and goes when the editor behind it has drawn, so that the music never blinks. */
  yieldToEditor(): Promise<void>;
  remove(): void;
}

/** Covers the page with the first measures of a long score, to look at while the whole of it is read and stored. */
export function showPreview(opening: Score, fileName: string, onCancel: () => void): Preview {
  const root = document.getElementById('root') as HTMLElement;
  const cover = Object.assign(document.createElement('div'), { className: 'preview' });
  const status = Object.assign(document.createElement('p'), { className: 'quiet clip', role: 'status' });
  const pane = Object.assign(document.createElement('div'), { className: 'score-pane', role: 'img' });
  const header = Object.assign(document.createElement('header'), { className: 'row' });
  const progress = document.createElement('progress');
  const cancel = Object.assign(document.createElement('button'), { className: 'button', textContent: 'Cancel' });
  progress.ariaLabel = status.textContent = `Opening ${fileName}`;
  cancel.onclick = onCancel;
  header.append(status, progress, cancel);
  pane.ariaLabel = 'The first page';
  cover.append(header, pane);
  document.body.append(cover);
  root.inert = true;
  const canvas = new ScoreCanvas(pane, new Store<ViewSettings>({}));
  canvas.show(() => opening);
  canvas.drawn.subscribe(() => (pane.ariaBusy = 'false'));
  return {
    showProgress: (done) => void (progress.value = done),
    showSaving() {
      status.textContent = `Saving ${fileName} as a new score…`;
      progress.remove();
      cancel.remove();
    },
    async yieldToEditor() {
      root.inert = false;
      const limit = performance.now() + LONGEST_WAIT_MS;
      do await new Promise((resolve) => setTimeout(resolve));
      while (!root.querySelector('.score-pane[aria-busy=false]') && performance.now() < limit);
    },
    remove() {
      root.inert = false;
      canvas.destroy();
      cover.remove();
    },
  };
}
