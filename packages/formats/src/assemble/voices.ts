import { compareFractions, countingIds, type IdSource, type LayerId } from '@tutti/score';
import { checkLimit } from '../common/limits';
import type { WarningLog } from '../common/warnings';
import { endOf } from './lengths';
import type { ParsedEvent, ParsedMeasure, ParsedPart } from './parsed';
import { addStretch, groupTuplets } from './tuplets';

/** A melody layer in the making. */
export interface Voice {
  readonly id: LayerId;
  /** What the file calls it. */
  readonly label: string;
  /** How many of its notes stand on each staff. */
  readonly staffUse: Map<number, number>;
  /** Its events, by the index of their measure, in the order of time. */
  readonly bars: Map<number, ParsedEvent[]>;
  readonly newId: IdSource;
}

export const homeStaff = ({ staffUse }: Voice): number => [...staffUse].sort((a, b) => b[1] - a[1])[0]?.[0] ?? 0;

export const countUse = (voice: Voice, staff: number, weight: number): void =>
  void voice.staffUse.set(staff, (voice.staffUse.get(staff) ?? 0) + weight);

/** The voices of one part. */
export class Voices {
  readonly all: Voice[] = [];
  readonly #byKey = new Map<string, Voice>();

  constructor(readonly newLayerId: IdSource) {}

  /** The voice with this key. It is made if it is new. */
  get(key: string, label: string): Voice {
    let voice = this.#byKey.get(key);
    if (!voice) {
      voice = { id: this.newLayerId(), label, staffUse: new Map(), bars: new Map(), newId: countingIds() };
      checkLimit('layers', this.all.push(voice));
      this.#byKey.set(key, voice);
    }
    return voice;
  }
}

const fitsAfter = (before: ParsedEvent | undefined, event: ParsedEvent | undefined): boolean =>
  !before || !event || compareFractions(endOf(before), event.onset) <= 0;

/** Cuts the notes of each voice wherever the file goes back in time. Notes left over from chords make runs of their own. */
function runsOf({ events }: ParsedMeasure): ParsedEvent[][] {
  const runs: ParsedEvent[][] = [];
  const open = new Map<string, ParsedEvent[]>();
  for (const event of events) {
    const key = event.besideChord ? ` ${event.voice}` : event.voice;
    let run = open.get(key);
    if (!run || !fitsAfter(run.at(-1), event)) {
      runs.push((run = []));
      open.set(key, run);
    }
    run.push(event);
  }
  return runs;
}

const isBlank = ({ isRest, hidden, marks, lyrics }: ParsedEvent): boolean =>
  isRest && hidden === true && marks.length + lyrics.length === 0;

/** Drops voices of invisible rests that only carry marks. A mark can have an offset instead, so they need no layer. */
function withoutSpacerVoices(runs: ParsedEvent[][], { marks, edges }: ParsedMeasure): ParsedEvent[][] {
  const isSpacer = (run: ParsedEvent[]): boolean =>
    run.every(isBlank) &&
    !edges.some(({ onNote, spot }) => onNote && spot.event && run.includes(spot.event)) &&
    runs.some((other) => mainStaff(other) === mainStaff(run) && !other.every(isBlank));
  const dropped = new Set<ParsedEvent | undefined>(runs.filter(isSpacer).flat());
  for (const { spot } of [...marks, ...edges]) if (dropped.has(spot.event)) spot.event = undefined;
  return runs.filter(([first]) => !dropped.has(first));
}

function mainStaff(run: readonly ParsedEvent[]): number {
  const first = run[0]?.staff ?? 0;
  const others = run.filter(({ staff }) => staff !== first);
  return others.length * 2 > run.length ? (others[0]?.staff ?? first) : first;
}

/** The events of both in the order of time, if no two of their notes overlap. */
function interleaved(bar: readonly ParsedEvent[], run: readonly ParsedEvent[]): ParsedEvent[] | undefined {
  const both = [...bar, ...run].sort((a, b) => compareFractions(a.onset, b.onset) || +!a.grace - +!b.grace);
  return both.every((event, index) => fitsAfter(both[index - 1], event)) ? both : undefined;
}

/** Some programs number the voices of each staff from 1. It shows when one voice sounds on two staves at once. */
const numbersByStaff = (measures: readonly ParsedEvent[][][]): boolean =>
  measures.some((runs) =>
    runs.some((run, index) =>
      runs
        .slice(0, index)
        .some(
          (other) =>
            other[0]?.voice === run[0]?.voice &&
            !run[0]?.besideChord &&
            mainStaff(other) !== mainStaff(run) &&
            !interleaved(other, run),
        ),
    ),
  );

/** Sorts a part's events into voices. Notes that overlap others of their voice go to a further one. */
export function assignVoices(part: ParsedPart, newLayerId: IdSource, log: WarningLog): Voices {
  const voices = new Voices(newLayerId);
  const measures = part.measures.map((parsed) => withoutSpacerVoices(runsOf(parsed), parsed));
  const byStaff = part.staves > 1 && numbersByStaff(measures);
  const numbered = !part.measures.some(({ events }) => events.some(({ tupletEdges }) => tupletEdges.length > 0));
  const newTupletId = countingIds();
  measures.forEach((runs, index) => {
    for (const run of runs) {
      const label = run[0]?.voice || '1';
      groupTuplets(run, newTupletId, numbered);
      addStretch(run, newTupletId);
      for (let further = 0; ; further++) {
        const voice = voices.get(
          `${byStaff ? mainStaff(run) : ''} ${further} ${label}`,
          further > 0 ? `${label}+` : label,
        );
        const existing = voice.bars.get(index);
        const bar = existing ? interleaved(existing, run) : run;
        if (!bar) continue;
        voice.bars.set(index, bar);
        for (const { staff, isRest } of run) countUse(voice, staff, isRest ? 0.01 : 1);
        if (further > 0)
          log.add('Notes that overlap others of their voice were put in a further layer', part.measures[index]?.name);
        break;
      }
    }
  });
  return voices;
}
