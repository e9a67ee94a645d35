import {
  compareBars,
  compareSpanners,
  countingIds,
  NONE,
  type PartGroup,
  type Score,
  type Spanner,
} from '@tutti/score';
import { checkLimit } from '../../limits';
import { storable } from '../../storable';
import type { Warn, WarningLog } from '../../warnings';
import type { XmlNode } from '../../xml/node';
import type { PartDraft } from '../read/draft';
import { isOwnFile, readCredits, readStyle, statesAllBeams } from '../read/header';
import { ElementMaker } from './elements';
import { Ensemble } from './ensemble';
import { completeGroups } from './families';
import { buildFrames } from './frames';
import { assemblePart, type Assembly } from './music';
import { buildStructure } from './structure';

const partId = (index: number): string => `p${index.toString(36)}`;

function groupsOf(groups: readonly PartGroup[], parts: readonly PartDraft[], warn: Warn): PartGroup[] {
  return groups.flatMap((group) => {
    const [first = -1, last = -1] = [group.first, group.last].map((id) => parts.findIndex((part) => part.id === id));
    // A part's own staves have their brace anyway.
    const needless = first === last && group.symbol === 'brace' && !group.name;
    return first < 0 || last < first || needless
      ? []
      : [{ ...storable(group, warn), first: partId(first), last: partId(last), joinsBarlines: group.joinsBarlines }];
  });
}

const hasBeams = (parts: readonly PartDraft[]): boolean =>
  parts.some(({ measures }) => measures.some(({ events }) => events.some(({ beams }) => beams)));

/** Makes a score of the drafts of a file's parts. `header` is the file's root, without its parts and measures. */
export function assembleScore(
  header: XmlNode,
  parts: readonly PartDraft[],
  groups: readonly PartGroup[],
  log: WarningLog,
): Score {
  const staffCount = parts.reduce((sum, { staves }) => sum + staves, 0);
  checkLimit('staves', staffCount);
  checkLimit('bars', staffCount * Math.max(...parts.map(({ measures }) => measures.length)));
  const { frames, opening } = buildFrames(parts, staffCount, log);
  const assembly: Assembly = {
    frames,
    elements: new ElementMaker(!hasBeams(parts) && !statesAllBeams(header)),
    newLayerId: countingIds('v'),
    newStaffId: countingIds('s'),
    log,
    bars: frames.map(() => []),
    marks: frames.map(() => []),
  };
  const ensemble = new Ensemble(opening.key, assembly.newLayerId, log.at());
  const spanners = new Map<string, Spanner[]>(frames.map(({ key }) => [key, []]));
  let firstStaff = 0;
  parts.forEach((part, index) => {
    const music = assemblePart(part, firstStaff, assembly);
    ensemble.add(partId(index), part, music, opening.states.slice(firstStaff, (firstStaff += part.staves)));
    for (const spanner of music.spanners) spanners.get(spanner.from.measure)?.push(spanner);
  });
  const structure = buildStructure(frames, assembly.marks, ensemble.staves[0]?.id ?? '', isOwnFile(header));
  const orNone = <T>(list: readonly T[] | undefined): readonly T[] => (list?.length ? list : NONE);
  return {
    credits: storable(readCredits(header, log.at()), log.at()),
    style: { ...readStyle(header), ...(parts.some(({ hidesStaves }) => hidesStaves) && { hideEmptyStaves: true }) },
    meter: opening.meter,
    key: opening.key,
    parts: ensemble.parts,
    groups: completeGroups(groupsOf(groups, parts, log.at()), ensemble, isOwnFile(header)),
    staves: ensemble.staves,
    layers: ensemble.layers,
    measures: frames.map(({ key }, index) => ({
      key,
      marks: NONE,
      ...structure[index],
      bars: orNone(assembly.bars[index]?.sort(compareBars)),
      spanners: orNone(spanners.get(key)?.sort(compareSpanners)),
    })),
  };
}
