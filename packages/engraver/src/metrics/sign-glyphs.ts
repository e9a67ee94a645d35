import type { SignName } from '@tutti/score';
import type { GlyphName } from '../font/glyphs';
import { ABOVE, type Side } from './side';

type Sided<Name> = Name extends `${infer Stem}Above` ? Stem : never;

/** A glyph, or the name of one that has a form for above and one for below. */
const SIGN_GLYPHS: Record<SignName, GlyphName | { readonly sided: Sided<GlyphName> }> = {
  staccato: { sided: 'articStaccato' },
  tenuto: { sided: 'articTenuto' },
  accent: { sided: 'articAccent' },
  'strong-accent': { sided: 'articMarcato' },
  staccatissimo: { sided: 'articStaccatissimo' },
  spiccato: { sided: 'articStaccatissimoStroke' },
  'detached-legato': { sided: 'articTenutoStaccato' },
  stress: { sided: 'articStress' },
  unstress: { sided: 'articUnstress' },
  'soft-accent': { sided: 'articSoftAccent' },
  'breath-mark': 'breathMarkComma',
  caesura: 'caesura',
  scoop: 'brassScoop',
  plop: 'brassPlop',
  doit: 'brassDoitShort',
  falloff: 'brassFallLipShort',
  'trill-mark': 'ornamentTrill',
  turn: 'ornamentTurn',
  'inverted-turn': 'ornamentTurnInverted',
  'delayed-turn': 'ornamentTurn',
  'delayed-inverted-turn': 'ornamentTurnInverted',
  'vertical-turn': 'ornamentTurnUp',
  'inverted-vertical-turn': 'ornamentTurnUpS',
  mordent: 'ornamentMordent',
  'inverted-mordent': 'ornamentShortTrill',
  shake: 'ornamentTremblement',
  schleifer: 'ornamentSchleifer',
  haydn: 'ornamentHaydn',
  'up-bow': 'stringsUpBow',
  'down-bow': 'stringsDownBow',
  harmonic: 'stringsHarmonic',
  'open-string': 'brassMuteOpen',
  stopped: 'brassMuteClosed',
  'snap-pizzicato': { sided: 'pluckedSnapPizzicato' },
  'thumb-position': 'stringsThumbPosition',
  'double-tongue': { sided: 'doubleTongue' },
  'triple-tongue': { sided: 'tripleTongue' },
  heel: 'keyboardPedalHeel1',
  toe: 'keyboardPedalToe2',
  fingernails: 'pluckedWithFingernails',
  open: 'brassMuteOpen',
  'half-muted': 'brassMuteHalfClosed',
  normal: { sided: 'fermata' },
  angled: { sided: 'fermataShort' },
  square: { sided: 'fermataLong' },
  'double-angled': { sided: 'fermataVeryShort' },
  'double-square': { sided: 'fermataVeryLong' },
  'double-dot': { sided: 'fermataLongHenze' },
  'half-curve': { sided: 'fermataShortHenze' },
  curlew: 'curlewSign',
};

/** The glyph of an articulation, ornament, technique or fermata. */
export function signGlyph(name: SignName, side: Side = ABOVE): GlyphName {
  const entry = SIGN_GLYPHS[name];
  return typeof entry === 'string' ? entry : `${entry.sided}${side === ABOVE ? 'Above' : 'Below'}`;
}

/** Where a sign goes, if not simply outside the staff and over its note. A close one hugs the note, inside any slur. */
export const SIGN_PLACES: Partial<
  Record<SignName, 'close' | 'before note' | 'after note' | 'before next' | 'between notes'>
> = {
  staccato: 'close',
  tenuto: 'close',
  'detached-legato': 'close',
  staccatissimo: 'close',
  spiccato: 'close',
  scoop: 'before note',
  plop: 'before note',
  schleifer: 'before note',
  doit: 'after note',
  falloff: 'after note',
  'breath-mark': 'before next',
  caesura: 'before next',
  'delayed-turn': 'between notes',
  'delayed-inverted-turn': 'between notes',
};
