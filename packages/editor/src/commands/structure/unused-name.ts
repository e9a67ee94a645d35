import { refuse } from '@tutti/edits';
import { plainName } from '../../text/plain-name';

/** Refuses a name that another of its kind has. */
export function unusedName(
  name: string,
  others: readonly { readonly name: string }[],
  what: string,
  own?: object,
): string {
  return others.some((other) => other !== own && plainName(other.name) === plainName(name))
    ? refuse(`There is already a ${what} named "${name}".`)
    : name;
}
