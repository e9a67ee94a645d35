import type { ScoreDocument } from '@tutti/document';

let waiting: { readonly id: string; readonly document: ScoreDocument } | undefined;

/** Keeps a score that this page has just uploaded, so that the editor need not fetch it back. */
export function rememberJustCreated(id: string, document: ScoreDocument): void {
  waiting = { id, document };
}

export function takeJustCreated(id: string): ScoreDocument | undefined {
  const document = waiting?.id === id ? waiting.document : undefined;
  waiting = undefined;
  return document;
}
