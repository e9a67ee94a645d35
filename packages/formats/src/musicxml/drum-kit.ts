import { compareKeys, DRUM_LETTERS, HEAD_SHAPES, type Drum, type OwnDrum } from '@tutti/score';
import { FARTHEST_DRUM_POSITION } from '../assemble/drums';
import { attribute, child, childrenNamed, integerIn, numberFrom, oneOf, textOf, type XmlNode } from '../xml/node';
import { leaf, tag, type Xml } from '../xml/write';

// MusicXML names a part's drums, but does not say how they are written. Tutti adds that as a virtual instrument.

const LIBRARY = 'Tutti drum kit';
/** In characters. */
const LONGEST_NAME = 500;

export const writeOwnDrum = ({ position, shape, foot, letter }: Drum): Xml =>
  tag('virtual-instrument', [
    leaf('virtual-library', LIBRARY),
    leaf('virtual-name', [position, shape ?? 'normal', foot ? 'feet' : 'hands', letter ?? 'none'].join(';')),
  ]);

/** The drums that a `<score-part>` has from `writeOwnDrum`. `keys` has the General MIDI key of each instrument. */
export function readOwnDrums(part: XmlNode, keys: ReadonlyMap<string, number>): OwnDrum[] | undefined {
  const drums = new Map<number, OwnDrum>();
  for (const node of childrenNamed(part, 'score-instrument')) {
    const own = child(node, 'virtual-instrument');
    const [place, head, voice, typed] = textOf(own, 'virtual-name')?.split(';') ?? [];
    const [key, name] = [
      keys.get(attribute(node, 'id') ?? ''),
      textOf(node, 'instrument-name')?.slice(0, LONGEST_NAME),
    ];
    const position = integerIn(numberFrom(place), -FARTHEST_DRUM_POSITION, FARTHEST_DRUM_POSITION);
    if (textOf(own, 'virtual-library') !== LIBRARY || key === undefined || position === undefined || !name) continue;
    const [shape, letter] = [oneOf(head, HEAD_SHAPES), oneOf(typed, DRUM_LETTERS)];
    drums.set(key, {
      id: `${key}`,
      key,
      name,
      position,
      ...(shape && { shape }),
      ...(voice === 'feet' && { foot: true }),
      ...(letter && { letter }),
    });
  }
  return drums.size > 0 ? [...drums.values()].sort((a, b) => compareKeys(a.id, b.id)) : undefined;
}
