export { optionsFrom, type ServerOptions } from './base/config';
export { startServer, type RunningServer } from './server';
export { backUp, restore } from './storage/backup';
export { makeResetLink } from './access/reset-link';
