import { startPostgres } from './daemons';

/** One PostgreSQL for the tests that do not stop it. Each makes a database of its own there. */
export default async function setUp() {
  const postgres = await startPostgres();
  process.env.TUTTI_TEST_POSTGRES = postgres.url;
  return () => postgres.remove();
}
