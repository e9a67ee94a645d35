export * from './common/file-types';
export { FormatError } from './common/format-error';
export { LIMITS } from './common/limits';
export { findPart } from './common/find-part';
export { FINEST_VALUES, type MidiChoices } from './common/reader';
export * from './read';
export { describeWarning, type Warning } from './common/warnings';
export { writeScore, type WriteOptions } from './write';
export { writePartFiles, zipPartFiles } from './part-files';
