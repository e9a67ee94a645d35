import { backUp, restore } from '@tutti/server';
import { join } from 'node:path';
import { expect, onTestFinished, test } from 'vitest';
import { connect } from '../../apps/cli/src/library';
import { eventually, stepsIn } from '../server/stage/music';
import { startStage } from '../server/stage/stage';
import { freshStore, scratchFolder } from '../server/stage/store';

// Each program holds the other's lost edits too, and the server refuses those in anybody else's name.
test.each([
  ['their own layers', true],
  ['layers that both may write', false],
])('after a restore, saved() resolves for programs in %s, and every note is there once', async (_where, areOwned) => {
  const stage = await startStage();
  const { ann, score, viola, cello } = await stage.quartet();
  const programs = [];
  for (const [layer, id] of Object.entries({ Viola: viola, Cello: cello })) {
    const { url } = await ann.api.createLink(score, { role: 'edit', layers: areOwned ? [id] : undefined });
    const live = await connect(url, { layer });
    onTestFinished(() => live.close());
    programs.push(live);
  }
  const steps = (music) => [stepsIn(music, viola), stepsIn(music, cello)];
  async function bothWrite(keys, all) {
    for (const live of programs) live.press(keys);
    await Promise.all(programs.map((live) => live.saved()));
    for (const live of programs) await eventually(() => expect(steps(live.score)).toEqual([all, all]));
  }

  await bothWrite('c', 'C');
  const file = join(scratchFolder(), 'tutti.backup');
  await backUp(stage.options, file);
  await bothWrite('d e f g', 'CDEFG');
  await stage.server.close();
  await restore(Object.assign(stage.options, await freshStore()), file);
  await stage.start();

  await bothWrite('a', 'CDEFGA');
  await bothWrite('b', 'CDEFGAB');
  expect(steps(await stage.fetchScore(ann, score))).toEqual(['CDEFGAB', 'CDEFGAB']);
});
