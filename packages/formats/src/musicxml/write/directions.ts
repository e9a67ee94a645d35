import { swingOf, type Mark, type MeasureMark, type StaffId, type TimedElement } from '@tutti/score';
import { leaf, optionalLeaf, tag, type Content } from '../../xml/write';
import { writeDirection } from '../kinds/direction';
import { writeMarksBeforeNote, type PlaceBeforeNote } from '../kinds/marks';
import { writeMeasureMark } from '../kinds/measure-marks';
import { positioned } from '../positions';
import { writeSwing } from '../kinds/swing';
import type { Divide } from '../write-values';
import type { PartPlan } from './part-plan';

export function measureMark(mark: MeasureMark, staff: StaffId, plan: PartPlan): Content {
  const { types, sound, attributes } = writeMeasureMark(mark);
  const swing = (mark.kind === 'text' || mark.kind === 'tempo') && swingOf(mark);
  const sounds = (sound ?? swing) && tag('sound', swing && writeSwing(swing), sound);
  // A direction cannot be hidden.
  if (mark.hidden || !types.some(Boolean)) return sounds;
  const first = types.findIndex(Boolean);
  return writeDirection(
    types.with(first, positioned(types[first], mark.shift)),
    [optionalLeaf('staff', plan.numberOf(staff)), sounds],
    {
      placement: mark.placement ?? 'above',
      ...attributes,
    },
  );
}

export function marksBefore(element: TimedElement, voice: number, plan: PartPlan, divide: Divide): Content {
  if (element.marks.length === 0) return undefined;
  const placeOfMark = (mark: Mark): PlaceBeforeNote => ({
    offset: optionalLeaf('offset', mark.offset && divide(mark.offset), { sound: 'yes' }),
    voice: leaf('voice', voice),
    staff: optionalLeaf('staff', plan.numberOf(mark.staff ?? element.staff)),
  });
  return writeMarksBeforeNote(element.marks, placeOfMark, divide);
}
