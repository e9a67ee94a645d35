import type { SystemDrawing } from '../display/layout';
import { SYSTEM_CLEARANCE, usualSystemGap } from '../staves/distances';
import { System } from '../system/system';
import type { Steps } from '../work/counts';

export interface Area {
  readonly width: number;
  readonly height: number;
  /** How its spare height is used. */
  readonly fill: 'justified' | 'airy' | 'ragged' | 'centred';
}

interface SystemPlacement {
  readonly y: number;
  readonly scale: number;
  readonly drawing: SystemDrawing;
}

/** A system that can be engraved at any width from its least. */
export interface Engravable {
  readonly leastWidth: number;
  /** Added to the gap above it. */
  readonly spaceBefore: number;
  readonly isOnOnlyPage: boolean;
  engrave(width: number): Steps<System>;
}

interface Scaled {
  readonly system: System;
  readonly scale: number;
  readonly spaceBefore: number;
}

/** Gaps stretch in steps of this, so that an edit to one system seldom moves the staves of the others on its page. */
const STRETCH_STEP = 0.5;
/** Systems shrink in steps too, for the same reason. */
const SCALE_STEP = 1 / 32;
/** What the gap between two parts may gain from a page's spare height. */
const MOST_STRETCH = { justified: 7, airy: 4.5, ragged: 1.5, centred: 0 };
/** A page's only system has no gaps between systems to take up its spare height, and may gain this. */
const MOST_LONE_STRETCH = 11;
/** What a full page may add to each gap between systems, after stretching. */
const MOST_PADDING = 6;
/** Between the ink of two systems, before they shrink. */
const TIGHTEST_GAP = 1;
/** The share of their usual gaps that the systems of an only page keep. */
const KEPT_GAP = 0.8;
/** How often a page is engraved again at a smaller scale. After that it is only scaled. */
const MOST_SHRINKINGS = 4;

const sum = (values: readonly number[]): number => values.reduce((total, value) => total + value, 0);
const inkHeight = (systems: readonly Scaled[], stretch: number): number =>
  sum(systems.map(({ system, scale }) => system.heightAt(stretch) * scale));

function gapsOf(systems: readonly Scaled[], stretch: number): number[] {
  return systems.slice(1).map(({ system, scale, spaceBefore }, index) => {
    const ink = (systems[index]?.system.below ?? 0) + system.above;
    return (
      spaceBefore +
      scale * Math.max(SYSTEM_CLEARANCE, usualSystemGap(system.staffCount, system.margin.gaps, stretch) - ink)
    );
  });
}

/** Shrinks the systems until they fit, and engraves them that much wider so that they still fill the line. */
function* fitted(lines: readonly Engravable[], area: Area): Steps<Scaled[]> {
  const room = Math.max(area.height - TIGHTEST_GAP * (lines.length - 1), area.height / 2);
  let common = 1;
  for (let attempt = 0; ; attempt++) {
    const systems: Scaled[] = [];
    for (const line of lines) {
      const scale = Math.min(common, area.width / line.leastWidth);
      systems.push({ system: yield* line.engrave(area.width / scale), scale, spaceBefore: line.spaceBefore });
    }
    // An only page has no other whose staff size it should match, so it shrinks before its systems run together.
    const fit = lines[0]?.isOnOnlyPage
      ? area.height / (inkHeight(systems, 0) + KEPT_GAP * sum(gapsOf(systems, 0)))
      : room / inkHeight(systems, 0);
    if (fit >= 1) return systems;
    if (attempt === MOST_SHRINKINGS) return systems.map((each) => ({ ...each, scale: each.scale * fit }));
    common = Math.floor((common * fit) / SCALE_STEP) * SCALE_STEP || common * fit;
  }
}

/** Sets the systems of one page under each other, from y = 0. */
export function* placeSystems(lines: readonly Engravable[], area: Area): Steps<SystemPlacement[]> {
  const systems = yield* fitted(lines, area);
  const spareAt = (stretch: number): number =>
    area.height - inkHeight(systems, stretch) - sum(gapsOf(systems, stretch));
  let stretch = 0;
  const most = area.fill === 'justified' && systems.length === 1 ? MOST_LONE_STRETCH : MOST_STRETCH[area.fill];
  while (stretch < most && spareAt(stretch + STRETCH_STEP) >= 0) stretch += STRETCH_STEP;
  const spare = spareAt(stretch);
  const gaps = gapsOf(systems, stretch);
  const isFree = systems[0]?.system.margin.gaps.systemDistance === undefined;
  const padding = area.fill === 'justified' && isFree ? Math.min(MOST_PADDING, spare / gaps.length) : 0;
  let y = area.fill === 'centred' ? spare / 2 : 0;
  return systems.map(({ system, scale }, index) => {
    const gap = gaps[index] ?? 0;
    const white = gap + (spare < 0 ? (spare * gap) / sum(gaps) : padding);
    const next = systems[index + 1];
    const isDivided = next && (system.needsDivider || next.system.needsDivider);
    const divided = isDivided ? Math.round(system.below + (white + next.system.above * next.scale) / scale) : undefined;
    const placement = { y, scale, drawing: system.drawingAt(stretch, divided) };
    y += system.heightAt(stretch) * scale + white;
    return placement;
  });
}
