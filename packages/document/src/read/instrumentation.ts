import {
  BLANK_SCORE,
  compareKeys,
  findInstrumentType,
  freeName,
  holdsLyrics,
  holdsNotes,
  isId,
  withInstrumentation,
  type Layer,
  type Part,
  type Score,
  type Staff,
  type StaffId,
} from '@tutti/score';
import { LAYER_ROW } from '../schema/roots';
import { partRow, staffRow, type Ordered, type StaffRow } from '../schema/rows';
import type { ChangeIndex } from './change-index';
import type { LayerReader } from './layer-reader';
import type { StaffUsage } from './staff-usage';

export type Instrumentation = Pick<Score, 'parts' | 'staves' | 'layers'>;

export interface InstrumentationSources {
  readonly parts: ChangeIndex;
  readonly staves: ChangeIndex;
  readonly layers: Iterable<Pick<LayerReader, 'id' | 'row'> & { readonly settings: Pick<ChangeIndex, 'exists'> }>;
  readonly usage: Pick<StaffUsage, 'byLayer'>;
}

/** Sorts after every order key. */
const LAST = '~';

function inStoredOrder<T extends Ordered & { readonly id: string }>(rows: T[]): Omit<T, 'order'>[] {
  return rows
    .sort((a, b) => compareKeys(a.order ?? LAST, b.order ?? LAST) || compareKeys(a.id, b.id))
    .map(({ order, ...row }) => row);
}

/** Two people can choose one name at the same moment. */
function withUniqueNames<T extends { readonly name: string }>(items: readonly T[]): T[] {
  const named: T[] = [];
  for (const item of items) {
    const taken = named.some(({ name }) => name === item.name);
    named.push(taken ? { ...item, name: freeName(item.name, [...items, ...named]) } : item);
  }
  return named;
}

function readLayers({ layers, usage }: InstrumentationSources): Layer[] {
  return [...layers]
    .sort((a, b) => compareKeys(a.id, b.id))
    .flatMap(({ id, row, settings }) => {
      const used = [...(usage.byLayer.get(id)?.keys() ?? [])].sort();
      if (!settings.exists(LAYER_ROW) && used.length === 0) return [];
      return { ...row, id, staves: [row.staves, used].find((staves) => staves.length > 0) ?? [id] };
    });
}

/** What a layer tells about a staff of which the structure knows nothing. */
function guessStaff(id: StaffId, layers: readonly Layer[]): StaffRow {
  const layer = layers.find(({ staves }) => staves.includes(id));
  const type = layer && findInstrumentType(layer.instrument.name);
  const { defaults } = staffRow;
  return {
    ...defaults,
    name: layer?.name ?? defaults.name,
    clef: type?.clefs[0] ?? defaults.clef,
    transposition: type?.transposition ?? defaults.transposition,
  };
}

function readStaves({ staves, usage }: InstrumentationSources, layers: readonly Layer[]): Staff[] {
  const used = [...usage.byLayer.values()].flatMap((byStaff) => [...byStaff]);
  const ids = [...staves.existingIds(), ...layers.flatMap((layer) => layer.staves), ...used.map(([id]) => id)];
  const rows = [...new Set(ids)].filter(isId).map((id) => {
    const unknown = !staves.exists(id) && staves.pathsOf(id).length === 0;
    const row = unknown ? guessStaff(id, layers) : staves.applied(id, staffRow, staffRow.defaults);
    const has = (what: 'music' | 'syllables'): boolean => used.some(([staff, counts]) => staff === id && counts[what]);
    // Whatever the structure says, notes get their lines.
    const kind = has('music') ? 'five-line' : unknown && has('syllables') ? 'lyrics' : row.kind;
    return { ...row, id, part: row.part ?? id, kind };
  });
  return withUniqueNames(inStoredOrder(rows)).map((staff, _, all) => withValidTablature(staff, all, layers));
}

/** A tablature mirrors a staff of notes in its own part. One that has lost that, or has a layer itself, stands alone. */
function withValidTablature(staff: Staff, all: readonly Staff[], layers: readonly Layer[]): Staff {
  const { tablature, ...plain } = staff;
  if (!tablature) return staff;
  if (holdsLyrics(staff)) return plain;
  const { mirrors, ...fretboard } = tablature;
  const source = all.find(({ id, part }) => id === mirrors && part === staff.part);
  const isUsed = layers.some(({ staves }) => staves.includes(staff.id));
  return holdsNotes(source) && !isUsed ? staff : { ...staff, tablature: fretboard };
}

function readParts({ parts }: InstrumentationSources, staves: readonly Staff[]): Part[] {
  const firstStaves = staves.filter((staff, index) => staves.findIndex(({ part }) => part === staff.part) === index);
  return inStoredOrder(
    firstStaves.map(({ part: id, name }) => {
      const base = parts.exists(id) ? partRow.defaults : { ...partRow.defaults, name };
      return { ...parts.applied(id, partRow, base), id };
    }),
  );
}

/** The parts, staves and layers to show: those that exist, and those that are deleted or missing but hold music. */
export function readInstrumentation(sources: InstrumentationSources): Instrumentation {
  const unsorted = readLayers(sources);
  const allStaves = readStaves(sources, unsorted);
  const { parts, staves, layers } = withInstrumentation(BLANK_SCORE, {
    parts: readParts(sources, allStaves),
    staves: allStaves,
    layers: unsorted,
  });
  return { parts, staves, layers: withUniqueNames(layers) };
}
