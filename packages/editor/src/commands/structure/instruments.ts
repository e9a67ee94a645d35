import { refuse, withInstrument, withInstrumentFrom } from '@tutti/edits';
import { partOfLayer, type InstrumentType } from '@tutti/score';
import { measuresOf, placeOf } from '../../state/current';
import type { Draft } from '../../state/draft';
import { commandWith } from '../../table/command';
import { instrumentArgument as instrument } from '../../table/music-arguments';
import { partArgument } from '../../table/score-arguments';

function changeHere(draft: Draft, type: InstrumentType): Draft {
  const part = partOfLayer(draft.score, placeOf(draft).layer) ?? refuse('That part is gone.');
  const [index] = measuresOf(draft);
  return {
    ...draft,
    score: index === 0 ? withInstrument(draft, part, type) : withInstrumentFrom(draft, part, index, type),
  };
}

export const INSTRUMENT_COMMANDS = [
  commandWith(
    'Change Instrument',
    'Gives a part the name, sound, clef and transposition of another instrument. Its music sounds at the same pitch.',
    { part: partArgument(), instrument },
    (draft, values) => ({ ...draft, score: withInstrument(draft, values.part, values.instrument) }),
  ),
  commandWith(
    'Change Instrument Here',
    'Has the player take another instrument from this measure on. The music sounds at the same pitch.',
    { instrument },
    (draft, values) => changeHere(draft, values.instrument),
  ),
];
