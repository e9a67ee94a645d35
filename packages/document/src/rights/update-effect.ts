import { BLANK_SCORE, NONE, sameValue, type MeasureKey, type Score, type StaffId } from '@tutti/score';
import type * as Y from 'yjs';
import { STRUCTURE } from '../schema/roots';
import { LayerOutliner, type LayerOutline } from './layer-outline';
import { changesMeasures } from './measure-changes';
import { instrumentationOf, keepsToItsStaves, layersWithHiddenChanges, type Outline } from './outline';
import type { Scope } from './scope';
import { scopesChangedBy, scopesOfStaves } from './scopes-changed';
import { StructureOutliner } from './structure-outline';

/** A score's documents, which `open` may have to decode. */
export interface DocumentSource {
  readonly layers: () => Iterable<string>;
  readonly open: (name: string) => Y.Doc;
}

const layerOutliners = new WeakMap<Y.Doc, LayerOutliner>();
const structureOutliners = new WeakMap<Y.Doc, StructureOutliner>();

function readLayer(source: DocumentSource, id: string): ReturnType<LayerOutliner['read']> {
  const doc = source.open(id);
  const outliner = layerOutliners.get(doc) ?? new LayerOutliner(id, doc);
  layerOutliners.set(doc, outliner);
  return outliner.read();
}

/** `written` has the layers that are read now. The others are the same before and after, so they can wait. */
function outlineOf(source: DocumentSource, written: ReadonlyMap<string, LayerOutline>): Outline {
  const doc = source.open(STRUCTURE);
  const outliner = structureOutliners.get(doc) ?? new StructureOutliner(doc);
  structureOutliners.set(doc, outliner);
  let layers: LayerOutline[] | undefined;
  const readAll = (): LayerOutline[] =>
    [...new Set([...source.layers(), ...written.keys()])].map((id) => written.get(id) ?? readLayer(source, id).outline);
  return { structure: outliner.read(), layers: () => (layers ??= readAll()) };
}

/** The score's header and its recorded commands, and nothing else. */
function headerOf({ structure: { score, operations } }: Outline): Score {
  const { parts, staves, layers, measures } = BLANK_SCORE;
  return { ...score, parts, staves, layers, measures, operations };
}

const onlyIn = (own: ReadonlySet<MeasureKey>, other: ReadonlySet<MeasureKey>): readonly MeasureKey[] =>
  own === other ? NONE : [...own].filter((key) => !other.has(key));

export interface UpdateEffect {
  /** As `scopesChangedBy` has them, but for the changes to measures. */
  readonly scopes: readonly Scope[];
  /** Whether changes to measures need the structure's scope. Finding out may decode every layer. */
  readonly changesMeasures: () => boolean;
  /** The parts, staves and layers, in scores without music. These decode every layer. */
  readonly before: () => Score;
  readonly after: () => Score;
}

/**
 * Tells what Yjs updates do to a score, whoever made them. Call it before they are applied to the documents named in
 * `written`, and the function that it returns afterwards. For notes on a layer's own staves it reads only the bars
 * that changed, and no other layer.
 */
export function watchUpdates(source: DocumentSource, written: readonly string[]): () => UpdateEffect {
  const layers = written.filter((name) => name !== STRUCTURE);
  const oldLayers = new Map(layers.map((id) => [id, readLayer(source, id).outline]));
  const before = outlineOf(source, oldLayers);
  return () => {
    const newLayers = new Map<string, LayerOutline>();
    const claimed: StaffId[] = [];
    const withMusic: (readonly MeasureKey[])[] = [];
    let keepsPlaces = true;
    for (const [id, old] of oldLayers) {
      const { outline: own, claimed: staves } = readLayer(source, id);
      newLayers.set(id, own);
      claimed.push(...new Set(staves));
      withMusic.push(onlyIn(old.measures, own.measures), onlyIn(own.measures, old.measures));
      keepsPlaces &&=
        old.placement === own.placement ||
        (sameValue(old.placement.row, own.placement.row) &&
          [old, own].every(({ placement }) => keepsToItsStaves(placement, before.structure)));
    }
    const after = outlineOf(source, newLayers);
    const scopes = [...layers, ...scopesChangedBy(headerOf(before), headerOf(after))];
    if (!keepsPlaces || claimed.length > 0 || before.structure.rows !== after.structure.rows) {
      const [old, own] = [instrumentationOf(before), instrumentationOf(after)];
      scopes.push(...scopesChangedBy(old, own), ...scopesOfStaves(old, own, claimed));
      scopes.push(...layersWithHiddenChanges(before, after));
    }
    return {
      scopes: [...new Set(scopes)],
      changesMeasures: () => changesMeasures(before, after, withMusic.flat()),
      before: () => instrumentationOf(before),
      after: () => instrumentationOf(after),
    };
  };
}
