import { MUTED, STRAIGHT, type FretDiagram, type Swing } from '@tutti/score';
import type { ParsedEvent } from '../assemble/parsed';
import { attribute, child, childrenNamed, integerIn, numberFrom, textOf, type XmlNode } from '../xml/node';
import { integerOf, isOff, isOn } from './values';

/** MuseScore's own, where a file gives none. */
const USUAL_SWING_PERCENT = 60;
const USUAL_STRINGS = 6;
const MOST_STRINGS = 12;
const HIGHEST_FRET = 36;
const MOST_BARRES = 4;
/** The thumb. */
const LAST_FINGER = 5;

export function swingFrom(unit: string | undefined, ratio: string | undefined): Swing {
  const percent = integerIn(numberFrom(ratio), 10, 90) ?? USUAL_SWING_PERCENT;
  if ((unit !== 'eighth' && unit !== '16th') || percent === STRAIGHT.percent) return STRAIGHT;
  return { unit: unit === 'eighth' ? 8 : 16, percent };
}

/** The swing that a text is set to, if any. */
export function readSwing(text: XmlNode): Swing | undefined {
  const node = child(text, 'swing');
  return node && swingFrom(attribute(node, 'unit'), attribute(node, 'ratio'));
}

/** An open string's marker: by its name, or before version 3.1 by the code of its letter. */
const OPEN_MARKERS = ['circle', '79', '111', '48'];

/** A `<FretDiagram>`. It counts strings from the lowest, and frets from the first that it shows. */
export function readFretDiagram(node: XmlNode): FretDiagram {
  const count = integerOf(node, 'strings', 1, MOST_STRINGS) ?? USUAL_STRINGS;
  const offset = integerOf(node, 'fretOffset', 0, HIGHEST_FRET) ?? 0;
  const fretFrom = (text: string | undefined): number | undefined => {
    const shown = integerIn(numberFrom(text), 1, HIGHEST_FRET);
    return shown && shown + offset;
  };
  // Version 3.1 and later have the old form too, for older programs.
  const grid = child(node, 'fretDiagram') ?? node;
  const frets = Array<number>(count).fill(MUTED);
  for (const string of childrenNamed(grid, 'string')) {
    const index = integerIn(numberFrom(attribute(string, 'no')), 0, count - 1);
    const dots = childrenNamed(string, 'dot').flatMap((dot) => fretFrom(attribute(dot, 'fret') ?? dot.text) ?? []);
    const marker = textOf(string, 'marker') ?? '';
    if (index !== undefined)
      frets[index] = dots.reduce((a, b) => Math.max(a, b), OPEN_MARKERS.includes(marker) ? 0 : MUTED);
  }
  const barres = childrenNamed(grid, 'barre')
    .slice(0, MOST_BARRES)
    .flatMap((barre) => {
      const stopped = frets.filter((fret) => fret > 0);
      const fret = grid === node ? stopped.length > 0 && Math.min(...stopped) : fretFrom(barre.text);
      if (!fret) return [];
      const first = integerIn(numberFrom(attribute(barre, 'start')), 0, count - 1) ?? frets.indexOf(fret);
      const last = integerIn(numberFrom(attribute(barre, 'end')), 0, count - 1) ?? count - 1;
      for (let index = Math.max(0, first); index <= last; index++) frets[index] = Math.max(frets[index] ?? 0, fret);
      return fret;
    });
  const given = textOf(node, 'fingering')?.split(',') ?? [];
  const fingers = frets.map((_, index) => integerIn(numberFrom(given[index]), 0, LAST_FINGER) ?? 0);
  return {
    frets: frets.reverse(),
    ...(fingers.some(Boolean) && { fingers: fingers.reverse() }),
    ...(barres.length > 0 && { barres }),
  };
}

/** In positions from the top line of five. */
const MIDDLE_LINE = 4;

/** MuseScore makes a slash of a chord by fixing its heads to the middle line and silencing them. */
export function readSlash(chord: XmlNode, event: ParsedEvent): void {
  const notes = childrenNamed(chord, 'Note');
  const isSlash = (note: XmlNode): boolean =>
    isOn(note, 'fixed') && isOff(note, 'play') && integerOf(note, 'fixedLine', 0, MIDDLE_LINE) === MIDDLE_LINE;
  if (event.notes[0]?.shape !== 'slash' || !notes.every(isSlash)) return;
  event.slash = isOn(chord, 'noStem') ? 'beat' : 'rhythm';
  [event.stemless, event.hidden] = [false, false];
  event.notes = event.notes.map(({ shape, silent, hidden, ...note }) => note);
}
