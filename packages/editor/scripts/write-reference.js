import { writeFileSync } from 'node:fs';
import { commandReference } from '../src/reference';

writeFileSync(new URL('../../../docs/commands.md', import.meta.url), commandReference());
