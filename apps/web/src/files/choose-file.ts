import { notifyFailure } from '../ui/notices';

/** Preloads the converter while the user chooses a file. A failure is reported when the file is opened. */
export function preloadConverter(): void {
  import('./open-file').then(({ prepareToConvert }) => prepareToConvert()).catch(() => undefined);
}

/** One file is opened. Several are added to my scores. */
export function openChosenFiles(chosen: Iterable<File> | null, keepBreaks = false): void {
  const files = [...(chosen ?? [])];
  const [file] = files;
  if (files.length > 1) import('./add-files').then(({ addFiles }) => addFiles(files)).catch(notifyFailure);
  else if (file) import('./open-file').then(({ openFile }) => openFile(file, { keepBreaks })).catch(notifyFailure);
}

/** Any file may be picked: the reader knows a score by its content, whatever it is called. */
export const chooseFile = (): void => choose(false);
export const chooseFileWithBreaks = (): void => choose(true);

function choose(keepBreaks: boolean): void {
  const input = document.createElement('input');
  input.type = 'file';
  input.multiple = !keepBreaks;
  input.onchange = () => openChosenFiles(input.files, keepBreaks);
  input.click();
  preloadConverter();
}
