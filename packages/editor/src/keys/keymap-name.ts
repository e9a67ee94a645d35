export const KEYMAP_NAMES = ['standard', 'gsharp'] as const;
export type KeymapName = (typeof KEYMAP_NAMES)[number];
