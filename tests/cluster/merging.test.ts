import { insertMeasures, withMusic } from '@tutti/score';
import { expect, test } from 'vitest';
import { brokenBars, Musician, settled } from '../merging/musicians';
import { startCluster } from './cluster';

const changeMeter = (a) => a.press('{Set Time Signature 3/4}');
const typeNotes = (b) => b.at('Viola').press('5 c d e f g a g f e d c d');

test('notes typed on one server follow a meter that is changed on the other', async () => {
  const { servers, redis } = await startCluster();
  const [one, two] = servers;
  async function race(play) {
    const { ann, score, first, viola } = await one.quartet();
    const ben = await two.invite(ann, score, 'Ben', 'edit', [viola]);
    const a = await Musician.join(one, ann, score);
    a.document.commitShared(withMusic(insertMeasures(a.score, 1, 3), first, 'C5/4 D5 E5 F5 | G5 F5 E5 D5 | C5/1'));
    await settled(a);
    const b = await Musician.join(two, ben, score);
    await play(a, b);
    await settled(a, b);
    expect(a.music('Viola')).toBe('C4/4 D4/4 E4/4 | F4/4 G4/4 A4/4 | G4/4 F4/4 E4/4 | D4/4 C4/4 D4/4');
    expect(a.music('Violin I')).toBe('C5/4 D5/4 E5/4 | F5/4 G5/4 F5/4 | E5/4 D5/4 C5~/4 | C5/2.');
    expect(brokenBars(a.score)).toEqual([]);
    for (const server of servers) expect(await server.fetchScore(ann, score)).toEqual(a.score);
  }

  // Nothing arrives between two steps of one task, so neither has seen the other's edit.
  await race((a, b) => [changeMeter(a), typeNotes(b)]);
  await race((a, b) => [typeNotes(b), changeMeter(a)]);

  // Without Redis, a server hears of the first edit a second later, or else as it commits the other.
  await redis.stop();
  await race((a, b) =>
    changeMeter(a)
      .connection.whenSaved()
      .then(() => typeNotes(b)),
  );
  await race((a, b) =>
    typeNotes(b)
      .connection.whenSaved()
      .then(() => changeMeter(a)),
  );
});
