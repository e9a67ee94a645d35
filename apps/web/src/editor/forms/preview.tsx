import type { Cursor } from '@tutti/editor';
import { boxOfAll, Engraver, type PlacedSystem } from '@tutti/engraver';
import { findLayer, measureIndex, partOfLayer, type PartId, type Score } from '@tutti/score';
import { useMemo, useState, type ReactElement } from 'react';
import { Inks } from '../../ui/glyph';

/** In staff spaces: two or three measures. */
const LINE_WIDTH = 74;
const MOST_STAVES = 2;
const MARGIN_SPACES = 1;

interface Props {
  readonly before: Score;
  readonly after: Score;
  readonly cursor: Cursor;
}

/** A change to a part's own layout, such as a cue, shows only in that part. A large score has to be cut down too. */
function partsToShow({ before, after, cursor }: Props): PartId[] | undefined {
  const part = after.parts.find((each) => !before.parts.includes(each));
  if (part && after.staves === before.staves) return [part.id];
  if (after.staves.length <= MOST_STAVES) return undefined;
  const group = after.groups.find((each) => !before.groups.includes(each));
  if (group) return [group.first, group.last];
  const layer = findLayer(after, cursor.layer);
  const id = part?.id ?? after.staves.find((each) => !before.staves.includes(each))?.part;
  const shown = id ?? (layer && partOfLayer(after, layer)?.id);
  return shown === undefined ? undefined : [shown];
}

/** The line with the cursor, as a command would leave it. */
export function Preview(props: Props): ReactElement {
  const { before, after, cursor } = props;
  const [engraver] = useState(() => new Engraver());
  const system = useMemo((): PlacedSystem => {
    const layout = engraver.layout(after, { reflowWidth: LINE_WIDTH, parts: partsToShow({ before, after, cursor }) });
    const changed = after.measures.findIndex((measure, index) => measure !== before.measures[index]);
    const index = Math.max(0, measureIndex(after, cursor.measure));
    const here = layout.systemOf(index);
    return changed >= here.end ? layout.systemOf(changed) : here;
  }, [engraver, before, after, cursor]);
  const { items } = system.drawing;
  const { left, top, right, bottom } = boxOfAll(items);
  const box = [
    left - MARGIN_SPACES,
    top - MARGIN_SPACES,
    right - left + 2 * MARGIN_SPACES,
    bottom - top + 2 * MARGIN_SPACES,
  ];
  return (
    <svg className="notation" role="img" aria-label="Preview" viewBox={box.join(' ')}>
      <Inks items={items} />
    </svg>
  );
}
