import { CLEFS_BY_NAME, parseLength, valueName, type CommandName, type Field } from '@tutti/editor';
import { headGlyph, signGlyph, type DisplayItem } from '@tutti/engraver';
import { HEAD_SHAPES, NOTE_VALUES, NOTEHEADS, noteValueOf, type SignName } from '@tutti/score';
import { glyphAt } from '../../ui/glyph';
import { MEASURE_PALETTES } from '../palettes/measure-palettes';
import { NOTE_PALETTES } from '../palettes/note-palettes';
import { notePicture } from '../pictures/note-picture';
import { clefPicture } from '../pictures/signatures';

type Picture = readonly DisplayItem[] | undefined;

/** Small signs are drawn larger than on a page. */
const SIGN_SIZE = 1.5;

const sign = (name: string): Picture => [glyphAt(signGlyph(name as SignName), 0, 0, SIGN_SIZE)];

function head(name: string): Picture {
  const [value = 'filled', shape] = [
    NOTEHEADS.find((each) => each === name),
    HEAD_SHAPES.find((each) => each === name),
  ];
  return shape === 'none' ? undefined : [glyphAt(headGlyph(value, shape).name, 0, 0, SIGN_SIZE)];
}

function note(name: string): Picture {
  const length = parseLength(name);
  const value = NOTE_VALUES.find((each) => valueName(each) === name) ?? (length && noteValueOf(length));
  return value && notePicture(value);
}

const PICTURES_OF_COMMAND: Readonly<Record<string, (choice: string) => Picture>> = {
  'Toggle Articulation': sign,
  'Toggle Ornament': sign,
  'Toggle Technique': sign,
  'Set Head Shape': head,
  'Set Note Head': head,
  'Set Duration': note,
} satisfies Partial<Record<CommandName, unknown>>;

const CELLS = new Map(
  [...NOTE_PALETTES, ...MEASURE_PALETTES].flatMap(({ cells }) => cells.map((cell) => [cell.command as string, cell])),
);

/** What a choice looks like: as its subject has it, or else as the palettes' cell for the same command line. */
export function pictureOfChoice(command: string, { subject }: Field, choice: string): Picture {
  const clef = subject === 'clef' && CLEFS_BY_NAME[choice];
  if (clef) return clefPicture(clef);
  if (subject === 'length') return note(choice);
  return PICTURES_OF_COMMAND[command]?.(choice) ?? CELLS.get(`${command} ${choice}`)?.picture;
}
