import {
  compareFractions,
  minFraction,
  NONE,
  sameFraction,
  type Bar,
  type Element,
  type IdSource,
  type Spanner,
  type StaffId,
} from '@tutti/score';
import { storable } from '../common/storable';
import type { WarningLog } from '../common/warnings';
import { forgetUsualStems, keepCautionaryAccidentals, sharedStaves, statesOf, type StateAt } from './appearance';
import { PartBars, type BarBuilder } from './bars';
import { beamCountsOf, beamGroupsIn, type BeamCounts } from './beams';
import type { ElementMaker } from './elements';
import type { MeasureOutline } from './outline';
import type { ParsedEvent, ParsedMeasure, ParsedPart } from './parsed';
import type { ChangeOnStaff } from './signatures';
import { SpannerMatcher, type PlacedEdge } from './spanners';
import type { PartMark } from './structure';
import { buildVerses, type PlacedLyric, type Verse } from './verses';
import { assignVoices, homeStaff, type Voice, type Voices } from './voices';

/** What the parts of a score are assembled with, and where their music goes, measure by measure. */
export interface Assembly {
  readonly outlines: readonly MeasureOutline[];
  readonly elements: ElementMaker;
  readonly newLayerId: IdSource;
  readonly newStaffId: IdSource;
  readonly log: WarningLog;
  readonly bars: readonly Bar[][];
  readonly marks: readonly PartMark[][];
}

export interface PartMusic {
  readonly staffIds: readonly StaffId[];
  /** Those that have an element or a spanner. */
  readonly voices: readonly Voice[];
  readonly verses: readonly Verse[];
  readonly spanners: readonly Spanner[];
  readonly unpitched: boolean;
}

/** Whether a bar is only a whole-bar rest, which need not be stored: the engraver draws one on an empty staff. */
function isPlainSilence(
  { events, closing }: BarBuilder,
  shared: ReadonlySet<number>,
  anchors: readonly PlacedEdge[],
): boolean {
  const [rest] = events;
  if (!rest?.fillsMeasure || events.length > 1 || rest.hidden || rest.cue || shared.has(rest.staff)) return false;
  const attached = rest.marks.length + rest.lyrics.length + rest.changes.length + closing.length;
  return attached === 0 && !anchors.some(({ edge, host }) => edge.onNote && host === rest);
}

class PartAssembler {
  readonly #voices: Voices;
  readonly #homes = new Map<Voice, number>();
  readonly #used = new Set<string>();
  readonly #staffIds: readonly StaffId[];
  readonly #matcher: SpannerMatcher;
  readonly #sung: PlacedLyric[] = [];

  constructor(
    readonly part: ParsedPart,
    readonly firstStaff: number,
    readonly assembly: Assembly,
  ) {
    this.#staffIds = Array.from({ length: part.staves }, assembly.newStaffId);
    this.#voices = assignVoices(part, assembly.newLayerId, assembly.log);
    this.#matcher = new SpannerMatcher(this.#staffIds);
  }

  run(): PartMusic {
    const { outlines, newLayerId, newStaffId, bars } = this.assembly;
    outlines.forEach((outline, index) => this.#addMeasure(outline, index));
    this.#matcher.finish();
    const { spanners } = this.#matcher;
    for (const { from, to } of spanners) this.#used.add(from.layer).add(to.layer);
    const verses = buildVerses(this.#sung, newLayerId, newStaffId);
    for (const verse of verses)
      for (const [index, elements] of verse.bars) bars[index]?.push({ layer: verse.id, slice: 'body', elements });
    const notes = this.part.measures.flatMap(
      ({ events }) => events.find((event) => event.notes.length > 0)?.notes ?? [],
    );
    const unpitched = notes.length > 0 ? notes.every((note) => note.unpitched) : this.part.header.drums.size > 0;
    const voices = this.#voices.all.filter(({ id }) => this.#used.has(id));
    return { staffIds: this.#staffIds, voices, verses, spanners, unpitched };
  }

  #homeOf(voice: Voice): number {
    if (!this.#homes.has(voice)) this.#homes.set(voice, homeStaff(voice));
    return this.#homes.get(voice) ?? 0;
  }

  #addMeasure(outline: MeasureOutline, index: number): void {
    const parsed = this.part.measures[index];
    const placing = new PartBars(this.#voices, index, outline.length, this.#staffIds);
    const stateAt = statesOf(outline, this.firstStaff);
    for (const change of this.#changesIn(outline, parsed, stateAt)) placing.addChange(change);
    for (const { spot, mark } of parsed?.marks ?? NONE) placing.addMark(spot, mark);
    for (const { spot, mark, onTop } of parsed?.measureMarks ?? NONE) {
      this.assembly.marks[index]?.push({ onset: spot.onset, staff: this.#staffIds[spot.staff] ?? '', mark, onTop });
    }
    const edges = (parsed?.edges ?? NONE).map((edge) => ({ edge, outline, host: placing.hostOf(edge.spot) }));
    placing.nameEvents();
    this.#matcher.add(edges);

    const shared = sharedStaves(placing.bars);
    keepCautionaryAccidentals(placing.bars, stateAt);
    for (const bar of placing.bars) {
      if (isPlainSilence(bar, shared, edges)) continue;
      this.#used.add(bar.voice.id);
      this.#collectLyrics(bar, outline, index);
      this.assembly.bars[index]?.push({
        layer: bar.voice.id,
        slice: 'body',
        elements: this.#elementsOf(bar, shared, stateAt, outline),
      });
    }
  }

  /** The part's own changes. A change of instrument rides on a transposition: the one at its place, or that in force. */
  #changesIn(outline: MeasureOutline, parsed: ParsedMeasure | undefined, stateAt: StateAt): ChangeOnStaff[] {
    let changes = outline.changes.flatMap((change) => {
      const staff = change.staff - this.firstStaff;
      return staff >= 0 && staff < this.part.staves ? { ...change, staff } : [];
    });
    for (const given of parsed?.instruments ?? NONE) {
      const [onset, instrument] = [minFraction(given.onset, outline.length), storable(given.instrument, outline.warn)];
      for (const staff of this.#staffIds.keys()) {
        if ((given.staff ?? staff) !== staff) continue;
        const { transposition } = stateAt(staff, onset);
        const isReplaced = (other: ChangeOnStaff): boolean =>
          other.change.kind === 'transposition' && other.staff === staff && sameFraction(other.onset, onset);
        changes = changes.filter((other) => !isReplaced(other));
        changes.unshift({ staff, onset, change: { kind: 'transposition', transposition, instrument } });
      }
    }
    return parsed?.instruments ? changes.sort((a, b) => compareFractions(a.onset, b.onset)) : changes;
  }

  #collectLyrics({ events, voice }: BarBuilder, { warn }: MeasureOutline, measure: number): void {
    for (const event of events) {
      for (const lyric of event.lyrics) this.#sung.push({ lyric, event, measure, staff: this.#homeOf(voice), warn });
    }
  }

  #elementsOf(
    { events, closing, voice }: BarBuilder,
    shared: ReadonlySet<number>,
    stateAt: StateAt,
    { warn }: MeasureOutline,
  ): Element[] {
    const home = this.#homeOf(voice);
    const beams = new Map<ParsedEvent, BeamCounts>();
    for (const group of beamGroupsIn(events)) {
      forgetUsualStems(group, shared, home, this.part.lines.get(home) ?? 5, stateAt);
      group.forEach((event, index) => beams.set(event, beamCountsOf(group, index)));
    }
    const elements: Element[] = [];
    for (const event of events) {
      if (event.changes.length > 0) elements.push(...event.changes);
      elements.push(this.assembly.elements.make(event, beams.get(event) ?? event.value, this.#staffIds, stateAt, warn));
    }
    return elements.concat(closing);
  }
}

/** Adds a part's bars and measure marks to the assembly. `firstStaff` counts the staves above the part. */
export const assemblePart = (part: ParsedPart, firstStaff: number, assembly: Assembly): PartMusic =>
  new PartAssembler(part, firstStaff, assembly).run();
