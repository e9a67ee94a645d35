// Draws the pictures of docs/engraving.md. Each is a rule that a reference picture also guards.
import { mkdirSync, writeFileSync } from 'node:fs';
import { writeSvg } from '@tutti/formats/svg';
import { MARK_RULES } from './mark-rules';
import { NOTE_RULES } from './note-rules';

const FOLDER = new URL('../../docs/pictures/', import.meta.url);
const RULES = { ...NOTE_RULES, ...MARK_RULES };
/** The width of each picture, in staff spaces, so that its music fills one line. */
const WIDTHS = { 'cross-rhythms': 58, 'beam-slants': 100, articulations: 100, slurs: 68 };

mkdirSync(FOLDER, { recursive: true });
for (const [name, reflowWidth] of Object.entries(WIDTHS)) {
  const [{ score }, view] = [RULES[name]].flat();
  const svg = writeSvg(score, { ...view, reflowWidth, embedFonts: false });
  writeFileSync(new URL(`engraving-${name}.svg`, FOLDER), svg);
}
