import {
  compareFractions,
  contextsOf,
  holdsNotes,
  isLyricsLayer,
  PIANO,
  sameValue,
  type Fraction,
  type Instrument,
  type Layer,
  type LayerId,
  type MeasureKey,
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
  /** The one that it starts with, and those that it changes to. */
  readonly instruments: Instrument[];
  readonly #changes: { staff: StaffId; measure: MeasureKey; onset: Fraction; id: string }[] = [];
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
    this.instruments = [this.melodies[0]?.instrument ?? PIANO];
    for (const { changes, measure } of contextsOf(score)) {
      for (const { element, onset } of changes) {
        if (element.kind !== 'transposition' || !element.instrument || !own.some(({ id }) => id === element.staff))
          continue;
        const { instrument, staff } = element;
        if (!this.instruments.some((each) => sameValue(each, instrument))) this.instruments.push(instrument);
        this.#changes.push({ staff, measure: measure.key, onset, id: this.idOfInstrument(instrument) });
      }
    }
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

  idOfInstrument(instrument: Instrument): string {
    return `${this.id}-I${this.instruments.findIndex((each) => sameValue(each, instrument)) + 1}`;
  }

  /** Nothing where the part keeps to one instrument, and its notes need not name it. */
  instrumentIdAt(staff: StaffId, measure: MeasureKey, onset: Fraction): string | undefined {
    if (this.instruments.length === 1) return undefined;
    const last = this.#changes.findLast(
      (each) =>
        each.staff === staff &&
        (each.measure < measure || (each.measure === measure && compareFractions(each.onset, onset) <= 0)),
    );
    return last?.id ?? this.instrumentId();
  }

  instrumentId(drum?: number): string {
    return `${this.id}-${drum === undefined ? 'I1' : `D${drum}`}`;
  }
}
