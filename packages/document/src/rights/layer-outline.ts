import {
  NONE,
  sameValue,
  type Bar,
  type Layer,
  type LayerId,
  type MeasureKey,
  type Spanner,
  type StaffId,
} from '@tutti/score';
import type * as Y from 'yjs';
import { LayerReader } from '../read/layer-reader';
import { StaffUsage, type Usage } from '../read/staff-usage';
import { measureKeyOf, type BarKey } from '../schema/bar-key';
import { spanner as spannerCodec } from '../schema/marks';
import { LAYER_ROW } from '../schema/roots';
import { stavesClaimedBy } from './staff-claims';

/** All that a layer's document adds to the score's parts, staves and layers. */
export interface LayerPlacement {
  readonly id: LayerId;
  readonly exists: boolean;
  readonly row: Omit<Layer, 'id'>;
  /** What it has on each staff. Each count is 0 or 1. */
  readonly usage: readonly (readonly [StaffId, Usage])[];
}

/** What of a layer can matter to others. Each field keeps its identity for as long as it holds. */
export interface LayerOutline {
  readonly placement: LayerPlacement;
  /** Those in which it has music. */
  readonly measures: ReadonlySet<MeasureKey>;
}

const presenceOf = ({ music, syllables, marks }: Usage): Usage => ({
  music: Math.sign(music),
  syllables: Math.sign(syllables),
  marks: Math.sign(marks),
});

/** Follows one layer's document without the others, at the cost of the bars that change. */
export class LayerOutliner {
  readonly #reader: LayerReader;
  readonly #usage = new StaffUsage();
  readonly #bars = new Map<BarKey, Bar>();
  /** As stored, those that are hidden for lack of a measure included: they may show later. */
  readonly #spanners = new Map<string, Spanner>();
  #outline: LayerOutline | undefined;

  constructor(id: LayerId, doc: Y.Doc) {
    this.#reader = new LayerReader(id, doc);
  }

  /** The layer as it is now, and the staves whose parts have a say in what changed since the last call. */
  read(): { outline: LayerOutline; claimed: StaffId[] } {
    const old = this.#outline;
    const isRowTouched = this.#reader.settings.takeTouched().size > 0;
    const row = old && !isRowTouched ? old.placement.row : this.#reader.row;
    const bars = this.#readBars();
    const spanners = this.#readSpanners();
    const placement = old && !isRowTouched && !this.#usage.changed ? old.placement : this.#placement(row);
    const keepsBars = bars.every(({ before, after }) => before.length > 0 && after.length > 0);
    this.#outline = {
      placement: old && sameValue(old.placement, placement) ? old.placement : placement,
      measures: old && keepsBars ? old.measures : new Set(Array.from(this.#bars.keys(), measureKeyOf)),
    };
    const claimed = (old ? bars : NONE).flatMap((bar) => stavesClaimedBy(bar, row.staves));
    for (const { staff } of spanners) if (!row.staves.includes(staff)) claimed.push(staff);
    return { outline: this.#outline, claimed };
  }

  #readBars(): { before: Bar['elements']; after: Bar['elements'] }[] {
    this.#reader.readElements();
    this.#reader.followMelody(new Map(), () => undefined);
    return Array.from(this.#reader.takeBars(), ([key, bar]) => {
      const old = this.#bars.get(key);
      if (bar) this.#usage.countBar(bar, 1);
      if (old) this.#usage.countBar(old, -1);
      if (bar) this.#bars.set(key, bar);
      else this.#bars.delete(key);
      return { before: old?.elements ?? NONE, after: bar?.elements ?? NONE };
    });
  }

  /** Returns those that are new or changed. */
  #readSpanners(): Spanner[] {
    const { id: layer, spanners } = this.#reader;
    return [...spanners.takeTouched()].flatMap((id) => {
      const stored = spannerCodec.unpack(spanners.get(id));
      const [old, own] = [this.#spanners.get(id), stored?.from.layer === layer ? stored : undefined];
      if (own) this.#usage.countSpanner(own, 1);
      if (old) this.#usage.countSpanner(old, -1);
      if (own) this.#spanners.set(id, own);
      else this.#spanners.delete(id);
      return own && !sameValue(old, own) ? own : [];
    });
  }

  #placement(row: LayerPlacement['row']): LayerPlacement {
    const { id, settings } = this.#reader;
    this.#usage.changed = false;
    const usage = Array.from(
      this.#usage.byLayer.get(id) ?? NONE,
      ([staff, counts]) => [staff, presenceOf(counts)] as const,
    );
    return { id, exists: settings.exists(LAYER_ROW), row, usage };
  }
}
