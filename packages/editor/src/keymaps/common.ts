const LETTERS = [...'cdefgab'];

/** The keys that mean the same in both keymaps. */
export const COMMON_KEYS: Readonly<Record<string, string>> = {
  ...Object.fromEntries(LETTERS.map((letter) => [letter, `Insert Note ${letter}`])),
  ...Object.fromEntries(LETTERS.map((letter) => [letter.toUpperCase(), `Add Note ${letter}`])),
  Right: 'Forward Element',
  Left: 'Backward Element',
  'C-Right': 'Forward Measure',
  'C-Left': 'Backward Measure',
  Home: 'Beginning Of Line',
  End: 'End Of Line',
  'C-Home': 'Beginning Of Score',
  'C-End': 'End Of Score',
  PageUp: 'Previous Page',
  PageDown: 'Next Page',
  'S-Right': 'Select Forward',
  'S-Left': 'Select Backward',
  'C-S-Right': 'Select Forward Measure',
  'C-S-Left': 'Select Backward Measure',
  'S-Up': 'Select Layer Above',
  'S-Down': 'Select Layer Below',
  'S-Home': 'Select To Beginning Of Line',
  'S-End': 'Select To End Of Line',
  'C-S-Home': 'Select To Beginning Of Score',
  'C-S-End': 'Select To End Of Score',
  'M-Up': 'Go Up',
  'M-Down': 'Go Down',
  'M-Right': 'Select Next Mark',
  RET: 'Edit Item',
  'C-z': 'Undo',
  'C-Z': 'Redo',
  'C-P': 'Execute Command',
  'M-x': 'Execute Command',
  'C-u': 'Numeric Argument',
  ESC: 'Cancel',
  'C-g': 'Cancel',
  F1: 'Describe Bindings',
  F3: 'Start Macro',
  F4: 'End Or Call Macro',
};

const STEERING_KEYS = {
  SPC: 'Type Next',
  TAB: 'Type Next Measure',
  Right: 'Type Next',
  Left: 'Type Previous',
  Backspace: 'Type Backspace',
  'S-SPC': 'Type Previous',
  'S-TAB': 'Type Previous',
  RET: 'Finish Typing',
  ESC: 'Finish Typing',
  'C-g': 'Cancel',
} as const;

const LYRICS_KEYS = { '-': 'Type Hyphen', _: 'Type Extender', ...STEERING_KEYS } as const;

type TypingCommand = (typeof LYRICS_KEYS)[keyof typeof LYRICS_KEYS];

/** The keys that steer the words being typed in place. */
export const TYPING_KEYS: Readonly<Record<'lyrics' | 'chord', Readonly<Record<string, TypingCommand>>>> = {
  lyrics: LYRICS_KEYS,
  chord: STEERING_KEYS,
};
