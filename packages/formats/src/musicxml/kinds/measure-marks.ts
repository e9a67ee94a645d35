import { aroundMetronome, bendsTempo, type MeasureMarkKind, type MeasureMarkOf } from '@tutti/score';
import type { ParsedMeasureMark } from '../../assemble/parsed';
import { attribute } from '../../xml/node';
import { leaf, tag, type Attributes, type Xml } from '../../xml/write';
import { NAVIGATION } from '../vocabulary';
import { yes } from '../write-values';
import { partsNamed, takeWords, writeWords, type Direction } from './direction';
import { readNavigation } from './navigation';
import { takesWords } from './spanners';
import { exportedSpeed, readTempo, writeMetronome } from './tempo';

/** A measure mark as the pieces of a `<direction>`. */
export interface WrittenMeasureMark {
  /** What it prints, each in a `<direction-type>`. */
  readonly types: readonly (Xml | undefined | false)[];
  readonly sound?: Attributes;
  readonly attributes?: Attributes;
}

interface MeasureMarkFormat<M> {
  readonly read: (direction: Direction) => ParsedMeasureMark[];
  readonly write: (mark: M) => WrittenMeasureMark;
}

/** How each kind of measure mark is read and written. Their order says which gets a direction's words first. */
const MEASURE_MARK_FORMATS: { readonly [Kind in MeasureMarkKind]: MeasureMarkFormat<MeasureMarkOf<Kind>> } = {
  navigation: {
    read: readNavigation,
    write: ({ name, text = NAVIGATION[name].words }) => ({
      types: [text === undefined ? tag(name) : text !== '' && writeWords({ text })],
      sound: { [NAVIGATION[name].sound]: NAVIGATION[name].value },
    }),
  },
  tempo: {
    read: readTempo,
    write: (mark) => {
      const tempo = exportedSpeed(mark);
      const { before, open, close } = aroundMetronome(mark);
      const [first, last] = [before + open, close].map((text) => text !== '' && writeWords({ text, bold: true }));
      return {
        types: [first, writeMetronome(mark), last],
        sound: tempo === undefined ? undefined : { tempo },
        attributes: { directive: yes(tempo === undefined) },
      };
    },
  },
  rehearsal: {
    read: (direction) =>
      partsNamed(direction, 'rehearsal').flatMap(({ text }) =>
        text.trim() ? { kind: 'rehearsal', text: text.trim() } : [],
      ),
    write: ({ text }) => ({ types: [leaf('rehearsal', text)] }),
  },
  text: {
    read: (direction) => {
      const { node, parts, words, placement } = direction;
      const forAll = attribute(node, 'system')?.endsWith('top') || (placement !== 'below' && bendsTempo(words.text));
      return forAll && !parts.some(takesWords) && takeWords(direction) ? [{ kind: 'text', ...words }] : [];
    },
    write: (mark) => ({ types: [mark.text !== '' && writeWords(mark)], attributes: { system: 'only-top' } }),
  },
};

const FORMATS = Object.values(MEASURE_MARK_FORMATS);

export const readMeasureMarks = (direction: Direction): ParsedMeasureMark[] =>
  FORMATS.flatMap(({ read }) => read(direction));

export function writeMeasureMark<Kind extends MeasureMarkKind>(mark: MeasureMarkOf<Kind>): WrittenMeasureMark {
  return MEASURE_MARK_FORMATS[mark.kind].write(mark);
}
