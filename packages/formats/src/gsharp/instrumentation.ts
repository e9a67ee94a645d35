import {
  C_MAJOR,
  countingIds,
  isPitchedClef,
  layer,
  orderLayers,
  sameSignature,
  staff,
  writtenKey,
  UNISON,
  type IdSource,
  type Key,
  type Layer,
  type Part,
  type Score,
  type Staff,
  type StaffId,
} from '@tutti/score';
import { FormatError } from '../common/format-error';
import { checkLimit } from '../common/limits';
import { nameSource } from '../common/names';
import { MOST_STAVES_OF_LAYER } from '../common/storable';
import { stemOf } from './elements';
import { groupsOf } from './groups';
import type { LispObject } from './lisp';
import { clefOf, keyOf } from './signatures';

/** In characters, for a staff or a layer: more than fits in a margin. */
const LONGEST_NAME = 200;

/** A layer through all segments. */
export interface MergedLayer {
  readonly id: string;
  readonly first: LispObject;
  readonly staves: Set<StaffId>;
  readonly newId: IdSource;
}

const nameOf = (object: LispObject, usual: string): string =>
  object.text('name')?.trim().slice(0, LONGEST_NAME) || usual;
const isLyricsStaff = ({ type }: LispObject): boolean => type === 'lyrics-staff';

/** The staves and layers of a buffer, gathered while its segments are read. */
export class InstrumentationBuilder {
  readonly #staves = new Map<LispObject, StaffId>();
  readonly #mergedLayers = new Map<string, MergedLayer>();

  constructor(buffer: LispObject) {
    for (const each of buffer.objects('staves')) this.staffId(each);
    if (this.#staves.size === 0) throw new FormatError('This Gsharp file has no staves, so it holds no music.');
  }

  staffId(object: LispObject): StaffId {
    if (!this.#staves.has(object)) checkLimit('staves', this.#staves.set(object, `s${this.#staves.size}`).size);
    return this.#staves.get(object) ?? '';
  }

  /** The score's layer for each layer of a segment. Layers of one name in different segments are one. */
  mergeLayers(layers: readonly LispObject[]): MergedLayer[] {
    checkLimit('layers', layers.length);
    const distinct = nameSource();
    return layers.map((object) => {
      const key = distinct(`${object.type} ${nameOf(object, '')}`);
      const merged = this.#mergedLayers.get(key) ?? {
        id: `v${this.#mergedLayers.size}`,
        first: object,
        staves: new Set(),
        newId: countingIds(),
      };
      checkLimit('layers', this.#mergedLayers.set(key, merged).size);
      for (const each of object.objects('staves')) merged.staves.add(this.staffId(each));
      if (merged.staves.size === 0) merged.staves.add('s0');
      return merged;
    });
  }

  /** Gsharp has no parts. Neighbouring staves that one layer writes on make one, with the lyrics below them. */
  #continuesPart(objects: readonly LispObject[], index: number): boolean {
    const above = objects.slice(0, index).findLast((each) => !isLyricsStaff(each));
    const own = objects[index] as LispObject;
    if (isLyricsStaff(own) || !above) return index > 0;
    return [...this.#mergedLayers.values()].some(
      ({ staves }) => staves.has(this.staffId(above)) && staves.has(this.staffId(own)),
    );
  }

  #layers(staves: readonly Staff[]): Layer[] {
    const distinct = nameSource();
    const voices = new Map<StaffId | undefined, number>();
    const layers = [...this.#mergedLayers.values()].map(({ id, first, staves: own }) => {
      const [home] = own;
      voices.set(home, (voices.get(home) ?? 0) + 1);
      const name = distinct(nameOf(first, 'default layer'));
      return layer({
        id,
        name,
        staves: [...own].slice(0, MOST_STAVES_OF_LAYER),
        voice: voices.get(home) ?? 1,
        stem: stemOf(first),
      });
    });
    return orderLayers(layers, staves);
  }

  build(): Pick<Score, 'key' | 'parts' | 'groups' | 'staves' | 'layers'> {
    const objects = [...this.#staves.keys()];
    const keyOfStaff = (object: LispObject): Key => keyOf(object.slots.get('keysig'));
    const top = objects.find((each) => !isLyricsStaff(each) && isPitchedClef(clefOf(each.object('clef'))));
    const key = top ? keyOfStaff(top) : C_MAJOR;
    const distinct = nameSource();
    const parts: Part[] = [];
    const staves = objects.map((object, index) => {
      const name = distinct(nameOf(object, 'default staff'));
      if (!this.#continuesPart(objects, index))
        parts.push({ id: `p${parts.length}`, name, abbreviation: '', unlabelled: true });
      const given = { id: this.staffId(object), part: `p${parts.length - 1}`, name };
      if (isLyricsStaff(object)) return staff({ ...given, kind: 'lyrics' });
      const [clef, own] = [clefOf(object.object('clef')), keyOfStaff(object)];
      return staff({
        ...given,
        clef,
        ...(!sameSignature(own, writtenKey(key, { clef, transposition: UNISON })) && { key: own }),
      });
    });
    return { key, parts, groups: groupsOf(parts, staves), staves, layers: this.#layers(staves) };
  }
}
