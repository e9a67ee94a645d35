import {
  holdsNotes,
  isLyricsLayer,
  type Layer,
  type LayerId,
  type Part,
  type Score,
  type Staff,
  type StaffId,
} from '@tutti/score';

/** Programs expect the voices of a second staff to start at 5. */
const VOICES_PER_STAFF = 4;

/** How one part is numbered in the file. */
export class PartPlan {
  /** Its staves of notes. A part that has only lyrics is written with one that has no lines. */
  readonly staves: readonly Staff[];
  readonly melodies: readonly Layer[];
  /** The number of each verse, and the staff that it stands under. */
  readonly verses = new Map<LayerId, { readonly number: number; readonly under: StaffId }>();
  /** The General MIDI keys of the drums that it plays, filled in as its notes are written. */
  readonly drums = new Set<number>();
  readonly #staffNumbers = new Map<StaffId, number>();
  readonly #voices = new Map<string, number>();
  #lastVoice = 0;

  constructor(
    score: Score,
    readonly part: Part,
    readonly id: string,
  ) {
    const own = score.staves.filter((staff) => staff.part === part.id);
    const ofNotes = own.filter(holdsNotes);
    this.staves = ofNotes.length > 0 ? ofNotes : own.slice(0, 1).map((staff) => ({ ...staff, lines: 0 }));
    const layers = score.layers.filter((layer) => own.some(({ id }) => id === layer.staves[0]));
    this.melodies = layers.filter((layer) => !isLyricsLayer(score, layer));
    let [number, verse] = [0, 0];
    for (const staff of own) {
      if (holdsNotes(staff)) {
        this.#lastVoice = Math.max(this.#lastVoice, number++ * VOICES_PER_STAFF);
        verse = 0;
      }
      this.#staffNumbers.set(staff.id, Math.max(1, number));
      for (const layer of layers.filter(({ staves }) => staves[0] === staff.id)) {
        if (holdsNotes(staff)) this.voiceOf(layer.id);
        else this.verses.set(layer.id, { number: ++verse, under: this.staves[Math.max(0, number - 1)]?.id ?? '' });
      }
    }
  }

  has(staff: StaffId | undefined): boolean {
    return staff !== undefined && this.#staffNumbers.has(staff);
  }

  /** Nothing where the part has one staff, and the file needs no number. */
  numberOf(staff: StaffId): number | undefined {
    return this.staves.length > 1 ? (this.#staffNumbers.get(staff) ?? 1) : undefined;
  }

  linesOf(staff: StaffId): number {
    return this.staves[(this.numberOf(staff) ?? 1) - 1]?.lines ?? 5;
  }

  /** The voice of a layer. Any other key gets a spare voice of its own. */
  voiceOf(key: string): number {
    if (!this.#voices.has(key)) this.#voices.set(key, ++this.#lastVoice);
    return this.#voices.get(key) ?? 1;
  }

  instrumentId(drum?: number): string {
    return `${this.id}-${drum === undefined ? 'I1' : `D${drum}`}`;
  }
}
