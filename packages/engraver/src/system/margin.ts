import { holdsNotes, type Part, type PartGroup, type PartId, type Score } from '@tutti/score';
import { boxOfAll } from '../display/box';
import { moved, type DisplayItem, type TextStyle } from '../display/item';
import { paragraph } from '../metrics/words';
import type { GapSettings } from '../staves/distances';
import type { VisibleStaves } from '../staves/visible-staves';

/** A bracket or brace, and the parts that it holds. */
export interface Bracket {
  readonly symbol: PartGroup['symbol'];
  readonly parts: ReadonlySet<PartId>;
  /** How far its right edge is from the staves. */
  readonly offset: number;
}

/** A name, set with its right edge at x = 0 and its middle at y = 0, and the parts in whose middle it stands. */
interface Name {
  readonly items: readonly DisplayItem[];
  readonly parts: ReadonlySet<PartId>;
  readonly offset: number;
}

export interface Names {
  readonly names: readonly Name[];
  readonly indent: number;
}

/** What stands left of the staves, on the first system of a piece or a movement and on later ones. */
export interface Margin {
  readonly brackets: readonly Bracket[];
  /** The groups of parts that barlines run through. */
  readonly joined: readonly ReadonlySet<PartId>[];
  readonly gaps: GapSettings;
  readonly first: Names;
  readonly movement: Names;
  readonly later: Names;
}

const SYMBOL_WIDTHS: Record<PartGroup['symbol'], number> = { bracket: 1, brace: 1.7, square: 0.9, line: 0.6, none: 0 };
/** Between a name and the brackets or staves. */
const NAME_GAP = 1;
/** From the middle of a name's letters down to their baseline, in ems. */
const NAME_BASELINE = 0.31;
/** A name is wrapped to this share of the line. */
const NAME_SHARE = 0.2;
/** And to no more than this. */
const WIDEST_NAME = 17;
/** The first system of a movement is indented at least this much more than the others. */
const MOVEMENT_INDENT = 5;
/** Further lines of a name are cut off. */
const MOST_NAME_LINES = 3;

const holds = (outer: ReadonlySet<PartId>, inner: ReadonlySet<PartId>): boolean =>
  [...inner].some((id) => outer.has(id));

/** The widest bracket stands nearest the staves, and those of its sections and instruments outside it. */
function stacked(groups: readonly Omit<Bracket, 'offset'>[]): Bracket[] {
  const brackets: Bracket[] = [];
  for (const group of groups.toSorted((a, b) => b.parts.size - a.parts.size)) {
    brackets.push({ ...group, offset: reachOf(brackets, group.parts) });
  }
  return brackets;
}

const reachOf = (brackets: readonly Bracket[], parts: ReadonlySet<PartId>): number =>
  brackets.reduce(
    (most, each) => (holds(each.parts, parts) ? Math.max(most, each.offset + SYMBOL_WIDTHS[each.symbol]) : most),
    0,
  );

type Group = PartGroup & { readonly parts: ReadonlySet<PartId> };

function namesOf(
  parts: readonly Part[],
  textOf: (part: Part) => string,
  groups: readonly Group[],
  bracketed: number,
  width: number,
  style: TextStyle,
): Names {
  const set = (text: string): DisplayItem[] => {
    const lines = paragraph(text, style, Math.min(WIDEST_NAME, NAME_SHARE * width)).slice(0, MOST_NAME_LINES);
    return lines.map((line) => moved(line, 0, NAME_BASELINE * style.size - (lines.at(-1)?.y ?? 0) / 2));
  };
  const reach = ({ items, offset }: Name): number => (items.length > 0 ? offset - boxOfAll(items).left : 0);
  const names: Name[] = parts.map((part) => ({
    items: set(textOf(part)).map((item) => ({ ...item, source: { kind: 'part', part: part.id } })),
    parts: new Set([part.id]),
    offset: bracketed + NAME_GAP,
  }));
  for (const group of groups) {
    const inside = names.filter((name) => holds(group.parts, name.parts));
    names.push({
      items: set(group.name ?? ''),
      parts: group.parts,
      offset: Math.max(bracketed, ...inside.map(reach)) + NAME_GAP,
    });
  }
  return { names: names.filter(({ items }) => items.length > 0), indent: Math.max(bracketed, ...names.map(reach)) };
}

export function marginOf(score: Score, { staves, textStyles: { partName } }: VisibleStaves, width: number): Margin {
  const shown = score.parts.filter(({ id }) => staves.some(({ part }) => part === id));
  const place = (id: PartId): number => score.parts.findIndex((part) => part.id === id);
  const groups = score.groups.flatMap((group): Group[] => {
    const [first, last] = [place(group.first), place(group.last)];
    const members = first < 0 ? [] : shown.filter(({ id }) => place(id) >= first && place(id) <= last);
    return members.length > 0 && (shown.length > 1 || score.parts.length === 1)
      ? [{ ...group, parts: new Set(members.map(({ id }) => id)) }]
      : [];
  });
  const braced = shown
    .filter(({ id }) => staves.filter((staff) => staff.part === id && holdsNotes(staff)).length > 1)
    .filter(({ id }) => !groups.some(({ parts, symbol }) => parts.size === 1 && parts.has(id) && symbol !== 'none'))
    .map(({ id }) => ({ symbol: 'brace' as const, parts: new Set([id]) }));
  const withTablature = shown
    .filter(({ id }) => staves.some(({ part, tablature }) => part === id && tablature?.mirrors))
    .filter(({ id }) => ![...groups, ...braced].some(({ parts }) => parts.size === 1 && parts.has(id)))
    .map(({ id }) => ({ symbol: 'square' as const, parts: new Set([id]) }));
  const brackets = stacked([...groups.filter(({ symbol }) => symbol !== 'none'), ...braced, ...withTablature]);
  const bracketed = reachOf(brackets, new Set(shown.map(({ id }) => id)));
  // A part that is shown alone has its name in the heading, and a lone staff needs none.
  const labelled = shown.filter(({ unlabelled }) => !unlabelled);
  const isLoneStaff = staves.filter((staff) => holdsNotes(staff)).length === 1;
  const named = shown.length > 1 || (score.parts.length === 1 && !isLoneStaff) ? labelled : [];
  const first = namesOf(named, ({ name }) => name, groups, bracketed, width, partName);
  const later = namesOf(
    shown.length > 1 ? labelled : [],
    ({ abbreviation }) => abbreviation,
    [],
    bracketed,
    width,
    partName,
  );
  const familyOf = (part: Part | undefined): Bracket | undefined =>
    brackets.find(({ parts, symbol }) => symbol === 'bracket' && parts.has(part?.id ?? ''));
  return {
    brackets,
    gaps: {
      familyStarts: shown.filter((part, index) => familyOf(part) !== familyOf(shown[index - 1])).map(({ id }) => id),
      staffDistance: score.style.staffDistance,
      systemDistance: score.style.systemDistance,
    },
    joined: groups.filter(({ joinsBarlines }) => joinsBarlines).map(({ parts }) => parts),
    first,
    movement: { ...first, indent: Math.max(first.indent, later.indent + MOVEMENT_INDENT) },
    later,
  };
}
