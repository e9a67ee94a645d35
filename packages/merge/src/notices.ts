import {
  compareKeys,
  contextsOf,
  findLayer,
  measureIndex,
  measureNumbers,
  pitchName,
  tonicOf,
  type LayerId,
  type MeasureKey,
  type Operation,
  type Score,
} from '@tutti/score';
import type { MergeEvent } from './score/merging';
import { operationsBetween } from './score/operations';

/** What a merge did, in a sentence for whoever merged and perhaps in one for the others. */
export interface MergeNotice {
  readonly kind: MergeEvent['kind'];
  readonly message: string;
  /** Absent where nobody else's work is concerned. */
  readonly messageForOthers?: string;
  /** The first place that it is about. */
  readonly layer?: LayerId;
  readonly measure?: MeasureKey;
}

type EventOf<Kind extends MergeEvent['kind']> = MergeEvent & { readonly kind: Kind };
type Sentences = Pick<MergeNotice, 'message' | 'messageForOthers'>;

interface Telling {
  /** The merged score. */
  readonly score: Score;
  /** Of the user who merged. */
  readonly name: string;
  /** "measure 3" or "measures 3–5", for all the events that the notice stands for. */
  readonly measures: string;
}

const counted = (count: number, noun: string): string => `${count} ${noun}${count === 1 ? '' : 's'}`;
const were = (count: number): string => (count === 1 ? 'was' : 'were');
const layerName = (score: Score, id: LayerId): string => findLayer(score, id)?.name ?? 'a layer';

/** What an operation does to notes, to follow "were". */
function effectOf(operation: Operation, score: Score): string {
  if (operation.kind === 'rebar') return `barred anew in ${operation.meter.beats}/${operation.meter.unit}`;
  if (operation.kind === 'resize')
    return operation.isPickup ? 'fitted to the new pickup' : 'fitted to a new length of measure';
  if (operation.forInstrument) return 'written for the new instrument';
  const context = contextsOf(score)[operation.from ? measureIndex(score, operation.from.measure) : 0];
  const tonic = operation.withKeys && context && tonicOf(context.key);
  if (!tonic) return 'transposed';
  const name = pitchName({ pitch: tonic.step, alter: tonic.alter }).replace(/0$/, '');
  return `transposed to ${name}${tonic.mode === 'major' ? '' : ` ${tonic.mode}`}`;
}

/** A sentence for each score-wide command that leads from one score to the other. */
export function describeOperations(before: Score, after: Score): string[] {
  return operationsBetween(before, after).map((operation) => {
    const start = operation.kind === 'transpose' ? operation.from?.measure : operation.measure;
    const isLater = start !== undefined && measureIndex(after, start) > 0;
    const layers = operation.kind === 'transpose' ? operation.layers?.map((id) => layerName(after, id)) : undefined;
    const music = layers ? `The music of ${new Intl.ListFormat('en').format(layers)}` : 'The music';
    return `${music} is ${effectOf(operation, after)}${isLater ? `, from ${measureNames(after, [start])}` : ''}.`;
  });
}

const COMMAND_NAMES: Readonly<Record<Operation['kind'], string>> = {
  transpose: 'transposition',
  rebar: 'change of meter',
  resize: 'change of length',
};

/** The stored names of settings that are no words of a musician. */
const SETTING_NAMES: Readonly<Record<string, string>> = {
  signature: 'key',
  groups: 'brackets',
  repeatEnd: 'repeat',
  endingStart: 'ending',
  endingStop: 'ending',
  quartersPerMinute: 'tempo',
  perMinute: 'tempo',
};
const settingName = (field: string): string =>
  SETTING_NAMES[field] ?? field.replace(/Mm$/, '').replace(/[A-Z]/g, (letter) => ` ${letter.toLowerCase()}`);

/** For what one side wrote in spite of the other's deletion. `deed` says what the other did. */
function kept(side: 'mine' | 'theirs', name: string, subject: string, deed: string): Sentences {
  return side === 'mine'
    ? {
        message: `${subject}: somebody had ${deed} while you wrote there.`,
        messageForOthers: `${subject}: ${name} wrote there before seeing that somebody had ${deed}.`,
      }
    : {
        message: `${subject}: somebody wrote there before seeing that you had ${deed}.`,
        messageForOthers: `${subject}: ${name} had ${deed} while somebody wrote there.`,
      };
}

const SENTENCES: { readonly [Kind in MergeEvent['kind']]: (event: EventOf<Kind>, telling: Telling) => Sentences } = {
  followed({ side, notes, operation }, { score, name }) {
    const effect = `${were(notes)} ${effectOf(operation, score)}`;
    if (side === 'mine') return { message: `Your ${notes === 1 ? 'new note' : `${notes} new notes`} ${effect}.` };
    return {
      message: `${counted(notes, 'note')} that others wrote meanwhile ${effect} too.`,
      messageForOthers: `${counted(notes, 'new note')} ${effect}, with the music that ${name} had changed so.`,
    };
  },
  overruled: ({ mine, theirs }, { score }) => ({
    message: `Your ${COMMAND_NAMES[mine.kind]} was taken back: somebody else's came first, and the music was ${effectOf(theirs, score)}.`,
  }),
  'notes-kept': ({ side, layer }, { score, name, measures }) =>
    kept(side, name, `The new notes in ${layerName(score, layer)}, ${measures}, stand`, 'cleared that passage'),
  'measure-kept': ({ side }, { name, measures }) =>
    kept(
      side,
      name,
      `${measures.replace('m', 'M')} came back`,
      measures.startsWith('measures') ? 'deleted them' : 'deleted it',
    ),
  'layer-kept': ({ side, layer }, { score, name }) =>
    kept(side, name, `${layerName(score, layer)} stays in the score`, 'removed it'),
  conflict({ side, layer }, { score, name, measures }) {
    const place = `${layerName(score, layer)}, ${measures}`;
    const [shown, waiting] = side === 'mine' ? ['theirs', 'yours'] : ['yours', 'theirs'];
    return {
      message: `You and somebody else wrote different things in ${place}. The score shows ${shown}, and keeps ${waiting} to choose.`,
      messageForOthers: `${name} and somebody else wrote different things in ${place}. Both versions are kept to choose from.`,
    };
  },
  'setting-replaced': ({ side, setting, measure }, { measures }) => ({
    message: `Somebody else changed the ${settingName(setting)}${measure ? ` of ${measures}` : ''} too. ${side === 'mine' ? 'Their' : 'Your'} change stands.`,
  }),
};

function measureNames(score: Score, keys: readonly MeasureKey[]): string {
  const numbers = measureNumbers(score.measures);
  const sorted = keys.toSorted(compareKeys);
  const [first, last] = [sorted[0], sorted.at(-1)].map((key) => numbers[measureIndex(score, key ?? '')] ?? 1);
  return first === last ? `measure ${first}` : `measures ${first}–${last}`;
}

/** Events of one kind in one layer make one notice. */
function subjectOf(event: MergeEvent, index: number): string {
  if (event.kind === 'followed' || event.kind === 'overruled') return `${index}`;
  if (event.kind === 'setting-replaced') return `${event.setting} ${event.measure === undefined}`;
  return `${event.kind} ${event.side} ${event.kind === 'measure-kept' ? '' : event.layer}`;
}

function sentencesOf<Kind extends MergeEvent['kind']>(event: EventOf<Kind>, telling: Telling): Sentences {
  return SENTENCES[event.kind](event, telling);
}

/** Puts the events of a merge into words. `score` is its result, and `name` that of the user whose work was "mine". */
export function noticesOf(events: readonly MergeEvent[], score: Score, name: string): MergeNotice[] {
  const groups = new Map<string, MergeEvent[]>();
  events.forEach((event, index) => {
    const subject = subjectOf(event, index);
    if (!groups.get(subject)?.push(event)) groups.set(subject, [event]);
  });
  return Array.from(groups.values(), (group) => {
    const event = group[0] as MergeEvent;
    const keys = group.flatMap((each) => ('measure' in each ? (each.measure ?? []) : []));
    const sentences = sentencesOf(event, { score, name, measures: measureNames(score, keys) });
    return { kind: event.kind, ...sentences, layer: 'layer' in event ? event.layer : undefined, measure: keys[0] };
  });
}

/** Why a merge has left out some of "mine", as a sentence. Nothing if all of it stands. */
export function obstacleIn(events: readonly MergeEvent[], score: Score): string | undefined {
  for (const event of events) {
    if (event.kind === 'overruled') return `The music has been ${effectOf(event.theirs, score)} since.`;
    if (event.kind === 'layer-kept')
      return `${layerName(score, event.layer)} has been ${event.side === 'mine' ? 'removed' : 'written in'} since.`;
    if (event.kind === 'measure-kept')
      return event.side === 'mine'
        ? 'One of its measures has been deleted since.'
        : `Somebody has written in ${measureNames(score, [event.measure])} since.`;
  }
  return undefined;
}
