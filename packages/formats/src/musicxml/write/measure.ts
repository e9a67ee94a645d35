import {
  compareFractions,
  meterLength,
  minFraction,
  sameFraction,
  staffOfNote,
  ZERO,
  type Fraction,
  type Layer,
  type LayerId,
  type MeasureContext,
  type PlacedBar,
  type StaffId,
} from '@tutti/score';
import { leaf, optionalLeaf, tag, type Content, type Xml } from '../../xml/write';
import { no, yes } from '../write-values';
import { changeAttributes } from './attributes';
import { measureMark } from './directions';
import { instrumentChange } from './instruments';
import type { LoneSyllable } from './lyrics';
import type { PartPlan } from './part-plan';
import type { BetweenNotes } from './spanners';
import { isNoteOrRest, notesInPart, writeVoice, type MeasureWork } from './voice';

/** The changes and measure marks of a part. `staffFor` says on which of its staves, if any, a mark of some staff goes. */
export function changesAndMarksOf(
  context: MeasureContext,
  plan: PartPlan,
  staffFor: (staff: StaffId | undefined) => StaffId | undefined,
): BetweenNotes[] {
  const changes = context.changes
    .filter(
      ({ onset, element }) =>
        onset.n > 0 &&
        plan.staves.some(({ id, tablature }) => id === element.staff && !(tablature && element.kind === 'clef')),
    )
    .map(({ onset, layer, element }) => ({ onset, layer, staff: element.staff, xml: changeAttributes(element, plan) }));
  const marks = context.measure.marks.flatMap((mark) =>
    [...new Set([mark.staff, ...(mark.alsoAt ?? [])].map(staffFor))].flatMap((staff) =>
      staff === undefined
        ? []
        : { onset: minFraction(mark.onset, context.duration), staff, xml: measureMark(mark, staff, plan) },
    ),
  );
  const instruments = context.changes.flatMap(({ onset, layer, element }) =>
    element.kind === 'transposition' && element.instrument && plan.has(element.staff)
      ? { onset, layer, staff: element.staff, xml: instrumentChange(element.instrument, plan) }
      : [],
  );
  return [...changes, ...instruments, ...marks];
}

/** The staves of the part on which a bar has a note, a rest or a space. */
const stavesOf = ({ bar }: PlacedBar, plan: PartPlan): StaffId[] =>
  bar.elements.filter(isNoteOrRest).flatMap((element) => {
    const notes = notesInPart(element, plan);
    if (element.kind === 'cluster' && notes.length > 0) return notes.map((note) => staffOfNote(note, element));
    return plan.has(element.staff) ? element.staff : [];
  });

/** A head or a tail that sounds together with another bar of its layer needs a voice of its own. */
function voiceOf(placed: PlacedBar, bars: readonly PlacedBar[], plan: PartPlan): number {
  const { layer, slice } = placed.bar;
  const overlaps = (other: PlacedBar): boolean =>
    other !== placed &&
    other.bar.layer === layer &&
    compareFractions(other.onsets[0] ?? ZERO, placed.end) < 0 &&
    compareFractions(placed.onsets[0] ?? ZERO, other.end) < 0;
  return plan.voiceOf(slice !== 'body' && bars.some(overlaps) ? `${layer} ${slice}` : layer);
}

interface Silence {
  readonly end: Fraction;
  readonly voice: number;
  readonly staff: StaffId;
  readonly wholeBar?: boolean;
  readonly lyrics?: Xml[];
}

/** A rest that is no element of the score: a whole-bar rest, or else an invisible one. */
function addSilence({ end, voice, staff, wholeBar, lyrics }: Silence, { output, plan }: MeasureWork): void {
  const content: Content = [
    tag('rest', false, { measure: yes(wholeBar) }),
    leaf('duration', Math.max(1, output.durationTo(end))),
    leaf('voice', voice),
    optionalLeaf('staff', plan.numberOf(staff)),
    lyrics,
  ];
  output.add(tag('note', content, { 'print-object': no(!wholeBar), 'print-lyric': lyrics && 'yes' }), end);
}

/** MusicXML has lyrics on notes only, so syllables between notes are put on invisible rests. */
function addLoneSyllables(syllables: readonly LoneSyllable[], work: MeasureWork): void {
  const { context, output, plan } = work;
  const onsets = syllables
    .map(({ onset }) => onset)
    .sort(compareFractions)
    .filter((onset, index, all) => all.findIndex((other) => sameFraction(other, onset)) === index);
  onsets.forEach((onset, index) => {
    const together = syllables.filter((each) => sameFraction(each.onset, onset));
    output.moveTo(onset);
    const silence = {
      end: onsets[index + 1] ?? context.duration,
      voice: plan.voiceOf(' lyrics'),
      staff: together[0]?.staff ?? '',
    };
    addSilence({ ...silence, lyrics: together.map(({ xml }) => xml) }, work);
  });
}

/** Other programs take a measure to be as long as its content, so short bars are filled up. */
function fillMeasure(work: MeasureWork): void {
  const { context, output, plan } = work;
  if (compareFractions(output.reach, context.length) >= 0) return;
  if (compareFractions(context.length, meterLength(context.meter)) <= 0) return output.moveTo(context.length);
  output.moveTo(output.reach);
  addSilence({ end: context.length, voice: plan.voiceOf(' filler'), staff: plan.staves[0]?.id ?? '' }, work);
}

/** Writes the voices of a part's measure, staff by staff. */
export function writeVoices(
  work: MeasureWork,
  layers: ReadonlyMap<LayerId, Layer>,
  lone: readonly LoneSyllable[],
): void {
  const { context, plan, output } = work;
  const own = context.bars
    .map((placed) => ({ placed, staves: stavesOf(placed, plan) }))
    .filter(({ staves }) => staves.length > 0);
  const jobs = own.map(({ placed }) => {
    const voice = voiceOf(placed, context.bars, plan);
    return {
      voice,
      start: placed.onsets[0] ?? ZERO,
      write: () => writeVoice(placed, layers.get(placed.bar.layer), voice, work),
    };
  });
  for (const { id: staff } of plan.staves) {
    if (own.some(({ staves }) => staves.includes(staff))) continue;
    const layer = plan.melodies.find(
      ({ id, staves }) => staves[0] === staff && !own.some(({ placed }) => placed.bar.layer === id),
    );
    const voice = plan.voiceOf(layer?.id ?? ` ${staff}`);
    const write = (): void => {
      output.moveTo(ZERO);
      output.addPendingAt(ZERO, layer?.id ?? '', staff);
      addSilence({ end: context.length, voice, staff, wholeBar: true }, work);
    };
    jobs.push({ voice, start: ZERO, write });
  }
  for (const { write } of jobs.sort((a, b) => a.voice - b.voice || compareFractions(a.start, b.start))) write();
  addLoneSyllables(lone, work);
  output.addAllPending();
  fillMeasure(work);
  output.moveTo(output.reach);
}
