import {
  CHOIR_PROGRAM,
  isPlayedByHands,
  layer,
  PIANO,
  sameSignature,
  staff,
  writtenKey,
  type IdSource,
  type Instrument,
  type Key,
  type Layer,
  type Part,
  type Staff,
  type StaffState,
} from '@tutti/score';
import { checkLimit } from '../common/limits';
import { nameSource } from '../common/names';
import { MOST_STAVES_OF_LAYER, storable } from '../common/storable';
import type { Warn } from '../common/warnings';
import type { ParsedPart, PartHeader } from './parsed';
import type { PartMusic } from './part';
import { isOnDrumChannel, programOf } from './sound';
import { compareLabels } from './verses';
import { homeStaff } from './voices';

const HANDS = ['right hand', 'left hand', 'pedals'];

function instrumentOf(header: PartHeader, { unpitched, verses }: PartMusic): Instrument {
  const { name, instrumentName, program } = header;
  const sung = verses.length > 0;
  const percussion = unpitched || (!sung && isOnDrumChannel(header));
  return {
    name: instrumentName ?? (name.replaceAll('\n', ' ') || (sung ? 'Voice' : 'Piano')),
    program: (percussion ? program : programOf(header)) ?? (sung && !percussion ? CHOIR_PROGRAM : 0),
    percussion,
  };
}

/** For a part without a name. Programs give any tune a piano sound, so a single staff is not called "Piano". */
function fallbackName({ header, staves }: ParsedPart, partsAbove: number): string {
  const instrument = header.instrumentName?.slice(0, 80) || PIANO.name;
  if (staves > 1 || instrument !== PIANO.name) return instrument;
  return partsAbove > 0 ? `Part ${partsAbove + 1}` : 'Melody';
}

function staffName(part: string, index: number, count: number, { program }: Instrument): string {
  if (count === 1) return part;
  const byHand = count <= HANDS.length && isPlayedByHands(program);
  return `${part} ${byHand ? HANDS[index] : `staff ${index + 1}`}`;
}

/** The two voices of "Soprano and Alto" take a name each. */
function voiceName(staff: string, rank: number, count: number): string {
  const shared = count === 2 ? /^(\p{L}{3,}) and (\p{L}{3,})$/u.exec(staff)?.[rank + 1] : undefined;
  return shared ?? (rank === 0 ? staff : `${staff} voice ${rank + 1}`);
}

/** Gathers the parts, staves and layers of a score, and names them as its players would. */
export class InstrumentationBuilder {
  readonly parts: Part[] = [];
  readonly staves: Staff[] = [];
  readonly layers: Layer[] = [];
  readonly #partName = nameSource();
  readonly #staffName = nameSource();
  readonly #layerName = nameSource();

  constructor(
    readonly concertKey: Key,
    readonly newLayerId: IdSource,
    readonly warn: Warn,
  ) {}

  /** `states` are those of the part's staves at the start. */
  add(id: string, parsed: ParsedPart, music: PartMusic, states: readonly StaffState[]): void {
    const { name, abbreviation, unlabelled } = storable(parsed.header, this.warn);
    const instrument = storable(instrumentOf(parsed.header, music), this.warn);
    const known = this.#partName(name.replaceAll('\n', ' ') || fallbackName(parsed, this.parts.length));
    this.parts.push({ id, name, abbreviation, ...(unlabelled && { unlabelled }) });
    states.forEach(({ clef, key, transposition }, index) => {
      const title = staffName(known, index, parsed.staves, instrument);
      const ownKey = sameSignature(key, writtenKey(this.concertKey, { clef, transposition })) ? undefined : { key };
      const lines = parsed.lines.get(index) ?? 5;
      const size = parsed.sizes?.get(index);
      const given = {
        id: music.staffIds[index] ?? '',
        part: id,
        name: this.#staffName(title),
        clef,
        transposition,
        lines,
      };
      const { strings, capo, under } = parsed.tablatures?.get(index) ?? {};
      const tablature = strings && { strings, ...(capo && { capo }) };
      const drums = clef.sign === 'percussion' ? parsed.header.kit : undefined;
      this.staves.push(
        staff({
          ...given,
          ...ownKey,
          ...(size && { size }),
          ...(drums && { drums }),
          ...(tablature && !under && { tablature }),
        }),
      );
      this.#addVoices(index, title, music, instrument);
      this.#addVerses(index, title, music, id, instrument);
      if (!tablature || !under) return;
      const mirror = { id: `${given.id}-tab`, part: id, name: this.#staffName(`${title} tablature`) };
      this.staves.push(staff({ ...mirror, tablature: { ...tablature, mirrors: given.id } }));
    });
    checkLimit('staves', this.staves.length);
    checkLimit('layers', this.layers.length);
  }

  /** Every staff gets a layer, even one that is silent throughout. */
  #addVoices(index: number, title: string, { voices, staffIds }: PartMusic, instrument: Instrument): void {
    const own = voices
      .filter((voice) => homeStaff(voice) === index)
      .sort((a, b) => +(a.label === '~') - +(b.label === '~') || compareLabels(a.label, b.label));
    const staves = [staffIds[index] ?? '', ...staffIds.toSpliced(index, 1)].slice(0, MOST_STAVES_OF_LAYER);
    (own.length > 0 ? own.map(({ id }) => id) : [this.newLayerId()]).forEach((id, rank) => {
      const name = this.#layerName(voiceName(title, rank, own.length));
      this.layers.push(layer({ id, name, staves, voice: rank + 1, instrument }));
    });
  }

  #addVerses(index: number, title: string, { verses }: PartMusic, part: string, instrument: Instrument): void {
    const own = verses.filter(({ under }) => under === index);
    own.forEach(({ id, staffId }, rank) => {
      const name = own.length > 1 ? `${title} verse ${rank + 1}` : `${title} lyrics`;
      this.staves.push(staff({ id: staffId, part, name: this.#staffName(name), kind: 'lyrics' }));
      this.layers.push(layer({ id, name: this.#layerName(name), staves: [staffId], instrument }));
    });
  }
}
