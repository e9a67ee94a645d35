import { refuse } from '@tutti/edits';
import {
  withEffect,
  type Arguments,
  type Category,
  type Command,
  type CommandTable,
  type Values,
} from '../state/draft';
import type { Preferences } from '../state/preferences';
import { command, REPEATS } from '../table/command';
import { commandTable } from '../table/table';
import { CHART_COMMANDS } from './charts/chart';
import { DIAGRAM_COMMANDS } from './charts/diagrams';
import { SLASH_COMMANDS } from './charts/slashes';
import { CLIPBOARD_COMMANDS } from './clipboard/clipboard';
import { CONTROL_COMMANDS } from './control/control';
import { HELP_COMMANDS } from './control/help';
import { HOST_REQUEST_COMMANDS } from './control/host-requests';
import { MACRO_COMMANDS, playMacro } from './control/macros';
import { DRUM_COMMANDS } from './drums/drums';
import { KIT_COMMANDS } from './drums/kit';
import { ENTRY_COMMANDS } from './entry/entry';
import { ERASING_COMMANDS } from './items/erasing';
import { ITEM_COMMANDS } from './items/items';
import { NUDGING_COMMANDS } from './items/nudging';
import { APPEARANCE_COMMANDS } from './marks/appearance';
import { MARK_COMMANDS } from './marks/mark-kinds';
import { MEASURE_MARK_COMMANDS } from './marks/measure-mark-kinds';
import { SPANNER_COMMANDS } from './marks/spanner-kinds';
import { MOUSE_COMMANDS } from './navigation/mouse';
import { MOVEMENT_COMMANDS } from './navigation/movement';
import { SCATTERED_COMMANDS } from './navigation/scattered';
import { SELECTING_COMMANDS } from './navigation/selecting';
import { PITCH_COMMANDS } from './pitch/pitch';
import { TRANSPOSE_COMMANDS } from './pitch/transpose';
import { DURATION_COMMANDS } from './rhythm/duration';
import { GSHARP_VALUE_COMMANDS } from './rhythm/gsharp-values';
import { TIE_COMMANDS } from './rhythm/ties';
import { TUPLET_COMMANDS } from './rhythm/tuplets';
import { ENGRAVING_COMMANDS } from './structure/engraving';
import { INSTRUMENT_COMMANDS } from './structure/instruments';
import { LAYER_COMMANDS } from './structure/layers';
import { MEASURE_COMMANDS } from './structure/measures';
import { CUE_COMMANDS } from './structure/cues';
import { PIECE_MOVEMENT_COMMANDS } from './structure/movements';
import { MENDING_COMMANDS } from './structure/mending';
import { PAGE_COMMANDS } from './structure/page';
import { PAGE_TEXT_COMMANDS } from './structure/page-texts';
import { PART_COMMANDS } from './structure/parts';
import { SEGMENT_COMMANDS } from './structure/segments';
import { SIGNATURE_COMMANDS } from './structure/signatures';
import { STAFF_COMMANDS } from './structure/staves';
import { TEXT_STYLE_COMMANDS } from './structure/text-styles';
import { FRET_COMMANDS } from './tablature/frets';
import { TABLATURE_COMMANDS } from './tablature/setup';
import { TECHNIQUE_COMMANDS } from './tablature/techniques';
import { VOICE_COMMANDS } from './voices/voices';
import { TYPING_COMMANDS } from './words/typing';

export const BUILT_IN_COMMANDS = [
  { title: 'Entering notes', commands: ENTRY_COMMANDS },
  { title: 'Durations', commands: DURATION_COMMANDS },
  { title: "Gsharp's values and input state", commands: GSHARP_VALUE_COMMANDS },
  { title: 'Pitch', commands: PITCH_COMMANDS },
  { title: 'Erasing and barlines', commands: ERASING_COMMANDS },
  { title: 'Moving', commands: MOVEMENT_COMMANDS },
  { title: 'Selecting', commands: [...SELECTING_COMMANDS, ...SCATTERED_COMMANDS] },
  { title: 'Ties, slurs and lines', commands: [...TIE_COMMANDS, ...SPANNER_COMMANDS] },
  { title: 'Lyrics and chord symbols', commands: TYPING_COMMANDS },
  { title: 'Charts', commands: [...SLASH_COMMANDS, ...CHART_COMMANDS, ...DIAGRAM_COMMANDS] },
  { title: 'Drums', commands: [...DRUM_COMMANDS, ...KIT_COMMANDS] },
  { title: 'Tuplets and grace notes', commands: TUPLET_COMMANDS },
  { title: 'Copying and the kill ring', commands: CLIPBOARD_COMMANDS },
  { title: 'Transposing', commands: TRANSPOSE_COMMANDS },
  { title: 'Marks', commands: MARK_COMMANDS },
  { title: 'Tablature and the guitar', commands: [...TABLATURE_COMMANDS, ...FRET_COMMANDS, ...TECHNIQUE_COMMANDS] },
  { title: 'The look of notes', commands: APPEARANCE_COMMANDS },
  { title: 'Special beams, staves and accidentals', commands: ENGRAVING_COMMANDS },
  { title: 'Changing what is selected', commands: [...ITEM_COMMANDS, ...NUDGING_COMMANDS] },
  { title: 'Measures, repeats and breaks', commands: MEASURE_COMMANDS },
  { title: 'Tempo, rehearsal marks and jumps', commands: MEASURE_MARK_COMMANDS },
  { title: 'Clefs, keys and meters', commands: SIGNATURE_COMMANDS },
  { title: 'Broken bars and conflicts', commands: MENDING_COMMANDS },
  { title: 'Staves', commands: STAFF_COMMANDS },
  { title: 'Layers and voices', commands: [...LAYER_COMMANDS, ...VOICE_COMMANDS] },
  { title: 'Parts', commands: [...PART_COMMANDS, ...INSTRUMENT_COMMANDS] },
  { title: 'Segments and slices', commands: SEGMENT_COMMANDS },
  { title: 'Title and page', commands: [...PAGE_COMMANDS, ...PAGE_TEXT_COMMANDS, ...TEXT_STYLE_COMMANDS] },
  { title: 'Movements', commands: PIECE_MOVEMENT_COMMANDS },
  { title: 'Cues', commands: CUE_COMMANDS },
  { title: 'Sound, view and files', commands: HOST_REQUEST_COMMANDS },
  { title: 'Undo and the minibuffer', commands: CONTROL_COMMANDS },
  { title: 'Macros', commands: MACRO_COMMANDS },
  { title: 'Help and keys', commands: HELP_COMMANDS },
  { title: 'For the mouse and for programs', commands: MOUSE_COMMANDS },
] satisfies readonly Category[];

/** A command of the program around the editor, such as Share. */
export interface HostCommand {
  readonly name: string;
  readonly description: string;
  readonly args?: Arguments;
  /** Why it cannot apply now, if it cannot. */
  readonly whyNot?: () => string | undefined;
  readonly run: (values: Values<Arguments>) => void;
}

function fromHost({ name, description, args = {}, whyNot, run }: HostCommand): Command {
  const needs = (): void => {
    const reason = whyNot?.();
    if (reason !== undefined) refuse(reason);
  };
  return { name, description, args, needs, run: (draft, values) => withEffect(draft, () => run(values)) };
}

/** Of two commands with one name the later counts, so the host may replace a built-in one and a stored macro may not. */
export function tableOf(hostCommands: readonly HostCommand[], macros: Preferences['macros']): CommandTable {
  const known = [...BUILT_IN_COMMANDS, { title: 'This page', commands: hostCommands.map(fromHost) }];
  const table = commandTable(known);
  const named = Object.entries(macros)
    .filter(([name]) => !table.find(name))
    .map(([name, steps]) => command(name, 'A macro of yours.', (draft) => playMacro(draft, steps), REPEATS));
  return named.length > 0 ? commandTable([...known, { title: 'Your macros', commands: named }]) : table;
}
