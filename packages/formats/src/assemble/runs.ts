import type { ParsedEvent, ParsedMeasure, ParsedPart, SpannerLook } from './parsed';

/** An event in its measure. */
export interface EventInMeasure {
  readonly event: ParsedEvent;
  readonly measure: ParsedMeasure;
}

/** A spanner from one note to another of its voice. */
export function addSpanner(look: SpannerLook, from: EventInMeasure, to: EventInMeasure): void {
  [from, to].forEach(({ event, measure }, end) => {
    const { onset, staff, voice } = event;
    const edge = {
      family: look.kind,
      number: `voice ${voice} ${look.octaves ?? ''}`,
      onNote: true,
      spot: { onset, staff, voice, event },
    };
    measure.edges.push(end === 0 ? { ...edge, look } : edge);
  });
}

/** For files that have a palm mute or "let ring" on each note: a line over each run of such notes in a voice. */
export function addRuns({ measures }: ParsedPart, look: SpannerLook, members: ReadonlySet<ParsedEvent>): void {
  const open = new Map<string, readonly [EventInMeasure, EventInMeasure]>();
  const close = (voice: string): void => {
    const run = open.get(voice);
    if (run) addSpanner(look, ...run);
    open.delete(voice);
  };
  for (const measure of members.size > 0 ? measures : []) {
    for (const voice of open.keys()) if (!measure.events.some((event) => event.voice === voice)) close(voice);
    for (const event of measure.events) {
      const here = { event, measure };
      if (members.has(event)) open.set(event.voice, [open.get(event.voice)?.[0] ?? here, here]);
      else if (!event.grace) close(event.voice);
    }
  }
  for (const voice of open.keys()) close(voice);
}
