import { barreAcross, MUTED, type FretDiagram } from '@tutti/score';
import type { Warn } from '../../common/warnings';
import { attribute, child, childrenNamed, integerIn, numberOf, type XmlNode } from '../../xml/node';
import { leaf, optionalLeaf, tag, type Xml } from '../../xml/write';

/** As many as a score stores. */
const MOST_STRINGS = 16;
const MOST_BARRES = 4;
const HIGHEST_FRET = 36;
/** The thumb. */
const LAST_FINGER = 5;
/** The frets that a diagram shows at least. */
const USUAL_FRETS = 4;

/** A `<frame>`. A string that it does not name is not played, unless a barre lies across it. */
export function readFrame(node: XmlNode, warn: Warn): FretDiagram | undefined {
  const count = integerIn(numberOf(node, 'frame-strings'), 1, MOST_STRINGS);
  const notes = childrenNamed(node, 'frame-note').map((note) => ({
    string: integerIn(numberOf(note, 'string'), 1, count ?? 0),
    fret: integerIn(numberOf(note, 'fret'), 0, HIGHEST_FRET),
    finger: integerIn(numberOf(note, 'fingering'), 1, LAST_FINGER) ?? 0,
    isBarre: attribute(child(note, 'barre'), 'type') !== undefined,
  }));
  if (!count || notes.some(({ string, fret }) => string === undefined || fret === undefined))
    return void warn('Fretboard diagrams that make no sense are left out');
  const [frets, fingers] = [Array<number>(count).fill(MUTED), Array<number>(count).fill(0)];
  // Of two notes on one string, the higher sounds.
  for (const { string = 1, fret = 0, finger } of notes)
    if (fret > (frets[string - 1] ?? 0)) [frets[string - 1], fingers[string - 1]] = [fret, finger];
  const barres = [...new Set(notes.flatMap(({ fret = 0, isBarre }) => (isBarre && fret > 0 ? fret : [])))];
  for (const barre of barres) {
    const ends = notes.flatMap(({ string = 1, fret, isBarre }) => (isBarre && fret === barre ? string : []));
    for (let string = Math.min(...ends); string < Math.max(...ends); string++)
      if (frets[string] === MUTED) frets[string] = barre;
  }
  return {
    frets,
    ...(fingers.some(Boolean) && { fingers }),
    ...(barres.length > 0 && { barres: barres.sort((a, b) => a - b).slice(0, MOST_BARRES) }),
  };
}

/** Nothing for a diagram in which no string is played, which MusicXML does not allow. */
export function writeFrame({ frets, fingers, barres = [] }: FretDiagram): Xml | false {
  const highest = Math.max(...frets);
  const first = highest > USUAL_FRETS ? Math.min(...frets.filter((fret) => fret > 0)) : 1;
  const notes = frets.map((fret, index) => {
    const end = barres.includes(fret) ? (barreAcross(frets, fret)?.indexOf(index) ?? -1) : -1;
    return (
      fret !== MUTED &&
      tag('frame-note', [
        leaf('string', index + 1),
        leaf('fret', fret),
        optionalLeaf('fingering', fingers?.[index] || undefined),
        end >= 0 && tag('barre', false, { type: end === 0 ? 'stop' : 'start' }),
      ])
    );
  });
  return (
    highest !== MUTED &&
    tag('frame', [
      leaf('frame-strings', frets.length),
      leaf('frame-frets', Math.max(USUAL_FRETS, highest - first + 1)),
      first > 1 && leaf('first-fret', first),
      notes.reverse(),
    ])
  );
}
