export * from './random';
export * from './random-chart';
export * from './random-edit';
export * from './random-guitar';
export * from './random-polish';

/** The templates that are quick enough for a property test. */
export const SMALL_TEMPLATES = ['solo', 'piano', 'satb', 'string-quartet'] as const;
