export { optionsFrom, type ServerOptions } from './config';
export { startServer, type RunningServer } from './server';
export { backUp, restore } from './storage/backup';
