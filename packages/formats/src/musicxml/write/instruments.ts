import { generalMidiDrumName, type Instrument } from '@tutti/score';
import { DRUM_CHANNEL } from '../../assemble/sound';
import { leaf, tag, type Content, type Xml } from '../../xml/write';
import { writeOwnDrum } from '../drum-kit';
import type { PartPlan } from './part-plan';

const MELODIC_CHANNELS = 15;

/** The `<score-instrument>` and `<midi-instrument>` elements of the part at `index`: one for each instrument and drum. */
export function declareInstruments(plan: PartPlan, index: number): Content {
  const [first] = plan.instruments as [Instrument];
  const melodic = (index % MELODIC_CHANNELS) + 1;
  const own = plan.staves.flatMap((staff) => staff.drums ?? []);
  const drums = new Set([...plan.drums, ...own.map(({ key }) => key)]);
  const hasOnlyDrums = first.percussion && plan.drums.size > 0 && plan.instruments.length === 1;
  const sounds: { id: string; instrument: Instrument; drum?: number }[] = [
    ...(hasOnlyDrums ? [] : plan.instruments).map((instrument) => ({
      id: plan.idOfInstrument(instrument),
      instrument,
    })),
    ...Array.from(drums, (drum) => ({ id: plan.instrumentId(drum), instrument: first, drum })),
  ];
  return [
    sounds.map(({ id, instrument, drum }) => {
      const changed = own.find(({ key }) => key === drum);
      // A part's only sound has the name of its instrument.
      const name =
        changed?.name ?? (drum !== undefined && drums.size > 1 ? generalMidiDrumName(drum) : instrument.name);
      return tag('score-instrument', [leaf('instrument-name', name), changed && writeOwnDrum(changed)], { id });
    }),
    sounds.map(({ id, instrument, drum }) => {
      const channel = drum !== undefined || instrument.percussion ? DRUM_CHANNEL : melodic + +(melodic >= DRUM_CHANNEL);
      const key = drum !== undefined && leaf('midi-unpitched', drum + 1);
      return tag(
        'midi-instrument',
        [leaf('midi-channel', channel), leaf('midi-program', instrument.program + 1), key],
        { id },
      );
    }),
  ];
}

/** Some programs go by this `<sound>`, and others by the instrument that each later note names. */
export function instrumentChange(instrument: Instrument, plan: PartPlan): Xml {
  const id = plan.idOfInstrument(instrument);
  const midi = [
    instrument.percussion && leaf('midi-channel', DRUM_CHANNEL),
    leaf('midi-program', instrument.program + 1),
  ];
  return tag('sound', [tag('instrument-change', false, { id }), tag('midi-instrument', midi, { id })]);
}
