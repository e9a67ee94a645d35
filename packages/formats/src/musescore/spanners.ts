import { plus, ZERO } from '@tutti/score';
import type { ParsedEvent, ParsedNote } from '../assemble/parsed';
import { attribute, child, type XmlNode } from '../xml/node';
import type { Place, StaffState } from './state';
import { fractionOf, integerOf } from './values';

/** One end of a spanner. The event and the note are there where the file has the end inside them. */
export interface End extends Place {
  readonly event?: ParsedEvent;
  readonly note?: ParsedNote;
  /** It is at the grace note with this place among those of a main note. */
  readonly grace?: number;
}

export interface FileSpanner {
  readonly node: XmlNode;
  readonly from: End;
  readonly to: End | undefined;
}

/** What version 2 starts with an id, and stops by that id. */
// prettier-ignore
const NUMBERED: ReadonlySet<string> = new Set([
  'Slur', 'Tie', 'HairPin', 'Pedal', 'Ottava', 'Volta', 'Trill', 'TextLine', 'Glissando',
]);

/** Gathers the spanners of a file. They can end in a staff or a measure that is not read yet. */
export class SpannerList {
  readonly #located: FileSpanner[] = [];
  readonly #numbered = new Map<string, { node?: XmlNode; from?: End; to?: End }>();

  /** `staves` are all that the file lists. */
  constructor(readonly staves: readonly (StaffState | undefined)[]) {}

  /** Takes an element if it is an end of a spanner or a tie, and says whether it is. */
  take(node: XmlNode, here: End): boolean {
    // It is a mark of its own chord as well.
    if (node.name === 'Arpeggio' && child(node, 'span')) this.#located.push({ node, from: here, to: undefined });
    if (node.name === 'Spanner') this.#takeLocated(node, here);
    else if (node.name === 'endSpanner' || NUMBERED.has(node.name)) this.#takeNumbered(node, here);
    else return false;
    return true;
  }

  /** From version 3 on, each end says how far away the other is. */
  #takeLocated(node: XmlNode, here: End): void {
    const type = attribute(node, 'type') ?? '';
    if (type === 'Tie') {
      if (here.note) here.note[child(node, 'prev') ? 'tieLeft' : 'tieRight'] = true;
      return;
    }
    const [own, location] = [child(node, type), child(child(node, 'next'), 'location')];
    if (!own) return;
    const step = (name: string): number => integerOf(location, name, -Infinity, Infinity) ?? 0;
    const other = step('staves') === 0 ? undefined : this.staves[this.staves.indexOf(here.staff) + step('staves')];
    const to = location && {
      staff: other?.part === here.staff.part ? other : here.staff,
      measure: here.measure + step('measures'),
      onset: plus(here.onset, fractionOf(location, 'fractions') ?? ZERO),
      voice: here.voice + step('voices'),
      grace: integerOf(location, 'grace', 0, Infinity),
    };
    this.#located.push({ node: own, from: here, to });
  }

  #takeNumbered(node: XmlNode, here: End): void {
    const id = attribute(node, 'id') ?? attribute(node, 'number') ?? `unnumbered ${this.#numbered.size}`;
    const spanner = this.#numbered.get(id) ?? {};
    const type = attribute(node, 'type');
    this.#numbered.set(id, spanner);
    if (node.name === 'endSpanner' || type === 'stop') spanner.to = here;
    else if (type === 'start') [spanner.from, spanner.node] = [here, spanner.node ?? node];
    // A slur's look stands apart from its notes, which name it.
    else [spanner.from, spanner.node] = [node.name === 'Slur' ? spanner.from : here, node];
  }

  all(): FileSpanner[] {
    const numbered = [...this.#numbered.values()].flatMap(({ node, from, to }) =>
      node && from ? [{ node, from, to: to?.staff.part === from.staff.part ? to : undefined }] : [],
    );
    return [...this.#located, ...numbered];
  }
}
