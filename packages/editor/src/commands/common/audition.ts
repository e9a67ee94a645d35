import { findLayer, midiKeyOf, staffStateAt } from '@tutti/score';
import { currentOf } from '../../state/current';
import { withEffect, type Draft } from '../../state/draft';

/** Has the host sound the current chord, once the edit is committed. */
export function auditioned(draft: Draft): Draft {
  const { audition } = draft.host;
  const current = audition && draft.depth === 0 && !draft.region ? currentOf(draft) : undefined;
  const layer = current && findLayer(draft.score, current.bar.address.layer);
  if (!audition || !layer || current.element.kind !== 'cluster' || current.element.slash) return draft;
  const { semitones } = staffStateAt(current.bar.context, current.element.staff, current.onset).transposition;
  const keys = current.element.notes.map((note) => note.drum ?? midiKeyOf(note) + semitones);
  if (keys.length === 0) return draft;
  return withEffect(draft, () => audition({ layer: layer.id, instrument: layer.instrument, keys }));
}
