import type { Mark, MarkKind, Spanner } from '@tutti/score';

/** What a range can be told to leave out. */
export const FILTER_KINDS = ['notes', 'chord-symbols', 'lyrics', 'dynamics', 'text', 'signs', 'lines'] as const;
export type FilterKind = (typeof FILTER_KINDS)[number];

const FILTER_OF_MARK: Readonly<Record<MarkKind, FilterKind>> = {
  articulation: 'signs',
  ornament: 'signs',
  technique: 'signs',
  fermata: 'signs',
  fingering: 'signs',
  sticking: 'signs',
  tremolo: 'signs',
  arpeggio: 'signs',
  dynamic: 'dynamics',
  text: 'text',
  chord: 'chord-symbols',
  figures: 'chord-symbols',
};

export const filterOfMark = ({ kind }: Mark): FilterKind => FILTER_OF_MARK[kind];

export const filterOfSpanner = ({ kind }: Spanner): FilterKind =>
  kind === 'crescendo' || kind === 'diminuendo' ? 'dynamics' : 'lines';

/** "chord symbols and lyrics". */
export const filterName = (kinds: readonly FilterKind[]): string =>
  new Intl.ListFormat('en-GB').format(kinds.map((kind) => kind.replace('-', ' ')));
