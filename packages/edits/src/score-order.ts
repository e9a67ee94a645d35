import {
  addPart,
  familyGroups,
  findInstrumentType,
  INSTRUMENT_TYPES,
  NUMERALS,
  withInstrumentation,
  type InstrumentType,
  type Part,
  type PartGroup,
  type Score,
} from '@tutti/score';
import type { Editing } from './editing';

const NUMBERED = new RegExp(`^(.+?) (${NUMERALS.join('|')}|[1-9]\\d?)$`);

interface Numbering {
  readonly stem: string;
  /** 0 where there is none. */
  readonly number: number;
  readonly isRoman: boolean;
}

function numberingOf(name: string): Numbering {
  const [, stem = name, numeral = '0'] = NUMBERED.exec(name) ?? [];
  const roman = NUMERALS.indexOf(numeral) + 1;
  return { stem, number: roman || Number(numeral), isRoman: roman > 0 };
}

const numeralOf = (number: number, isRoman: boolean): string => (isRoman && NUMERALS[number - 1]) || `${number}`;

/** By its name, or else by its sound. A part without a name is no instrument in particular. */
export function typeOfPart(score: Score, part: Part): InstrumentType | undefined {
  if (!part.name) return undefined;
  const home = score.staves.find((staff) => staff.part === part.id)?.id;
  const sound = score.layers.find(({ staves }) => staves[0] === home)?.instrument;
  return (
    findInstrumentType(numberingOf(part.name).stem) ??
    findInstrumentType(sound?.name ?? '') ??
    INSTRUMENT_TYPES.find(({ program, range }) => (sound?.percussion ? !range : range && program === sound?.program))
  );
}

/** After its like, or else in its family, where the fewest others would be on the wrong side of it. */
function placeFor(types: readonly (InstrumentType | undefined)[], added: InstrumentType): number {
  if (types.includes(added)) return types.lastIndexOf(added) + 1;
  const rankOf = (type: InstrumentType): number => INSTRUMENT_TYPES.indexOf(type);
  const misplacedAt = (place: number): number =>
    types.filter((type, index) => type && index < place !== rankOf(type) < rankOf(added)).length;
  const places = Array.from({ length: types.length + 1 }, (_, index) => types.length - index);
  const inFamily = places.filter((place) =>
    [types[place - 1], types[place]].some((type) => type?.family === added.family),
  );
  return (inFamily.length > 0 ? inFamily : places).reduce((best, place) =>
    misplacedAt(place) < misplacedAt(best) ? place : best,
  );
}

/** The brackets around a neighbour of its family take a new part in, and two of a family that had none get one. */
function groupsWith(score: Score, added: Part): readonly PartGroup[] {
  const { parts, groups } = score;
  const type = typeOfPart(score, added);
  const at = parts.indexOf(added);
  const [above, below] = [parts[at - 1], parts[at + 1]].map((part) =>
    part && typeOfPart(score, part)?.family === type?.family ? part : undefined,
  );
  const indexOf = (id: string): number => parts.findIndex((part) => part.id === id);
  const isLike = (id: string): boolean => parts.some((part) => part.id === id && typeOfPart(score, part) === type);
  const isAround = ({ first, last }: PartGroup): boolean => indexOf(first) < at && at < indexOf(last);
  // A group inside a family, such as the violins', takes only more of the same.
  const takes = (group: PartGroup): boolean =>
    (isLike(group.first) && isLike(group.last)) || (group.symbol === 'bracket' && !groups.some(isAround));
  const grown = groups.map((group) =>
    group.last === above?.id && takes(group) ? { ...group, last: added.id } : group,
  );
  if (grown.some((group) => !groups.includes(group))) return grown;
  const opened = groups.map((group) =>
    group.first === below?.id && takes(group) ? { ...group, first: added.id } : group,
  );
  if (opened.some((group) => !groups.includes(group) || isAround(group))) return opened;
  const run = [above, added, below].filter((part) => part !== undefined);
  const isFree = !groups.some(({ first, last }) => run.some(({ id }) => id === first || id === last));
  return isFree
    ? [
        ...groups,
        ...familyGroups(
          run,
          run.map(() => type?.family),
        ),
      ]
    : groups;
}

/** Puts a numeral after a part's names, also in those of its staves and layers. */
function withNumeral(score: Score, part: Part, numeral: string): Score {
  const own = new Set<string | undefined>(score.staves.filter((staff) => staff.part === part.id).map(({ id }) => id));
  const renamed = <T extends { readonly name: string }>(each: T): T =>
    each.name.startsWith(part.name)
      ? { ...each, name: `${part.name} ${numeral}${each.name.slice(part.name.length)}` }
      : each;
  const abbreviation = part.abbreviation && `${part.abbreviation} ${numeral}`;
  return withInstrumentation(score, {
    parts: score.parts.map((each) => (each === part ? { ...renamed(part), abbreviation } : each)),
    staves: score.staves.map((staff) => (own.has(staff.id) ? renamed(staff) : staff)),
    layers: score.layers.map((layer) => (own.has(layer.staves[0]) ? renamed(layer) : layer)),
  });
}

/**
 * Adds an instrument at its place in score order, and names and numbers it like those of its kind. The only one so far
 * becomes number one if `mayNumber` allows that.
 */
export function withPartInOrder(
  { score, newId }: Editing,
  type: InstrumentType,
  mayNumber: (part: Part) => boolean,
): Score {
  const types = score.parts.map((part) => typeOfPart(score, part));
  const alike = score.parts.filter(({ name }, index) => {
    const { stem, number } = numberingOf(name);
    return types[index] === type && (number > 0 || stem === type.name);
  });
  const last = alike.at(-1);
  const model = last && numberingOf(last.name);
  const first = alike.length === 1 && last && model?.number === 0 && mayNumber(last) ? last : undefined;
  const numbered = [...alike, ...score.parts].map(({ name }) => numberingOf(name)).find(({ number }) => number > 0);
  const isRoman = model?.number || first ? (numbered?.isRoman ?? true) : false;
  const highest = Math.max(alike.length, ...alike.map(({ name }) => numberingOf(name).number));
  const abbreviation = numberingOf(last?.abbreviation ?? '').stem || type.abbreviation;
  const grown = addPart(
    first ? withNumeral(score, first, numeralOf(1, isRoman)) : score,
    type,
    newId,
    last && numeralOf(highest + 1, isRoman),
    { name: model?.stem ?? type.name, abbreviation },
  );
  const added = grown.parts.at(-1) as Part;
  const placed = withInstrumentation(grown, {
    parts: grown.parts.slice(0, -1).toSpliced(placeFor(types, type), 0, added),
  });
  return { ...placed, groups: groupsWith(placed, added) };
}
