import { quoted } from '../../common/format-error';
import type { Warn } from '../../common/warnings';
import type { XmlNode } from '../../xml/node';
import { IGNORED } from './ignored';

/** The musician's words for what the model has no place for. An element that is missing here is named as the file has it. */
// prettier-ignore
const SUBJECTS = new Map(Object.entries({
  'Accordion registrations': 'accordion-registration',
  'Alternative time signatures': 'interchangeable',
  'Analytical groupings': 'grouping',
  'Beat-repeat signs': 'beat-repeat',
  "Changes of a part's name": 'part-name-display part-abbreviation-display',
  'Cues for following a player': 'listen listening player',
  'Doublings at the octave': 'double',
  'Editorial notes and levels': 'footnote level',
  'Feathered beams': '@fan',
  'Guitar taps and whammy-bar signs': 'tap with-bar',
  'Details of harmonics': 'natural artificial base-pitch touching-pitch sounding-pitch',
  'The marks of changing or alternative fingers': '@substitution @alternate',
  'Harp damping signs': 'damp damp-all',
  'Harp pedal diagrams': 'harp-pedals',
  'Humming and laughing signs in the lyrics': 'humming laughing',
  'Inversions of chord symbols': 'inversion',
  'Letters inside noteheads': 'notehead-text',
  'Lines after figures': 'extend',
  'Metronome marks that equate groups of notes': 'metronome',
  'Musical symbols inside words': 'symbol credit-symbol',
  'Mute signs': 'string-mute harmon-mute',
  'Old-style directives': 'directive',
  'Pedallings that are played but not printed': '@damper-pedal @soft-pedal @sostenuto-pedal',
  'Percussion pictograms': 'percussion',
  'Pictures': 'image credit-image',
  'Principal-voice brackets': 'principal-voice',
  'Scordatura tunings': 'scordatura',
  'Settings for how single notes and ornaments are played':
    'play @dynamics @end-dynamics @attack @release @pizzicato @steal-time-previous @steal-time-following @make-time ' +
    '@start-note @trill-step @two-note-turn @accelerate @beats @second-beat @last-beat',
  'Settings that hold on some passes only': '@time-only',
  'Short names of groups': 'group-abbreviation group-abbreviation-display',
  "Signs other than a brace before a part's staves": 'part-symbol @top-staff @bottom-staff',
  'Staff division arrows': 'staff-divide',
  'The circles of hairpins from or to nothing': '@niente',
  'The tunings of strings': 'staff-tuning capo',
}).flatMap(([subject, list]) => list.split(' ').map((name) => [name, subject] as const)));

/** `IGNORED` by the last name of each entry, with the parents or elements that it is limited to, or '' for any. */
const IGNORED_IN = new Map<string, string[]>();
const IGNORED_ON = new Map<string, string[]>();
for (const entry of IGNORED) {
  const [name = '', owner = ''] = entry.split(/[/@]/).reverse();
  const table = entry.includes('@') ? IGNORED_ON : IGNORED_IN;
  table.set(name, [...(table.get(name) ?? []), owner]);
}

const isListed = (owners: readonly string[] | undefined, owner: string): boolean =>
  owners !== undefined && (owners.includes('') || owners.includes(owner));

/** Switches are off unless the file says otherwise, and those for printing are on. Namespaces are no content. */
const saysNothing = (name: string, value = ''): boolean =>
  value.trim() === (name.startsWith('print-') ? 'yes' : 'no') || value.trim() === '' || /^(xmlns|xsi:)/.test(name);

function attributeWarning(element: string, name: string): string {
  if (name.startsWith('print-')) return 'Some signs that the file hides are shown';
  return `${SUBJECTS.get(`@${name}`) ?? `The settings ${quoted(name)} of ${quoted(element)}`} are left out`;
}

/** Warns of all in and below an element that no reader has asked for. So nothing is lost in silence, whatever a file holds. */
export function reportUnread(node: XmlNode, warn: Warn): void {
  for (const name in node.attributes) {
    if (node.readAttributes?.includes(name) || isListed(IGNORED_ON.get(name), node.name)) continue;
    if (!saysNothing(name, node.attributes[name])) warn(attributeWarning(node.name, name));
  }
  for (const each of node.children) {
    if (isListed(IGNORED_IN.get(each.name), node.name)) continue;
    if (each.isRead) reportUnread(each, warn);
    else warn(`${SUBJECTS.get(each.name) ?? `Signs of the kind ${quoted(each.name)}`} are left out`);
  }
}
