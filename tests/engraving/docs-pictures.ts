// Draws the pictures of docs/engraving.md. Each is a rule that a reference picture also guards.
import { mkdirSync, writeFileSync } from 'node:fs';
import { writeSvg } from '@tutti/formats/svg';
import { MARK_RULES } from './mark-rules';
import { NOTE_RULES } from './note-rules';

const FOLDER = new URL('../../docs/pictures/', import.meta.url);
const RULES = { ...NOTE_RULES, ...MARK_RULES };
const SHOWN = ['cross-rhythms', 'beam-slants', 'articulations', 'slurs'];

mkdirSync(FOLDER, { recursive: true });
for (const name of SHOWN) {
  const [{ score }, view] = [RULES[name]].flat();
  const svg = writeSvg(score, { reflowWidth: 100, embedFonts: false, ...view });
  writeFileSync(new URL(`engraving-${name}.svg`, FOLDER), svg);
}
