import { PROGRAM_NAMES, sameValue, type Fraction, type Instrument } from '@tutti/score';
import type { ParsedEvent, ParsedMeasure } from '../../assemble/parsed';
import { isOnDrumChannel, programOf, type SoundClues } from '../../assemble/sound';
import type { Warn } from '../../common/warnings';
import { attribute, child, childrenNamed, integerIn, numberOf, textOf, type XmlNode } from '../../xml/node';

/** MusicXML counts programs and keys from 1. */
export const midiNumberOf = (node: XmlNode | undefined, name: string): number | undefined =>
  integerIn((numberOf(node, name) ?? 0) - 1, 0, 127);

const idOf = (node: XmlNode | undefined): string => attribute(node, 'id') ?? '';

/** What a `<score-part>` or a `<sound>` says of each instrument, by its id, in the order of the file. */
export function readSoundClues(
  node: XmlNode,
  element: 'score-instrument' | 'instrument-change',
): Map<string, SoundClues> {
  const clues = new Map<string, SoundClues>();
  for (const each of childrenNamed(node, element)) {
    clues.set(idOf(each), {
      name: '',
      instrumentName: textOf(each, 'instrument-name'),
      sound: textOf(each, 'instrument-sound'),
    });
  }
  for (const each of childrenNamed(node, 'midi-instrument')) {
    const midi = { program: midiNumberOf(each, 'midi-program'), channel: numberOf(each, 'midi-channel') };
    clues.set(idOf(each), { name: '', ...clues.get(idOf(each)), ...midi });
  }
  return clues;
}

function instrumentFrom(clues: SoundClues | undefined): Instrument | undefined {
  if (clues && isOnDrumChannel(clues))
    return { name: clues.instrumentName ?? 'Percussion', program: 0, percussion: true };
  const program = clues && programOf(clues);
  return program === undefined ? undefined : { name: clues?.instrumentName ?? PROGRAM_NAMES[program] ?? '', program };
}

/** Follows the instruments of one part. A file changes them by a `<sound>`, or by naming another at a note. */
export class InstrumentChanges {
  readonly #known = new Map<string, Instrument | undefined>();
  /** That of all staves, and those of the staves that have changed since. */
  #shared: Instrument | undefined;
  readonly #byStaff = new Map<number, Instrument>();
  /** On each staff, the voice whose notes decide. */
  readonly #leaders = new Map<number, string>();

  constructor(declared: ReadonlyMap<string, SoundClues>) {
    for (const [id, clues] of declared) this.#known.set(id, instrumentFrom(clues));
    [this.#shared] = this.#known.values();
  }

  readSound(sound: XmlNode, onset: Fraction, parsed: ParsedMeasure): void {
    for (const [id, clues] of readSoundClues(sound, 'instrument-change')) {
      const [known, stated] = [this.#known.get(id), instrumentFrom(clues)];
      const instrument = known?.program === stated?.program ? known : stated;
      if (!instrument || (this.#byStaff.size === 0 && sameValue(instrument, this.#shared))) continue;
      // Each drum of a kit is an instrument to MusicXML.
      if (instrument.percussion && this.#shared?.percussion && this.#byStaff.size === 0) continue;
      this.#known.set(id, (this.#shared = instrument));
      this.#byStaff.clear();
      (parsed.instruments ??= []).push({ onset, instrument });
    }
  }

  readNote(note: XmlNode, { staff, voice, onset, notes }: ParsedEvent, parsed: ParsedMeasure, warn: Warn): void {
    const named = child(note, 'instrument');
    if (!named || notes.length === 0 || notes[0]?.unpitched) return;
    if (!this.#leaders.has(staff)) this.#leaders.set(staff, voice);
    const instrument = this.#known.get(idOf(named));
    if (!instrument || instrument.program === (this.#byStaff.get(staff) ?? this.#shared)?.program) return;
    if (this.#leaders.get(staff) !== voice)
      return warn('Voices with an instrument of their own sound as their staff does');
    this.#byStaff.set(staff, instrument);
    (parsed.instruments ??= []).push({ onset, staff, instrument });
  }
}
