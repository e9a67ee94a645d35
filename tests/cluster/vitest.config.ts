import { join } from 'node:path';
import { defineConfig } from 'vitest/config';

// Besides the cluster's own tests, those that lean on the database run again, on PostgreSQL.
const ON_BOTH_DATABASES =
  '{accounts,copies,editing,groups,identity,news,quotas,rehearsal,review,rights-of-documents,scores,sharing,storage}';

export default defineConfig({
  test: {
    root: join(import.meta.dirname, '../..'),
    include: ['tests/cluster/*.test.ts', `tests/server/${ON_BOTH_DATABASES}.test.ts`],
    globalSetup: 'tests/cluster/shared-postgres.ts',
    maxWorkers: '100%',
    isolate: false,
    // Only a hang reaches it: twenty restarts take minutes on a busy machine.
    testTimeout: 900_000,
    hookTimeout: 120_000,
  },
});
