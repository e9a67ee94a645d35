import { refuse } from '@tutti/edits';
import { DRUM_KIT, DRUM_NAMES, FIRST_DRUM_KEY, writtenDrum, type Drum } from '@tutti/score';
import type { Argument, Draft } from '../../state/draft';
import { asText } from '../../table/argument';
import { plainName } from '../../text/plain-name';
import { kitAtCursor } from '../entry/strokes';

export const requireKit = (draft: Draft): readonly Drum[] =>
  kitAtCursor(draft) ?? refuse("Put the cursor on a drum set's staff first.");

/** The kit's drums, and then General MIDI's others. */
function drumsOnOffer(draft: Draft): Drum[] {
  const kit = kitAtCursor(draft) ?? DRUM_KIT;
  const all = DRUM_NAMES.map((_, index) => writtenDrum(FIRST_DRUM_KEY + index, kit));
  return [...new Set([...kit, ...all])];
}

/** A drum by its name, or by its General MIDI key. */
export const drumArgument: Argument<Drum, string | number> = {
  type: 'choice',
  prompt: 'Drum',
  choices: (draft) => drumsOnOffer(draft).map(({ name }) => ({ text: name })),
  read(given, draft) {
    const written = asText(given, 'Drum');
    const all = drumsOnOffer(draft);
    const found =
      all.find(({ key }) => `${key}` === written) ?? all.find(({ name }) => plainName(name) === plainName(written));
    return found ?? refuse(`Drum: "${written}" is not one of the choices.`);
  },
};
