import { familyGroups, familyOfProgram, holdsLyrics, type Family, type Part, type PartGroup } from '@tutti/score';
import type { InstrumentationBuilder } from './instrumentation';

/** Fewer parts than this are a soloist with accompaniment, and need no bracket. */
const FEWEST_PARTS = 4;

const SINGER = /\b(sopran|mezzo|alt|contralt|tenor|bariton|bass|voice|choir|chor)(o|e|i|us)?s?\b/i;

/** Analyses are written as lyrics too, so lyrics outweigh a part's program only if its name is a singer's. */
function familyOf({ id, name }: Part, { staves, layers }: InstrumentationBuilder): Family | undefined {
  const own = staves.filter(({ part }) => part === id);
  const worded = own.some(holdsLyrics);
  if (worded && SINGER.test(name)) return 'voice';
  const instrument = layers.find((layer) => layer.staves[0] === own[0]?.id)?.instrument;
  if (!instrument || instrument.percussion) return undefined;
  return familyOfProgram(instrument.program) ?? (worded ? 'voice' : undefined);
}

/** Adds brackets by family to a file that has no groups, and runs barlines through brackets and braces of instruments. */
export function completeGroups(
  groups: readonly PartGroup[],
  instrumentation: InstrumentationBuilder,
  isComplete: boolean,
): PartGroup[] {
  const { parts } = instrumentation;
  const families = isComplete ? [] : parts.map((part) => familyOf(part, instrumentation));
  if (groups.length === 0) return parts.length < FEWEST_PARTS ? [] : familyGroups(parts, families);
  const place = (id: string): number => parts.findIndex((part) => part.id === id);
  return groups.map(({ joinsBarlines, ...group }) => {
    const members = families.slice(place(group.first), place(group.last) + 1);
    const played =
      !isComplete &&
      ['bracket', 'brace'].includes(group.symbol) &&
      members.every((family) => family && family !== 'voice');
    return (joinsBarlines ?? played) ? { ...group, joinsBarlines: true } : group;
  });
}
