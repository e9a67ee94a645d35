// The numbers of the Standard MIDI File.

export const STATUS = {
  noteOff: 0x80,
  noteOn: 0x90,
  controller: 0xb0,
  program: 0xc0,
  pressure: 0xd0,
  bend: 0xe0,
  sysex: 0xf0,
  sysexEscape: 0xf7,
  meta: 0xff,
} as const;

export const META = {
  text: 0x01,
  copyright: 0x02,
  name: 0x03,
  lyric: 0x05,
  marker: 0x06,
  port: 0x21,
  endOfTrack: 0x2f,
  tempo: 0x51,
  meter: 0x58,
  key: 0x59,
} as const;

export const CONTROLLER = { dataEntry: 6, dataEntryFine: 38, pedal: 64, parameterFine: 100, parameter: 101 } as const;

export const CHANNELS = 16;
export const DRUM_CHANNEL = 9;
export const BEND_CENTRE = 0x2000;
export const MICROSECONDS_PER_MINUTE = 60_000_000;
