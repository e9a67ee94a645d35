import {
  addressOf,
  clearToRests,
  followMoves,
  gracesBefore,
  isChord,
  isCluster,
  locate,
  mapMeasures,
  refuse,
  replaceElements,
  spelledTransposition,
  takesTime,
  transposeElement,
  withArrival,
  type Arrival,
  type Located,
  type Moves,
} from '@tutti/edits';
import {
  barOf,
  findMeasure,
  NONE,
  withBar,
  withSpanner,
  type Anchor,
  type Cluster,
  type Layer,
  type Note,
  type Score,
} from '@tutti/score';
import { targetsOf } from '../../state/current';
import type { Draft } from '../../state/draft';

/** Some or all notes of a chord. */
export interface Share {
  readonly at: Located<Cluster>;
  readonly notes: readonly Note[];
}

/** Grace notes are not among them: they go where their main note goes. */
export function selectedChords(draft: Draft): Located<Cluster>[] {
  const chords = targetsOf(draft, isChord, 'note').filter(({ element }) => takesTime(element));
  if (chords.some(({ bar }) => bar.address.slice !== 'body')) refuse('Only notes of the body slice can change voices.');
  return chords.length > 0 ? chords : refuse('A grace note goes with its main note. Select that.');
}

const isWhole = ({ at, notes }: Share): boolean => notes.length === at.element.notes.length;

const nameOf = ({ bar, element }: Located): string => `${bar.address.layer}/${element.id}`;

/** A cluster for a layer of another staff, with the written pitches that sound the same there. */
function onStaffOf(target: Layer, { bar: { context }, onset }: Located, chord: Cluster): Cluster {
  const [staff = chord.staff] = target.staves;
  const from = spelledTransposition({ context, staff: chord.staff, onset });
  const to = spelledTransposition({ context, staff, onset });
  const moved = transposeElement(chord, { steps: from.steps - to.steps, semitones: from.semitones - to.semitones });
  const notes = (isCluster(moved) ? moved : chord).notes.map((note) => ({ ...note, staff: undefined }));
  // Chord symbols and words are for the whole system, and would stand twice.
  const marks = chord.marks.filter(({ kind }) => !['chord', 'figures', 'text'].includes(kind));
  return { ...chord, staff, notes, marks: marks.map((mark) => ({ ...mark, staff: undefined })) };
}

/** A chord that moves as a whole keeps its id. A copy, or a note that leaves its chord, gets a new one. */
function arrivalOf(draft: Draft, share: Share, target: Layer, copies: boolean): Arrival {
  const { at, notes } = share;
  const free = (cluster: Cluster): Cluster => ({ ...cluster, stem: 'auto' });
  const copy = (cluster: Cluster): Cluster => onStaffOf(target, at, { ...free(cluster), id: draft.newId() });
  const graces = gracesBefore(at).map(({ element }) => element);
  if (copies)
    return { source: at, chord: copy({ ...at.element, notes }), graces: isWhole(share) ? graces.map(copy) : NONE };
  if (isWhole(share)) return { source: at, chord: free(at.element), graces: graces.map(free) };
  return { source: at, chord: { ...free(at.element), id: draft.newId(), notes, marks: NONE }, graces: NONE };
}

interface Written {
  readonly score: Score;
  readonly moves: Moves;
}

/** Gives nothing if the layer has notes in another rhythm there. */
function writeShares(draft: Draft, shares: readonly Share[], target: Layer, copies: boolean): Written | undefined {
  const moves = new Map<string, { layer: string; element: string }>();
  let { score } = draft;
  for (const share of shares) {
    const { measureIndex: index, context } = share.at.bar;
    const measure = score.measures[index];
    const old = (measure && barOf(measure, target.id)?.elements) ?? NONE;
    const writing = { context, staff: target.staves[0] ?? '', newId: draft.newId };
    const written = withArrival(old, arrivalOf(draft, share, target, copies), writing);
    if (!written) return undefined;
    score = mapMeasures(score, index, index, (each) => withBar(each, target.id, 'body', written.elements));
    moves.set(nameOf(share.at), { layer: target.id, element: written.id });
    if (copies) continue;
    for (const grace of gracesBefore(share.at))
      moves.set(nameOf(grace), { layer: target.id, element: grace.element.id });
  }
  return { score, moves };
}

/** Leaves each chord the notes that did not go, or a rest. */
export function withoutShares({ score, newId }: Draft, shares: readonly Share[]): Score {
  const parts = new Map(shares.filter((share) => !isWhole(share)).map(({ at, notes }) => [at, notes]));
  const thinned = replaceElements(score, [...parts.keys()], (chord, at) => ({
    ...chord,
    notes: chord.notes.filter((note) => !parts.get(at)?.includes(note)),
  }));
  const gone = shares.filter(isWhole).flatMap(({ at }) => [...gracesBefore(at), at]);
  const cleared = clearToRests(thinned, gone, newId, {
    keepsMarks: false,
    keepsTuplets: false,
    sparesSpanner: () => true,
  });
  // A rest in a tuplet would keep the id that its note has taken along.
  return replaceElements(
    cleared,
    gone.flatMap((at) => locate(cleared, addressOf(at)) ?? []),
    (rest) => ({ ...rest, id: newId() }),
  );
}

/** Moves notes to another voice of their staff, with their marks, lines and lyrics. */
export function moveShares(draft: Draft, shares: readonly Share[], target: Layer): Written | undefined {
  const written = writeShares(draft, shares, target, false);
  if (!written) return undefined;
  const staying = new Set(
    shares.filter((share) => !isWhole(share)).flatMap(({ at }) => [at, ...gracesBefore(at)].map(nameOf)),
  );
  const moves = new Map([...written.moves].filter(([name]) => !staying.has(name)));
  const indices = shares.map(({ at }) => at.bar.measureIndex).sort((a, b) => a - b);
  const score = withoutShares({ ...draft, score: written.score }, shares);
  return { ...written, score: followMoves({ ...draft, score }, indices[0] ?? 0, indices.at(-1) ?? 0, moves) };
}

/** Copies notes to a layer of another staff, with their marks and the lines that lie within them. */
export function copyShares(draft: Draft, shares: readonly Share[], target: Layer): Written | undefined {
  const written = writeShares(draft, shares, target, true);
  if (!written) return undefined;
  const copied = (anchor: Anchor): Anchor | undefined => {
    const place = written.moves.get(`${anchor.layer}/${anchor.element}`);
    return place && { ...anchor, ...place };
  };
  const spanners = new Set(shares.flatMap(({ at }) => at.bar.context.measure.spanners));
  const score = [...spanners].reduce((next, spanner) => {
    const [from, to] = [copied(spanner.from), copied(spanner.to)];
    if (!from || !to || spanner.kind === 'octave') return next;
    const isThere = findMeasure(next, from.measure)?.spanners.some(
      (other) => other.kind === spanner.kind && other.from.layer === from.layer && other.from.element === from.element,
    );
    return isThere
      ? next
      : withSpanner(next, { ...spanner, id: draft.newId(), staff: target.staves[0] ?? '', from, to });
  }, written.score);
  return { ...written, score };
}
