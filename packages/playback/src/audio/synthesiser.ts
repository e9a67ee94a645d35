import { SoundBankLoader, SpessaSynthProcessor, type BasicSoundBank, type MIDIChannel } from 'spessasynth_core';
import { centsOf, type Patch, type Tone } from '../event';
import type { Gains } from '../practice/practice';
import { Limiter } from './limiter';

/** The samples of each channel that are rendered at a time, as in Web Audio. Notes start and stop between blocks. */
export const BLOCK_SAMPLES = 128;

/** How long a note may still be heard after its release. */
export const RELEASE_SECONDS = 2;
/** A note that ended longer ago than this is not struck any more. */
const LATEST_SECONDS = 0.05;
/** Brings the SoundFont up to an ordinary level. The limiter catches the peaks. */
const MASTER_GAIN = 2;
/** Samples that sound at once. It bounds the work of one block. */
const MOST_VOICES = 192;
const REVERB = { controller: 91, depth: 36 } as const;

/** One of the synthesiser's channels, set up for `tone` and shared by all tones that need the same. */
interface ChannelUse {
  readonly channel: MIDIChannel;
  tone: Tone;
  freeAt: number;
}

interface Release {
  readonly time: number;
  readonly channel: number;
  readonly key: number;
}

/** Tuning and volume act on a whole channel, so tones that differ in them need two, and one that swells or bends needs its own. */
const canShare = (a: Tone, b: Tone): boolean =>
  a.layer === b.layer &&
  a.program === b.program &&
  a.percussion === b.percussion &&
  a.cents === b.cents &&
  !a.pitchCurve &&
  !b.pitchCurve &&
  a.endVelocity === undefined &&
  b.endVelocity === undefined;

/** A SoundFont's amplitude goes with the square of the velocity. */
function swellAt({ time, duration, velocity, endVelocity = velocity }: Tone, now: number): number {
  const progress = Math.min(1, Math.max(0, (now - time) / duration));
  return (1 + (endVelocity / velocity - 1) * progress) ** 2;
}

/** Turns timed tones into samples. It has no clock of its own, so it serves an audio thread and a file alike. */
export class Synthesiser {
  gains: Gains = new Map();
  readonly #uses: ChannelUse[] = [];
  readonly #limiter = new Limiter();
  /** The latest first, so that the next is popped. */
  #waiting: Tone[] = [];
  #releases: Release[] = [];

  private constructor(
    private readonly processor: SpessaSynthProcessor,
    private readonly bank: BasicSoundBank,
  ) {}

  static async create(soundFont: ArrayBuffer, sampleRate: number): Promise<Synthesiser> {
    const processor = new SpessaSynthProcessor(sampleRate, { eventsEnabled: false, maxBufferSize: BLOCK_SAMPLES });
    await processor.processorInitialized;
    const bank = SoundBankLoader.fromArrayBuffer(soundFont);
    processor.soundBankManager.addSoundBank(bank, 'main');
    processor.setSystemParameter('gain', MASTER_GAIN);
    processor.setSystemParameter('voiceCap', MOST_VOICES);
    return new Synthesiser(processor, bank);
  }

  /** Unpacks an instrument's samples now. Otherwise that happens at its first notes, and takes longer than a block. */
  prepare({ program, percussion }: Patch): void {
    const preset = this.bank.getPreset({ program, bankMSB: 0, bankLSB: 0, isGMGSDrum: percussion }, 'gs');
    for (const { instrument } of preset.zones) for (const { sample } of instrument.zones) sample.getAudioData();
  }

  schedule(tones: readonly Tone[]): void {
    this.#waiting = [...this.#waiting, ...tones].sort((a, b) => b.time - a.time);
  }

  /** Forgets the tones that are still to come, and releases those that sound. */
  silence(now: number): void {
    [this.#waiting, this.#releases] = [[], []];
    this.processor.stopAllChannels();
    for (const use of this.#uses) use.freeAt = Math.min(use.freeAt, now + RELEASE_SECONDS);
  }

  /** Adds the block that starts at `time` to two silent buffers of `BLOCK_SAMPLES`. */
  render(left: Float32Array, right: Float32Array, time: number): void {
    const middle = time + BLOCK_SAMPLES / 2 / this.processor.sampleRate;
    if (this.#releases.some((release) => release.time < middle)) this.#release(middle);
    while ((this.#waiting.at(-1)?.time ?? Infinity) < middle) this.#strike(this.#waiting.pop() as Tone, time);
    // An editor is silent nearly all day, and the reverb is not free.
    if (this.#uses.every(({ freeAt }) => freeAt + RELEASE_SECONDS < time)) return;
    for (const { channel, tone } of this.#uses) {
      channel.setSystemParameter('gain', (this.gains.get(tone.layer) ?? 1) * swellAt(tone, time));
      if (tone.pitchCurve) channel.setSystemParameter('fineTune', centsOf(tone, (time - tone.time) / tone.duration));
    }
    this.processor.process(left, right);
    this.#limiter.apply(left, right);
  }

  #release(until: number): void {
    for (const { time, channel, key } of this.#releases) if (time < until) this.processor.noteOff(channel, key);
    this.#releases = this.#releases.filter(({ time }) => time >= until);
  }

  #strike(tone: Tone, now: number): void {
    // After a stall, what is long over must not sound all at once.
    if (tone.time + tone.duration < now - LATEST_SECONDS) return;
    const use = this.#uses.find((each) => canShare(each.tone, tone)) ?? this.#openChannel(tone, now);
    const { channel } = use.channel;
    const time = Math.max(now, tone.time) + tone.duration + tone.ringing;
    this.processor.noteOn(channel, tone.key, tone.velocity);
    this.#releases.push({ time, channel, key: tone.key });
    [use.tone, use.freeAt] = [tone, Math.max(use.freeAt, time + RELEASE_SECONDS)];
  }

  #openChannel(tone: Tone, now: number): ChannelUse {
    const { processor } = this;
    let use = this.#uses.find(({ freeAt }) => freeAt < now);
    if (!use) {
      if (this.#uses.length === processor.midiChannels.length) processor.createMIDIChannel();
      use = { channel: processor.midiChannels[this.#uses.length] as MIDIChannel, tone, freeAt: now };
      this.#uses.push(use);
    }
    const { channel } = use;
    channel.stopAllNotes(true);
    channel.setDrums(tone.percussion);
    channel.setSystemParameter('fineTune', tone.cents);
    processor.programChange(channel.channel, tone.program);
    processor.controllerChange(channel.channel, REVERB.controller, REVERB.depth);
    return use;
  }
}
