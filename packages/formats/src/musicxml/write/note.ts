import {
  DEFAULT_REST_POSITION,
  headShapeOf,
  pitchAt,
  soundingAlter,
  staffOfNote,
  stepName,
  type BeamRole,
  type Clef,
  type Cluster,
  type Note,
  type Rest,
  type StemDirection,
} from '@tutti/score';
import { leaf, optionalLeaf, tag, type Content, type Xml } from '../../xml/write';
import { writeDamping, writeFretting } from '../kinds/fretting';
import type { ChordPlace } from '../kinds/marks';
import { positionAttributes } from '../positions';
import { lowestStaffLine, MIDDLE_LINE_OF_TREBLE } from '../vocabulary';
import { accidentalName, displayPitch, no, octaveNumber, repeated, typeName, yes } from '../write-values';
import { notations, timeModification } from './notations';
import type { NoteFacts } from './note-facts';
import type { PartPlan } from './part-plan';

/** An element, with all that its surroundings decide. */
export interface Entry {
  readonly element: Cluster | Rest;
  /** In divisions. */
  readonly duration: number;
  readonly voice: number;
  readonly stem: StemDirection;
  readonly clef: () => Clef;
  /** The id of its instrument, in a part that changes instruments. */
  readonly instrument: string | undefined;
  readonly beams: readonly BeamRole[] | undefined;
  /** Its tuplets' and spanners' ends. */
  readonly edges: Content;
  readonly lyrics: Content;
}

/** The children of a `<note>` that differ between the notes of a chord, and between notes and rests. */
interface Head {
  readonly sound: Content;
  readonly staff: string;
  readonly hidden?: boolean;
  readonly silent?: boolean;
  readonly ties?: readonly string[];
  readonly instrument?: Content;
  readonly accidental?: Content;
  readonly editorialAccidental?: Content;
  readonly look?: Content;
  readonly fretting?: Content;
  readonly damping?: Content;
  /** The curves of its ties. */
  readonly tied?: Content;
}

function noteElement(entry: Entry, head: Head, place: ChordPlace, plan: PartPlan): Xml {
  const { element } = entry;
  const first = place.index === 0;
  const wholeBar = element.kind === 'rest' && element.wholeBar && !element.grace;
  const fan = element.kind === 'cluster' && element.feather && (element.feather === 'faster' ? 'accel' : 'rit');
  const ties = head.ties?.map((type) => tag('tie', false, { type }));
  // MusicXML's cue is small and silent, and has no tie that sounds.
  const isCue = head.silent && element.cue;
  const content = [
    element.grace && tag('grace', false, { slash: yes(element.grace === 'acciaccatura') }),
    isCue && tag('cue'),
    !first && tag('chord'),
    head.sound,
    !element.grace && leaf('duration', entry.duration),
    !isCue && ties,
    head.instrument,
    leaf('voice', entry.voice),
    !wholeBar && [leaf('type', typeName(element), { size: element.cue && 'cue' }), repeated(tag('dot'), element.dots)],
    head.accidental,
    !wholeBar && !element.grace && timeModification(element),
    head.look,
    optionalLeaf('staff', plan.numberOf(head.staff)),
    first && entry.beams?.map((role, level) => leaf('beam', role, { number: level + 1, fan: role === 'begin' && fan })),
    notations(element, place, [head.tied, head.editorialAccidental, head.fretting, first && entry.edges]),
    first && entry.lyrics,
    head.damping,
  ];
  return tag('note', content, {
    dynamics: head.silent && !isCue ? 0 : undefined,
    'print-object': no(head.hidden),
    'print-lyric': yes(head.hidden && Boolean(entry.lyrics)),
  });
}

/** A rest. A cluster without notes becomes one that is not printed. */
export function writeRest(entry: Entry, plan: PartPlan): Xml {
  const { element } = entry;
  const rest = element.kind === 'rest' ? element : undefined;
  const moved = rest && rest.position !== DEFAULT_REST_POSITION;
  const position =
    moved &&
    displayPitch(
      pitchAt(rest.position - lowestStaffLine(entry.clef().lines ?? plan.linesOf(rest.staff)), entry.clef()),
    );
  const sound = tag('rest', position, { measure: yes(rest?.wholeBar && !rest.grace) });
  return noteElement(
    entry,
    { sound, staff: element.staff, hidden: element.hidden || !rest },
    { index: 0, count: 1 },
    plan,
  );
}

function notehead(note: Note, cluster: Cluster): Content {
  const [shape, { parenthesised, notehead: own }] = [cluster.slash ? 'slash' : headShapeOf(note), note];
  const filled = own && (own === 'filled') !== (cluster.notehead === 'filled') && (own === 'filled' ? 'yes' : 'no');
  return (
    Boolean(shape || parenthesised || filled) &&
    leaf('notehead', shape ?? 'normal', { filled, parentheses: yes(parenthesised) })
  );
}

/** A tie that was reshaped has its middle and its end as two further points, so that one note says it all. */
const tieStart = ({ tieCurve }: Note): Content => [
  tag('tied', false, { type: 'start', ...positionAttributes(tieCurve?.start) }),
  (tieCurve?.arch ?? tieCurve?.end) &&
    [tieCurve?.arch, tieCurve?.end].map((shift) =>
      tag('tied', false, { type: 'continue', ...positionAttributes(shift) }),
    ),
];

/** Programs count the steps of a three-line staff from different lines, but all put a note without one on the middle line. */
const unpitched = (pitch: number, lines: number): Xml =>
  tag('unpitched', lines === 3 && pitch === MIDDLE_LINE_OF_TREBLE ? [] : displayPitch(pitch - lowestStaffLine(lines)));

function headOf(
  note: Note,
  cluster: Cluster,
  { stem, instrument, clef }: Entry,
  facts: NoteFacts,
  plan: PartPlan,
): Head {
  const { pitch, alter, drum } = note;
  const staff = staffOfNote(note, cluster);
  if (drum !== undefined) plan.drums.add(drum);
  const id = drum === undefined ? instrument : plan.instrumentId(drum);
  const isEditorial = note.accidental === 'editorial';
  const accidental =
    !note.unpitched && (note.accidental || facts.needsAccidental(cluster, note)) && accidentalName(alter);
  return {
    sound: note.unpitched
      ? unpitched(pitch, clef().lines ?? plan.linesOf(staff))
      : tag('pitch', [
          leaf('step', stepName(pitch)),
          optionalLeaf('alter', soundingAlter(note) || undefined),
          leaf('octave', octaveNumber(pitch)),
        ]),
    staff,
    hidden: cluster.hidden || note.hidden,
    silent: cluster.silent || note.silent,
    ties: [...(facts.isTiedFromLeft(cluster, note) ? ['stop'] : []), ...(note.tieRight ? ['start'] : [])],
    tied: [
      facts.isTiedFromLeft(cluster, note) && tag('tied', false, { type: 'stop' }),
      note.tieRight && tieStart(note),
    ],
    instrument: id !== undefined && tag('instrument', false, { id }),
    editorialAccidental: isEditorial && optionalLeaf('accidental-mark', accidental, { placement: 'above' }),
    accidental: optionalLeaf('accidental', !isEditorial && accidental, {
      cautionary: yes(note.accidental === 'parenthesised' || note.accidental === 'shown'),
      parentheses: yes(note.accidental === 'parenthesised'),
      bracket: yes(note.accidental === 'bracketed'),
    }),
    fretting: writeFretting(note, facts.placeOf(cluster, note)),
    damping: writeDamping(note),
    look: [
      optionalLeaf('stem', cluster.stemless || cluster.slash === 'beat' ? 'none' : stem !== 'auto' && stem),
      notehead(note, cluster),
    ],
  };
}

/** Those notes of a cluster that stand in the part. */
export const writeChord = (
  entry: Entry,
  cluster: Cluster,
  notes: readonly Note[],
  facts: NoteFacts,
  plan: PartPlan,
): Content =>
  notes.map((note, index) =>
    noteElement(entry, headOf(note, cluster, entry, facts, plan), { index, count: notes.length }, plan),
  );
