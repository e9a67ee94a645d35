import { LINE_STYLES, type Spanner, type SpannerKind } from '@tutti/score';
import { choice, oneOf, text } from '../../table/argument';
import { command, commandWith, opposedTo } from '../../table/command';
import {
  changeSpanner,
  moveSpannerEnd,
  selectedSpanner,
  toggleSlur,
  toggleSpanner,
  type SpannerPreset,
} from './spanners';

/** All that the editor knows of one kind of spanner. Whether it needs a note at each end is `joinsNotes` in `score`. */
interface SpannerDescription {
  /** What the status line and a screen reader call it, unless it has words. */
  readonly name: string;
  /** What Add Line offers for it, each with the fields that it sets. */
  readonly presets: Readonly<Record<string, Omit<SpannerPreset, 'kind'>>>;
}

const SPANNER_DESCRIPTIONS = {
  slur: { name: 'slur', presets: { slur: {} } },
  crescendo: { name: 'crescendo', presets: { crescendo: {} } },
  diminuendo: { name: 'diminuendo', presets: { diminuendo: {} } },
  pedal: { name: 'pedal', presets: { pedal: {}, 'pedal-bracket': { line: 'solid' } } },
  trill: { name: 'trill', presets: { trill: {} } },
  glissando: { name: 'glissando', presets: { glissando: {} } },
  slide: { name: 'slide', presets: { slide: {} } },
  dashes: { name: 'dashes', presets: { dashes: {}, 'cresc.': { text: 'cresc.' }, 'dim.': { text: 'dim.' } } },
  bracket: { name: 'bracket', presets: { bracket: {} } },
  'hammer-pull': { name: 'hammer-on or pull-off', presets: { 'hammer-pull': {} } },
  'palm-mute': { name: 'palm mute', presets: { 'palm-mute': {} } },
  'let-ring': { name: 'let ring', presets: { 'let-ring': {} } },
  octave: {
    name: 'octave',
    presets: { '8va': { octaves: 1 }, '8vb': { octaves: -1 }, '15ma': { octaves: 2 }, '15mb': { octaves: -2 } },
  },
} satisfies Record<SpannerKind, SpannerDescription>;

export const describeSpanner = ({ kind, text }: Spanner): string => text ?? SPANNER_DESCRIPTIONS[kind].name;

type PresetName = { [Kind in SpannerKind]: keyof (typeof SPANNER_DESCRIPTIONS)[Kind]['presets'] }[SpannerKind];

const PRESETS = Object.fromEntries(
  Object.entries<SpannerDescription>(SPANNER_DESCRIPTIONS).flatMap(([kind, { presets }]) =>
    Object.entries(presets).map(([name, fields]) => [name, { kind, ...fields }]),
  ),
) as Record<PresetName, SpannerPreset>;

const ON_SPANNER = { needs: selectedSpanner };

export const SPANNER_COMMANDS = [
  command(
    'Slur',
    'Slurs the selection. With none, it starts a slur over the notes to come, or ends that slur.',
    toggleSlur,
  ),
  commandWith(
    'Add Line',
    'Draws a slur, hairpin or other line over the selection, or takes the same one away.',
    { kind: oneOf('Line', PRESETS) },
    (draft, { kind }) => toggleSpanner(draft, kind),
  ),
  command(
    'Lengthen Line',
    'Moves the end of the selected line to the next element.',
    (draft) => moveSpannerEnd(draft, 1),
    opposedTo('Shorten Line'),
  ),
  command(
    'Shorten Line',
    'Moves the end of the selected line back by one element.',
    (draft) => moveSpannerEnd(draft, -1),
    opposedTo('Lengthen Line'),
  ),
  commandWith(
    'Set Line Style',
    'Changes how the selected line is drawn.',
    { style: choice('Style', ['usual', ...LINE_STYLES]) },
    (draft, { style }) => changeSpanner(draft, { line: style === 'usual' ? undefined : style }),
    ON_SPANNER,
  ),
  commandWith(
    'Set Line Text',
    'Puts words at the start of the selected line.',
    { text: text('Words') },
    (draft, values) => changeSpanner(draft, { text: values.text || undefined }),
    ON_SPANNER,
  ),
];
