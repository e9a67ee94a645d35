import type { Authorship } from '@tutti/document';
import type { Source } from '@tutti/engraver';
import { findLayer, type Score } from '@tutti/score';
import { paintItems } from '../canvas/painter';
import { systemsIn, type Scene } from '../canvas/scene';
import { rectIn, staffIn, type MeasureSpot } from '../canvas/sheet';

interface Colored {
  readonly color: string;
}

const TINT_ALPHA = '1f';

/** Who changed what a piece of ink stands for. */
export function authorOf<Author>(
  source: Source | undefined,
  authorship: Authorship<Author>,
  score: Score,
): Author | undefined {
  if (!source) return undefined;
  if ('element' in source) return authorship.ofElement(source.bar.layer, source.element);
  if (source.kind === 'spanner') return authorship.ofSpanner(source.layer, source.spanner);
  if (source.kind === 'part') return authorship.ofPart(source.part);
  if ((source.kind === 'clef' || source.kind === 'key') && source.measure === score.measures[0]?.key) {
    const author = authorship.ofStaff(source.staff, source.kind);
    if (author) return author;
  }
  return 'measure' in source && source.kind !== 'clef' ? authorship.measures.get(source.measure) : undefined;
}

function paintErasures({ context, sheet }: Scene, spot: MeasureSpot, authorship: Authorship<Colored>): void {
  for (const [layer, { color }] of authorship.erasures.get(spot.geometry.key) ?? []) {
    const staff = staffIn(spot, findLayer(sheet.layout.score, layer)?.staves[0]);
    if (!staff) continue;
    const { x, y, width, height } = rectIn(spot, spot.geometry.left, spot.geometry.right, staff);
    context.fillStyle = color + TINT_ALPHA;
    context.fillRect(x, y, width, height);
  }
}

/** Paints what is new or changed in its author's colour, and tints the bars from which something was taken. */
export function paintChanges(scene: Scene, authorship: Authorship<Colored>): void {
  const { context, sheet } = scene;
  for (const system of systemsIn(scene)) {
    for (let index = system.start; index < system.end; index++) {
      const spot = sheet.spotIn(system, index);
      if (spot) paintErasures(scene, spot, authorship);
    }
    const at = sheet.placementOf(system);
    for (const { items, y } of system.drawing.strips) {
      const colors = items.map(({ source }) => authorOf(source, authorship, sheet.layout.score)?.color);
      for (const color of new Set(colors)) {
        const own = items.filter((_, index) => colors[index] === color);
        // Twice, so that no black shows at the edges.
        if (color) paintItems(context, [...own, ...own], { ...at, y: at.y + y * at.scale }, color);
      }
    }
  }
}
