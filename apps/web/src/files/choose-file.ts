import { notifyFailure } from '../ui/notices';

/** Loads what opens a file, in the moments before there is one. If that fails, opening says so. */
export function expectFile(): void {
  import('./open-file').then(({ prepareToConvert }) => prepareToConvert()).catch(() => undefined);
}

export function openChosenFile(file: File | undefined): void {
  if (file) import('./open-file').then(({ openFile }) => openFile(file)).catch(notifyFailure);
}

/** Any file may be picked: the reader knows a score by its content, whatever it is called. */
export function chooseFile(): void {
  const input = document.createElement('input');
  input.type = 'file';
  input.onchange = () => openChosenFile(input.files?.[0]);
  input.click();
  expectFile();
}
