export interface FileType {
  readonly mediaType: string;
  /** For a menu. */
  readonly label: string;
}

/** What `writeScore` makes, by extension. */
export const FILE_TYPES = {
  pdf: { mediaType: 'application/pdf', label: 'PDF' },
  musicxml: { mediaType: 'application/vnd.recordare.musicxml+xml', label: 'MusicXML' },
  mxl: { mediaType: 'application/vnd.recordare.musicxml', label: 'Compressed MusicXML' },
  mid: { mediaType: 'audio/midi', label: 'MIDI' },
  svg: { mediaType: 'image/svg+xml', label: 'SVG' },
} as const satisfies Record<string, FileType>;

export type Extension = keyof typeof FILE_TYPES;

export const isExtension = (text: string): text is Extension => Object.hasOwn(FILE_TYPES, text);
