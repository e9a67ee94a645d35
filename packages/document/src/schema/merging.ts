import type { Conflict, GridMeasure, Operation, Passage, RebarredSection, ScoreTime } from '@tutti/score';
import { flag, id, length, list, orderKey, time } from './codec';
import { element } from './elements';
import { optional, record, required, union } from './record';
import { interval, meter } from './signatures';

/** More than any score has, so that only a hostile value reaches it. */
const MOST_ITEMS = 1_000_000;

const moment = { measure: required<string>(0, orderKey), onset: required(1, time) };
const scoreTime = record<ScoreTime>(moment);
const grid = list(record<GridMeasure>({ key: required(0, orderKey), length: required(1, length) }), 1, MOST_ITEMS);
const section = record<RebarredSection>({
  from: required(0, grid),
  to: required(1, grid),
  until: optional(2, orderKey),
});
const common = { id: required<string>(0, id), inverse: optional(1, flag) };

export const operation = union<Operation>({
  transpose: [
    0,
    {
      ...common,
      by: required(2, interval),
      from: optional(3, scoreTime),
      to: optional(4, scoreTime),
      layers: optional(5, list(id, 1, MOST_ITEMS)),
      withKeys: optional(6, flag),
      forInstrument: optional(7, flag),
    },
  ],
  rebar: [
    1,
    {
      ...common,
      measure: optional(2, orderKey),
      oldMeter: required(3, meter),
      meter: required(4, meter),
      sections: required(5, list(section, 0, MOST_ITEMS)),
    },
  ],
  resize: [
    2,
    {
      ...common,
      measure: required(2, orderKey),
      oldLength: optional(3, length),
      length: optional(4, length),
      isPickup: optional(5, flag),
    },
  ],
});

const passage = record<Passage>({ ...moment, elements: required(2, list(element, 1, MOST_ITEMS)) });

export const conflict = record<Conflict>({
  id: required(0, id),
  layer: required(1, id),
  passages: required(2, list(passage, 1, MOST_ITEMS)),
  author: optional(3, id),
});
