import { layersOfPart } from '@tutti/document';
import { resolveItem, type Audition, type PlayRequest, type Host } from '@tutti/editor';
import type { Passage } from '@tutti/playback';
import { drumOf, toNumber, type LayerId } from '@tutti/score';
import { storedSetting } from '../local-settings';
import { featureState } from '../open-score/feature';
import { layersOfMyPart } from '../open-score/rights';
import type { Workspace } from '../open-score/workspace';
import { Store } from '../store';
import { notifyFailure } from '../ui/notices';
import type { KeyListener } from './input/chord-gatherer';
import { MidiKeyboard } from './input/midi-keyboard';
import { Player } from './player';
import { readInput, readPractice, type InputSettings, type PracticeSettings } from './settings';

/** A recording that is going on. */
export interface Recording extends KeyListener {
  /** Where it is, in words. */
  describe(): string;
  /** Stops it, and writes nothing. Any other way to stop playing writes what was played. */
  discard(): void;
}

function passageOf({ measure, onset, last, end, layers }: PlayRequest): Passage {
  const start = { measure, onset: toNumber(onset) };
  if (last === undefined) return { start, layers };
  return { from: start, to: { measure: last, onset: end ? toNumber(end) : Infinity }, layers };
}

/** A workspace's sound: it plays for the editor's commands, and enters what is played on a keyboard. */
class Sound {
  readonly practice: Store<PracticeSettings>;
  readonly input: Store<InputSettings> = storedSetting('note-input', readInput);
  readonly player: Player;
  /** Present while I record. */
  readonly recorder = new Store<Recording | undefined>(undefined);
  readonly keyboard = new MidiKeyboard(
    (keys, adds) => this.enter(keys, adds),
    () => this.recorder.state,
  );
  #isDestroyed = false;

  constructor(private readonly workspace: Workspace) {
    this.practice = storedSetting(`practice.${workspace.id}`, readPractice);
    const player = (this.player = new Player({
      score: () => workspace.document.score,
      practice: () => this.practice.state,
      mine: () => this.mine(),
    }));

    let told: Error | undefined;
    player.subscribe(() => {
      const { failure } = player.state;
      if (failure && failure !== told) notifyFailure((told = failure));
    });
    void this.#resumeMidi();
  }

  /** What the editor's commands call to make sound. */
  get host(): Partial<Host> {
    const { player } = this;
    return {
      play: (request) => void player.play(passageOf(request)),
      stop: () => player.stop(),
      isPlaying: () => player.state.status !== 'stopped',
      audition: (audition) => this.#audition(audition),
    };
  }

  /** The part that I have chosen, or else the layers that I own, or else the cursor's part. */
  mine(): LayerId[] {
    const { score, cursor } = this.workspace.editor.state;
    const chosen = score.parts.find(({ id }) => id === this.practice.state.myPart);
    return chosen ? layersOfPart(score, chosen.id).map(({ id }) => id) : layersOfMyPart(this.workspace, cursor.layer);
  }

  enter(keys: number[], adds: boolean): void {
    const { editor, mayEdit } = this.workspace;
    if (mayEdit) editor.run(adds ? 'Add Midi Keys' : 'Enter Midi Keys', { keys });
  }

  useMidi(midi: boolean): void {
    this.input.update({ midi });
    if (!midi) return this.keyboard.disconnect();
    this.keyboard.connect().catch((error: unknown) => {
      this.input.update({ midi: false });
      notifyFailure(error);
    });
  }

  destroy(): void {
    this.#isDestroyed = true;
    this.player.destroy();
    this.keyboard.disconnect();
  }

  async #resumeMidi(): Promise<void> {
    const isWanted = this.input.state.midi !== false && (await MidiKeyboard.isAllowed());
    // The user did not ask for this just now, so a failure shows no notice.
    if (isWanted && !this.#isDestroyed) await this.keyboard.connect().catch(() => this.keyboard.disconnect());
  }

  #audition({ instrument, keys }: Audition): void {
    if (!this.input.state.auditions || this.player.state.status !== 'stopped') return;
    if (!instrument.percussion) return void this.player.audition(instrument, keys);
    // A drum is known by its place on the staff, which a key does not tell.
    const { score, current } = this.workspace.editor.state;
    const found = current && resolveItem(score, current);
    const notes = found?.kind === 'element' && found.at.element.kind === 'cluster' ? found.at.element.notes : [];
    void this.player.audition(
      instrument,
      notes.map((note) => drumOf(note, instrument)),
    );
  }
}

export const soundOf = featureState((workspace) => new Sound(workspace));
