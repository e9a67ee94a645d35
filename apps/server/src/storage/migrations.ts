import { Migrator, sql, type Kysely, type Migration } from 'kysely';
import { messageOf } from '../base/errors';
import type { Queries } from './tables';
import { COUNTED_PENCIL_MARKS, usageTriggers } from './usage-triggers';

const SCORE = 'score_id text not null references scores (id) on delete cascade';
const GROUP = 'group_id text not null references groups (id) on delete cascade';
const USER = 'user_id text not null references users (id) on delete cascade';

/**
 * The schema's history, in SQL that both databases read. A migration that has been released never changes. One that
 * comes with a new document format also rewrites the stored documents and raises `scores.format`. `bytes` is the
 * database's type for binary columns.
 */
const migrations = (bytes: string): Record<string, readonly string[]> => ({
  '0001-scores-and-people': [
    `create table users (
      id text primary key, name text not null, username text unique, password text, created_at bigint not null)`,
    `create table sessions (
      hash text primary key, user_id text not null references users (id) on delete cascade, created_at bigint not null)`,
    `create index sessions_by_user on sessions (user_id)`,
    `create table scores (
      id text primary key, title text not null, composer text not null, parts text not null, format integer not null,
      head bigint not null, created_at bigint not null, changed_at bigint not null, unversioned_at bigint,
      trashed_at bigint, members_revision integer not null, comments_revision integer not null,
      suggestions_revision integer not null, versions_revision integer not null)`,
    `create table members (${SCORE}, user_id text not null, color integer not null, primary key (score_id, user_id))`,
    `create index members_by_user on members (user_id)`,
    `create table grants (
      ${SCORE}, user_id text not null, link_id text not null, role text not null,
      primary key (score_id, user_id, link_id))`,
    `create index grants_by_user on grants (user_id)`,
    `create table links (
      id text primary key, ${SCORE}, hash text not null unique, role text not null, layers text not null,
      used integer not null, user_id text not null, created_at bigint not null, expires_at bigint)`,
    `create index links_by_score on links (score_id)`,
    `create table layers (${SCORE}, id text not null, user_id text, primary key (score_id, id))`,
    `create table requests (
      ${SCORE}, layer text not null, user_id text not null, created_at bigint not null,
      primary key (score_id, layer, user_id))`,
    `create table writers (
      ${SCORE}, document text not null, client bigint not null, user_id text not null,
      primary key (score_id, document, client))`,
    `create table updates (
      ${SCORE}, seq bigint not null, document text not null, user_id text not null, created_at bigint not null,
      data ${bytes} not null, primary key (score_id, seq))`,
    `create table snapshots (${SCORE}, seq bigint not null, data ${bytes} not null, primary key (score_id, seq))`,
    `create table versions (
      ${SCORE}, seq bigint not null, name text, created_at bigint not null, authors text not null,
      primary key (score_id, seq))`,
    `create table threads (
      ${SCORE}, id text not null, passage text not null, resolved_by text, primary key (score_id, id))`,
    `create table comments (
      ${SCORE}, id text not null, thread_id text not null, position integer not null, user_id text not null,
      text text not null, created_at bigint not null, primary key (score_id, id))`,
    `create table suggestions (
      ${SCORE}, id text not null, position integer not null, layer text not null, user_id text not null,
      note text not null, change text not null, state text not null, decided_by text, created_at bigint not null,
      primary key (score_id, id))`,
  ],
  '0002-usage': [
    `create table usage (${SCORE}, user_id text not null, bytes bigint not null, primary key (score_id, user_id))`,
    `create index usage_by_user on usage (user_id)`,
    ...usageTriggers(bytes === 'bytea'),
  ],
  '0003-groups': [
    `alter table users add column email text`,
    `create index users_by_email on users (email)`,
    `alter table members add column plays text not null default ''`,
    `alter table links add column copy_for_each integer not null default 0`,
    `create table one_use_tokens (
      hash text primary key, ${USER}, purpose text not null, detail text not null, expires_at bigint not null)`,
    `create index one_use_tokens_by_user on one_use_tokens (user_id)`,
    `create table groups (id text primary key, name text not null, created_at bigint not null)`,
    `create table group_members (
      ${GROUP}, user_id text not null, role text not null, plays text not null, position integer not null,
      primary key (group_id, user_id))`,
    `create index group_members_by_user on group_members (user_id)`,
    `create table group_grants (
      ${GROUP}, user_id text not null, link_id text not null, role text not null,
      primary key (group_id, user_id, link_id))`,
    `create table group_links (
      id text primary key, ${GROUP}, hash text not null unique, role text not null, user_id text not null,
      created_at bigint not null, expires_at bigint)`,
    `create index group_links_by_group on group_links (group_id)`,
    `create table group_scores (${GROUP}, ${SCORE}, primary key (group_id, score_id))`,
    `create index group_scores_by_score on group_scores (score_id)`,
    `create table setlists (
      id text primary key, group_id text references groups (id) on delete cascade, user_id text, name text not null,
      scores text not null, changed_at bigint not null)`,
    `create index setlists_by_group on setlists (group_id)`,
    `create index setlists_by_user on setlists (user_id)`,
    `create table folders (id text primary key, ${USER}, name text not null)`,
    `create index folders_by_user on folders (user_id)`,
    `create table folder_scores (
      user_id text not null, ${SCORE}, folder_id text not null references folders (id) on delete cascade,
      primary key (user_id, score_id))`,
    `create index folder_scores_by_score on folder_scores (score_id)`,
    `create index folder_scores_by_folder on folder_scores (folder_id)`,
    `create table copies (
      ${SCORE} primary key, original_id text not null, link_id text not null, user_id text not null)`,
    `create index copies_by_original on copies (original_id)`,
    `create index copies_by_user on copies (user_id)`,
    `create table seat_requests (
      ${SCORE}, user_id text not null, holder_id text not null, created_at bigint not null,
      primary key (score_id, user_id))`,
    `create table pictures (${SCORE} primary key, head bigint not null, data ${bytes} not null)`,
  ],
  '0004-proposals': [`alter table suggestions add column proposal text`],
  '0005-rehearsals': [
    `alter table scores add column pencil_revision integer not null default 0`,
    `alter table scores add column call_revision integer not null default 0`,
    `alter table members add column seen_head bigint not null default 0`,
    `alter table members add column seen_comments integer not null default 0`,
    `alter table members add column seen_at bigint not null default 0`,
    `update members set seen_head = (select head from scores where id = score_id),
      seen_comments = (select comments_revision from scores where id = score_id)`,
    `create table pencil_marks (
      ${SCORE}, user_id text not null, id text not null, audience text not null, section text not null,
      mark text not null, changed_at bigint not null, primary key (score_id, user_id, id))`,
    `create index pencil_marks_by_user on pencil_marks (user_id)`,
    ...usageTriggers(bytes === 'bytea', COUNTED_PENCIL_MARKS),
    `create table calls (${SCORE} primary key, user_id text not null, place text not null, called_at bigint not null)`,
    `create table digests (${USER} primary key, due_at bigint not null, told_until bigint not null)`,
  ],
});

const running = (statements: readonly string[]): Migration => ({
  async up(db: Kysely<unknown>) {
    for (const statement of statements) await sql.raw(statement).execute(db);
  },
});

export const NEWER_DATA = 'The data was written by a newer version of Tutti. Upgrade Tutti; nothing was changed.';

/** Kysely's number for its lock on migrations, which servers of the release before take. */
const MIGRATION_LOCK = '3853314791062309107';

async function runMigrations(db: Queries, bytes: 'blob' | 'bytea', disableTransactions: boolean): Promise<void> {
  const known = Object.fromEntries(Object.entries(migrations(bytes)).map(([name, all]) => [name, running(all)]));
  const migrator = new Migrator({ db, disableTransactions, provider: { getMigrations: () => Promise.resolve(known) } });
  const { error } = await migrator.migrateToLatest();
  if (error === undefined) return;
  throw new Error(/previously executed migration/.test(messageOf(error)) ? NEWER_DATA : messageOf(error));
}

/** Brings the schema up to date, in one transaction. */
export function migrate(db: Queries, kind: 'sqlite' | 'postgres'): Promise<void> {
  if (kind === 'sqlite') return runMigrations(db, 'blob', false);
  // The lock belongs to the transaction, since PgBouncer may give each one another session.
  return db.connection().execute(async (connection) => {
    const run = (statement: string) => sql.raw(statement).execute(connection);
    await run('begin');
    try {
      await run(`select pg_advisory_xact_lock(${MIGRATION_LOCK})`);
      await runMigrations(connection, 'bytea', true);
    } catch (error) {
      await run('rollback').catch(() => undefined);
      throw error;
    }
    await run('commit');
  });
}
