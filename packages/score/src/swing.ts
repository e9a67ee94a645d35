/** How pairs of equal notes are played. */
export interface Swing {
  /** The value that swings: 8 for eighths, 16 for sixteenths. */
  readonly unit: 8 | 16;
  /** How much of a pair's time its first note takes: 50 is straight, and 67 a triplet. */
  readonly percent: number;
}

export const STRAIGHT: Swing = { unit: 8, percent: 50 };
export const TRIPLET_PERCENT = 67;
const LIGHT_PERCENT = 60;
const HARD_PERCENT = 75;

/** "Swing low" starts a song, and a "straight mute" or "straight tone" is about sound. */
const SWINGS = /\b(swing(ing)?(?! low)|swung|shuffle|triplet feel)\b/i;
const IS_STRAIGHT =
  /\b(straight(?! (mute|tone|on|into|to)\b)|even (8|16|eighth|sixteenth|quaver)|(no|don't) swing|not swung)/i;

/** What words such as "Medium swing", "Shuffle 16ths" or "Straight" ask for, if anything. */
export function swingOfWords(text: string): Swing | undefined {
  if (IS_STRAIGHT.test(text)) return STRAIGHT;
  if (!SWINGS.test(text)) return undefined;
  const unit = /\b(16(ths?|s)?|sixteenths?|semiquavers?)\b(?! bars)/i.test(text) ? 16 : 8;
  const percent = /\blight/i.test(text) ? LIGHT_PERCENT : /\b(hard|heavy)\b/i.test(text) ? HARD_PERCENT : undefined;
  return { unit, percent: percent ?? TRIPLET_PERCENT };
}

/** The swing that a mark asks for: its own, or that of its words. */
export const swingOf = ({ swing, text = '' }: { readonly swing?: Swing; readonly text?: string }): Swing | undefined =>
  swing ?? swingOfWords(text);

/** What a mark with these words must store for a swing: nothing where they say it. */
export function swingBeyondWords(swing: Swing, text: string): Swing | undefined {
  const said = swingOfWords(text);
  return said?.percent === swing.percent && (said.unit === swing.unit || said === STRAIGHT) ? undefined : swing;
}
