import {
  compareFractions,
  keysBetween,
  meterLength,
  sameFraction,
  ZERO,
  type Fraction,
  type MeasureKey,
  type StaffState,
} from '@tutti/score';
import type { Warn, WarningLog } from '../common/warnings';
import { settleLength } from './lengths';
import { shareMeters, stretchOwnMeters } from './meters';
import type { ParsedMeasure, ParsedPart } from './parsed';
import { Signatures, type Downbeat, type ChangeOnStaff } from './signatures';

/** One measure across all parts, with its length and signatures settled. */
export interface MeasureOutline extends Downbeat {
  readonly key: MeasureKey;
  readonly index: number;
  /** Of the parts that have this measure. */
  readonly inParts: readonly ParsedMeasure[];
  readonly length: Fraction;
  /** Its length differs from its meter's. */
  readonly irregular: boolean;
  /** Each staff at the first beat, after the changes there. */
  readonly states: readonly StaffState[];
  readonly warn: Warn;
}

export interface ScoreOutline {
  readonly outlines: readonly MeasureOutline[];
  readonly opening: Pick<Signatures, 'key' | 'meter' | 'states'>;
}

function changesIn(parts: readonly ParsedPart[], index: number): ChangeOnStaff[] {
  const changes: ChangeOnStaff[] = [];
  let first = 0;
  for (const { measures, staves } of parts) {
    for (const { staff, onset, change } of measures[index]?.changes ?? []) {
      for (let each = 0; each < staves; each++) {
        if ((staff ?? each) === each) changes.push({ staff: first + each, onset, change });
      }
    }
    first += staves;
  }
  return changes;
}

const onDownbeat = ({ onset }: ChangeOnStaff): boolean => onset.n === 0;

export function outlineScore(parts: readonly ParsedPart[], staves: number, log: WarningLog): ScoreOutline {
  const count = parts.reduce((most, { measures }) => Math.max(most, measures.length), 0);
  shareMeters(parts);
  const signatures = new Signatures(staves, changesIn(parts, 0).filter(onDownbeat));
  const opening = { key: signatures.key, meter: signatures.meter, states: signatures.states };
  /** Changes that stand just before a barline, which belong to the next measure. */
  let carried: ChangeOnStaff[] = [];
  const outlines = keysBetween(undefined, undefined, count).map((key, index): MeasureOutline => {
    const inParts = parts.flatMap(({ measures }) => measures[index] ?? []);
    const warn = log.at(inParts[0]?.name);
    const entering = [...carried, ...changesIn(parts, index).filter(onDownbeat)];
    const downbeat = index === 0 ? { changes: signatures.openingMeters() } : signatures.enter(entering);
    const { states } = signatures;
    const usual = meterLength(signatures.meter);
    if (states.some(({ meter }) => meter.beats * usual.d !== meter.unit * usual.n)) {
      const meters = states.map(({ meter }) => meter);
      for (const { measures, staves } of parts) {
        const [parsed, own] = [measures[index], meters.splice(0, staves)];
        if (parsed?.meterLength) stretchOwnMeters(parsed, own, usual, warn);
      }
    }
    const given = changesIn(parts, index);
    const length = settleLength(inParts, usual, warn);
    const atEnd = ({ onset }: ChangeOnStaff): boolean => index < count - 1 && compareFractions(onset, length) >= 0;
    carried = given.filter(atEnd).map((change) => ({ ...change, onset: ZERO }));
    const inside = signatures.pass(given.filter((change) => !onDownbeat(change) && !atEnd(change)));
    const changes = [...downbeat.changes, ...inside];
    return { ...downbeat, key, index, inParts, length, irregular: !sameFraction(length, usual), states, changes, warn };
  });
  return { outlines, opening };
}
