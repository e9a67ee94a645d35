import { menu, SEPARATOR } from '../../open-score/menu-entry';

export const CHART_MENU = menu(
  'Chart',
  ['Fill with slashes', 'Fill With Slashes'],
  ['Slashes with rhythm', 'Toggle Rhythm Slashes'],
  SEPARATOR,
  ['Repeat one bar', 'Repeat Bars 1'],
  ['Repeat two bars', 'Repeat Bars 2'],
  ['Repeat four bars', 'Repeat Bars 4'],
  ['Write out repeated bars', 'Write Out Repeats'],
  SEPARATOR,
  ['Four bars to a line', 'Four Bars To A Line'],
  ['Bars to a line…', 'Set Bars Per Line'],
  ['Swing…', 'Set Swing'],
  ['Style of chord symbols…', 'Set Chord Style'],
  SEPARATOR,
  ['Add fret diagrams', 'Add Fret Diagrams'],
  ['Edit fret diagram…', 'Edit Fret Diagram'],
  ['Place of fret diagrams…', 'Set Diagram Place'],
  ['Remove fret diagrams', 'Remove Fret Diagrams'],
);

export const DRUMS_MENU = menu(
  'Drums',
  ['Drum pad', 'Toggle Drum Pad'],
  ['Edit the kit…', 'Edit Drum Kit'],
  ['Change drum…', 'Change Drum'],
  ['Sticking…', 'Add Sticking'],
);

export const CHORD_NUMBERS_MENU = menu(
  'Chord symbols',
  ['Note names', 'Show Chord Names'],
  ['Nashville numbers', 'Show Nashville Numbers'],
  ['Roman numerals', 'Show Roman Numerals'],
);
