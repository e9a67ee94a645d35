import { notifyFailure } from '../ui/notices';

/** Preloads the converter while the user chooses a file. A failure is reported when the file is opened. */
export function preloadConverter(): void {
  import('./open-file').then(({ prepareToConvert }) => prepareToConvert()).catch(() => undefined);
}

export function openChosenFile(file: File | undefined, keepBreaks = false): void {
  if (file) import('./open-file').then(({ openFile }) => openFile(file, { keepBreaks })).catch(notifyFailure);
}

/** Any file may be picked: the reader knows a score by its content, whatever it is called. */
export const chooseFile = (): void => choose(false);
export const chooseFileWithBreaks = (): void => choose(true);

function choose(keepBreaks: boolean): void {
  const input = document.createElement('input');
  input.type = 'file';
  input.onchange = () => openChosenFile(input.files?.[0], keepBreaks);
  input.click();
  preloadConverter();
}
