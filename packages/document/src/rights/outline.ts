import { BLANK_SCORE, holdsLyrics, holdsNotes, findStaff, sameValue, type LayerId, type Score } from '@tutti/score';
import { readInstrumentation } from '../read/instrumentation';
import { partRow, staffRow } from '../schema/rows';
import type { LayerOutline, LayerPlacement } from './layer-outline';
import type { StoredRows, StructureOutline } from './structure-outline';

/** A score's documents at one moment, without the notes. Asking for the layers decodes them all. */
export interface Outline {
  readonly structure: StructureOutline;
  readonly layers: () => readonly LayerOutline[];
}

const lastRead = new WeakMap<StoredRows, { placements: readonly LayerPlacement[]; score: Score }>();

/** A score without music that has the parts, staves and layers which every client would show. */
export function instrumentationOf({ structure: { rows }, layers }: Outline): Score {
  const placements = layers().map(({ placement }) => placement);
  const known = lastRead.get(rows);
  if (known && sameValue(known.placements, placements)) return known.score;
  const instrumentation = readInstrumentation({
    ...rows,
    layers: placements.map(({ id, row, exists }) => ({ id, row, settings: { exists: () => exists } })),
    usage: { byLayer: new Map(placements.map(({ id, usage }) => [id, new Map(usage)])) },
  });
  const score = { ...BLANK_SCORE, ...instrumentation };
  lastRead.set(rows, { placements, score });
  return score;
}

/** Whether all of a layer's music is on staves that it lists and that suit it, so that it changes none of them. */
export function keepsToItsStaves({ exists, row, usage }: LayerPlacement, { score }: StructureOutline): boolean {
  return (
    exists &&
    usage.every(([id, { music }]) => {
      const staff = findStaff(score, id);
      return row.staves.includes(id) && (holdsNotes(staff) || (holdsLyrics(staff) && music === 0));
    })
  );
}

/**
 * The deleted layers whose staves or parts were changed while nobody could see them. They come back as they are stored
 * when their owner undoes, or returns with notes that were written offline.
 */
export function layersWithHiddenChanges(before: Outline, after: Outline): LayerId[] {
  const [old, own] = [before.structure.rows, after.structure.rows];
  if (old === own) return [];
  const shown = instrumentationOf(before);
  function contentsOf({ parts, staves }: StoredRows, id: string): unknown {
    const staff = staves.applied(id, staffRow, staffRow.defaults);
    const part = staff.part ?? id;
    const isPartShown = shown.parts.some((each) => each.id === part);
    return [staves.exists(id), staff, isPartShown || parts.applied(part, partRow, partRow.defaults)];
  }
  const isChanged = (id: string): boolean =>
    !findStaff(shown, id) && !sameValue(contentsOf(old, id), contentsOf(own, id));
  return before.layers().flatMap(({ placement: { id, row } }) => (row.staves.some(isChanged) ? id : []));
}
