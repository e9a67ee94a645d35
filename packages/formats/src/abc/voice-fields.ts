import type { Change } from '../assemble/parsed';
import type { Warn } from '../common/warnings';
import { pitchOf, readClef, readFraction, readKey, readMeter } from './signatures';
import { unescaped } from './text';
import type { VoiceSettings } from './voice';

const PROPERTY = /([A-Za-z]{1,20}) ?= ?("[^"]*"|\S+)|(\S+)/g;
const MOST_OCTAVES = 4;
const MOST_SEMITONES = 36;
const MOST_LINES = 11;

function within(text: string, least: number, most: number): number | undefined {
  const value = Number(text);
  return Number.isInteger(value) && value >= least && value <= most ? value + 0 : undefined;
}

/** The settings that one `name=value` makes. */
function settingsOf(name: string, value: string): Partial<VoiceSettings> {
  const text = unescaped(value.replace(/^"|"$/g, '').replaceAll('\\n', ' '));
  if (name === 'clef' || name === 'cl') return { clef: readClef(value) };
  if (name === 'name' || name === 'nm') return { name: text };
  if (['subname', 'sname', 'snm'].includes(name)) return { abbreviation: text };
  if (name === 'octave') return { octaves: within(value, -MOST_OCTAVES, MOST_OCTAVES) };
  if (name === 'transpose' || name === 't') return { semitones: within(value, -MOST_SEMITONES, MOST_SEMITONES) };
  if (name === 'middle' || name === 'm') return /^[A-Ga-g][,']*$/.test(value) ? { middle: pitchOf(value) } : {};
  if (name === 'stafflines') return { lines: within(value, 0, MOST_LINES) };
  return /^stems?$/.test(name) && (value === 'up' || value === 'down') ? { stem: value } : {};
}

/** Sets the clef, name and the like that follow a key or a voice's id. Returns the change of clef, if any. */
export function setProperties(text: string, settings: VoiceSettings, warn: Warn): Change[] {
  const { clef } = settings;
  for (const [, name, value = '', word = ''] of text.replace(/ =([A-Ga-g])\b/g, '').matchAll(PROPERTY)) {
    // Without "clef=", a letter is a key and "none" is no key.
    const bare = /^(?!none)[a-z]{4}/i.test(word) ? { clef: readClef(word) } : {};
    if (name && ['score', 'sound', 'shift', 'instrument'].includes(name))
      warn('The transpositions of ABC 2.2 are left out');
    const given = Object.entries(name ? settingsOf(name.toLowerCase(), value) : bare);
    Object.assign(settings, Object.fromEntries(given.filter(([, each]) => each !== undefined)));
  }
  return settings.clef && settings.clef !== clef ? [{ kind: 'clef', clef: settings.clef }] : [];
}

/** Applies a `K:`, `M:` or `L:` field, and returns what changes on the staff. */
export function setSignature(letter: string, text: string, settings: VoiceSettings, warn: Warn): Change[] {
  if (letter === 'K') {
    const key = readKey(text);
    const changes = setProperties(text, settings, warn);
    if (key) changes.push({ kind: 'key', key: (settings.key = key) });
    else if (changes.length === 0 && !text.includes('=')) warn('Keys that make no sense are left out');
    return changes;
  }
  const meter = letter === 'M' ? readMeter(text) : undefined;
  const unit = letter === 'L' ? readFraction(text) : undefined;
  if (meter) return [{ kind: 'meter', meter: (settings.meter = meter) }];
  if (unit) settings.unit = unit;
  else warn(`${letter === 'M' ? 'Time signatures' : 'Unit note lengths'} that make no sense are left out`);
  return [];
}
