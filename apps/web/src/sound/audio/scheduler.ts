import { gainsOf, Sequencer, type Passage, type PlayedMoment, type Practice } from '@tutti/playback';
import { sameValue, type LayerId, type Score } from '@tutti/score';
import type { Synth } from './synth';

/** What is played, and how. Each is asked for again and again, so that changes are heard. */
export interface PlaybackSource {
  readonly score: () => Score;
  readonly practice: () => Practice;
  readonly mine: () => readonly LayerId[];
}

const TICK_MS = 50;
/** How far ahead tones are sent: the page may stall this long without a gap in the sound. */
const LOOKAHEAD_SECONDS = 0.5;
/** A hidden tab's timers can be held for a second. */
const HIDDEN_LOOKAHEAD_SECONDS = 2;
/** Time for the first tones to reach the synthesiser. */
const LEAD_SECONDS = 0.08;

/** One press of Play: it feeds the synthesiser until the passage is over. */
export class Scheduler {
  readonly #sequencer: Sequencer;
  readonly #origin: number;
  readonly #timer: ReturnType<typeof setInterval>;
  #mixed: unknown;

  constructor(
    private readonly synth: Synth,
    private readonly source: PlaybackSource,
    passage: Passage,
    private readonly onEnd: () => void,
  ) {
    const [score, practice] = [source.score(), source.practice()];
    // Someone who selects their own measures and plays "without my part" means to hear the others.
    const gains = gainsOf(score, practice, source.mine());
    const layers = passage.layers?.some((layer) => gains.get(layer) !== 0) ? passage.layers : undefined;
    this.#sequencer = new Sequencer(score, { ...passage, layers }, practice);
    const opening = this.#sequencer.advanceTo(LOOKAHEAD_SECONDS);
    this.#origin = synth.now + LEAD_SECONDS;
    this.#mix();
    this.#send(opening);
    this.#timer = setInterval(() => this.#tick(), TICK_MS);
  }

  get moment(): PlayedMoment {
    return this.#sequencer.momentAt(this.synth.heard - this.#origin);
  }

  /** How long it had been sounding at an event's `timeStamp`, in seconds. */
  secondsAt(timeStamp: number): number {
    return this.synth.heardAt(timeStamp) - this.#origin;
  }

  stop(): void {
    clearInterval(this.#timer);
    this.synth.send({ silenceAt: this.synth.now });
  }

  #tick(): void {
    const sequencer = this.#sequencer;
    if (this.synth.heard - this.#origin >= (sequencer.finishesAt ?? Infinity)) return this.onEnd();
    sequencer.follow(this.source.score());
    sequencer.practice = this.source.practice();
    this.#mix();
    const ahead = document.hidden ? HIDDEN_LOOKAHEAD_SECONDS : LOOKAHEAD_SECONDS;
    this.#send(sequencer.advanceTo(this.synth.now - this.#origin + ahead));
  }

  #mix(): void {
    const { score, practice, mine } = this.source;
    const gains = gainsOf(score(), practice(), mine());
    if (!sameValue([...gains], this.#mixed)) this.synth.send({ gains });
    this.#mixed = [...gains];
  }

  #send(tones: ReturnType<Sequencer['advanceTo']>): void {
    if (tones.length > 0)
      this.synth.send({ tones: tones.map((tone) => ({ ...tone, time: tone.time + this.#origin })) });
  }
}
