import { durationOf, tiesOf, toNumber, type Cluster, type Note, type Tie, type TieEnd } from '@tutti/score';
import { effectOfMark, isHeard } from '../effects';
import type { PlayedMeasure } from '../timeline/play-order';
import type { Timeline } from '../timeline/timeline';

interface TiedNote extends Pick<TieEnd, 'cluster' | 'note'> {
  readonly start: number;
  readonly end: number;
}

const isAt = (end: TieEnd, cluster: Cluster, note: Note): boolean => end.cluster === cluster && end.note === note;

/** A tremolo or an ornament has to be played, so its note is struck even if it is tied to. So is one after a grace or a silent note. */
const holdsOn = ({ from, to }: Tie): boolean =>
  isHeard(from.cluster, from.note) &&
  isHeard(to.cluster, to.note) &&
  !from.cluster.grace &&
  !to.cluster.grace &&
  !to.cluster.marks.map(effectOfMark).some(({ tremolo, ornament }) => tremolo ?? ornament);

/** The ties as they are played: after a repeat or a jump, they come from the measure that was really played before. */
export class PlayedTies {
  readonly #known = new Map<number, readonly Tie[]>();

  constructor(
    private readonly measures: readonly PlayedMeasure[],
    private readonly timeline: Timeline,
  ) {}

  #endingIn(index: number): readonly Tie[] {
    const [before, played] = [this.measures[index - 1], this.measures[index]];
    if (!played) return [];
    let ties = this.#known.get(index);
    if (ties) return ties;
    const { measure, bars } = played.context;
    ties =
      before?.index === played.index - 1
        ? played.context.ties
        : tiesOf(measure.key, bars, before?.context.openTies ?? []).ties.filter(
            ({ from, to }) => !before?.context.openTies.includes(from) || to.note.tieLeft || measure.endingStart,
          );
    this.#known.set(index, (ties = ties.filter(holdsOn)));
    return ties;
  }

  /** Whether a note only continues an earlier one. */
  continues(index: number, cluster: Cluster, note: Note): boolean {
    return this.#endingIn(index).some(({ to }) => isAt(to, cluster, note));
  }

  /** The notes that hold on the sound of one, each with where it starts and ends, in played whole notes. */
  after(index: number, cluster: Cluster, note: Note): TiedNote[] {
    const tied: TiedNote[] = [];
    for (let at: Pick<TieEnd, 'cluster' | 'note'> = { cluster, note }; at.note.tieRight;) {
      const leaves = (open: boolean) => (tie: Tie) =>
        isAt(tie.from, at.cluster, at.note) &&
        this.measures[index]?.context.openTies.some((end) => isAt(end, at.cluster, at.note)) === open;
      const inside = this.#endingIn(index).find(leaves(false));
      const tie = inside ?? this.#endingIn(index + 1).find(leaves(true));
      if (!tie) break;
      if (!inside) index++;
      at = tie.to;
      const played = this.measures[index] as PlayedMeasure;
      const start = played.start + toNumber(tie.to.onset);
      const { onsets = [] } = played.context.bars.find(({ bar }) => bar.elements.includes(tie.to.cluster)) ?? {};
      const written = toNumber(tie.to.onset) + toNumber(durationOf(at.cluster, played.context.length));
      const end = this.timeline.wholesInBar(played, { onsets }, written);
      tied.push({ cluster: at.cluster, note: at.note, start, end });
    }
    return tied;
  }
}
