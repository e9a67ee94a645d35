import { applyRevision, packRevision, readTutti, revisionsBetween, unpackRevision, writeTutti } from '@tutti/document';
import { restoreLayers } from '@tutti/merge';
import { fifthsOf, insertMeasures, scoreFromTemplate, withMusic } from '@tutti/score';
import { describe, expect, test } from 'vitest';
import { startStage } from '../server/stage/stage';
import { brokenBars, Musician, settled } from './musicians';

const TUNE = 'C5/4 D5 E5 F5 | G5 F5 E5 D5 | C5/1';
const VIOLA = 'C4/4 D4 E4 F4 | G4 A4 B4 C5';

/** Ann is the admin of a quartet of four measures. Ben is an editor who owns the viola. */
async function quartet(written) {
  const stage = await startStage();
  const { ann, score, viola } = await stage.quartet();
  const ben = await stage.invite(ann, score, 'Ben', 'edit', [viola]);
  const a = await Musician.join(stage, ann, score);
  const write = (next, [name, text]) => withMusic(next, a.layer(name).id, text);
  a.document.commitShared(Object.entries(written).reduce(write, insertMeasures(a.score, 1, 3)));
  await settled(a);
  return { stage, score, a, b: await Musician.join(stage, ben, score) };
}

/** Each does one thing, without knowing of the other's. */
const APART = {
  async 'A is offline'(a, b, acts) {
    await a.goOffline();
    await acts.a(a);
    await acts.b(b);
    await settled(b);
    await a.comeBack();
  },
  'B is offline': (a, b, acts) => APART['A is offline'](b, a, { a: acts.b, b: acts.a }),
  // Nothing arrives between two steps of one task, so both are online and neither has seen the other.
  async 'a race that A starts'(a, b, acts) {
    await Promise.all([acts.a(a), acts.b(b)]);
  },
  'a race that B starts': (a, b, acts) => APART['a race that A starts'](b, a, { a: acts.b, b: acts.a }),
};

const inTurn = (first, second) => async (a, b, acts) => {
  const musicians = { a, b };
  await acts[first](musicians[first]);
  await settled(a, b);
  await acts[second](musicians[second]);
};
const A_THEN_B = { 'A first, and then B': inTurn('a', 'b'), ...APART };
const B_THEN_A = { 'B first, and then A': inTurn('b', 'a'), ...APART };

/** After `check`, as after every scenario, no bar may be broken and a newcomer gets what both have. */
function scenario(name, { written = {}, ways = APART, before, a: ofA, b: ofB, check }) {
  describe(name, () =>
    test.each(Object.keys(ways))('%s', async (way) => {
      const setting = await quartet(written);
      const replaced = await before?.(setting);
      const { a, b, stage, score } = { ...setting, ...(replaced?.a && { a: replaced.a }) };
      await settled(a, b);
      await ways[way](a, b, { a: ofA, b: ofB });
      await settled(a, b);
      await check(a, b, way);
      await settled(a, b);
      expect(brokenBars(a.score)).toEqual([]);
      expect(await stage.fetchScore(a.user, score)).toEqual(a.score);
    }),
  );
}

const bothAreTold = (a, b, words) => {
  for (const { told } of [a, b]) expect(told.join('\n')).toMatch(words);
};

/** The score has one of two versions. Taking the other one, with one command, gives that. */
async function expectChoice(a, b, layer, versions) {
  const shown = a.music(layer);
  expect(versions).toContain(shown);
  expect(a.score.conflicts).toHaveLength(1);
  bothAreTold(a, b, /wrote different things/);
  b.press('{Next Conflict} {Settle Conflict other}');
  await settled(a, b);
  expect([a.music(layer), a.score.conflicts]).toEqual([versions.find((each) => each !== shown), undefined]);
}

const selectMeasures = (musician, layer, first, count) => musician.at(layer, first).press('C-S-Right '.repeat(count));
const retype = (b) => b.at('Viola').press('5 a g f e d c b a');
const RETYPED = 'A3/4 G3/4 F3/4 E3/4 | D3/4 C3/4 B2/4 A2/4';

scenario('1. notes that are retyped while their bars are cleared stand', {
  written: { Viola: VIOLA },
  a: (a) => selectMeasures(a, 'Viola', 1, 2).press('Delete'),
  b: retype,
  check(a, b) {
    expect(a.music('Viola')).toBe(RETYPED);
    bothAreTold(a, b, /new notes in Viola, measures 1–2, stand/);
  },
});

scenario('1. and so do those whose bars are cut and pasted', {
  written: { Viola: VIOLA },
  a: (a) => selectMeasures(a, 'Viola', 1, 2).press('C-x').at('Viola', 3).press('C-v'),
  b: retype,
  check(a, b) {
    expect(a.music('Viola')).toBe(`${RETYPED} | C4/4 D4/4 E4/4 F4/4 | G4/4 A4/4 B4/4 C5/4`);
    bothAreTold(a, b, /stand/);
  },
});

scenario('2. a part that is removed while it is written in stays', {
  written: { Viola: VIOLA },
  a: (a) => a.press('{Remove Part Viola}'),
  b: (b) => b.at('Viola').press('5 a g'),
  check(a, b) {
    expect(a.music('Viola')).toBe('A3/4 G3/4 E4/4 F4/4 | G4/4 A4/4 B4/4 C5/4');
    const { parts, staves, layers } = scoreFromTemplate('string-quartet');
    expect([a.score.parts, a.score.staves, a.score.layers]).toEqual([parts, staves, layers]);
    bothAreTold(a, b, /Viola stays/);
  },
});

scenario('3. new notes follow a transposition', {
  written: { 'Violin I': TUNE },
  a: (a) => a.press('{Transpose To Key D}'),
  b: (b) => b.at('Viola').press('5 g f e c'),
  check(a, b) {
    expect(a.music('Viola')).toBe('A3/4 G3/4 F#3/4 D3/4');
    expect(a.music('Violin I')).toBe('D5/4 E5/4 F#5/4 G5/4 | A5/4 G5/4 F#5/4 E5/4 | D5/1');
    expect(b.told.join()).toMatch(/4 new notes were transposed to D/);
  },
});

scenario('4. of two transpositions one stands', {
  written: { 'Violin I': TUNE, Viola: VIOLA },
  a: (a) => a.press('{Transpose To Key D}'),
  b: (b) => b.press('{Transpose To Key Eb}'),
  check(a, b) {
    const isD = fifthsOf(a.score.key) === 2;
    expect(fifthsOf(a.score.key)).toBe(isD ? 2 : -3);
    expect(a.music('Viola')).toBe(
      isD ? 'D4/4 E4/4 F#4/4 G4/4 | A4/4 B4/4 C#5/4 D5/4' : 'Eb4/4 F4/4 G4/4 Ab4/4 | Bb4/4 C5/4 D5/4 Eb5/4',
    );
    expect(a.music('Violin I')).toMatch(isD ? /^D5.4 E5.4 F#5/ : /^Eb5.4 F5.4 G5/);
    expect((isD ? b : a).told.join()).toMatch(/Your transposition was taken back/);
  },
});

scenario('5. a pitch is one value', {
  written: { Cello: 'C3/2 D3' },
  a: (a) => a.at('Cello').press('Up'),
  b: (b) => b.at('Cello').press('M-S-Up M-S-Up'),
  check: (a, b) => expectChoice(a, b, 'Cello', ['C#3/2 D3/2', 'E3/2 D3/2']),
});

const twelveQuarters = (b) => b.at('Viola').press('5 c d e f g a g f e d c d');

scenario('6. new notes follow a new meter', {
  written: { 'Violin I': TUNE },
  a: (a) => a.press('{Set Time Signature 3/4}'),
  b: twelveQuarters,
  check(a, b) {
    expect(a.music('Viola')).toBe('C4/4 D4/4 E4/4 | F4/4 G4/4 A4/4 | G4/4 F4/4 E4/4 | D4/4 C4/4 D4/4');
    expect(a.music('Violin I')).toBe('C5/4 D5/4 E5/4 | F5/4 G5/4 F5/4 | E5/4 D5/4 C5~/4 | C5/2.');
    expect(b.told.join()).toMatch(/12 new notes were barred anew in 3.4/);
  },
});

const IN_FOURS = 'C4/4 D4/4 E4/4 F4/4 | G4/4 A4/4 G4/4 F4/4 | E4/4 D4/4 C4/4 D4/4';

scenario('6. and they start on the downbeat after a new pickup, in line with the other parts', {
  written: { 'Violin I': ' | G5/1' },
  a: (a) => a.press('{Set Pickup quarter}'),
  b: twelveQuarters,
  check: (a) => expect([a.music('Viola'), a.music('Violin I')]).toEqual([`| ${IN_FOURS}`, '| | G5/1']),
});

scenario('6. as they do where the pickup is all that the score has', {
  a: (a) => a.press('{Set Pickup quarter}').at('Violin I').press('5 g c'),
  b: twelveQuarters,
  check: (a) => expect([a.music('Viola'), a.music('Violin I')]).toEqual([`| ${IN_FOURS}`, 'G4/4 | C5/4 r/4 r/2']),
});

scenario('7. of two versions of one bar, one stands and the other can be chosen', {
  a: (a) => a.at('Cello').press('5 c d e f'),
  b: (b) => b.at('Cello').press('6 g a'),
  check: (a, b) => expectChoice(a, b, 'Cello', ['C3/4 D3/4 E3/4 F3/4', 'G3/2 A3/2']),
});

scenario("7. the version of the layer's owner is the one that stands", {
  a: (a) => a.at('Viola').press('5 c d e f'),
  b: (b) => b.at('Viola').press('6 g a'),
  async check(a, b) {
    expect(a.music('Viola')).toBe('G3/2 A3/2');
    await expectChoice(a, b, 'Viola', ['C4/4 D4/4 E4/4 F4/4', 'G3/2 A3/2']);
  },
});

scenario('8. notes on different beats of one rest both stand', {
  written: { Cello: 'C3/2 r' },
  a: (a) => a.at('Cello', 1, 3).press('5 d'),
  b: (b) => b.at('Cello', 1, 3).press('5 0 e'),
  check: (a) => expect([a.music('Cello'), a.score.conflicts]).toEqual(['C3/2 D3/4 E3/4', undefined]),
});

const deleteTwo = (musician) => musician.at('Cello', 1, 3).press('S-Right S-Right Delete');

scenario('9. the same deletion counts once', {
  written: { Cello: 'C3/4 D3 E3 F3' },
  a: deleteTwo,
  b: deleteTwo,
  check: (a) => expect(a.music('Cello')).toBe('C3/4 D3/4 r/2'),
});

scenario("10. one person's two devices are two writers", {
  before: async ({ stage, score, b }) => ({ a: await Musician.join(stage, b.user, score) }),
  a: (tablet) => tablet.at('Viola').press('5 c d e f'),
  b: (b) => b.at('Viola').press('6 g a'),
  check: (a, b) => expectChoice(a, b, 'Viola', ['C4/4 D4/4 E4/4 F4/4', 'G3/2 A3/2']),
});

scenario('11. two who start verse 1 start one verse', {
  written: { 'Violin I': TUNE },
  a: (a) => a.at('Violin I').press('C-l one SPC two RET'),
  b: (b) => b.at('Violin I', 2).press('C-l five SPC six RET'),
  check(a) {
    expect([a.score.layers.length, a.score.staves.length]).toEqual([5, 5]);
    expect(a.music('Violin I verse 1')).toBe('one two | five six');
  },
});

scenario('12. measures that are deleted while they are written in come back', {
  written: { 'Violin I': TUNE },
  a: (a) => selectMeasures(a, 'Violin I', 2, 2).press('{Delete Measures}'),
  b: (b) => b.at('Viola', 2).press('7 c d'),
  check(a, b) {
    expect(a.music('Viola')).toBe('| C4/1 | D4/1');
    expect(a.music('Violin I')).toBe('C5/4 D5/4 E5/4 F5/4 | G5/4 F5/4 E5/4 D5/4 | C5/1');
    bothAreTold(a, b, /Measures 2–3 came back/);
  },
});

scenario('13. undo after a new meter keeps the meter', {
  ways: A_THEN_B,
  before: ({ b }) => b.at('Viola').press('5 c d e f g a b c'),
  a: (a) => a.press('{Set Time Signature 3/4}'),
  b: (b) => b.press('C-z'),
  check: (a) => expect(a.music('Viola')).toMatch(/^C4.4 D4.4 E4.4 \| F4.4 G4.4 A4.4 \| B4.4 (r.2|r.4 r.4)$/),
});

scenario("14. undo leaves another's note on its beat", {
  ways: B_THEN_A,
  before: ({ a }) => a.at('Cello').press('5 c'),
  a: (a) => a.press('C-z'),
  b: (b) => b.at('Cello', 1, 3).press('5 e f'),
  check: (a) => expect(a.music('Cello')).toBe('r/2 E3/4 F3/4'),
});

scenario("15. undoing a transposition takes another's new notes back with the rest", {
  written: { 'Violin I': TUNE },
  ways: B_THEN_A,
  before: ({ a }) => a.press('{Transpose To Key D}'),
  a: (a) => a.press('C-z'),
  b: (b) => b.at('Viola').press('5 d e f g'),
  check(a) {
    expect([a.music('Viola'), fifthsOf(a.score.key)]).toEqual(['C4/4 D4/4 E4/4 F4/4', 0]);
    expect(a.music('Violin I')).toBe('C5/4 D5/4 E5/4 F5/4 | G5/4 F5/4 E5/4 D5/4 | C5/1');
  },
});

scenario('15. and so does undoing a new meter', {
  written: { 'Violin I': TUNE },
  ways: B_THEN_A,
  before: ({ a }) => a.press('{Set Time Signature 3/4}'),
  a: (a) => a.press('C-z'),
  b: twelveQuarters,
  check(a) {
    expect([a.music('Viola'), a.score.meter]).toEqual([IN_FOURS, { beats: 4, unit: 4 }]);
    expect(a.music('Violin I')).toBe('C5/4 D5/4 E5/4 F5/4 | G5/4 F5/4 E5/4 D5/4 | C5/1');
  },
});

scenario('16. a part in which another has written is not undone', {
  ways: B_THEN_A,
  before: ({ a }) => a.press('{Add Part Clarinet in B♭}'),
  a: (a) => a.told.push(a.editor.press('C-z').message ?? ''),
  b: (b) => b.at(b.score.layers.find(({ name }) => name.includes('Clarinet')).name).press('7 g'),
  check(a) {
    const clarinet = a.score.layers.find(({ name }) => name.includes('Clarinet'));
    expect([a.music(clarinet.name), clarinet.instrument.program]).toEqual(['G4/1', 71]);
    expect(a.score.staves.find(({ id }) => id === clarinet.staves[0]).transposition.semitones).toBe(-2);
    expect(a.told.join()).toMatch(/Clarinet.* stays/);
  },
});

/** Ann suggests some keys' worth of notes for the viola, by way of the server. Ben can then accept that at once. */
async function suggest({ a, b, score }, measure, keys) {
  a.document.startFork();
  a.at('Viola', measure).press(keys);
  const [revision] = revisionsBetween(a.document.sharedScore, a.score);
  a.document.discardFork();
  const { id } = await a.user.api.suggest(score, { layer: revision.document, change: packRevision(revision) });
  const { layer, change } = await b.user.api.suggestion(score, id);
  b.accept = () => b.document.commit(applyRevision(b.score, unpackRevision(layer, change)).score);
}

scenario('17. a suggestion is accepted as if before a transposition and a new meter', {
  written: { Viola: VIOLA },
  ways: A_THEN_B,
  before: (setting) => suggest(setting, 2, '5 e'),
  a: (a) => a.press('ESC {Transpose To Key D}').at('Viola').press('{Set Time Signature 3/4}'),
  b: (b) => b.accept(),
  check: (a) => expect(a.music('Viola')).toBe('D4/4 E4/4 F#4/4 | G4/4 F#4/4 B4/4 | C#5/4 D5/4 r/4'),
});

scenario('18. accepting a suggestion leaves a correction on another beat', {
  written: { Viola: VIOLA },
  ways: A_THEN_B,
  async before(setting) {
    await suggest(setting, 1, '5 a');
    return { a: await Musician.join(setting.stage, setting.b.user, setting.score) };
  },
  a: (tablet) => tablet.at('Viola', 1, 4).press('5 g'),
  b: (b) => b.accept(),
  check: (a) => expect(a.music('Viola')).toBe('A3/4 D4/4 E4/4 G4/4 | G4/4 A4/4 B4/4 C5/4'),
});

/** As History gives it: read from a file, and so sharing nothing with the live score. */
const keepVersion = (musician) => void (musician.version = readTutti(writeTutti(musician.document)).score);

scenario("19. a restored layer has its old notes in today's key and meter", {
  written: { 'Violin I': TUNE, Viola: VIOLA },
  ways: A_THEN_B,
  before({ b }) {
    keepVersion(b);
    retype(b);
  },
  a: (a) => a.press('{Transpose To Key D} {Set Time Signature 3/4}'),
  b: (b) => b.document.commit(restoreLayers(b.score, b.version, [b.layer('Viola').id])),
  check: (a) => expect(a.music('Viola')).toBe('D4/4 E4/4 F#4/4 | G4/4 A4/4 B4/4 | C#5/4 D5/4 r/4'),
});

scenario("20. the notes for a part that has been removed never go into another's", {
  written: { 'Violin I': TUNE },
  ways: A_THEN_B,
  before: ({ b }) => b.at('Viola').press('5 c d'),
  a: (a) => a.press('{Remove Part Viola}'),
  b: (b) => b.told.push(b.editor.press('e').message ?? ''),
  check(a, b, way) {
    expect(a.music('Violin I')).toBe('C5/4 D5/4 E5/4 F5/4 | G5/4 F5/4 E5/4 D5/4 | C5/1');
    if (way in APART) return expect(b.press('f').music('Viola')).toBe('C4/4 D4/4 E4/4 F4/4');
    expect([b.told.join(), b.editor.state.message.text]).toEqual(
      Array(2).fill(expect.stringMatching(/^Viola has been removed/)),
    );
    expect(b.at('Cello').press('e').music('Cello')).toMatch(/^E\d.4/);
  },
});

scenario('21. notes that are written while the score is restored stand', {
  written: { 'Violin I': TUNE },
  before({ a }) {
    keepVersion(a);
    a.press('{Transpose To Key D}').at('Cello').press('7 d');
  },
  a: (a) => a.document.commit(a.version),
  b: (b) => b.at('Viola').press('5 d e f g'),
  check: (a) =>
    expect([a.music('Viola'), a.music('Cello'), fifthsOf(a.score.key)]).toEqual(['C4/4 D4/4 E4/4 F4/4', '', 0]),
});

scenario('a tie over a barline is cut where measures are inserted meanwhile', {
  a: (a) => a.at('Violin I', 2).press('Insert'),
  b: (b) => b.at('Viola').press('6 0 5 0 6 c'),
  check: (a) => expect(a.music('Viola')).toBe('r/2 r/4 C4/4 | | C4/4 r/4 r/2'),
});

scenario('notes that are written while their instrument is changed keep their sound', {
  a: (a) => a.press('{Change Instrument Viola; Clarinet in B♭}'),
  b: (b) => b.at('Viola').press('6 c e'),
  check: (a) => expect(a.music(a.score.layers[2].name)).toBe('D4/2 F#4/2'),
});

scenario('where a long note gives way, the notes that it had covered are back', {
  written: { Cello: 'C3/4 D3 E3 F3' },
  a: (a) => a.at('Cello').press('7 g'),
  b: (b) => b.at('Cello', 1, 3).press('5 a'),
  check: (a, b) => expectChoice(a, b, 'Cello', ['G2/1', 'C3/4 D3/4 A2/4 F3/4']),
});
