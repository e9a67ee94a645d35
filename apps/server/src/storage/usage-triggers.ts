// The SQL of the migration that adds `usage`. Triggers keep that table right whoever writes, a server of the release
// before included, and cost a commit no further round trip. Like the migration, this never changes once it is released.

/** What a row takes beyond its content, with its index entry. */
const ROW_BYTES = 100;

type Event = 'insert' | 'update' | 'delete';

interface Counted {
  readonly table: string;
  readonly content: string;
  /** The SQL for whose a row is. */
  readonly user: (row: string) => string;
  readonly events: readonly Event[];
}

const author = (row: string): string => `${row}.user_id`;

const COUNTED: readonly Counted[] = [
  // The log's rows only go with their score, and the score's usage goes with it too.
  { table: 'updates', content: 'data', user: author, events: ['insert', 'update'] },
  { table: 'snapshots', content: 'data', user: () => `''`, events: ['insert', 'update', 'delete'] },
  { table: 'comments', content: 'text', user: author, events: ['insert', 'update', 'delete'] },
  { table: 'suggestions', content: 'change', user: author, events: ['insert', 'update', 'delete'] },
];

const sizeOf = ({ content }: Counted, row: string): string => `(octet_length(${row}.${content}) + ${ROW_BYTES})`;

/** SQLite needs the `where` to tell the `on conflict` that follows from a join's `on`. */
const sumsOf = (counted: Counted, rows: string): string =>
  `select score_id, ${counted.user(rows)} as whose, sum(${sizeOf(counted, rows)}) as bytes from ${rows}
    where true group by score_id, whose`;

const add = (rows: string): string => `insert into usage (score_id, user_id, bytes) ${rows}
  on conflict (score_id, user_id) do update set bytes = usage.bytes + excluded.bytes`;

const bodyFor = (event: Event, subtractOld: string, addNew: string): string =>
  ({ insert: addNew, update: `${subtractOld}; ${addNew}`, delete: subtractOld })[event];

function sqliteTrigger(counted: Counted, event: Event): string[] {
  const { table, user } = counted;
  const body = bodyFor(
    event,
    `update usage set bytes = bytes - ${sizeOf(counted, 'old')} where score_id = old.score_id and user_id = ${user('old')}`,
    add(`values (new.score_id, ${user('new')}, ${sizeOf(counted, 'new')})`),
  );
  return [`create trigger count_${table}_${event} after ${event} on ${table} for each row begin ${body}; end`];
}

/** It runs once a statement. A row gets slower with each update in one transaction, and a restore is one. */
function postgresTrigger(counted: Counted, event: Event): string[] {
  const name = `count_${counted.table}_${event}`;
  const body = bodyFor(
    event,
    `update usage set bytes = usage.bytes - gone.bytes from (${sumsOf(counted, 'old_rows')}) as gone
      where usage.score_id = gone.score_id and usage.user_id = gone.whose`,
    add(sumsOf(counted, 'new_rows')),
  );
  const rows = `${event === 'insert' ? '' : 'old table as old_rows'} ${event === 'delete' ? '' : 'new table as new_rows'}`;
  return [
    `create function ${name}() returns trigger language plpgsql as $$ begin ${body}; return null; end $$`,
    `create trigger ${name} after ${event} on ${counted.table} referencing ${rows}
      for each statement execute function ${name}()`,
  ];
}

export const COUNTED_PENCIL_MARKS: readonly Counted[] = [
  { table: 'pencil_marks', content: 'mark', user: author, events: ['insert', 'update', 'delete'] },
];

/** Makes the triggers, and counts what is there already. */
export const usageTriggers = (isPostgres: boolean, tables = COUNTED): string[] =>
  tables.flatMap((counted) => [
    ...counted.events.flatMap((event) => (isPostgres ? postgresTrigger : sqliteTrigger)(counted, event)),
    add(sumsOf(counted, counted.table)),
  ]);
