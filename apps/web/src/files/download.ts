/** Long enough for the slowest browser to have started the download. */
const URL_LIFE_MS = 60_000;

/** A title as a file name that every system accepts. */
export function fileName(title: string, extension: string): string {
  const stem = title
    .replace(/[\p{Cc}<>:"/\\|?*]+/gu, ' ')
    .replace(/\s+/g, ' ')
    .trim();
  return `${stem.slice(0, 120) || 'Untitled score'}.${extension}`;
}

export function download(bytes: Uint8Array, name: string, type = 'application/octet-stream'): void {
  const link = document.createElement('a');
  link.href = URL.createObjectURL(new Blob([bytes as Uint8Array<ArrayBuffer>], { type }));
  link.download = name;
  link.click();
  setTimeout(() => URL.revokeObjectURL(link.href), URL_LIFE_MS);
}
