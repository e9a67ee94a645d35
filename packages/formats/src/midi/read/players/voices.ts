import { DRUM_KIT } from '@tutti/score';
import { groupBy } from '../../../common/lists';
import { mean } from '../recording/recording';
import { indexAt, type Span } from '../time/grid';
import type { GridNote } from '../time/quantise';

/** The voices of one staff, the upper first, and the notes that only repeat another at the same moment. */
export interface Voices {
  readonly voices: readonly (readonly GridNote[])[];
  readonly doubled: readonly GridNote[];
}

/** Two voices on a staff are easy to read. */
const USUAL_VOICES = 2;
/** Further voices are opened only for a key that already sounds in the usual ones. */
const MOST_VOICES = 4;

type Chord = [GridNote, ...GridNote[]];

const heightOf = (chord: readonly GridNote[]): number => mean(chord.map(({ key }) => key));

/** Notes with one start and one end, in the order of time and from the top down. No chord has a key twice. */
function chordsOf(notes: readonly GridNote[]): Chord[] {
  const copies = new Map<string, number>();
  const chords = groupBy(notes, ({ start, end, key }) => {
    const copy = copies.get(`${start} ${end} ${key}`) ?? 0;
    copies.set(`${start} ${end} ${key}`, copy + 1);
    return `${start} ${end} ${copy}`;
  });
  return [...chords.values()].sort((a, b) => a[0].start - b[0].start || heightOf(b) - heightOf(a));
}

class Voice {
  readonly notes: GridNote[] = [];
  /** The indices among `notes` of those that still sound, by key. */
  readonly #sounding = new Map<number, number>();
  height = 0;

  advanceTo(time: number): void {
    for (const [key, index] of this.#sounding) if ((this.notes[index]?.end ?? 0) <= time) this.#sounding.delete(key);
  }

  get free(): boolean {
    return this.#sounding.size === 0;
  }

  /** A key that is down can be struck again later, but not twice at once. */
  canTake(chord: Chord): boolean {
    return chord.every(({ key, start }) => this.notes[this.#sounding.get(key) ?? -1]?.start !== start);
  }

  /** With `cut`, what sounds gives way. Without, it is held on by ties. */
  take(chord: Chord, cut: boolean): void {
    const [{ start }] = chord;
    let { end } = chord[0];
    for (const [key, index] of this.#sounding) {
      const held = this.notes[index] as GridNote;
      if (held.start === start) end = cut ? held.end : end;
      else if (cut || chord.some((note) => note.key === key)) this.notes[index] = { ...held, end: start };
    }
    for (const note of chord) this.#sounding.set(note.key, this.notes.push({ ...note, end }) - 1);
    this.height = heightOf(chord);
  }
}

/** With `cut`, which suits what a person played, a third overlapping voice shortens notes instead of adding ties. */
export function pitchedVoices(notes: readonly GridNote[], cut: boolean): Voices {
  const voices = Array.from({ length: MOST_VOICES }, () => new Voice());
  const doubled: GridNote[] = [];
  const chords = chordsOf(notes);
  chords.forEach((chord, index) => {
    const [{ start, end }] = chord;
    for (const voice of voices) voice.advanceTo(start);
    const [next, height] = [chords[index + 1], heightOf(chord)];
    const usual = voices.slice(0, USUAL_VOICES);
    if (next && next[0].start < end && heightOf(next) > height) usual.reverse();
    const nearest = usual.toSorted((a, b) => Math.abs(a.height - height) - Math.abs(b.height - height));
    const voice = usual.find(({ free }) => free) ?? [...nearest, ...voices].find((each) => each.canTake(chord));
    if (voice) voice.take(chord, cut);
    else doubled.push(...chord);
  });
  return {
    voices: voices.map((voice) => voice.notes).filter((voice, index) => index === 0 || voice.length > 0),
    doubled,
  };
}

/** Each stroke of a key, with those that double it. */
const strokesOf = (notes: readonly GridNote[]): Chord[] => [
  ...groupBy(notes, ({ start, key }) => `${start} ${key}`).values(),
];

/** A drum has no length of its own, so each stroke is written up to the next, or to the end of its beat. */
function drumVoice(strokes: readonly Chord[], beats: readonly Span[]): GridNote[] {
  const chords = [...groupBy(strokes, ([{ start }]) => start)];
  return chords.flatMap(([start, chord], index) => {
    const end = Math.min(chords[index + 1]?.[0] ?? Infinity, (beats[indexAt(beats, start)] as Span).end);
    return chord.map(([note]) => ({ ...note, end, staccato: false }));
  });
}

/** Hands and feet. */
export function drumVoices(notes: readonly GridNote[], beats: readonly Span[]): Voices {
  const strokes = strokesOf(notes);
  const limbs = groupBy(strokes, ([{ key }]) => DRUM_KIT.some((drum) => drum.key === key && drum.foot));
  const voices = [limbs.get(false), limbs.get(true)].flatMap((limb) => (limb ? [drumVoice(limb, beats)] : []));
  return { voices, doubled: strokes.flatMap(([, ...copies]) => copies) };
}

/** All notes in one voice: those that start together are a chord, which ends where the next starts at the latest. */
export function oneVoice(notes: readonly GridNote[], beats: readonly Span[], percussion: boolean): GridNote[] {
  if (percussion) return drumVoice(strokesOf(notes), beats);
  const chords = [
    ...groupBy(
      strokesOf(notes).map(([note]) => note),
      ({ start }) => start,
    ).values(),
  ];
  return chords.flatMap((chord, index) => {
    const end = Math.min(chords[index + 1]?.[0].start ?? Infinity, Math.max(...chord.map((note) => note.end)));
    return chord.map((note) => ({ ...note, end }));
  });
}
