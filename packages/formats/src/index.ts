export * from './file-types';
export { FormatError } from './format-error';
export { LIMITS } from './limits';
export { findPart } from './part';
export * from './read';
export { describeWarning, type Warning } from './warnings';
export * from './write';
