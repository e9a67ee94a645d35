/** The paper stays white in the dark theme too, so these are the same in both. */
export const COLORS = {
  paper: '#ffffff',
  paperEdge: '#00000026',
  ink: '#000000',
  faint: '#9aa0ab',
  selected: '#2450e0',
  range: '#2450e01a',
  shadowNote: '#7f9bf0',
  pitchRange: '#2450e055',
  playhead: '#0a9d58c0',
  overFull: '#e5484d1f',
  underFull: '#f5a6231c',
  outOfRange: '#d92d20',
  faultSign: '#a04a00',
} as const;
