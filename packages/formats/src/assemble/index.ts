import {
  compareBars,
  compareSpanners,
  countingIds,
  NONE,
  withSuitedStyle,
  type PartGroup,
  type Score,
  type Spanner,
} from '@tutti/score';
import { checkLimit } from '../common/limits';
import { storable } from '../common/storable';
import type { Warn, WarningLog } from '../common/warnings';
import { withBarRepeats, type StatedRepeat } from './bar-repeats';
import { withKitsOfNotes } from './drums';
import { ElementMaker } from './elements';
import { InstrumentationBuilder } from './instrumentation';
import { findMovements } from './movements';
import { onOnePageIfNear } from './one-page';
import { outlineScore } from './outline';
import type { ParsedPart, ParsedScore } from './parsed';
import { assemblePart, type Assembly } from './part';
import { completeGroups } from './part-groups';
import { buildStructure } from './structure';
import { settleTablatures } from './tablature';
import { foldTablatures } from './tablature-twins';
import { interpretWords } from './words';

const partId = (index: number): string => `p${index.toString(36)}`;

function groupsOf(groups: readonly PartGroup[], parts: readonly ParsedPart[], warn: Warn): PartGroup[] {
  return groups.flatMap((group) => {
    const [first = -1, last = -1] = [group.first, group.last].map((id) => parts.findIndex((part) => part.id === id));
    // A part's own staves have their brace anyway.
    const needless = first === last && group.symbol === 'brace' && !group.name;
    return first < 0 || last < first || needless
      ? []
      : [{ ...storable(group, warn), first: partId(first), last: partId(last), joinsBarlines: group.joinsBarlines }];
  });
}

const hasBeams = (parts: readonly ParsedPart[]): boolean =>
  parts.some(({ measures }) => measures.some(({ events }) => events.some(({ beams }) => beams)));

/** The later stages of every reader of notation: settles measures, layers and spanners. It uses up `parsed`. */
export function assembleScore(parsed: ParsedScore, log: WarningLog): Score {
  const { credits, style, groups, statesAllBeams, isOwnFile } = parsed;
  const keepsPage = isOwnFile || parsed.keepsBreaks === true;
  const parts = foldTablatures(parsed.parts, isOwnFile, log);
  for (const part of parts) settleTablatures(part, isOwnFile, log);
  const staffCount = parts.reduce((sum, { staves }) => sum + staves, 0);
  checkLimit('staves', staffCount);
  checkLimit('bars', staffCount * Math.max(...parts.map(({ measures }) => measures.length)));
  if (!isOwnFile)
    for (const { measures } of parts) for (const each of measures) interpretWords(each, log.at(each.name));
  const { outlines, opening } = outlineScore(parts, staffCount, log);
  const movements = findMovements(outlines, isOwnFile);
  const assembly: Assembly = {
    outlines,
    elements: new ElementMaker(!hasBeams(parts) && !statesAllBeams),
    newLayerId: countingIds('v'),
    newStaffId: countingIds('s'),
    log,
    bars: outlines.map(() => []),
    marks: outlines.map(() => []),
  };
  const instrumentation = new InstrumentationBuilder(opening.key, assembly.newLayerId, log.at());
  const spanners = new Map<string, Spanner[]>(outlines.map(({ key }) => [key, []]));
  const repeats: StatedRepeat[] = [];
  let firstStaff = 0;
  parts.forEach((part, index) => {
    const music = assemblePart(part, firstStaff, assembly);
    for (const { name, repeats: stated = [] } of part.measures)
      for (const [staff, bars] of stated)
        repeats.push({ staff: music.staffIds[staff] ?? '', measure: name.index, bars, warn: log.at(name) });
    instrumentation.add(partId(index), part, music, opening.states.slice(firstStaff, (firstStaff += part.staves)));
    for (const spanner of music.spanners) spanners.get(spanner.from.measure)?.push(spanner);
  });
  const structure = buildStructure(outlines, assembly.marks, instrumentation.staves[0]?.id ?? '', keepsPage, movements);
  const orNone = <T>(list: readonly T[] | undefined): readonly T[] => (list?.length ? list : NONE);
  log.hasDroppedBreaks = !keepsPage && outlines.some(({ inParts }) => inParts.some((measure) => measure.break));
  const score: Score = {
    credits: storable(credits, log.at()),
    ...(parsed.texts && { texts: parsed.texts.map((text) => storable(text, log.at())) }),
    style: { ...style, ...(parts.some(({ hidesStaves }) => hidesStaves) && { hideEmptyStaves: true }) },
    meter: opening.meter,
    key: opening.key,
    parts: instrumentation.parts,
    groups: completeGroups(groupsOf(groups, parts, log.at()), instrumentation, isOwnFile),
    staves: instrumentation.staves,
    layers: instrumentation.layers,
    measures: outlines.map(({ key }, index) => ({
      key,
      marks: NONE,
      ...structure[index],
      bars: orNone(assembly.bars[index]?.sort(compareBars)),
      spanners: orNone(spanners.get(key)?.sort(compareSpanners)),
    })),
  };
  const whole = withBarRepeats(isOwnFile ? score : withKitsOfNotes(score), repeats);
  return keepsPage ? whole : onOnePageIfNear(withSuitedStyle(whole));
}
