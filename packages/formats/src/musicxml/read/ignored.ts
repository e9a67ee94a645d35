// What the reader passes over without a warning. "parent/name" is an element in one parent, and "element@name" an
// attribute of one element. docs/formats.md has the same lists in words.

const names = (text: string): string[] => text.trim().split(/\s+/);

/** Where something stands on the page. Tutti engraves the page itself. */
const POSITION = names(`
  scaling page-layout system-layout staff-layout measure-layout measure-numbering multiple-rest end-line end-paragraph
  @default-x @default-y @relative-x @relative-y @placement @orientation @halign @valign @justify @rotation @width @spread
  @bezier-x @bezier-y @bezier-x2 @bezier-y2 @bezier-offset @bezier-offset2 @text-x @text-y @end-length @print-spacing
  @staff-spacing @blank-page @page-number @after-barline @location @arrangement @system @page @stack-degrees
  @multiple-rest-always @multiple-rest-range
`);

/** Fonts, colours, sizes, and variant forms of one sign. */
const LOOK = names(`
  appearance music-font word-font lyric-font staff-size line-detail cancel key-octave key-accidental group-time
  bass-separator tuplet-actual tuplet-normal frame-frets first-fret frame@height frame@unplayed measure-repeat@slashes
  @font-family @font-size @font-style @font-weight @color @underline @overline @line-through @letter-spacing @line-height
  @dir @enclosure @size @smufl @dash-length @space-length @line-type @line-shape @line-length @line-end @separator @winged
  @parentheses @bracket @use-symbols @parentheses-degrees @bracket-degrees @plus-minus @print-frame @print-leger
  @show-type @show-frets @text @abbreviated pedal@sign pedal@line accidental-mark@cautionary strong-accent@type degree-value@symbol clef@additional
  bend@shape beam@repeater mordent@long inverted-mordent@long turn@slash delayed-turn@slash inverted-turn@slash delayed-inverted-turn@slash
`);

/** What says again what the notes say, or only ties the file's elements together. */
const REDUNDANT = names(`
  normal-type normal-dot swing-style credit-type instruments concert-score staff-type forward/voice forward/staff lyric/syllabic
  @id @number @version @xml:space @print-lyric @type lyric@name sound@divisions barline@divisions
`);

/** The catalogue of the file, and the writing program's mixer and devices. */
const NO_NOTATION = names(`
  work-number movement-number encoding source relation miscellaneous opus part-link group score-part/identification lyric-language bookmark link
  instrument-abbreviation solo ensemble virtual-instrument midi-device midi-name midi-bank volume pan elevation
  @xml:lang @pan @elevation
`);

export const IGNORED: ReadonlySet<string> = new Set([...POSITION, ...LOOK, ...REDUNDANT, ...NO_NOTATION]);
