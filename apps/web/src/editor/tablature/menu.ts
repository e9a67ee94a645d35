import { menu, SEPARATOR } from '../../open-score/menu-entry';

export const TABLATURE_MENU = menu(
  'Tablature',
  ['Under the staff', 'Set Tablature under'],
  ['In place of the staff', 'Set Tablature alone'],
  ['None', 'Set Tablature none'],
  SEPARATOR,
  ['Tuning…', 'Set String Tuning'],
  ['Capo…', 'Set Capo'],
  ['Fretboard', 'Toggle Fretboard'],
  SEPARATOR,
  ['Play on the string above', 'Move To String Above'],
  ['Play on the string below', 'Move To String Below'],
  ['Choose strings anew', 'Choose Strings Anew'],
);
