export { Api } from './http/api';
export * from './http/resources';
export { ApiError, type ServerAddress } from './http/transport';
export { isFromServer } from './live/channel';
export { ScoreConnection, type ConnectionOptions } from './live/connection';
export * from './live/state';
export * from './protocol';
export * from './rights';
