import {
  contextsOf,
  measureNumbers,
  SOLO_SCORE,
  startsPage,
  withRepeatsWrittenOut,
  type Fraction,
  type Layer,
  type LayerId,
  type MeasureContext,
  type Score,
  type StaffId,
} from '@tutti/score';
import { strToU8, zipSync } from 'fflate';
import { FILE_TYPES } from '../../common/file-types';
import type { Selection } from '../../common/writer';
import { block, tag, xmlFile, type Xml } from '../../xml/write';
import { CONTAINER_PATH } from '../container';
import { yes } from '../write-values';
import { writeMovement } from '../movement';
import { openingAttributes } from './attributes';
import { leftBarline, rightBarline } from './barlines';
import { divisionsFor } from './divisions';
import { writeHeader } from './header';
import { LyricsWriter } from './lyrics';
import { changesAndMarksOf, writeVoices } from './measure';
import { MeasureContent } from './measure-content';
import { measureRepeats } from './measure-styles';
import { NoteFacts } from './note-facts';
import { PartPlan } from './part-plan';
import { spannerEndsOf } from './spanners';
import { withTablaturesWrittenOut } from './tablature';

const DOCTYPE =
  '<!DOCTYPE score-partwise PUBLIC "-//Recordare//DTD MusicXML 4.0 Partwise//EN" "http://www.musicxml.org/dtds/partwise.dtd">';
const SCORE_PATH = 'score.musicxml';
/** The same score always makes the same bytes. A zip cannot hold an earlier year. */
const ZIP_DATE = new Date(1980, 0, 2);

/** What all parts of a file are written from. */
interface Source {
  readonly score: Score;
  /** The score as it was given. `score` has notes in place of its bar-repeat signs, as MusicXML asks. */
  readonly withSigns: Score;
  readonly plans: readonly PartPlan[];
  readonly contexts: readonly MeasureContext[];
  readonly layers: ReadonlyMap<LayerId, Layer>;
  /** These have one item for each measure. */
  readonly divisions: readonly number[];
  readonly numbers: readonly number[];
  readonly facts: readonly NoteFacts[];
}

function writePart(plan: PartPlan, source: Source): Xml {
  const { score, contexts, plans } = source;
  const spannerEnds = spannerEndsOf(score, contexts, plan);
  const verses = new LyricsWriter(plan);
  // A measure mark whose staff is not in the file goes to the top staff that is.
  const staffFor = (staff: StaffId | undefined): StaffId | undefined => {
    if (plan.has(staff)) return staff;
    return plan === plans[0] && !plans.some((other) => other.has(staff)) ? plan.staves[0]?.id : undefined;
  };
  const measures = contexts.map((context, index) => {
    const { measure } = context;
    const divisions = source.divisions[index] ?? 1;
    const divide = ({ n, d }: Fraction): number => Math.round((n / d) * 4 * divisions);
    const output = new MeasureContent(divide, [
      ...changesAndMarksOf(context, plan, staffFor),
      ...(spannerEnds[index]?.between ?? []),
    ]);
    const lyrics = verses.next(context.bars);
    const facts = source.facts[index] as NoteFacts;
    writeVoices(
      {
        context,
        neighbours: [contexts[index - 1], contexts[index + 1]],
        plan,
        facts,
        output,
        spannerEnds: spannerEnds[index]?.atNotes,
        lyrics: lyrics.atNotes,
      },
      source.layers,
      lyrics.alone,
    );
    const before = index > 0 ? context.stavesBefore : undefined;
    const newDivisions = divisions === source.divisions[index - 1] ? undefined : divisions;
    const content = [
      measure.break && tag('print', false, { [startsPage(measure) ? 'new-page' : 'new-system']: 'yes' }),
      leftBarline(measure),
      (before !== context.staves || newDivisions !== undefined) &&
        openingAttributes(plan, before, context.staves, newDivisions),
      measureRepeats(source.withSigns, contextsOf(source.withSigns), index, plan),
      plan === plans[0] && writeMovement(measure, index),
      output.content,
      rightBarline(context, score.measures[index + 1], plan),
    ];
    return block('measure', content, { number: source.numbers[index], implicit: yes(measure.uncounted) });
  });
  return block('part', measures, { id: plan.id });
}

/** MusicXML 4.0, partwise, in UTF-8. */
export function writeMusicXml(given: Score, selection: Selection): Uint8Array {
  // A file must have a part.
  const withSigns =
    given.parts.length > 0
      ? withTablaturesWrittenOut(given)
      : { ...given, parts: SOLO_SCORE.parts, staves: SOLO_SCORE.staves };
  const score = withRepeatsWrittenOut(withSigns);
  const parts = score.parts.filter(({ id }) => id === (selection.part ?? id));
  const plans = parts.map((part, index) => new PartPlan(score, part, `P${index + 1}`));
  const contexts = contextsOf(score);
  const source = {
    score,
    withSigns,
    plans,
    contexts,
    layers: new Map(score.layers.map((layer) => [layer.id, layer])),
    divisions: divisionsFor(contexts),
    numbers: measureNumbers(score.measures),
    facts: contexts.map((context) => new NoteFacts(score, context)),
  };
  const music = plans.map((plan) => writePart(plan, source));
  return xmlFile(block('score-partwise', [writeHeader(score, plans), music], { version: '4.0' }), DOCTYPE);
}

/** The same, zipped. The format wants its media type first, and not compressed. */
export function writeMxl(score: Score, selection: Selection): Uint8Array {
  const rootfile = tag('rootfile', false, { 'full-path': SCORE_PATH, 'media-type': FILE_TYPES.musicxml.mediaType });
  return zipSync(
    {
      mimetype: [strToU8(FILE_TYPES.mxl.mediaType), { level: 0 }],
      [CONTAINER_PATH]: xmlFile(block('container', block('rootfiles', rootfile))),
      [SCORE_PATH]: writeMusicXml(score, selection),
    },
    { mtime: ZIP_DATE },
  );
}
