import { VELOCITIES } from '@tutti/playback';
import type { ParsedMeasure, Spot } from '../../assemble/parsed';
import { attribute, numberFrom, type XmlNode } from '../../xml/node';
import type { Direction } from '../kinds/direction';
import { PLUCKING_WORDS } from '../vocabulary';

/** MusicXML gives loudness as a percentage of this velocity. */
const FORTE_VELOCITY = 90;

function nearestDynamic(percent: number): string {
  const distance = ([, velocity]: [string, number]): number => Math.abs(velocity - (FORTE_VELOCITY * percent) / 100);
  return Object.entries(VELOCITIES).reduce((best, each) => (distance(each) < distance(best) ? each : best))[0];
}

/** What a `<sound>` plays and its direction does not print becomes a hidden mark. */
export function readSoundSettings(
  sound: XmlNode,
  { parts, words }: Direction,
  spot: Spot,
  parsed: ParsedMeasure,
): void {
  const prints = (name: string): boolean => parts.some((part) => part.name === name);
  const percent = numberFrom(attribute(sound, 'dynamics'));
  if (percent !== undefined && !prints('dynamics') && !prints('wedge') && !words.text)
    parsed.marks.push({ spot, mark: { kind: 'dynamic', text: nearestDynamic(percent), hidden: true } });
  const plucking = PLUCKING_WORDS.get(attribute(sound, 'pizzicato') ?? '');
  if (plucking && !/pizz|arco/i.test(words.text))
    parsed.marks.push({ spot, mark: { kind: 'text', text: plucking, hidden: true } });
  if (attribute(sound, 'forward-repeat') === 'yes') parsed.barlines.repeatStart = true;
  if (prints('pedal')) for (const name of ['damper-pedal', 'sostenuto-pedal']) attribute(sound, name);
}
