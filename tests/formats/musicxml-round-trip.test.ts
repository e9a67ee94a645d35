import { spawnSync } from 'node:child_process';
import { existsSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join, resolve } from 'node:path';
import { ScoreDocument } from '@tutti/document';
import { FormatError, readScore, writeScore } from '@tutti/formats';
import {
  BLANK_SCORE,
  contextsOf,
  countingIds,
  durationOf,
  fraction,
  pitchName,
  sameValue,
  scoreFromTemplate,
  SOLO_SCORE,
  TEMPLATES,
  toNumber,
  withMusic,
  withRepeatsWrittenOut,
  withSpanner,
  type Score,
} from '@tutti/score';
import { Random, randomChartEdit, randomEdit, SMALL_TEMPLATES } from '@tutti/score/testing';
import { describe, expect, it } from 'vitest';
import { everyNotation } from './every-notation';

const SEEDS = Array.from({ length: Number(process.env.SEEDS ?? 60) }, (_, seed) => seed);
const SCHEMA = resolve('../shared/corpus/schema');

function randomScore(seed: number, edit = randomEdit): Score {
  const [random, newId] = [new Random(seed), countingIds('e')];
  let score = scoreFromTemplate(random.pick(SMALL_TEMPLATES));
  for (let edits = random.int(0, 250); edits > 0; edits--) score = edit(score, random, newId);
  return score;
}

const roundTrip = async (score: Score, extension = 'musicxml') => readScore(await writeScore(score, extension));
const textOf = async (score: Score, options = {}) =>
  new TextDecoder().decode(await writeScore(score, 'musicxml', options));

/** Every note and syllable, with its part, measure and time. */
function musicOf(score: Score): string[] {
  const partOf = (id: string) =>
    score.parts.findIndex((part) => part.id === score.staves.find((staff) => staff.id === id).part);
  return contextsOf(score)
    .flatMap(({ bars, length }, measure) =>
      bars.flatMap(({ bar, onsets }) =>
        bar.elements.flatMap((element, index) => {
          const place = `${partOf(element.staff)} ${measure} ${toNumber(onsets[index])}`;
          if (element.kind === 'syllable') return `${place} "${element.text}" ${Boolean(element.hyphen)}`;
          const duration = toNumber(durationOf(element, length));
          return element.kind === 'cluster'
            ? element.notes.map((note) => `${place} ${pitchName(note)} ${duration} ${Boolean(note.tieRight)}`)
            : [];
        }),
      ),
    )
    .sort();
}

/** The clef and key of each five-line staff at each measure's first beat. */
const signaturesOf = (score: Score) =>
  contextsOf(score).map(({ staves }) =>
    score.staves
      .filter(({ id, kind }) => kind === 'five-line' && contextsOf(score)[0].staves.get(id).clef.sign !== 'percussion')
      .map(({ id }) => [staves.get(id).clef, staves.get(id).key.alters, staves.get(id).meter]),
  );

describe('MusicXML out and in again', () => {
  it.each(SEEDS)('keeps the notes, words and signatures of random score %i', async (seed) => {
    const score = randomScore(seed);
    const { score: copy } = await roundTrip(score, seed % 5 ? 'musicxml' : 'mxl');
    expect(musicOf(copy)).toEqual(musicOf(score));
    expect(signaturesOf(copy)).toEqual(signaturesOf(score));
    expect(sameValue(ScoreDocument.fromScore(copy).score, copy)).toBe(true);
  });

  it.each(SEEDS.slice(0, SEEDS.length / 3))(
    'keeps the slashes, repeated notes and diagrams of random chart %i',
    async (seed) => {
      const score = randomScore(seed, randomChartEdit);
      const { score: copy } = await roundTrip(score);
      const [before, after] = [score, copy].map((each) => withRepeatsWrittenOut(each));
      const chartOf = ({ measures }: Score) =>
        measures
          .flatMap(({ bars }) => bars.flatMap(({ elements }) => elements))
          .flatMap(({ slash, notes, marks = [] }) => [
            ...(slash && notes.length > 0 ? [slash] : []),
            ...marks.flatMap(({ kind, text, diagram }) =>
              kind === 'sticking' ? text : diagram ? JSON.stringify(diagram) : [],
            ),
          ])
          .sort();
      expect(musicOf(after)).toEqual(musicOf(before));
      expect(chartOf(after)).toEqual(chartOf(before));
      expect(sameValue(ScoreDocument.fromScore(copy).score, copy)).toBe(true);
    },
  );

  it('keeps every kind of mark, line and measure attribute, without a warning', async () => {
    const score = everyNotation();
    const { score: copy, warnings } = await roundTrip(score);
    const marksOf = ({ measures, layers }: Score) =>
      measures.flatMap(({ bars }) =>
        bars.find((bar) => bar.layer === layers[0].id).elements.flatMap(({ marks }) => marks),
      );
    const attributesOf = ({ measures }: Score) =>
      measures.map(({ bars, spanners, startsSegment, ...attributes }) => attributes);
    const linesOf = ({ measures }: Score) =>
      measures.flatMap(({ spanners }) => spanners.map(({ kind, octaves, from }) => [kind, octaves, from.onset]));
    expect(warnings).toEqual([]);
    expect(musicOf(copy)).toEqual(musicOf(score));
    for (const aspect of [marksOf, attributesOf, linesOf, signaturesOf]) expect(aspect(copy)).toEqual(aspect(score));
    const stavesOf = ({ staves }: Score) =>
      staves.map(({ kind, lines, transposition }) => ({ kind, lines, transposition }));
    expect(stavesOf(copy)).toEqual(stavesOf(score));
  });

  it.each(TEMPLATES)('keeps the names of the layers of a new %s score', async (template) => {
    const empty = scoreFromTemplate(template);
    // MusicXML knows of a second voice only by its notes.
    const voices = empty.layers.filter((layer) =>
      empty.layers.some((each) => each !== layer && each.staves[0] === layer.staves[0]),
    );
    const score = voices.reduce((next, { id }) => withMusic(next, id, 'C4/4'), empty);
    const namesOf = ({ layers }: Score) => layers.map(({ name }) => name);
    expect(namesOf((await roundTrip(score)).score)).toEqual(namesOf(score));
  });

  it('keeps credits and page settings, and text as text', async () => {
    const credits = {
      title: '</work-title>&<!--',
      subtitle: ']]> 𝄞',
      composer: 'A\nB',
      lyricist: '"C"',
      arranger: 'D',
      rights: '© E',
    };
    const style = { ...SOLO_SCORE.style, spacing: 0, pageWidthMm: 216, hideEmptyStaves: true };
    const { score, warnings } = await roundTrip({ ...SOLO_SCORE, credits, style });
    expect([score.credits, score.style, warnings]).toEqual([credits, style, []]);
  });

  it('leaves out the characters that XML cannot hold', async () => {
    const { score } = await roundTrip({
      ...SOLO_SCORE,
      credits: { ...SOLO_SCORE.credits, title: 'a\0\x1b\ud800\uffffb' },
    });
    expect(score.credits.title).toBe('ab');
  });

  it('writes the start of a hairpin before its stop, even where it starts inside a note', async () => {
    const score = withMusic(SOLO_SCORE, 'melody', 'C4/2 D4');
    const at = (onset) => ({ layer: 'melody', measure: score.measures[0].key, onset });
    const hairpin = {
      id: 'h',
      kind: 'crescendo',
      staff: 'staff',
      from: at(fraction(1, 4)),
      to: at(fraction(1, 2)),
    } as const;
    expect((await roundTrip(withSpanner(score, hairpin))).score.measures[0].spanners).toMatchObject([
      { from: { onset: fraction(1, 4) }, to: { onset: fraction(1, 2) } },
    ]);
    expect((await textOf(withSpanner(score, hairpin))).match(/(?<=<wedge type=")\w+/g)).toEqual(['crescendo', 'stop']);
  });

  it('parts all elements by white space, without which MuseScore 3 skips some', async () => {
    expect(await textOf(everyNotation())).not.toContain('><');
  });

  it('writes a whole-bar rest on an empty staff, and the accidentals that are printed', async () => {
    const text = await textOf(withMusic(SOLO_SCORE, 'melody', 'F#4/2 F#4~ | F#4 F4 | '));
    expect(text.match(/<accidental>\w+|<rest[^>]*>|<tie [^>]*>/g)).toEqual([
      '<accidental>sharp',
      '<tie type="start"/>',
      '<tie type="stop"/>',
      '<accidental>natural',
      '<rest measure="yes"/>',
    ]);
  });
});

describe('one part', () => {
  it('has its own staves, and the tempo of the whole score', async () => {
    const { score } = readScore(await writeScore(everyNotation(), 'MusicXML', { part: ' piano' }));
    expect(score.layers.map(({ name }) => name)).toEqual(['Piano right hand', 'Piano left hand']);
    expect(score.measures[0].marks).toMatchObject([{ text: 'Gently' }]);
  });

  it.each([
    ['musicxml', { part: 'Tuba' }, /no part "Tuba". Its parts are "Clarinet in B♭", "Piano", "Triangle"/],
    ['musicxml', { page: 2 }, /no pages/],
    ['docx', {}, /cannot write "docx"/],
  ])('refuses %s with %o', async (extension, options, cause) => {
    await expect(writeScore(everyNotation(), extension, options)).rejects.toThrow(FormatError);
    await expect(writeScore(everyNotation(), extension, options)).rejects.toThrow(cause);
  });
});

const canValidate = existsSync(SCHEMA) && !spawnSync('xmllint', ['--version']).error;

it.runIf(canValidate)('writes files that are valid against the MusicXML 4.0 schema', async () => {
  const folder = mkdtempSync(join(tmpdir(), 'tutti-schema-'));
  const scores = [
    BLANK_SCORE,
    SOLO_SCORE,
    everyNotation(),
    ...SEEDS.map((seed) => randomScore(seed, seed % 3 ? randomEdit : randomChartEdit)),
  ];
  const files = scores.map((_, index) => join(folder, `${index}.musicxml`));
  for (const [index, score] of scores.entries()) writeFileSync(files[index], await textOf(score));
  const env = { ...process.env, XML_CATALOG_FILES: join(SCHEMA, 'catalog.xml') };
  const { stderr } = spawnSync('xmllint', ['--nonet', '--noout', '--schema', join(SCHEMA, 'musicxml.xsd'), ...files], {
    env,
    encoding: 'utf8',
  });
  rmSync(folder, { recursive: true });
  expect(stderr.trim().split('\n')).toEqual(files.map((file) => `${file} validates`));
});
