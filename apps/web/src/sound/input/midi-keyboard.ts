import { Store } from '../../store';
import { ChordGatherer, type KeyListener, type OnChord } from './chord-gatherer';

/** MIDI's status byte for a key that comes up, without its channel. */
const NOTE_OFF = 0x80;
/** The same for a key that goes down. With a velocity of 0 it means that the key comes up. */
const NOTE_ON = 0x90;

/** Listens to every MIDI input, also those that are plugged in later. */
export class MidiKeyboard {
  /** The names of the inputs. Absent while it is not listening. */
  readonly inputs = new Store<readonly string[] | undefined>(undefined);
  readonly #gatherer: ChordGatherer;
  #access: MIDIAccess | undefined;
  #isWanted = false;

  /** While `recorder` gives one, it gets the keys, and no chords are entered. */
  constructor(
    onChord: OnChord,
    private readonly recorder: () => KeyListener | undefined,
  ) {
    this.#gatherer = new ChordGatherer(onChord);
  }

  /** Whether `connect` would work without a question to the user. */
  static async isAllowed(): Promise<boolean> {
    try {
      return (
        'requestMIDIAccess' in navigator && (await navigator.permissions.query({ name: 'midi' })).state === 'granted'
      );
    } catch {
      return false;
    }
  }

  /** Rejects with words for the user. */
  async connect(): Promise<void> {
    if (typeof navigator.requestMIDIAccess !== 'function') {
      const why = isSecureContext ? 'This browser has no Web MIDI.' : 'Web MIDI needs an https address.';
      throw new Error(`${why} The on-screen piano works everywhere.`);
    }
    this.#isWanted = true;
    const access = await navigator.requestMIDIAccess().catch((cause: unknown) => {
      throw new Error('The browser gives no access to MIDI devices. Allow them in the settings for this site.', {
        cause,
      });
    });
    if (!this.#isWanted) return;
    this.#access = access;
    access.onstatechange = () => this.#listen(access);
    this.#listen(access);
  }

  disconnect(): void {
    this.#isWanted = false;
    if (this.#access) this.#access.onstatechange = null;
    this.#access?.inputs.forEach((input) => (input.onmidimessage = null));
    this.#gatherer.reset();
    this.inputs.set(undefined);
  }

  #listen({ inputs }: MIDIAccess): void {
    const present = [...inputs.values()].filter(({ state }) => state !== 'disconnected');
    for (const input of present) input.onmidimessage = (event) => this.#receive(event);
    if (present.length < (this.inputs.state?.length ?? 0)) this.#gatherer.reset();
    this.inputs.set(present.map(({ name }) => name ?? 'MIDI keyboard'));
  }

  #receive({ data, timeStamp }: MIDIMessageEvent): void {
    const [status = 0, key = 0, velocity = 0] = data ?? [];
    const kind = status & 0xf0;
    const recorder = this.recorder();
    // Every open tab gets the messages, and only the one in view should write.
    if (kind === NOTE_ON && velocity > 0 && !document.hidden) return (recorder ?? this.#gatherer).press(key, timeStamp);
    if (kind !== NOTE_ON && kind !== NOTE_OFF) return;
    // The key may have gone down before the recording began.
    this.#gatherer.release(key);
    recorder?.release(key, timeStamp);
  }
}
