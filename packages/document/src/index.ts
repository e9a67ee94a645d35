export type { HistoryStep } from './history';
export { LONGEST_TEXT } from './schema/codec';
export { FORMAT_VERSION, formatVersionOf, isLayerName, STRUCTURE } from './schema/roots';
export { ScoreDocument, type CommitOptions } from './score-document';
export { isTuttiFile, readTutti, TuttiFileError, writeTutti } from './tutti-file';
