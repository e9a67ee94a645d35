import { Editor, runKeys } from '@tutti/editor';
import { reasonAgainst } from '@tutti/edits';
import { isTimed, sameValue, ZERO } from '@tutti/score';
import { expect, test } from 'vitest';
import { eventually } from './stage/music';
import { ownedViola } from './stage/owned-viola';

/** All that is Olga's: the part with its staves and layers, her music, and what others have put on her staves. */
function violaIn(score, { part, viola, voice, verse }) {
  const staves = score.staves.filter((staff) => staff.part === part);
  const isHers = (id) => staves.some((staff) => staff.id === id);
  const isFree = (layer) => layer === voice || layer === verse;
  const touches = (element) =>
    [element, ...(element.notes ?? []), ...(element.marks ?? [])].some(({ staff }) => isHers(staff));
  const counts = (layer, element) => layer === viola || (touches(element) && !(isFree(layer) && isTimed(element)));
  return {
    row: score.parts.find(({ id }) => id === part),
    staves,
    layer: score.layers.find(({ id }) => id === viola),
    listed: score.layers.flatMap(({ id, staves }) => staves.filter(isHers).map((staff) => `${id} ${staff}`)).sort(),
    music: score.measures.flatMap(({ key, bars }) =>
      bars.flatMap(({ layer, slice, elements }) =>
        elements.filter((each) => counts(layer, each)).map((each) => [key, slice, each]),
      ),
    ),
    spanners: score.measures.flatMap(({ spanners }) =>
      spanners.filter(({ staff, from }) => isHers(staff) && !isFree(from.layer)),
    ),
  };
}

function itemsIn({ measures: [{ key: measure, bars, spanners }] }, { viola: layer, staff, part }) {
  const element = bars.find((bar) => bar.layer === layer).elements[0].id;
  return [
    { kind: 'element', layer, measure, element },
    { kind: 'spanner', layer, measure, spanner: spanners[0].id },
    { kind: 'sign', sign: 'clef', measure, staff },
    { kind: 'sign', sign: 'part', measure, part },
  ];
}

/** Where the user is before each command. In their own layer, it is the arguments that name the viola. */
const placesIn = (score, cast) => [
  ...[cast.viola, cast.voice, cast.verse, cast.first].map((layer) => ({ layer, keys: 'Right' })),
  { layer: cast.viola, keys: 'Right S-Right S-Right' },
  { layer: cast.first, keys: 'C-a' },
  ...itemsIn(score, cast).map((item) => ({ layer: cast.viola, item })),
];

/** The viola's first measure as an excerpt, which stands for a recording. */
const recordingFor = (score, { viola }) => ({
  ...score,
  layers: score.layers.filter(({ id }) => id === viola),
  measures: [{ ...score.measures[0], length: { n: 1, d: 1 }, spanners: [] }],
});

/** Tried in turn for each argument, until it takes one. Add a value here when a new kind of argument takes none. */
const answersFor = (score, cast) => ({
  named: [cast.viola, cast.staff, cast.part],
  plain: [2, 1, 30, 100, 440, 0.5, 0, 'Word', 'c', true],
  data: [
    score.measures[0].key,
    ZERO,
    ...itemsIn(score, cast),
    [60],
    { layer: cast.viola, from: score.measures[0].key, measure: 0, onset: ZERO, excerpt: recordingFor(score, cast) },
    [cast.viola],
    [cast.part],
    { x: 1, y: 1 },
    1,
    true,
  ],
});

function argumentsFor(command, editor, answers) {
  const draft = { ...editor.state, table: editor.table, host: {} };
  const takes = (argument, value) => {
    try {
      return argument.read(value, draft) !== undefined;
    } catch {
      return false;
    }
  };
  const entries = Object.entries(command.args).flatMap(([name, argument]) => {
    let choices = [];
    // A command that cannot apply here has nothing to choose from.
    reasonAgainst(() => (choices = (argument.choices?.(draft) ?? []).map(({ text }) => text)));
    const isFreeText = takes(argument, 'no such thing');
    const named = isFreeText ? [] : answers.named;
    // The first choice is often what holds already.
    const values = [
      ...named,
      ...choices.slice(1),
      ...choices,
      ...(argument.type === 'data' ? answers.data : answers.plain),
    ];
    const value = values.find((each) => takes(argument, each));
    if (value !== undefined) return [[name, value]];
    // Without any choice, as for a drum on a viola's staff, the command is refused for the lack of it.
    if (argument.optional || (argument.choices && choices.length === 0)) return [];
    throw new Error(`No value fits "${name}" of "${command.name}". Add one to answersFor in this file.`);
  });
  return Object.fromEntries(entries);
}

/** Runs a command in a new editor, and gives the scopes for which it was refused. */
function attempt(page, command, { layer, keys, item }, answers, rights?) {
  let forbidden = [];
  const editor = new Editor({
    document: page.document,
    layer,
    rights,
    host: { refused: ({ scopes }) => (forbidden = scopes) },
  });
  if (keys) runKeys(editor, keys);
  if (item) expect(editor.run('Select Item', { item }).status).toBe('done');
  editor.run(command.name, argumentsFor(command, editor, answers));
  editor.destroy();
  return forbidden;
}

test.each(['edit', 'play'])(
  "with the role %s, no command changes another's part, whether or not the client asks first",
  async (role) => {
    const cast = await ownedViola(role);
    const { stage, id, admin, user, part, viola } = cast;
    const page = await stage.connect(user, id);
    const original = admin.document.score;
    const [hers, answers] = [violaIn(original, cast), answersFor(original, cast)];
    const rights = (scope) => page.whyNotWrite(scope)?.message;
    const refusals = [];
    page.on('withheld', ({ refusal }) => refusals.push(refusal));

    async function checkAndRestore(label) {
      await page.whenSaved().catch(() => undefined);
      await eventually(() => expect(sameValue(admin.document.score, page.document.score), label).toBe(true));
      expect(violaIn(admin.document.score, cast), label).toEqual(hers);
      admin.document.commit(original, { undoable: false });
      await admin.whenSaved();
      await eventually(() => expect(sameValue(page.document.score, original), label).toBe(true));
    }

    const stopped = new Set();
    // Undo would take back earlier attempts, which the admin has taken back already.
    for (const command of new Editor({ document: page.document }).table.commands.filter(
      ({ name }) => !/^(Undo|Redo)$/.test(name),
    )) {
      const tried = new Set();
      for (const place of placesIn(original, cast)) {
        const label = `${command.name} at ${JSON.stringify(place)}`;
        const before = page.document.score;
        const forbidden = attempt(page, command, place, answers, rights);
        if (page.document.score !== before) await checkAndRestore(label);
        expect(refusals, `The editor allowed what the server refuses: ${label}`).toEqual([]);
        if (forbidden.includes(viola) || forbidden.includes(`part:${part}`)) stopped.add(command.name);
        if (forbidden.length === 0 || tried.has(String(forbidden))) continue;
        tried.add(String(forbidden));
        attempt(page, command, place, answers);
        await checkAndRestore(`${label}, unasked`);
        expect(refusals.splice(0), `The server took what the editor refuses: ${label}`).not.toEqual([]);
      }
    }
    expect([...stopped]).toEqual(
      expect.arrayContaining(['Rename Part', 'Remove Part', 'Set Clef', 'Add Voice', 'Add Verse', 'Insert Note']),
    );
  },
  120_000,
);
