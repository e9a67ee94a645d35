import { packRevision, revisionsBetween, WHOLE_SCORE } from '@tutti/document';
import { fifthsOf, insertMeasures, withMusic } from '@tutti/score';
import { expect, test } from 'vitest';
import { Editor } from '@tutti/editor';
import { press } from '../../packages/editor/src/editing.fixture';
import { startStage } from '../server/stage/stage';
import { brokenBars, Musician, settled } from './musicians';

/** Ann is the admin. Ben owns the viola and Cleo the cello, and Dan is an editor who owns nothing. */
async function quartet(stage) {
  const { ann, score, viola, cello } = await stage.quartet();
  const users = [
    ann,
    await stage.invite(ann, score, 'Ben', 'play', [viola]),
    await stage.invite(ann, score, 'Cleo', 'edit', [cello]),
    await stage.invite(ann, score, 'Dan', 'edit'),
  ];
  const all = await Promise.all(users.map((user) => Musician.join(stage, user, score)));
  const [a, ben, cleo, dan] = all;
  const music = { 'Violin I': 'C5/2 D5 | E5/1', Viola: 'C4/2 D4 | E4/1', Cello: 'C3/1 | G2/1' };
  const write = (next, [name, text]) => withMusic(next, a.layer(name).id, text);
  a.document.commitShared(Object.entries(music).reduce(write, insertMeasures(a.score, 1, 3)));
  await settled(...all);
  return { score, all, ann: a, ben, cleo, dan };
}

/** Presses keys on a fork, as the page does for somebody who may not make them, and sends the one proposal. */
async function propose({ document, user }, score, keys) {
  document.startFork();
  press(new Editor({ document }), keys);
  const revisions = revisionsBetween(document.sharedScore, document.score);
  document.discardFork();
  expect(revisions.map((each) => each.document)).toEqual([WHOLE_SCORE]);
  return (await user.api.propose(score, { change: packRevision(revisions[0]) })).id;
}

const refusal = (request) => request.then(JSON.stringify, ({ status, message }) => `${status} ${message}`);

// One server serves them all, since its worker is slow to start.
test('proposals are applied whole or not at all', async () => {
  const stage = await startStage();
  for (const story of [lastOwnerAgrees, adminAgrees, deletionIsOvertaken, ownerDeclines, withheldOffline, badProposals])
    await story(await quartet(stage), stage);
});

async function lastOwnerAgrees({ score, all, ann, ben, cleo, dan }) {
  const id = await propose(dan, score, '{Transpose To Key D}');
  const state = async () => (await dan.user.api.suggestions(score))[0];
  const [viola, cello] = ['Viola', 'Cello'].map((name) => dan.layer(name).id);
  expect((await state()).proposal.waiting.toSorted()).toEqual([viola, cello].sort());

  expect(await ben.user.api.agree(score, id)).toEqual({ isApplied: false });
  expect(await dan.user.api.agree(score, id)).toEqual({ isApplied: false });
  expect((await state()).proposal).toMatchObject({ waiting: [cello], agreedBy: [{ name: 'Ben' }, { name: 'Dan' }] });
  ben.at('Viola', 3).press('7 f');
  await settled(...all);
  expect([fifthsOf(ann.score.key), ann.music('Viola')]).toEqual([0, 'C4/2 D4/2 | E4/1 | F4/1']);

  // Ben goes on typing while the server applies it.
  const agreeing = cleo.user.api.agree(score, id);
  await ben.goOffline();
  ben.at('Viola', 4).press('7 e');
  expect(await agreeing).toEqual({ isApplied: true });
  await ben.comeBack();
  await settled(...all);
  expect(['Violin I', 'Viola', 'Cello'].map((name) => ann.music(name))).toEqual([
    'D5/2 E5/2 | F#5/1',
    'D4/2 E4/2 | F#4/1 | G4/1 | F#4/1',
    'D3/1 | A2/1',
  ]);
  expect(await state()).toMatchObject({ state: 'accepted', decidedBy: { name: 'Cleo' } });
  expect(await refusal(ann.user.api.agree(score, id))).toBe('409 This proposal has been accepted.');
  expect(await refusal(ann.user.api.decideSuggestion(score, id, 'open'))).toBe('409 This proposal has been applied.');
  expect((await ann.user.api.versions(score)).length).toBeGreaterThan(2);
}

async function adminAgrees({ score, all, ann, ben, cleo }) {
  const id = await propose(ben, score, '{Set Time Signature 3/4}');
  const typing = setInterval(() => cleo.at('Cello', 1).press('Right S'), 5);
  const answers = await Promise.all([ann, ann].map(({ user }) => refusal(user.api.agree(score, id))));
  clearInterval(typing);
  expect(answers.filter((each) => each === '{"isApplied":true}')).toHaveLength(1);
  await settled(...all);
  expect([ann.music('Viola'), brokenBars(ann.score)]).toEqual(['C4/2 D4~/4 | D4/4 E4~/2 | E4/2 r/4', []]);
  expect(ann.score.operations).toHaveLength(1);
}

async function deletionIsOvertaken({ score, all, ann, ben, dan }) {
  const id = await propose(dan, score, 'C-S-Right C-S-Right {Delete Measures}');
  ben.at('Viola', 2).press('7 g');
  await settled(...all);
  const before = ann.score;
  expect(await refusal(ann.user.api.agree(score, id))).toMatch(/^409 .* Somebody has written in measure \d since\.$/);
  ben.press('C-z');
  await settled(...all);
  expect(ann.score.measures).toHaveLength(before.measures.length);
  await ann.user.api.agree(score, id);
  await settled(...all);
  await expect.poll(() => ann.score.measures.length).toBe(before.measures.length - 2);
}

async function ownerDeclines({ score, ann, ben, cleo, dan }) {
  const id = await propose(
    dan,
    score,
    '{Select Layer Viola} C-S-Right S-Down C-c ESC C-Home {Select Layer Violin II} C-v',
  );
  expect(await refusal(cleo.user.api.decideSuggestion(score, id, 'declined'))).toBe('403 This layer belongs to Ben.');
  expect(await refusal(ben.user.api.decideSuggestion(score, id, 'accepted'))).toMatch(/^409 .* by agreeing/);
  await ben.user.api.decideSuggestion(score, id, 'declined');
  expect(await refusal(ann.user.api.agree(score, id))).toBe('409 This proposal has been declined.');
}

async function withheldOffline({ score, all, ann, cleo }) {
  const [viola, first] = ['Viola', 'Violin I'].map((name) => ann.layer(name).id);
  await ann.user.api.setOwner(score, viola, null);
  await expect.poll(() => cleo.connection.whyNotWrite(viola)).toBeUndefined();
  await cleo.goOffline();
  cleo.at('Cello', 3).press('7 f ESC {Transpose To Key D}');
  await ann.user.api.setOwner(score, first, ann.user.id);
  await cleo.comeBack();
  await settled(...all);
  expect([fifthsOf(ann.score.key), ann.music('Cello')]).toEqual([0, 'C3/1 | G2/1 | F2/1']);
  const [{ shared, local }] = cleo.withheld;
  const [revision, ...others] = revisionsBetween(shared, local);
  expect([revision.document, others]).toEqual([WHOLE_SCORE, []]);
  await ann.user.api.agree(score, (await cleo.user.api.propose(score, { change: packRevision(revision) })).id);
  await expect
    .poll(() => [ann.music('Viola'), ann.music('Cello')])
    .toEqual(['D4/2 E4/2 | F#4/1', 'D3/1 | A2/1 | G2/1']);
}

async function badProposals({ score, ann, ben, dan }, stage) {
  expect(await refusal(dan.user.api.propose(score, { change: { before: 'x', after: 1 } }))).toMatch(/^400 A proposal/);
  const id = await propose(dan, score, '{Rename Part Cello; Bass}');
  expect(await refusal(ben.user.api.agree(score, id))).toMatch(/^403 .* nothing that is yours/);
  const commenter = await stage.invite(ann.user, score, 'Eve', 'comment');
  expect(await refusal(commenter.api.agree(score, id))).toMatch(/^403/);
  const plain = await dan.user.api.suggest(score, { layer: 'structure', change: {} });
  expect(await refusal(ann.user.api.agree(score, plain.id))).toMatch(/^404/);
}
