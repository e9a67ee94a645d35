/** Measures times parts that fill a screen or two, and the fewest measures that do. */
const OPENING = { bars: 160, measures: 20 };
/** A file with less after its opening is read whole just as soon. */
const LEAST_SKIPPED_CHARACTERS = 300_000;
/** An opening longer than this would not be quick to read, so none is shown. */
const MOST_KEPT_CHARACTERS = 8_000_000;
/** In characters: longer than any tag that is looked for. */
const LONGEST_TAG = 20;

/** Cuts the pieces anew, so that none ends inside a short tag. */
function* wholeTags(texts: Iterable<string>): Generator<string> {
  let held = '';
  for (const piece of texts) {
    const text = held + piece;
    const last = text.lastIndexOf('<');
    const end = last < 0 || text.length - last > LONGEST_TAG ? text.length : last;
    held = text.slice(end);
    yield text.slice(0, end);
  }
  yield held;
}

/**
 * A long partwise file with only the first measures of each part, or nothing for any other. It looks for tags without
 * parsing, which is many times quicker, and so a comment can mislead it.
 */
export function abridge(texts: Iterable<string>): string | undefined {
  let [kept, skipped, parts, measures] = ['', 0, 0, 0];
  const isSkipping = (): boolean => measures >= Math.max(OPENING.measures, OPENING.bars / parts);
  for (const text of wholeTags(texts)) {
    const tags = /<score-timewise|<score-part\s|<\/measure>|<\/part>/g;
    for (let from = 0; from < text.length; from = tags.lastIndex) {
      if (isSkipping()) {
        const end = text.indexOf('</part>', from);
        skipped += (end < 0 ? text.length : end) - from;
        if (end < 0) break;
        [from, tags.lastIndex] = [end, end];
      }
      const [tag] = tags.exec(text) ?? [];
      kept += text.slice(from, tag ? tags.lastIndex : undefined);
      if (tag === '<score-timewise' || kept.length > MOST_KEPT_CHARACTERS) return undefined;
      if (tag === undefined) break;
      if (tag === '</part>') measures = 0;
      else if (tag === '</measure>') measures++;
      else parts++;
    }
  }
  return skipped < LEAST_SKIPPED_CHARACTERS ? undefined : kept;
}
