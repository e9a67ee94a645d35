import {
  beamGroupsOf,
  notesAtBarline,
  rolesOverBarline,
  staffOfNote,
  staffStateAt,
  ZERO,
  type BeamRole,
  type Cluster,
  type Element,
  type Layer,
  type MeasureContext,
  type Note,
  type PlacedBar,
  type Rest,
} from '@tutti/score';
import type { Content } from '../../xml/write';
import { marksBefore } from './directions';
import type { MeasureContent } from './measure-content';
import { SlashRuns } from './measure-styles';
import { tupletEdges } from './notations';
import { writeChord, writeRest, type Entry } from './note';
import type { NoteFacts } from './note-facts';
import type { PartPlan } from './part-plan';
import { elementKey } from './spanners';

/** One part's measure while it is written. */
export interface MeasureWork {
  readonly context: MeasureContext;
  /** The measures before and after it, which beams may run into. */
  readonly neighbours: readonly [MeasureContext | undefined, MeasureContext | undefined];
  readonly plan: PartPlan;
  readonly facts: NoteFacts;
  readonly output: MeasureContent;
  /** Both by `elementKey`. */
  readonly spannerEnds: ReadonlyMap<string, Content> | undefined;
  readonly lyrics: ReadonlyMap<string, Content>;
}

export const isNoteOrRest = (element: Element): element is Cluster | Rest =>
  element.kind === 'cluster' || element.kind === 'rest';

const takesTime = (element: Element): element is Cluster | Rest => isNoteOrRest(element) && !element.grace;

/** A layer can write on the staves of several parts. Each part gets the notes that stand on its own. */
export const notesInPart = (element: Cluster | Rest, plan: PartPlan): Note[] =>
  element.kind === 'cluster' ? element.notes.filter((note) => plan.has(staffOfNote(note, element))) : [];

/** A cluster without notes is written as `<forward>`, unless something is attached to it. Then it is an invisible rest. */
const needsRest = ({ element, edges, lyrics }: Entry, hasSpannerEnds: boolean): boolean =>
  element.kind === 'rest' ||
  element.marks.length > 0 ||
  hasSpannerEnds ||
  lyrics !== undefined ||
  (edges !== undefined && element.tuplets.some(({ label }) => label !== 'none'));

/** The beams of a bar's elements by their index, with those that run over its barlines. */
function beamsIn(placed: PlacedBar, { context, neighbours }: MeasureWork): Map<number, readonly BeamRole[]> {
  const { layer, elements } = placed.bar;
  const beams = new Map<number, readonly BeamRole[]>(
    beamGroupsOf(placed, context).flatMap((group) => group.map(({ index, roles }) => [index, roles] as const)),
  );
  const [before = [], after = []] = neighbours.map(
    (each) => each?.bars.find(({ bar }) => bar.layer === layer)?.bar.elements,
  );
  const join = (note: Cluster, side: 'left' | 'right'): void => {
    const index = elements.indexOf(note);
    beams.set(index, rolesOverBarline(note, beams.get(index), side));
  };
  const [first, last] = [notesAtBarline(before, elements), notesAtBarline(elements, after)];
  if (first?.[1].beamFromBefore) join(first[1], 'left');
  if (last?.[1].beamFromBefore) join(last[0], 'right');
  return beams;
}

/** Writes one bar as a voice. */
export function writeVoice(placed: PlacedBar, layer: Layer | undefined, voice: number, work: MeasureWork): void {
  const { context, plan, facts, output } = work;
  const { bar, onsets } = placed;
  const beams = beamsIn(placed, work);
  const timed = bar.elements.filter(takesTime);
  const slashes = new SlashRuns(plan);
  let rank = 0;
  bar.elements.forEach((element, index) => {
    if (!isNoteOrRest(element)) return;
    const [onset, end] = [onsets[index] ?? ZERO, onsets[index + 1] ?? placed.end];
    const tuplets = element.grace ? undefined : tupletEdges(element, timed[rank - 1], timed[++rank]);
    const key = elementKey(bar.layer, element.id);
    const home = plan.has(element.staff);
    const spannerEnds = work.spannerEnds?.get(key);
    const notes = notesInPart(element, plan);
    const entry: Entry = {
      element,
      duration: Math.max(1, output.divide(end) - output.divide(onset)),
      voice,
      stem: element.kind === 'cluster' && element.stem !== 'auto' ? element.stem : (layer?.stem ?? 'auto'),
      clef: () => staffStateAt(context, element.staff, onset).clef,
      instrument: plan.instrumentIdAt(layer?.staves[0] ?? element.staff, context.measure.key, onset),
      beams: beams.get(index),
      edges: tuplets || spannerEnds ? [tuplets, spannerEnds] : undefined,
      lyrics: work.lyrics.get(key),
    };
    if (notes.length === 0 && !(home && needsRest(entry, spannerEnds !== undefined))) return;
    if (output.durationTo(onset) < 0) output.moveTo(ZERO);
    output.moveTo(onset, voice, plan.numberOf(element.staff));
    output.addPendingAt(onset, bar.layer, element.staff);
    output.addSpannerEndsInside(onset, end, bar.layer, 'starts');
    if (home) output.add([slashes.before(element), marksBefore(element, voice, plan, output.divide)]);
    output.add(
      element.kind === 'cluster' && notes.length > 0
        ? writeChord(entry, element, notes, facts, plan)
        : writeRest(entry, plan),
      end,
    );
    output.addSpannerEndsInside(onset, end, bar.layer, 'stops');
    if (element === timed.at(-1)) output.addPendingAt(end, bar.layer, element.staff);
  });
  output.add(slashes.before());
}
