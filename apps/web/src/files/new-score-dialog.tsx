import type { GlyphName } from '@tutti/engraver';
import {
  INSTRUMENT_TYPES,
  scoreForInstruments,
  scoreFromTemplate,
  type InstrumentType,
  type Score,
  type Template,
} from '@tutti/score';
import { X } from 'lucide-react';
import { useState, type ReactElement } from 'react';
import { api } from '../api';
import { Button } from '../ui/button';
import { Dialog } from '../ui/dialog';
import type { DialogProps } from '../ui/dialog-host';
import { Choices, Select, TextField, type Option } from '../ui/fields';
import { glyphRow, Notation } from '../ui/glyph';
import { InstrumentPicker } from '../ui/instrument-picker';
import { KEY_OPTIONS } from '../ui/key-names';
import { Problem } from '../ui/problem';
import { useRequest, useSubmission } from '../ui/use-request';
import { createAndOpen } from './create-score';
import { startScore } from './new-score';
import './new-score-dialog.css';

type Instrumentation = Template | 'other';

const clefs = (...names: GlyphName[]): ReactElement => (
  <span className="template-picture">
    <Notation items={glyphRow(names, 0.4)} space={4.6} maxWidth={76} maxHeight={36} />
  </span>
);

const INSTRUMENTATIONS: readonly Option<Instrumentation>[] = [
  { id: 'solo', label: 'Solo', picture: clefs('gClef') },
  { id: 'piano', label: 'Piano', picture: clefs('gClef', 'fClef') },
  { id: 'song', label: 'Voice and piano', picture: clefs('gClef', 'gClef', 'fClef') },
  {
    id: 'lead-sheet',
    label: 'Lead sheet',
    picture: clefs('gClef', 'noteheadSlashHorizontalEnds', 'noteheadSlashHorizontalEnds'),
  },
  { id: 'hymn', label: 'Hymn on two staves', picture: clefs('gClef', 'fClef') },
  { id: 'satb', label: 'SATB choir', picture: clefs('gClef', 'gClef', 'gClef8vb', 'fClef') },
  { id: 'string-quartet', label: 'String quartet', picture: clefs('gClef', 'gClef', 'cClef', 'fClef') },
  { id: 'rock-band', label: 'Rock band', picture: clefs('gClef8vb', 'fClef', 'unpitchedPercussionClef1') },
  { id: 'concert-band', label: 'Concert band', picture: clefs('gClef', 'gClef', 'fClef', 'unpitchedPercussionClef1') },
  { id: 'orchestra', label: 'Orchestra', picture: clefs('gClef', 'fClef', 'gClef', 'cClef', 'fClef') },
  { id: 'other', label: 'Choose instruments', picture: clefs('cClef', 'unpitchedPercussionClef1') },
];

const METERS = ['4/4', '3/4', '2/4', '2/2', '3/2', '5/4', '6/4', '3/8', '6/8', '7/8', '9/8', '12/8'];
const METER_OPTIONS = METERS.map((id) => ({ id, label: id }));

const PICKUP_OPTIONS = Object.entries({
  none: 'None',
  '1/16': 'A sixteenth',
  '1/8': 'An eighth',
  '3/16': 'Three sixteenths',
  '1/4': 'A quarter',
  '3/8': 'Three eighths',
  '1/2': 'Two quarters',
  '5/8': 'Five eighths',
  '3/4': 'Three quarters',
}).map(([id, label]) => ({ id, label }));

const inScoreOrder = (types: readonly InstrumentType[]): InstrumentType[] =>
  types.toSorted((a, b) => INSTRUMENT_TYPES.indexOf(a) - INSTRUMENT_TYPES.indexOf(b));

interface ChosenInstrumentsProps {
  readonly types: readonly InstrumentType[];
  readonly onChange: (types: InstrumentType[]) => void;
}

function ChosenInstruments({ types, onChange }: ChosenInstrumentsProps): ReactElement {
  return (
    <div className="columns">
      <InstrumentPicker onPick={(type) => onChange(inScoreOrder([...types, type]))} />
      <div className="stack tight">
        <span className="caption">In the score</span>
        <ul className="boxed-list" aria-label="In the score">
          {types.map(({ name }, index) => (
            <li key={index} className="row">
              <span className="grow clip">{name}</span>
              <Button
                className="icon"
                aria-label={`Remove ${name}`}
                onPress={() => onChange(types.toSpliced(index, 1))}
              >
                <X />
              </Button>
            </li>
          ))}
        </ul>
      </div>
    </div>
  );
}

const fetchMe = (): ReturnType<typeof api.me> => api.me();

export function NewScoreDialog({ onClose }: DialogProps): ReactElement {
  const [form, setForm] = useState({
    title: '',
    composer: '',
    name: '',
    key: '0',
    meter: '4/4',
    pickup: 'none',
    tempoWords: '',
    perMinute: '',
  });
  const [instrumentation, setInstrumentation] = useState<Instrumentation>('solo');
  const [types, setTypes] = useState<readonly InstrumentType[]>([]);
  const isVisitor = useRequest(fetchMe).value?.user === null;
  const bind = (field: keyof typeof form): { value: string; onChange: (value: string) => void } => ({
    value: form[field],
    onChange: (value) => setForm({ ...form, [field]: value }),
  });

  const build = (): Score => {
    const empty = instrumentation === 'other' ? scoreForInstruments(types) : scoreFromTemplate(instrumentation);
    return startScore(empty, form, instrumentation === 'lead-sheet');
  };
  const { onSubmit, isPending, problem } = useSubmission(async () => {
    if (instrumentation === 'other' && types.length === 0) throw new Error('Add at least one instrument.');
    const score = build();
    if (!(await api.me()).user) await api.createUser(form.name.trim());
    await createAndOpen(score);
    onClose();
  });

  return (
    <Dialog title="New score" size="wide" onClose={onClose}>
      <form className="stack" onSubmit={onSubmit}>
        <div className="columns">
          <TextField label="Title" autoFocus {...bind('title')} />
          <TextField label="Composer" {...bind('composer')} />
        </div>
        <Choices
          label="For"
          className="compact templates"
          options={INSTRUMENTATIONS}
          value={instrumentation}
          onChange={setInstrumentation}
        />
        {instrumentation === 'other' && <ChosenInstruments types={types} onChange={setTypes} />}
        <div className="columns">
          <Select label="Key" options={KEY_OPTIONS} {...bind('key')} />
          <Select label="Time signature" options={METER_OPTIONS} {...bind('meter')} />
          <Select label="Pickup" options={PICKUP_OPTIONS} {...bind('pickup')} />
        </div>
        <div className="columns">
          <TextField label="Tempo" placeholder="Such as Andante" {...bind('tempoWords')} />
          <TextField label="Beats a minute" placeholder="Such as 96" inputMode="numeric" {...bind('perMinute')} />
        </div>
        {isVisitor && (
          <TextField
            label="Your name"
            placeholder="Others see it at your cursor"
            isRequired
            autoComplete="name"
            {...bind('name')}
          />
        )}
        <Problem message={problem} />
        <div className="row end">
          <Button type="submit" look="primary" isPending={isPending}>
            Create
          </Button>
        </div>
      </form>
    </Dialog>
  );
}
