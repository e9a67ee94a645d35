import { alphaTab } from '#alphatab';
import type { model } from '@coderline/alphatab';
import { MAX_BEAMS, parseChordSymbol, type SignName } from '@tutti/score';
import { signMark } from '../assemble/building';
import type { ParsedLyric, ParsedMark } from '../assemble/parsed';
import type { Warn } from '../common/warnings';
import { integerIn } from '../xml/node';

/* The marks of a beat, which is alphaTab's word for a chord or a rest. The tables go by the names of its enumerations. */

type Signs = Readonly<Partial<Record<string, SignName>>>;

const ACCENTS: Signs = { Normal: 'accent', Heavy: 'strong-accent', Tenuto: 'tenuto' };
const SLIDES_IN: Signs = { IntoFromBelow: 'scoop', IntoFromAbove: 'plop' };
const SLIDES_OUT: Signs = { OutUp: 'doit', OutDown: 'falloff', PickSlideUp: 'doit', PickSlideDown: 'falloff' };
const ORNAMENTS: Signs = {
  Turn: 'turn',
  InvertedTurn: 'inverted-turn',
  UpperMordent: 'inverted-mordent',
  LowerMordent: 'mordent',
};
const PICK_STROKES: Signs = { Up: 'up-bow', Down: 'down-bow' };
const FERMATAS: Signs = { Short: 'angled', Medium: 'normal', Long: 'square' };
/** From the thumb on. */
const FINGERS = { left: 'T1234', right: 'pimac' };
/** As a score stores them. */
const MOST = { strings: 16, fret: 99, barres: 4 };

function signsOf({ notes, pickStroke, fermata }: model.Beat): SignName[] {
  const { AccentuationType, FermataType, NoteOrnament, PickStroke, SlideInType, SlideOutType } = alphaTab().model;
  const signs = notes.flatMap((note) => [
    note.isStaccato ? ('staccato' as const) : undefined,
    note.isTrill ? ('trill-mark' as const) : undefined,
    ACCENTS[AccentuationType[note.accentuated]],
    SLIDES_IN[SlideInType[note.slideInType]],
    SLIDES_OUT[SlideOutType[note.slideOutType]],
    ORNAMENTS[NoteOrnament[note.ornament]],
  ]);
  signs.push(PICK_STROKES[PickStroke[pickStroke]], FERMATAS[fermata ? FermataType[fermata.type] : '']);
  return [...new Set(signs.filter((sign) => sign !== undefined))];
}

function fingeringsOf({ notes }: model.Beat): ParsedMark[] {
  return notes
    .toSorted((a, b) => a.realValue - b.realValue)
    .flatMap(({ leftHandFinger, rightHandFinger }): ParsedMark[] => {
      const [left, right] = [FINGERS.left[leftHandFinger], FINGERS.right[rightHandFinger]];
      return [
        ...(left ? [{ kind: 'fingering', text: left } as const] : []),
        ...(right ? [{ kind: 'fingering', text: right, style: 'pluck' } as const] : []),
      ];
    });
}

function chordOf({ name, strings, barreFrets, showDiagram }: model.Chord): ParsedMark[] {
  const frets = strings.slice(0, MOST.strings).map((fret) => integerIn(fret, 0, MOST.fret) ?? -1);
  const barres = barreFrets.filter((fret) => frets.includes(fret) && fret > 0).slice(0, MOST.barres);
  const diagram =
    showDiagram && frets.some((fret) => fret >= 0) ? { frets, ...(barres.length > 0 && { barres }) } : undefined;
  return name.trim() ? [{ kind: 'chord', ...parseChordSymbol(name), diagram }] : [];
}

/** A downstroke starts from the lowest string, so its arrow points up. */
function strumOf({ brushType }: model.Beat): ParsedMark[] {
  const name = alphaTab().model.BrushType[brushType] ?? 'None';
  return name === 'None'
    ? []
    : [{ kind: 'arpeggio', style: name.endsWith('Down') ? 'up' : 'down', strum: name.startsWith('Brush') }];
}

function reportLeftOut(beat: model.Beat, warn: Warn): void {
  const subjects = {
    'Dives with the whammy bar': beat.hasWhammyBar,
    'Fades and volume swells': beat.fade,
    'Wah pedal signs': beat.wahPedal,
    'Golpes and dead slaps': beat.golpe || beat.deadSlapped,
    'The patterns of rasgueados': beat.hasRasgueado,
    'Barré signs': beat.isBarre,
    'Taps with the left hand': beat.notes.some(({ isLeftHandTapped }) => isLeftHandTapped),
    'The upper frets of trills': beat.notes.some(({ isTrill }) => isTrill),
  };
  for (const [subject, isThere] of Object.entries(subjects)) if (isThere) warn(`${subject} are left out`);
  if (beat.slashed) warn('Slashes are played by the chord symbols, and not by the notes behind them');
}

export function marksOf(beat: model.Beat, warn: Warn): ParsedMark[] {
  reportLeftOut(beat, warn);
  const words = [beat.tap && 'T', beat.slap && 'S', beat.pop && 'P', beat.hasRasgueado && 'rasg.', beat.text?.trim()];
  const strokes = integerIn(beat.tremoloPicking?.marks, 1, MAX_BEAMS);
  return [
    ...signsOf(beat).map(signMark),
    ...fingeringsOf(beat),
    ...strumOf(beat),
    ...(beat.chord ? chordOf(beat.chord) : []),
    ...(strokes ? [{ kind: 'tremolo', strokes } as const] : []),
    ...words.flatMap((text) => (text ? ({ kind: 'text', text, placement: 'above' } as const) : [])),
  ];
}

export const lyricsOf = ({ lyrics }: model.Beat): ParsedLyric[] =>
  (lyrics ?? []).flatMap((written, line) => {
    const text = written.replace(/-+$/, '').trim();
    return text ? { verse: `${line + 1}`, text, hyphen: written.endsWith('-') } : [];
  });
