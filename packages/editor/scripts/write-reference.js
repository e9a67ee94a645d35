import { writeFileSync } from 'node:fs';
import { commandReference } from '../src/table/reference';

writeFileSync(new URL('../../../docs/commands.md', import.meta.url), commandReference());
