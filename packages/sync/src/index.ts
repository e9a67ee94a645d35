export { Api } from './http/api';
export * from './http/resources';
export { ApiError, type ServerAddress } from './http/transport';
export * from './live/state';
export * from './protocol';
export * from './rights';
