import type { Layer } from '@tutti/score';
import type { MarkEffect } from '../effects';
import { EPSILON } from '../event';
import { lastAtOrBefore } from '../search';
import { withReturns, type PartDirections, type PlacedMark, type Return } from './directions';

/** The MIDI velocity of each dynamic. */
// prettier-ignore
export const VELOCITIES = {
  pppp: 14, ppp: 24, pp: 36, p: 49, mp: 64, mf: 80, f: 96, ff: 112, fff: 122, ffff: 127,
} as const;

/** What a hairpin adds or takes where no dynamic says where it leads. */
const HAIRPIN_STEP = 16;
/** A sforzando stands this far above its surroundings, and is at least forte. */
const SFORZANDO_STEP = 24;
/** In whole notes: how long after a hairpin the dynamic that it leads to may stand. */
const GOAL_REACH = 1 / 2;
/** In whole notes: how far a "cresc." without a line looks for its dynamic. */
const WORD_REACH = 8;
/** In whole notes: how long it lasts if it finds none. */
const WORD_LENGTH = 2;

const DYNAMIC = /^(?:(sf+z?|r?fz|rf)|(m?f+|m?p+))(m?p+|m?f+)?$/;
const LOUDER = /\bcresc/i;
const SOFTER = /\b(dim|dimin|diminuendo|decresc|decrescendo|morendo|smorz|smorzando)\b/i;

/** The level from `from` on. It moves evenly to `goal` by `to`, and stays there. */
interface Level {
  readonly from: number;
  readonly to: number;
  readonly velocity: number;
  readonly goal: number;
}

/** `attack` is for the notes at the mark only, and `velocity` for what follows. */
interface Dynamic {
  readonly from: number;
  readonly attack?: number | 'sforzando';
  readonly velocity?: number;
}

interface Hairpin {
  readonly from: number;
  /** Absent for words without a line. */
  readonly to?: number;
  readonly sign: number;
}

const velocityOf = (letters: string | undefined): number | undefined =>
  (VELOCITIES as Record<string, number>)[letters?.slice(0, 4) ?? ''];

function readLetters(text: string): Omit<Dynamic, 'from'> {
  const [, forced, first, then] = text.split(/[\s.,]+/).flatMap((word) => DYNAMIC.exec(word) ?? []);
  if (forced) return { attack: 'sforzando', velocity: velocityOf(then) };
  return then ? { attack: velocityOf(first), velocity: velocityOf(then) } : { velocity: velocityOf(first) };
}

/** A symphony has thousands of dynamics, and they are read again after every edit. */
const lettersByEffect = new WeakMap<MarkEffect, Omit<Dynamic, 'from'>>();

function readDynamic({ from, effect }: PlacedMark): Dynamic {
  if (effect.dynamic === undefined) return { from };
  let letters = lettersByEffect.get(effect);
  if (!letters) lettersByEffect.set(effect, (letters = readLetters(effect.dynamic)));
  return { from, attack: letters.attack, velocity: letters.velocity };
}

const signOfWords = (text = ''): number => (LOUDER.test(text) ? 1 : SOFTER.test(text) ? -1 : 0);

function hairpinsOf({ marks, spanners }: PartDirections): Hairpin[] {
  const words = marks.map(({ from, effect }) => ({ from, sign: signOfWords(effect.dynamic ?? effect.words) }));
  const spans = spanners.map(({ from, to, effect }) => ({ from, to, sign: effect.swell ?? signOfWords(effect.words) }));
  return [...words, ...spans].filter(({ sign }) => sign !== 0);
}

const clamp = (velocity: number): number => Math.min(VELOCITIES.ffff, Math.max(VELOCITIES.pppp, velocity));

/** How loudly one layer plays. A dynamic holds for its whole part; where several coincide, the nearest wins. */
export class Loudness {
  readonly #levels: Level[] = [{ from: -Infinity, to: 0, velocity: VELOCITIES.mf, goal: VELOCITIES.mf }];
  readonly #attacks: Dynamic[];

  constructor(directions: PartDirections, returns: readonly Return[], layer: Layer) {
    const nearness = (mark: PlacedMark): number => (mark.layer === layer.id ? 2 : +(mark.staff === layer.staves[0]));
    const dynamics = directions.marks.toSorted((a, b) => a.from - b.from || nearness(a) - nearness(b)).map(readDynamic);
    this.#attacks = dynamics.filter(({ attack }) => attack);
    const steps = dynamics.filter(({ velocity }) => velocity);
    for (const change of withReturns([...steps, ...hairpinsOf(directions)], returns)) {
      const { from } = change;
      if ('sign' in change) this.#levels.push(this.#ramp(change, steps));
      else {
        const velocity = 'resumes' in change ? this.levelAt(change.resumes) : (change.velocity ?? 0);
        this.#levels.push({ from, to: from, velocity, goal: velocity });
      }
    }
  }

  #ramp({ from, to, sign }: Hairpin, steps: readonly Dynamic[]): Level {
    const velocity = this.levelAt(from);
    const next = steps[lastAtOrBefore(steps, from, (step) => step.from) + 1];
    const inReach = next && next.from <= (to === undefined ? from + WORD_REACH : to + GOAL_REACH) ? next : undefined;
    const stated = typeof inReach?.attack === 'number' ? inReach.attack : inReach?.velocity;
    const goal = stated && Math.sign(stated - velocity) === sign ? stated : clamp(velocity + sign * HAIRPIN_STEP);
    return { from, to: Math.min(to ?? inReach?.from ?? from + WORD_LENGTH, inReach?.from ?? Infinity), velocity, goal };
  }

  #levelFrom(time: number): Level {
    return this.#levels[lastAtOrBefore(this.#levels, time, ({ from }) => from)] as Level;
  }

  levelAt(time: number): number {
    const { from, to, velocity, goal } = this.#levelFrom(time);
    return time >= to || goal === velocity ? goal : velocity + ((goal - velocity) * (time - from)) / (to - from);
  }

  /** The velocity of a note that starts at `time`. */
  attackAt(time: number): number {
    const dynamic = this.#attacks[lastAtOrBefore(this.#attacks, time, ({ from }) => from)];
    const attack = dynamic && time - dynamic.from < EPSILON ? dynamic.attack : undefined;
    if (attack !== 'sforzando') return attack ?? this.levelAt(time);
    return clamp(Math.max(VELOCITIES.f, this.levelAt(time) + SFORZANDO_STEP));
  }
}
