import {
  familyOfProgram,
  isBefore,
  isPlayedCluster,
  isTimed,
  midiKeyOf,
  ZERO,
  type Family,
  type Fraction,
  type Layer,
  type LayerId,
  type MeasureContext,
} from '@tutti/score';

/** What the ear follows, in points. A tune counts most: many attacks on changing pitches, at the top of the sound. */
const WEIGHTS = { attack: 0.5, step: 1.5, presence: 4, octave: 2.5, dynamic: 1.5, solo: 6, unpitched: -8 };
/** More attacks or steps in one measure make a figure no easier to follow. */
const MOST_COUNTED = 4;
/** For carrying through an orchestra. */
const FAMILY_POINTS: Partial<Record<Family, number>> = { voice: 3, brass: 1.5, woodwind: 1 };
/** Each measure counts this much of the one after it, since the player comes in on what is heard last. */
const EARLIER_SHARE = 0.7;
const MIDDLE_C_KEY = 60;
const LEVELS = new Map(Object.entries({ ppp: -3, pp: -2, p: -1, mp: -0.5, mf: 0.5, f: 1, ff: 2, fff: 3 }));

/** The points that dynamics and the word "solo" have left each layer with by the end of these measures. */
function loudnessIn(contexts: readonly MeasureContext[]): Map<LayerId, number> {
  const [levels, soloists] = [new Map<LayerId, number>(), new Set<LayerId>()];
  for (const { bar } of contexts.flatMap(({ bars }) => bars)) {
    for (const mark of bar.elements.flatMap((element) => (isTimed(element) ? element.marks : []))) {
      const level = mark.kind === 'dynamic' ? LEVELS.get(mark.text) : undefined;
      if (level !== undefined) levels.set(bar.layer, WEIGHTS.dynamic * level);
      if (mark.kind === 'text' && /\bsolo\b/i.test(mark.text)) soloists.add(bar.layer);
    }
  }
  for (const layer of soloists) levels.set(layer, (levels.get(layer) ?? 0) + WEIGHTS.solo);
  return levels;
}

/** The sounding keys of a layer's top notes in a measure, before a time. Nothing stands for a note without pitch. */
function keysOf(context: MeasureContext, layer: Layer, until: Fraction): (number | undefined)[] {
  const placed = context.bars.find(({ bar }) => bar.layer === layer.id && bar.slice === 'body');
  return (placed?.bar.elements ?? []).flatMap((element, index) => {
    if (
      !isPlayedCluster(element) ||
      element.slash ||
      !isBefore(placed?.onsets[index + 1] ?? placed?.end ?? ZERO, until)
    )
      return [];
    const top = element.notes.at(-1);
    const transposition = context.staves.get(element.staff)?.transposition.semitones ?? 0;
    return [top && !top.unpitched && !layer.instrument.percussion ? midiKeyOf(top) + transposition : undefined];
  });
}

/** Later than anything in a measure. */
const NO_LIMIT: Fraction = { n: 2 ** 20, d: 1 };

/**
 * The layer that is easiest to hear in the last `count` of these measures, the last of which counts up to `entry`. The
 * measures before them tell how loud each plays. Nothing if all are silent.
 */
export function mostAudible(
  contexts: readonly MeasureContext[],
  count: number,
  entry: Fraction,
  layers: readonly Layer[],
): Layer | undefined {
  const loudness = loudnessIn(contexts);
  // A note that ends just at the entry still belongs to the cue.
  const justAfterEntry = { n: 2 * 1024 * entry.n + 1, d: 2 * 1024 * entry.d };
  let best: { layer: Layer; points: number } | undefined;
  for (const layer of layers) {
    const family = familyOfProgram(layer.instrument.program);
    const own = WEIGHTS.presence + (loudness.get(layer.id) ?? 0) + ((family && FAMILY_POINTS[family]) ?? 0);
    let points = 0;
    let previous: number | undefined;
    contexts.slice(-count).forEach((context, index, heard) => {
      const keys = keysOf(context, layer, index === heard.length - 1 ? justAfterEntry : NO_LIMIT);
      points *= EARLIER_SHARE;
      if (keys.length === 0) return;
      const steps = keys.filter((key, at) => key !== (at > 0 ? keys[at - 1] : (previous ?? key))).length;
      const pitched = keys.filter((key) => key !== undefined);
      const height =
        pitched.length > 0 ? (WEIGHTS.octave * (Math.max(...pitched) - MIDDLE_C_KEY)) / 12 : WEIGHTS.unpitched;
      const activity =
        WEIGHTS.attack * Math.min(MOST_COUNTED, keys.length) + WEIGHTS.step * Math.min(MOST_COUNTED, steps);
      points += Math.max(1, own + height + activity);
      previous = keys.at(-1);
    });
    if (points > (best?.points ?? 0)) best = { layer, points };
  }
  return best?.layer;
}
