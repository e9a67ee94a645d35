export type { HostCommand } from './commands/all';
export { movableOf } from './commands/common/movable';
export type { ArgumentsOf, CommandLine, CommandName, HostCommands } from './commands/names';
export { PAPERS_MM } from './commands/structure/page';
export { stringsFor } from './commands/common/chord-diagrams';
export { describeElement, describePlace, noteName } from './describe';
export { Editor, type EditorOptions } from './editor';
export { TYPING_KEYS } from './keymaps/common';
export { belongsToInputMethod, keyNameOf, showKeys, type KeyEvent, type Platform } from './keys/key-event';
export { KEYMAP_NAMES, type KeymapName } from './keys/keymap-name';
export type { Answers, Field, Form } from './minibuffer/form';
export { search } from './minibuffer/search';
export type { Minibuffer } from './minibuffer/minibuffer';
export { pressKeys, runKeys } from './script';
export type { EditorState } from './snapshot';
export { resolveCursor, type Cursor, type CursorPlace } from './state/cursor';
export type { Argument, Category, Choice, Command, CommandTable } from './state/draft';
export { FILTER_KINDS, type FilterKind } from './state/filter';
export type { Help, InputState, Typing } from './state/edit-state';
export type {
  Audition,
  FileRequest,
  Host,
  MeasureSpan,
  Outcome,
  PlayRequest,
  Rights,
  RightsRefusal,
} from './state/host';
export { layersOfParts } from './state/in-view';
export { resolveItem, type FoundItem, type Item } from './state/item';
export { readPreferences, type Preferences } from './state/preferences';
export { resolveRange, selectedIds, selectionId, type Range, type Selection } from './state/selection';
export type { NoArguments } from './table/command';
export { CLEFS_BY_NAME, KEY_NAMES, keyName, METER_NAMES, parseKey, parseLength, parseMeter } from './text/signatures';
export { parseTempo, tempoText } from './text/tempo';
export { valueName } from './text/values';
