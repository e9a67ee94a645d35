import {
  BLANK_SCORE,
  compareBars,
  DEFAULT_STYLE,
  emptyMeasure,
  EQUAL_TEMPERAMENT,
  keysBetween,
  NONE,
  sameValue,
  STYLE_RANGES,
  withSuitedStyle,
  ZERO,
  type Bar,
  type Measure,
  type MeasureAttributes,
  type Score,
  type Slice,
} from '@tutti/score';
import { FormatError, quoted } from '../common/format-error';
import { checkLimit } from '../common/limits';
import type { Reader } from '../common/reader';
import type { WarningLog } from '../common/warnings';
import { chunksOf, decodeText, startOfText } from '../input/text';
import { readElement } from './elements';
import { InstrumentationBuilder, type MergedLayer } from './instrumentation';
import { LispObject, parseLisp } from './lisp';
import { withMeter } from './meter';
import { tuningOf } from './signatures';

/** Gsharp's tempo for a segment that states none. */
const USUAL_QUARTERS_PER_MINUTE = 128;

/** Lays a buffer's segments end to end. */
class SegmentReader {
  /** By measure. */
  readonly bars: Bar[][] = [];
  readonly attributes = new Map<number, Partial<MeasureAttributes>>();
  #start = 0;
  #symbols = 0;
  #tempo: number | undefined;
  #tuning = EQUAL_TEMPERAMENT;

  constructor(
    readonly instrumentation: InstrumentationBuilder,
    readonly log: WarningLog,
  ) {}

  add(segment: LispObject): void {
    const layers = segment.objects('layers');
    const mergedLayers = this.instrumentation.mergeLayers(layers);
    const barsOf = (layer: LispObject, slice: Slice): LispObject[] => layer.object(slice)?.objects('bars') ?? [];
    const isWritten = (bar: LispObject): boolean => bar.list('elements').length > 0;
    const first = this.#start;
    // The first segment's heads need a measure to sound in.
    const start = first === 0 && layers.some((layer) => barsOf(layer, 'head').some(isWritten)) ? 1 : first;
    // The empty bar after a last barline is only where Gsharp's cursor stood.
    const end = start + Math.max(1, ...layers.map((layer) => barsOf(layer, 'body').findLastIndex(isWritten) + 1));
    checkLimit('measures', end);
    checkLimit('bars', (this.#symbols += (end - start) * layers.length));
    layers.forEach((layer, index) => {
      const merged = mergedLayers[index] as MergedLayer;
      this.#addBar(barsOf(layer, 'head'), merged, 'head', start);
      barsOf(layer, 'body').forEach((bar, offset) => this.#addBar([bar], merged, 'body', start + offset));
      this.#addBar(barsOf(layer, 'tail'), merged, 'tail', end);
    });
    this.bars[end - 1] ??= [];
    this.#setSound(segment, first);
    for (const index of [start, end])
      if (index > 0) this.attributes.set(index, { ...this.attributes.get(index), startsSegment: true });
    this.#start = end;
  }

  #setSound(segment: LispObject, index: number): void {
    const quartersPerMinute = segment.number('tempo', 1, 1000) ?? USUAL_QUARTERS_PER_MINUTE;
    const tuning = tuningOf(segment.object('tuning'));
    this.attributes.set(index, {
      ...(quartersPerMinute !== this.#tempo && {
        marks: [{ id: 'tempo', kind: 'tempo', onset: ZERO, quartersPerMinute }],
      }),
      ...(!sameValue(tuning, this.#tuning) && { tuning }),
    });
    [this.#tempo, this.#tuning] = [quartersPerMinute, tuning];
  }

  #addBar(bars: readonly LispObject[], merged: MergedLayer, slice: Slice, index: number): void {
    const warn = this.log.at({ index, number: `${index + 1}` });
    const [home = ''] = merged.staves;
    const staffOf = (object: LispObject): string => {
      const named = object.object('staff');
      const id = named ? this.instrumentation.staffId(named) : home;
      merged.staves.add(id);
      checkLimit('symbols', ++this.#symbols);
      return id;
    };
    checkLimit(
      'symbolsInMeasure',
      bars.reduce((sum, bar) => sum + bar.list('elements').length, 0),
    );
    const objects = bars.flatMap((bar) => bar.objects('elements'));
    checkLimit('symbols', (this.#symbols += objects.length));
    const elements = objects.flatMap((object) => readElement(object, { id: merged.newId(), staffOf, warn }) ?? []);
    if (elements.length > 0) (this.bars[index] ??= []).push({ layer: merged.id, slice, elements });
  }
}

function readBuffer(buffer: LispObject, log: WarningLog): Score {
  const instrumentation = new InstrumentationBuilder(buffer);
  const reader = new SegmentReader(instrumentation, log);
  for (const segment of buffer.objects('segments')) reader.add(segment);
  const measures = keysBetween(undefined, undefined, Math.max(1, reader.bars.length)).map((key, index): Measure => ({
    ...emptyMeasure(key),
    ...reader.attributes.get(index),
    bars: reader.bars[index]?.sort(compareBars) ?? NONE,
  }));
  const spacing = buffer.number('spacing-style', ...STYLE_RANGES.spacing) ?? DEFAULT_STYLE.spacing;
  const style = { ...DEFAULT_STYLE, spacing };
  return withSuitedStyle({ ...BLANK_SCORE, style, ...instrumentation.build(), ...withMeter(measures) });
}

export const GSHARP_READER: Reader = {
  name: 'Gsharp',
  extensions: ['gsh'],
  recognises: (bytes) => startOfText(bytes).startsWith('G#V'),
  read(bytes, log) {
    const text = [...decodeText(chunksOf(bytes), log.at())].join('');
    const [header = '', version = ''] = /^\s*G#V(\w*)/.exec(text) ?? [];
    if (!['3', '4'].includes(version))
      throw new FormatError(`This Gsharp file has version ${quoted(version)}, and Tutti reads 3 and 4.`);
    const buffer = parseLisp(text, header.length);
    if (!(buffer instanceof LispObject)) throw new FormatError('This Gsharp file holds no score.');
    return readBuffer(buffer, log);
  },
};
