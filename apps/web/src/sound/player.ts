import type { Moment, Passage, PlayedMoment, Tone } from '@tutti/playback';
import { instrumentsOf, type Instrument } from '@tutti/score';
import { Store, type Source } from '../store';
import type { PlaybackSource, Scheduler } from './audio/scheduler';
import type { Synth } from './audio/synth';

export interface PlayerState {
  /** "starting" lasts until the sounds are loaded and the first note is on its way. */
  readonly status: 'stopped' | 'starting' | 'playing';
  /** From 0 to 1, while the sounds are being fetched. */
  readonly loaded?: number;
  /** Play has been pressed since the score was opened. */
  readonly hasPlayed?: boolean;
  /** Why the last attempt made no sound. */
  readonly failure?: Error;
}

const NO_AUDIO = 'This browser cannot play sound.';
const BLOCKED = 'The browser is blocking sound. Allow sound for this site, and press Play again.';
/** How long to wait for an audio context. One that the browser blocks never settles its promise. */
const TIMEOUT_MS = 4000;
/** Short enough for an entered note to answer the key, and long enough for a tutti on a busy machine. */
const BUFFER_SECONDS = 0.03;

/** No layer has this id, so an entered note is heard even in a muted part. */
const AUDITION = { layer: '(audition)', duration: 0.4, ringing: 0, velocity: 80 };
/** A note that could not sound this soon after its entry would only confuse. */
const STALE_AUDITION_MS = 1500;

/** Safari takes a page's sound for an effect, which an iPhone on silent mutes, unless the page says that it is music. */
function playEvenOnSilent(): void {
  const { audioSession } = navigator as { audioSession?: { type: string } };
  if (audioSession) audioSession.type = 'playback';
}

function whenRunning(context: AudioContext): Promise<void> {
  if (context.state === 'running') return Promise.resolve();
  return new Promise((resolve, reject) => {
    const refuse = (): void => reject(new Error(BLOCKED));
    context.resume().then(() => (context.state === 'running' ? resolve() : refuse()), refuse);
    setTimeout(refuse, TIMEOUT_MS);
  });
}

/** Plays a score that may change meanwhile. It is small: the synthesiser and its sounds load at the first note. */
export class Player implements Source<PlayerState> {
  readonly #state = new Store<PlayerState>({ status: 'stopped' });
  readonly #closing = new AbortController();
  #context: AudioContext | undefined;
  #synth: Promise<Synth> | undefined;
  #scheduler: Scheduler | undefined;
  #passage: Passage = {};
  /** These count requests, so that a request stops when a later one has begun. */
  #plays = 0;
  #auditions = 0;

  constructor(private readonly source: PlaybackSource) {}

  get state(): PlayerState {
    return this.#state.state;
  }

  subscribe(listener: () => void): () => void {
    return this.#state.subscribe(listener);
  }

  /** The place that is being heard. It changes without telling subscribers, so read it once a frame. */
  get moment(): PlayedMoment | undefined {
    return this.#scheduler?.moment;
  }

  /** How long it had been playing at an event's `timeStamp`, in seconds. */
  secondsAt(timeStamp: number): number | undefined {
    return this.#scheduler?.secondsAt(timeStamp);
  }

  /** Call it from a click or a key: browsers start no sound otherwise. A failure shows in the state. */
  async play(passage: Passage = {}, source = this.source): Promise<void> {
    this.stop();
    const request = this.#plays;
    this.#passage = passage;
    this.#state.update({ status: 'starting', failure: undefined, hasPlayed: true });
    try {
      const [synth, { Scheduler }] = await Promise.all([this.#open(), import('./audio/scheduler')]);
      await synth.prepare(instrumentsOf(source.score()));
      if (request !== this.#plays) return;
      this.#scheduler = new Scheduler(synth, source, passage, () => this.stop());
      this.#state.update({ status: 'playing' });
    } catch (error) {
      if (request === this.#plays) this.#fail(error);
    }
  }

  /** Plays on from another place. A passage's limits hold for as long as the place is within them. */
  seek(start: PlayedMoment): void {
    const { from, to, layers } = this.#passage;
    const isBefore = (a: Moment, b: Moment): boolean =>
      a.measure < b.measure || (a.measure === b.measure && a.onset < b.onset);
    const isWithin = from && to && !isBefore(start, from) && isBefore(start, to);
    void this.play(isWithin ? { from, to, layers, start } : { layers, start });
  }

  stop(): void {
    this.#plays++;
    this.#scheduler?.stop();
    this.#scheduler = undefined;
    if (this.state.status !== 'stopped') this.#state.update({ status: 'stopped' });
  }

  /** Sounds MIDI keys briefly. After a failure it keeps quiet until Play is tried again. */
  async audition(instrument: Instrument, keys: readonly number[]): Promise<void> {
    if (this.state.failure) return;
    const [request, asked] = [++this.#auditions, performance.now()];
    try {
      const synth = await this.#open();
      if (request !== this.#auditions || performance.now() - asked > STALE_AUDITION_MS) return;
      const { program, percussion = false } = instrument;
      const toneOf = (key: number): Tone => {
        return { ...AUDITION, time: synth.now, key: Math.floor(key), cents: 100 * (key % 1), program, percussion };
      };
      synth.send({ tones: keys.filter((key) => key >= 0 && key < 128).map(toneOf) });
    } catch (error) {
      // Browsers do not count a MIDI key as a gesture, so blocked sound may work after the next click.
      const mayPass = error instanceof Error && error.message === BLOCKED;
      if (this.state.status === 'stopped' && !mayPass) this.#fail(error);
    }
  }

  destroy(): void {
    this.stop();
    this.#closing.abort();
    void this.#context?.close();
  }

  #fail(error: unknown): void {
    if (this.#closing.signal.aborted || this.state.failure) return;
    this.#state.update({ status: 'stopped', failure: error instanceof Error ? error : new Error(String(error)) });
  }

  /** The context is made and resumed before anything is awaited, while the user's gesture still counts. */
  async #open(): Promise<Synth> {
    if (typeof AudioContext === 'undefined') throw new Error(NO_AUDIO);
    if (!this.#context) playEvenOnSilent();
    const context = (this.#context ??= new AudioContext({ latencyHint: BUFFER_SECONDS }));
    const [synth] = await Promise.all([(this.#synth ??= this.#load(context)), whenRunning(context)]);
    return synth;
  }

  async #load(context: AudioContext): Promise<Synth> {
    const report = (done: number): void => {
      const loaded = Math.floor(done * 100) / 100;
      if (loaded !== this.state.loaded) this.#state.update({ loaded });
    };
    try {
      report(0);
      const { Synth } = await import('./audio/synth');
      return await Synth.open(context, report, this.#closing.signal);
    } catch (error) {
      this.#synth = undefined;
      throw error;
    } finally {
      this.#state.update({ loaded: undefined });
    }
  }
}
