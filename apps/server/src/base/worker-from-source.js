// A worker thread does not inherit the loader that lets tests and `npm run dev` run TypeScript.
import { register } from 'tsx/esm/api';

register();
await import(process.argv.at(-1));
