export * from './random';
export * from './random-edit';
