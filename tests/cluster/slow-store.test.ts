import pg from 'pg';
import { expect, onTestFinished, test } from 'vitest';
import { addNote, eventually, notesIn } from '../server/stage/music';
import { startStage } from '../server/stage/stage';

test('while a commit waits, its edit is neither saved nor relayed, and other scores go on', async () => {
  const stage = await startStage();
  const [slow, other] = [await stage.quartet(), await stage.quartet()];
  const [writer, reader] = [await stage.connect(slow.ann, slow.score), await stage.connect(slow.ann, slow.score)];
  const holder = new pg.Client(stage.options.databaseUrl);
  await holder.connect();
  onTestFinished(() => holder.end());
  await holder.query(`begin; select * from scores where id = '${slow.score}' for update`);

  const note = addNote(writer.document, slow.viola);
  // Other tests wait for locks too, in their own databases.
  const waiting = "select pid from pg_stat_activity where datname = current_database() and wait_event_type = 'Lock'";
  await eventually(async () => expect(await stage.sql(waiting)).not.toEqual([]));
  const elsewhere = await stage.connect(other.ann, other.score);
  addNote(elsewhere.document, other.viola);
  await elsewhere.whenSaved();
  expect([writer.state.status, notesIn(reader.document.score)]).toEqual(['saving', []]);

  await holder.query('commit');
  await writer.whenSaved();
  await eventually(() => expect(notesIn(reader.document.score)).toEqual([note]));
});
