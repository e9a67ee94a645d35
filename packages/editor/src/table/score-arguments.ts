import { refuse } from '@tutti/edits';
import {
  findStaff,
  fraction,
  HIGHEST_PITCH,
  LOWEST_PITCH,
  measureIndex,
  partOfLayer,
  type Fraction,
  type Layer,
  type Part,
  type Staff,
} from '@tutti/score';
import { placeOf, staffOf } from '../state/current';
import type { Argument, Draft } from '../state/draft';
import type { Item } from '../state/item';
import { isRecord } from '../state/preferences';
import { plainName } from '../text/plain-name';
import { asText, data, integer } from './argument';

interface Named {
  readonly id: string;
  readonly name: string;
}

const shownName = ({ id, name }: Named): string => name || id;

/** Something in the score, by its name or its id. */
function member<T extends Named>(
  what: 'staff' | 'layer' | 'part',
  all: (draft: Draft) => readonly T[],
  current: (draft: Draft) => T | undefined,
): (prompt?: string) => Argument<T> {
  return (prompt = what.charAt(0).toUpperCase() + what.slice(1)) => ({
    type: what === 'part' ? 'choice' : what,
    prompt,
    choices: (draft) => all(draft).map((each) => ({ text: shownName(each), id: each.id })),
    fallback: (draft) => shownName(current(draft) ?? { id: '', name: '' }),
    read(given, draft) {
      const written = asText(given, prompt);
      const named = all(draft).filter(({ name }) => plainName(name) === plainName(written));
      return (
        all(draft).find(({ id }) => id === written) ??
        // Imported scores repeat names; the one at the cursor is then meant.
        named.find((each) => each === current(draft)) ??
        named.find(({ name }) => name === written) ??
        named[0] ??
        refuse(`There is no ${what} "${written}".`)
      );
    },
  });
}

export const staffArgument = member<Staff>(
  'staff',
  ({ score }) => score.staves,
  (draft) => findStaff(draft.score, staffOf(draft)),
);

export const layerArgument = member<Layer>(
  'layer',
  ({ score }) => score.layers,
  (draft) => placeOf(draft).layer,
);

export const partArgument = member<Part>(
  'part',
  ({ score }) => score.parts,
  (draft) => partOfLayer(draft.score, placeOf(draft).layer),
);

/** Takes a measure's key, and gives its index. */
export const measureArgument: Argument<number> = {
  type: 'data',
  prompt: 'Key of the measure',
  read(given, { score }) {
    const index = typeof given === 'string' ? measureIndex(score, given) : -1;
    return index < 0 ? refuse('That measure is gone.') : index;
  },
};

export const onsetArgument: Argument<Fraction, Fraction> = {
  type: 'data',
  prompt: 'Time from the start of the measure, in whole notes',
  read(given) {
    const { n, d } = isRecord(given) ? given : { n: undefined, d: undefined };
    const fits = Number.isSafeInteger(n) && Number.isSafeInteger(d) && Number(n) >= 0 && Number(d) > 0;
    return fits ? fraction(Number(n), Number(d)) : refuse('An onset is a fraction {n, d} that is not negative.');
  },
};

export const pitchArgument = integer('Pitch in steps, 28 for middle C', LOWEST_PITCH, HIGHEST_PITCH);

export const idArgument = (prompt: string): Argument<string> => data(prompt, (given) => typeof given === 'string');

const ITEM_FIELDS = new Map<unknown, readonly string[]>([
  ['element', ['layer', 'measure', 'element']],
  ['mark', ['layer', 'measure', 'element', 'mark']],
  ['tie', ['layer', 'measure', 'element', 'note']],
  ['tuplet', ['layer', 'measure', 'element', 'tuplet']],
  ['spanner', ['layer', 'measure', 'spanner']],
  ['measure-mark', ['measure', 'mark']],
]);

const SIGN_FIELDS = new Map<unknown, readonly string[]>([
  ...['clef', 'key', 'meter'].map((sign) => [sign, ['measure', 'staff']] as const),
  ...['barline', 'repeat-start', 'ending', 'break'].map((sign) => [sign, ['measure']] as const),
  ['page-text', ['measure', 'text']],
  ['part', ['measure', 'part']],
  ['bracket', ['measure', 'part', 'last']],
]);

const fieldsOf = ({ kind, sign }: Readonly<Record<string, unknown>>): readonly string[] | undefined =>
  kind === 'sign' ? SIGN_FIELDS.get(sign) : ITEM_FIELDS.get(kind);

export const itemArgument = data(
  'A note, rest, mark, tie, tuplet, spanner, sign or measure mark',
  (given): given is Item =>
    isRecord(given) && (fieldsOf(given)?.every((field) => typeof given[field] === 'string') ?? false),
);
