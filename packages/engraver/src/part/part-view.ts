import {
  changedRange,
  contextsOf,
  entryIn,
  holdsLyrics,
  holdsNotes,
  isLyricsLayer,
  layer,
  layersOfPart,
  LONG_REST_MEASURES,
  measureIndex,
  NONE,
  sameValue,
  styleOfPart,
  type CueChoice,
  type Measure,
  type MeasureContext,
  type MeasureKey,
  type Part,
  type PartBreak,
  type Score,
  type Staff,
} from '@tutti/score';
import { Memo } from '../work/memo';
import { CUE_LAYER, REST_LAYER } from './borrowed';
import type { CueBar } from './cue-notes';
import { cueFor, cueNameOf, type CueSetting } from './cues';
import { PartAdjuster } from './part-adjuster';
import { partMeasure, type Reader } from './part-measure';

type Setting = Reader & CueSetting & { readonly shown: Pick<Score, 'staves' | 'layers'> };

/** What one measure of the part was made from. */
interface Made {
  readonly context: MeasureContext;
  readonly plays: boolean;
  /** It has small or silent notes of its own, which are a cue that somebody wrote out. */
  readonly quotes: boolean;
  ownBreak?: PartBreak['kind'];
  cue?: CueBar;
  measure: Measure;
  isCurrent: boolean;
}

interface KnownCue {
  readonly contexts: readonly MeasureContext[];
  readonly choice: CueChoice | undefined;
  readonly bars: readonly (CueBar | undefined)[];
}

/** A cue that was written out in one of the last measures of a rest takes the place of an automatic one. */
const WRITTEN_CUE_REACH = 2;

function settingOf(score: Score, part: Part): Setting {
  const own = layersOfPart(score, part.id);
  const staves = score.staves.filter((staff) => staff.part === part.id);
  const staff = (staves.find((each) => holdsNotes(each)) ?? staves[0]) as Staff;
  const others = score.layers.filter((each) => !own.has(each.id) && !isLyricsLayer(score, each));
  const borrowed = [REST_LAYER, CUE_LAYER].map((id) => layer({ id, name: '', staves: [staff.id] }));
  const layers = score.layers.filter(({ id }) => own.has(id));
  return {
    staff,
    staves: new Set(staves.map(({ id }) => id)),
    own,
    others: holdsNotes(staff) ? others : NONE,
    names: Object.fromEntries(others.map((each) => [each.id, cueNameOf(score, each)])),
    shown: {
      staves,
      layers: [
        ...layers,
        ...borrowed.map((each) => ({ ...each, instrument: layers[0]?.instrument ?? each.instrument })),
      ],
    },
  };
}

/** The texts after the music are further verses as a rule, which a part without words does not need. */
const withoutVerses = (score: Score): Score =>
  score.texts && !score.staves.some((staff) => holdsLyrics(staff))
    ? { ...score, texts: score.texts.filter(({ place }) => place !== 'end') }
    : score;

/**
 * Turns a score into what one of its parts shows: a score of that part alone, with its own page and breaks, and with
 * cues and the others' pauses written in. It has the same measures. Those that look as before are the same objects, so an
 * edit in another part costs the later stages nothing unless it is quoted.
 */
export class PartView {
  readonly #settings = new Memo<Setting>();
  readonly #scores = new Memo<Score>();
  readonly #adjuster = new PartAdjuster();
  #setting: Setting | undefined;
  #contexts: readonly MeasureContext[] = NONE;
  #made: readonly Made[] = NONE;
  #cues = new Map<MeasureKey, KnownCue>();

  of(score: Score, part: Part): Score {
    return this.#scores.get([score, part], undefined, () => this.#view(score, part));
  }

  #view(score: Score, part: Part): Score {
    const names = score.parts.map(({ name, abbreviation }) => [name, abbreviation]);
    const setting = this.#settings.get([score.staves, score.layers], [part.id, names], () => settingOf(score, part));
    if (setting !== this.#setting)
      [this.#setting, this.#contexts, this.#made, this.#cues] = [setting, [], [], new Map<string, KnownCue>()];
    this.#follow(contextsOf(score), setting);
    const cues = this.#cueBars(score, part, setting);
    const breaks = new Map(part.breaks?.map(({ id, kind }) => [measureIndex(score, id), kind]));
    const measures = this.#made.map((made, index) => {
      const [ownBreak, cue] = [breaks.size > 0 ? breaks.get(index) : undefined, cues[index]];
      if (made.isCurrent && made.ownBreak === ownBreak && made.cue === cue) return made.measure;
      const measure = partMeasure(made.context, setting, ownBreak, cue);
      Object.assign(made, { ownBreak, cue, isCurrent: true });
      return sameValue(measure, made.measure) ? made.measure : (made.measure = measure);
    });
    const shown = { ...score, ...setting.shown, style: styleOfPart(part, score.style), measures };
    return this.#adjuster.apply(withoutVerses(shown), part);
  }

  #follow(contexts: readonly MeasureContext[], { own }: Setting): void {
    const { start, beforeEnd, afterEnd } = changedRange(this.#contexts, contexts);
    const old = new Map(this.#made.slice(start, beforeEnd).map(({ measure }) => [measure.key, measure]));
    const changed = contexts.slice(start, afterEnd).map((context): Made => {
      const { measure, bars } = context;
      const plays = entryIn(context, own) !== undefined;
      const quotes =
        !plays &&
        bars.some(
          ({ bar }) =>
            own.has(bar.layer) &&
            bar.elements.some((each) => each.kind === 'cluster' && !each.hidden && each.notes.length > 0),
        );
      return { context, plays, quotes, measure: old.get(measure.key) ?? measure, isCurrent: false };
    });
    this.#made = this.#made.slice(0, start).concat(changed, this.#made.slice(beforeEnd));
    this.#contexts = contexts;
  }

  /** By the index of their measure. */
  #cueBars(score: Score, part: Part, setting: Setting): (CueBar | undefined)[] {
    const choices = new Map(part.cues?.map((choice) => [measureIndex(score, choice.id), choice]));
    const [known, bars] = [this.#cues, new Array<CueBar | undefined>(this.#made.length)];
    this.#cues = new Map();
    let [restStart, movementStart] = [0, 0];
    this.#made.forEach(({ context: { measure }, plays }, index) => {
      if (measure.break === 'section') movementStart = index;
      if (!plays) return;
      const from = restStart;
      restStart = index + 1;
      const choice = choices.size > 0 ? choices.get(index) : undefined;
      const isWanted = choice
        ? choice.source !== undefined
        : index - from >= LONG_REST_MEASURES &&
          !part.noAutomaticCues &&
          !setting.staff.tablature &&
          !this.#made.slice(index - WRITTEN_CUE_REACH, index).some(({ quotes }) => quotes);
      if (!isWanted) return;
      const earliest = choice?.length ? 0 : index - LONG_REST_MEASURES;
      const contexts = this.#contexts.slice(Math.max(from, movementStart, earliest), index + 1);
      let cue = known.get(measure.key);
      const isSame =
        cue?.contexts.length === contexts.length && cue.contexts.every((each, at) => each === contexts[at]);
      if (!cue || !isSame || !sameValue(cue.choice, choice))
        cue = { contexts, choice, bars: cueFor(contexts, setting, choice) };
      this.#cues.set(measure.key, cue);
      cue.bars.forEach((bar, at, all) => (bars[index + 1 - all.length + at] = bar));
    });
    return bars;
  }
}
