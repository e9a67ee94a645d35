import { dividedBy, fraction, lengthOf, MAX_TUPLET_DEPTH, plus, times, type Fraction } from '@tutti/score';
import type { ParsedEvent, TupletEdge } from '../assemble/parsed';
import { ratioOf, speedOf } from '../assemble/tuplet-ratio';
import { splitUnisons } from '../assemble/unisons';
import { checkLimit } from '../common/limits';
import { appended } from '../common/lists';
import { isAlternatingTremolo } from '../common/tremolo';
import { attribute, textOf, type XmlNode } from '../xml/node';
import { beamVoice, type Stem } from './beams';
import { isGraceAfter, isStretched } from './chord';
import type { Time } from './signatures';
import type { StaffMeasure } from './state';
import { integerOf, isInvisible, placementOf } from './values';

const LARGEST_TUPLET = 999;

/** A tuplet of the file, while its events are read. */
interface OpenTuplet {
  readonly edge: TupletEdge;
  last?: ParsedEvent;
}

function readTuplet(node: XmlNode, depth: number): TupletEdge {
  const count = (name: string): number => integerOf(node, name, 1, LARGEST_TUPLET) ?? 1;
  const choice = <T>(name: string, choices: readonly T[]): T | undefined =>
    isInvisible(node) ? choices[1] : choices[Number(textOf(node, name)) - 1];
  const look = {
    label: choice('numberType', ['ratio', 'none'] as const),
    bracket: choice('bracketType', ['shown', 'hidden'] as const),
    placement: placementOf(node),
  };
  return {
    starts: true,
    number: `${depth + 1}`,
    ratio: { actual: count('actualNotes'), normal: count('normalNotes') },
    look: Object.fromEntries(Object.entries(look).filter(([, value]) => value)),
  };
}

/** Puts the events of one voice in one measure in order, and gives them their true lengths, tuplets and beams. */
export class VoiceBuilder {
  readonly #all: OpenTuplet[] = [];
  /** Later versions open and close their tuplets. */
  #open: readonly OpenTuplet[] = [];
  /** In version 2, each event and inner tuplet names the tuplet that it is in. */
  readonly #nested = new Map<string | undefined, readonly OpenTuplet[]>();
  #graces: (Stem & { readonly after: boolean })[] = [];
  readonly #stems: Stem[] = [];
  readonly #graceRuns: Stem[][] = [];
  /** Of a tremolo between two notes that has had its first. */
  #tremoloStrokes: number | undefined;

  constructor(
    readonly voice: number,
    readonly measure: StaffMeasure,
  ) {}

  get last(): ParsedEvent | undefined {
    return this.#stems.at(-1)?.event;
  }

  #around(node: XmlNode): readonly OpenTuplet[] {
    const id = textOf(node, 'Tuplet');
    return id === undefined ? this.#open : (this.#nested.get(id) ?? []);
  }

  openTuplet(node: XmlNode): void {
    const [outer, id] = [this.#around(node), attribute(node, 'id')];
    const tuplet = { edge: readTuplet(node, outer.length) };
    const nest = [...outer, tuplet].slice(0, MAX_TUPLET_DEPTH - 1);
    this.#all.push(tuplet);
    if (id === undefined) this.#open = nest;
    else this.#nested.set(id, nest);
  }

  closeTuplet(): void {
    this.#open = this.#open.slice(0, -1);
  }

  /** Adds a chord or a rest, and returns the time at which it ends. `speed` is the staff's. */
  add(event: ParsedEvent, node: XmlNode, speed: Fraction): Fraction {
    const stem = { event, mode: textOf(node, 'BeamMode') };
    if (event.grace) {
      const after = isGraceAfter(node);
      this.measure.entries.push({ event, voice: this.voice, onset: event.onset, grace: this.#graces.length });
      this.#graces.push({ ...stem, after });
      return event.onset;
    }
    this.#setLength(event, this.#around(node), times(speed, fraction(this.#joinTremolo(event) ? 2 : 1)));
    const end = plus(event.onset, event.length);
    checkLimit('measureWholes', end.n / end.d);
    const following = this.#graces.filter(({ after }) => after).reverse();
    for (const grace of following) grace.event.onset = end;
    this.#addGraces(this.#graces.filter(({ after }) => !after));
    this.#place(event);
    this.#addGraces(following);
    this.#graces = [];
    this.#stems.push(stem);
    this.measure.entries.push({ event, voice: this.voice, onset: event.onset });
    return end;
  }

  /** `upbeat` is the time that a pickup lacks. */
  finish(time: Time, upbeat: number, version: number): void {
    this.#addGraces(this.#graces);
    for (const { edge, last } of this.#all.toReversed())
      if (last) last.tupletEdges = appended(last.tupletEdges, { ...edge, starts: false });
    for (const stems of [this.#stems, ...this.#graceRuns]) beamVoice(stems, time, upbeat, version);
  }

  #place(event: ParsedEvent): void {
    const doubled = splitUnisons(event);
    this.measure.parsed.events.push(event);
    if (!doubled) return;
    this.measure.parsed.events.push(doubled);
    this.measure.entries.push({ event: doubled, voice: -1, onset: event.onset });
  }

  #addGraces(graces: Stem[]): void {
    for (const { event } of graces) this.#place(event);
    if (graces.length > 1) this.#graceRuns.push(graces);
  }

  /** Says whether the event is one of a tremolo's two, each of which takes half its written time. */
  #joinTremolo(event: ParsedEvent): boolean {
    const strokes = this.#tremoloStrokes;
    const own = event.marks.find(isAlternatingTremolo);
    this.#tremoloStrokes = strokes === undefined && own?.kind === 'tremolo' ? own.strokes : undefined;
    if (strokes === undefined) return own !== undefined;
    event.marks = [...event.marks.filter((mark) => mark !== own), { kind: 'tremolo', strokes, role: 'stop' }];
    return true;
  }

  #setLength(event: ParsedEvent, tuplets: readonly OpenTuplet[], outerSpeed: Fraction): void {
    const stretched = isStretched(event);
    const speed = tuplets.reduce((total, { edge }) => times(total, speedOf(edge.ratio)), outerSpeed);
    event.length = dividedBy(event.length, speed);
    const plain = tuplets.length === 0 && speed.n === speed.d && !stretched;
    const usual = tuplets.length === 1 && outerSpeed.n === outerSpeed.d && !stretched;
    if (usual) event.ratio = tuplets[0]?.edge.ratio;
    else if (!plain || event.fillsMeasure) {
      const total = dividedBy(lengthOf(event.value), event.length);
      if (total.n !== total.d) event.ratio = ratioOf(total);
    }
    for (const tuplet of tuplets) {
      if (!tuplet.last) event.tupletEdges = appended(event.tupletEdges, tuplet.edge);
      tuplet.last = event;
    }
  }
}
