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
import type { Warn, WarningLog } from '../../warnings';
import type { MeasureDraft, PartDraft } from '../read/draft';
import { settleLength } from './lengths';
import { Signatures, type Downbeat, type StaffChangeDraft } from './signatures';

/** One measure across all parts, with its length and signatures settled. */
export interface Frame extends Downbeat {
  readonly key: MeasureKey;
  /** Of the parts that have this measure. */
  readonly drafts: readonly MeasureDraft[];
  readonly length: Fraction;
  /** Its length differs from its meter's. */
  readonly irregular: boolean;
  /** Each staff at the first beat, after the changes there. */
  readonly states: readonly StaffState[];
  readonly warn: Warn;
}

export interface Framework {
  readonly frames: readonly Frame[];
  readonly opening: Pick<Signatures, 'key' | 'meter' | 'states'>;
}

function changesIn(parts: readonly PartDraft[], index: number): StaffChangeDraft[] {
  const changes: StaffChangeDraft[] = [];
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

const onDownbeat = ({ onset }: StaffChangeDraft): boolean => onset.n === 0;

export function buildFrames(parts: readonly PartDraft[], staves: number, log: WarningLog): Framework {
  const count = parts.reduce((most, { measures }) => Math.max(most, measures.length), 0);
  const signatures = new Signatures(staves, changesIn(parts, 0).filter(onDownbeat));
  const opening = { key: signatures.key, meter: signatures.meter, states: signatures.states };
  /** What stands just before a barline holds for the next measure. */
  let carried: StaffChangeDraft[] = [];
  const frames = keysBetween(undefined, undefined, count).map((key, index): Frame => {
    const drafts = parts.flatMap(({ measures }) => measures[index] ?? []);
    const warn = log.at(drafts[0]?.name);
    const given = [...carried, ...changesIn(parts, index)];
    const downbeat = index === 0 ? { changes: signatures.openingMeters() } : signatures.enter(given.filter(onDownbeat));
    const { states } = signatures;
    const usual = meterLength(signatures.meter);
    const length = settleLength(drafts, usual, warn);
    const atEnd = ({ onset }: StaffChangeDraft): boolean => index < count - 1 && compareFractions(onset, length) >= 0;
    carried = given.filter(atEnd).map((change) => ({ ...change, onset: ZERO }));
    const inside = signatures.pass(given.filter((change) => !onDownbeat(change) && !atEnd(change)));
    const changes = [...downbeat.changes, ...inside];
    return { ...downbeat, key, drafts, length, irregular: !sameFraction(length, usual), states, changes, warn };
  });
  return { frames, opening };
}
