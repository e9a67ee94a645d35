import {
  transposeChord,
  type Arpeggio,
  type Mark,
  type MarkKind,
  type MarkOf,
  type SignMark,
  type Tremolo,
} from '@tutti/score';
import { boxOfAll } from '../display/box';
import { textItem } from '../display/item';
import { shifted, type Clearance, type Piece } from '../display/piece';
import { glyphOf } from '../font/glyphs';
import { textWidth } from '../font/text';
import { chordItems } from '../metrics/chord-symbols';
import { SIGN_PLACES, signGlyph } from '../metrics/sign-glyphs';
import { growthOf, styleOfWords, type TextStyles } from '../metrics/text-styles';
import { dynamicPhrase, figureItems, paragraph } from '../metrics/words';
import {
  dynamicPiece,
  fingeringPiece,
  MOST_DYNAMIC_NUDGE,
  MOST_FOLLOWING,
  signPiece,
  type MarkPlace,
} from './mark-pieces';
import type { Pass } from './passes';

/** The reach of something to the left and right of its timeline, with the white that it needs after it. */
interface Reach {
  readonly left: number;
  readonly right: number;
}

/** The room that a mark takes along the line. */
export interface MarkWidth<M> {
  /** Notes are spaced so that the marks of one row, on one side of a staff, stay apart. */
  readonly row: 'signs' | 'dynamics' | 'figures' | 'sticking' | 'chord-symbols';
  /** It gets a timeline even between two notes, and ends before the next measure's first note. */
  readonly hasTimeline?: boolean;
  /** Nothing where this one may run on over the next notes. */
  reach(
    mark: M,
    place: Pick<MarkPlace, 'headWidth' | 'interval' | 'key' | 'chordLook' | 'textStyles'>,
  ): Reach | undefined;
}

interface DrawnAsPiece<M> {
  /** Its items, with their baseline at y = 0. The pass moves them up or down, and gives them their source. */
  piece(mark: M, place: MarkPlace): Piece;
}

/** Centred over or under its note. */
interface SignDrawing<M> extends DrawnAsPiece<M> {
  readonly pass: 'signs';
  /** Among the signs of one note, from the note outwards. */
  readonly order: number;
  readonly clearance: Clearance;
  /** It stays inside a slur that passes over its note. */
  readonly insideSlurs: boolean;
  /** It stays inside a phrase mark, though not inside a short slur. */
  readonly insidePhrases?: boolean;
}

/** In the row of the dynamics. */
interface DynamicDrawing<M> extends DrawnAsPiece<M> {
  readonly pass: 'dynamics';
  /** Of two at one place, the lower goes first. */
  readonly order: number;
  /** How far it may move right to follow the one before, instead of stacking. */
  mostShift(mark: M): number;
}

/** On one baseline along the whole system. */
interface RowDrawing<M> extends DrawnAsPiece<M> {
  readonly pass: 'figures' | 'sticking' | 'chord-symbols';
}

/** Tremolos and arpeggios are drawn from the stems and heads of several notes, so only they can name their passes. */
type MarkDrawing<M> =
  | SignDrawing<M>
  | DynamicDrawing<M>
  | RowDrawing<M>
  | (M extends Tremolo ? { readonly pass: 'tremolos' } : never)
  | (M extends Arpeggio ? { readonly pass: 'arpeggios' } : never);

/** All that the engraver knows of a kind of mark. Its side is a musical rule: see `sideOfMark` in `score`. */
interface MarkRule<M> {
  /** A guess at what it adds over or under the notes, for page breaks. Equal heights on one side count once. */
  height(mark: M, textStyles: TextStyles): number;
  /** Nothing if it never pushes notes apart by a row of its own. */
  readonly width: MarkWidth<M> | undefined;
  readonly drawing: MarkDrawing<M>;
}

/** Dynamics, words and hairpins mostly share one row, so they have one height. */
export const DYNAMICS_HEIGHT = 2.6;
/** Shared with trill lines. */
export const ORNAMENT_HEIGHT = 1.9;
/** The white after a dynamic or a figure. */
export const SYMBOL_GAP = 0.8;
/** The white after a chord symbol: more than a space, or two read as one. */
const CHORD_GAP = 1.3;
/** What a fret diagram of four frets adds under its symbol. */
const DIAGRAM_HEIGHT = 5.6;
const STICKING_TEXT = { face: 'bold', size: 1.7, anchor: 'middle' } as const;
/** The white between the signs of two notes. */
const SIGN_GAP = 0.6;
/** Wider than this, a dynamic is a phrase that may run on over the next notes. */
const WIDEST_DYNAMIC = 7;
/** Of a sign on a grace note, as a share of the usual size. */
const GRACE_SIGN_SIZE = 0.75;
/** For small signs, which must be seen to belong to their note. */
const NEAR: Clearance = { ink: 0.35, staff: 0.35 };
/** For the larger signs outside them. */
export const APART: Clearance = { ink: 0.5, staff: 0.7 };

const centredOnHead = (width: number, headWidth: number, gap: number): Reach => ({
  left: (headWidth - width) / 2,
  right: (headWidth + width) / 2 + gap,
});

/** A kind whose marks are each one glyph of `signGlyph`. */
const signRule = (height: number, placing: Omit<SignDrawing<SignMark>, 'pass' | 'piece'>): MarkRule<SignMark> => ({
  height: () => height,
  width: {
    row: 'signs',
    reach: ({ name }, { headWidth }) =>
      SIGN_PLACES[name] ? undefined : centredOnHead(glyphOf(signGlyph(name)).right, headWidth, SIGN_GAP),
  },
  drawing: {
    pass: 'signs',
    ...placing,
    piece: (mark, { side, x, onGraceNote }) => signPiece(mark, side, x, onGraceNote ? GRACE_SIGN_SIZE : 1),
  },
});

const MARK_RULES: { readonly [Kind in MarkKind]: MarkRule<MarkOf<Kind>> } = {
  articulation: signRule(0.7, { order: 0, clearance: NEAR, insideSlurs: true }),
  fingering: {
    height: (_, styles) => 1.5 + growthOf('fingering', styles),
    width: undefined,
    drawing: {
      pass: 'signs',
      order: 1,
      clearance: NEAR,
      insideSlurs: true,
      piece: fingeringPiece,
    },
  },
  ornament: signRule(ORNAMENT_HEIGHT, { order: 2, clearance: APART, insideSlurs: false, insidePhrases: true }),
  technique: signRule(1.7, { order: 3, clearance: APART, insideSlurs: false }),
  fermata: signRule(1.9, { order: 4, clearance: APART, insideSlurs: false }),
  dynamic: {
    height: () => DYNAMICS_HEIGHT,
    width: {
      row: 'dynamics',
      reach({ text, offset }, { headWidth, textStyles }) {
        const { width } = dynamicPhrase(text, textStyles.expression);
        return !offset && width < WIDEST_DYNAMIC ? centredOnHead(width, headWidth, SYMBOL_GAP) : undefined;
      },
    },
    drawing: { pass: 'dynamics', order: 0, mostShift: () => MOST_DYNAMIC_NUDGE, piece: dynamicPiece },
  },
  text: {
    height: ({ text, italic }, styles) =>
      (DYNAMICS_HEIGHT + growthOf(italic ? 'expression' : 'staffText', styles)) * text.split('\n').length,
    width: undefined,
    drawing: {
      pass: 'dynamics',
      order: 1,
      mostShift: ({ italic }) => (italic ? MOST_FOLLOWING : MOST_DYNAMIC_NUDGE),
      piece: (mark, { x, lineWidth, textStyles }) => paragraph(mark.text, styleOfWords(mark, textStyles), lineWidth, x),
    },
  },
  figures: {
    height: () => 4,
    width: {
      row: 'figures',
      hasTimeline: true,
      reach({ figures }, { headWidth, textStyles }) {
        const { face, size } = textStyles.figure;
        const widest = figures.reduce((most, text) => Math.max(most, textWidth(text, face, size)), 0);
        return centredOnHead(widest, headWidth, SYMBOL_GAP);
      },
    },
    drawing: { pass: 'figures', piece: (mark, { x, headWidth }) => figureItems(mark, x + headWidth / 2) },
  },
  sticking: {
    height: () => 2.4,
    width: {
      row: 'sticking',
      reach: ({ text }, { headWidth }) =>
        centredOnHead(textWidth(text, STICKING_TEXT.face, STICKING_TEXT.size), headWidth, SIGN_GAP),
    },
    drawing: {
      pass: 'sticking',
      piece: ({ text }, { x, headWidth }) => [textItem(text, x + headWidth / 2, 0, STICKING_TEXT)],
    },
  },
  chord: {
    height: ({ diagram }, styles) => 2.8 + growthOf('chord', styles) + (diagram ? DIAGRAM_HEIGHT : 0),
    width: {
      row: 'chord-symbols',
      hasTimeline: true,
      reach(mark, { interval, key, chordLook, textStyles }) {
        const items = chordItems(transposeChord(mark, interval), key, chordLook, textStyles.chord, Infinity);
        return { left: 0, right: (items.length > 0 ? boxOfAll(items).right : 0) + CHORD_GAP };
      },
    },
    drawing: {
      pass: 'chord-symbols',
      piece: (mark, { x, interval, key, chordLook, lineWidth, textStyles }) =>
        shifted(chordItems(transposeChord(mark, interval), key, chordLook, textStyles.chord, lineWidth), x),
    },
  },
  tremolo: { height: () => 0, width: undefined, drawing: { pass: 'tremolos' } },
  arpeggio: { height: () => 0, width: undefined, drawing: { pass: 'arpeggios' } },
};

export const markRule = ({ kind }: Mark): MarkRule<Mark> => MARK_RULES[kind];

/** How the marks of one pass are drawn. */
export type MarkDrawingIn<P extends Pass> = MarkDrawing<Mark> & { readonly pass: P };
