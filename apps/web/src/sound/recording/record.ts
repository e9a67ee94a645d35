import { writeTake } from '@tutti/formats/take';
import { accompanimentOf, type Accompaniment } from '@tutti/playback';
import {
  contextsOf,
  findLayer,
  findStaff,
  measureIndex,
  measureNumbers,
  toNumber,
  type Layer,
  type MeasureContext,
  type MeasureKey,
} from '@tutti/score';
import type { Workspace } from '../../open-score/workspace';
import { notify } from '../../ui/notices';
import { soundOf, type Recording } from '../sound';

/** In whole notes. A key that goes down this shortly before the first beat is meant for it; earlier ones are only tried. */
const EARLY = 1 / 16;

/** Times are in whole notes from the first measure's start. */
interface Stroke {
  readonly key: number;
  readonly start: number;
  end: number;
}

/** One take: it plays the others' parts with a click, notes the keys, and writes them when playing stops. */
class Recorder implements Recording {
  readonly #accompaniment: Accompaniment;
  /** From the first that is recorded. */
  readonly #measures: readonly MeasureContext[];
  readonly #numbers: readonly number[];
  readonly #strokes: Stroke[] = [];
  readonly #down = new Map<number, Stroke>();
  /** When the count-in began, in seconds on the page's clock. It outlasts the player, for keys that are still down. */
  #began: number | undefined;

  constructor(
    private readonly workspace: Workspace,
    private readonly layer: Layer,
    private readonly from: MeasureKey,
  ) {
    const { score } = workspace.document;
    const sound = soundOf(workspace);
    const { speed } = sound.practice.state;
    this.#accompaniment = accompanimentOf(score, layer.id, from, speed);
    this.#measures = contextsOf(this.#accompaniment.score).slice(measureIndex(score, from));
    this.#numbers = measureNumbers(this.#accompaniment.score.measures).slice(measureIndex(score, from));
    void sound.player.play(
      { start: { measure: from, onset: 0 } },
      {
        score: () => this.#accompaniment.score,
        practice: () => ({ ...sound.practice.state, speed, loop: false, countIn: true, metronome: true }),
        mine: () => sound.mine(),
      },
    );
    const stopWatching = sound.player.subscribe(() => {
      if (sound.player.state.status !== 'stopped') return;
      stopWatching();
      sound.recorder.set(undefined);
      this.#write();
    });
  }

  press(key: number, time: number): void {
    const { player, input } = soundOf(this.workspace);
    if (input.state.auditions) void player.audition(this.layer.instrument, [key]);
    this.release(key, time);
    const start = this.#wholesAt(time);
    if (start === undefined || start < -EARLY) return;
    const stroke = { key, start, end: start };
    this.#strokes.push(stroke);
    this.#down.set(key, stroke);
  }

  release(key: number, time: number): void {
    const stroke = this.#down.get(key);
    if (stroke) stroke.end = this.#wholesAt(time) ?? stroke.end;
    this.#down.delete(key);
  }

  describe(): string {
    const now = this.#wholesAt(performance.now());
    if (now === undefined) return 'Getting ready to record…';
    if (now < 0) return `Counting in. Play ${this.layer.name} from measure ${this.#numbers[0]}.`;
    return `Recording ${this.layer.name}, measure ${this.#numbers[this.#measuresUntil(now).length - 1]}`;
  }

  discard(): void {
    this.#strokes.length = 0;
    soundOf(this.workspace).player.stop();
  }

  #wholesAt(time: number): number | undefined {
    const seconds = soundOf(this.workspace).player.secondsAt(time);
    if (seconds !== undefined) this.#began = time / 1000 - seconds;
    return this.#began === undefined ? undefined : this.#accompaniment.wholesAt(time / 1000 - this.#began);
  }

  #measuresUntil(wholes: number): MeasureContext[] {
    let end = 0;
    const last = this.#measures.findIndex(({ length }) => (end += toNumber(length)) > wholes);
    return this.#measures.slice(0, last < 0 ? undefined : last + 1);
  }

  #write(): void {
    const { layer, from } = this;
    const { wholesAt } = this.#accompaniment;
    for (const key of this.#down.keys()) this.release(key, performance.now());
    const end = this.#strokes.reduce((last, stroke) => Math.max(last, stroke.end), 0);
    const written = writeTake({
      notes: this.#strokes,
      // The last note may be moved later.
      measures: this.#measuresUntil(end + 1).map(({ meter, length, key }) => ({ meter, length, key })),
      quartersPerMinute: 4 * 60 * (wholesAt(1) - wholesAt(0)),
      percussion: layer.instrument.percussion === true,
    });
    if (written) this.workspace.editor.run('Enter Recording', { recording: { ...written, layer: layer.id, from } });
  }
}

/** Starts recording at the cursor's measure, or stops and writes what was played. */
export function toggleRecording(workspace: Workspace): void {
  const { player, recorder, keyboard, input } = soundOf(workspace);
  if (recorder.state) return player.stop();
  const { score, cursor } = workspace.editor.state;
  const layer = findLayer(score, cursor.layer);
  const hasNotes = layer && findStaff(score, layer.staves[0])?.kind !== 'lyrics';
  const problem = hasNotes ? workspace.whyNotWrite(layer.id) : 'Put the cursor on a staff of notes to record there.';
  if (!layer || problem) return void notify({ message: problem ?? '', failure: true });
  // There must be something to play on.
  if (!keyboard.inputs.state?.length) input.update({ piano: true });
  recorder.set(new Recorder(workspace, layer, cursor.measure));
}
