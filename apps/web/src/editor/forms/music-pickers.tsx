import { keyName, parseKey, parseLength, parseMeter, parseTempo, tempoText } from '@tutti/editor';
import { fifthsOf, fraction, keyOfFifths, noteValueOf, TEMPO_WORDS, type Fraction } from '@tutti/score';
import { useState, type ReactElement } from 'react';
import { Choices, Select, Switch, TextField, type Option } from '../../ui/fields';
import { Notation } from '../../ui/glyph';
import { InstrumentPicker } from '../../ui/instrument-picker';
import { STANDARD_FIFTHS } from '../../ui/key-names';
import { NumberField } from '../../ui/number-field';
import { notePicture } from '../pictures/note-picture';
import { keyPicture, meterPicture } from '../pictures/signatures';
import { labelOf, type PickerProps } from './picker';
import { cardPicture, CardPicker, Suggestions } from './plain-pickers';

const optionsOf = (...ids: string[]): Option<string>[] => ids.map((id) => ({ id, label: labelOf(id) }));

const MODES = optionsOf('major', 'minor');

export function KeyPicker({ field, value, onChange, autoFocus }: PickerProps): ReactElement {
  const key = parseKey(value);
  const [fifths, mode] = [key && fifthsOf(key), key?.mode === 'minor' ? 'minor' : 'major'];
  const nameOf = (count: number, inMode = mode): string => keyName({ ...keyOfFifths(count), mode: inMode });
  const options = STANDARD_FIFTHS.map((count) => ({
    id: `${count}`,
    label: nameOf(count)
      .replace('#', '♯')
      .replace(/(?<=^.)b/, '♭'),
    picture: cardPicture(keyPicture(count), 6),
  }));
  return (
    <div className="stack tight">
      <Choices
        label={field.prompt}
        className="compact"
        options={options}
        value={fifths?.toString()}
        onChange={(count) => onChange(nameOf(Number(count)))}
        autoFocus={autoFocus}
      />
      <Choices
        label="Mode"
        hideLabel
        className="joined"
        options={MODES}
        value={mode}
        onChange={(next) => onChange(nameOf(fifths ?? 0, next))}
      />
    </div>
  );
}

const METERS = ['2/4', '3/4', '4/4', '5/4', '6/4', '2/2', '3/2', '3/8', '6/8', '7/8', '9/8', '12/8', 'common', 'cut'];
const METER_CARDS = METERS.map((id) => ({
  id,
  label: `${labelOf(id)} time`,
  picture: cardPicture(meterPicture(id), 6.6),
  hideLabel: true,
}));
const UNITS = optionsOf('1', '2', '4', '8', '16', '32', '64');

export function MeterPicker({ field, value, onChange, autoFocus }: PickerProps): ReactElement {
  const meter = parseMeter(value);
  const [beats = '', unit = '4'] =
    value.includes('/') || !meter ? value.split('/') : [meter.beats, meter.unit].map(String);
  return (
    <>
      <Choices
        label={field.prompt}
        className="compact meters"
        options={METER_CARDS}
        {...{ value, onChange, autoFocus }}
      />
      <div className="row bottom">
        <TextField
          className="grow"
          label="Upper number, such as 5 or 3+2"
          value={beats}
          onChange={(typed) => onChange(`${typed.replace(/[^\d+]/g, '')}/${unit}`)}
        />
        <Select label="Lower number" options={UNITS} value={unit} onChange={(next) => onChange(`${beats}/${next}`)} />
      </div>
    </>
  );
}

const DIRECTIONS = optionsOf('up', 'down');
// prettier-ignore
const INTERVALS = optionsOf(
  'unison', 'augmented unison', 'minor second', 'major second', 'augmented second', 'minor third', 'major third',
  'fourth', 'augmented fourth', 'diminished fifth', 'fifth', 'minor sixth', 'major sixth', 'minor seventh',
  'major seventh', 'octave', 'minor ninth', 'major ninth',
).concat({ id: 'M13', label: 'Octave and major sixth' }, { id: 'P15', label: 'Two octaves' });

export function IntervalPicker({ field, value, onChange, autoFocus }: PickerProps): ReactElement {
  const [, direction = 'up', size = 'unison'] = /^(up|down) (.*)$/.exec(value) ?? [];
  return (
    <>
      <Choices
        label="Direction"
        className="joined"
        options={DIRECTIONS}
        value={direction}
        onChange={(next) => onChange(`${next} ${size}`)}
        autoFocus={autoFocus}
      />
      <Choices
        label={field.prompt}
        className="compact"
        options={INTERVALS}
        value={size}
        onChange={(next) => onChange(`${direction} ${next}`)}
      />
    </>
  );
}

const LENGTH_UNITS = [
  { id: '2', label: 'Halves' },
  { id: '4', label: 'Quarters' },
  { id: '8', label: 'Eighths' },
  { id: '16', label: 'Sixteenths' },
  { id: '32', label: 'Thirty-seconds' },
];
const MOST_IN_LENGTH = 99;

export function LengthPicker(props: PickerProps): ReactElement {
  const { field, value, onChange } = props;
  // As it was entered: 2/4 is no 1/2 to somebody who is counting quarters.
  const length = parseLength(value);
  const [count = NaN, unit = 4] = value.includes('/') ? value.split('/').map(Number) : [length?.n, length?.d];
  const choices = field.choices.filter(({ text }) => !text.includes('/'));
  return (
    <>
      <CardPicker {...props} field={{ ...field, choices, isOpen: false }} />
      <div className="row bottom">
        <NumberField
          label="Or so many"
          minValue={1}
          maxValue={MOST_IN_LENGTH}
          step={1}
          value={count}
          onChange={(next) => Number.isNaN(next) || onChange(`${next}/${unit}`)}
        />
        <Select
          label="Of this value"
          hideLabel
          className="grow"
          options={LENGTH_UNITS}
          value={`${unit}`}
          onChange={(next) => onChange(`${count || 1}/${next}`)}
        />
      </div>
    </>
  );
}

const lengthId = ({ n, d }: Fraction): string => `${n}/${d}`;
const BEATS = (
  [
    ['Eighth', fraction(1, 8)],
    ['Quarter', fraction(1, 4)],
    ['Dotted quarter', fraction(3, 8)],
    ['Half', fraction(1, 2)],
    ['Dotted half', fraction(3, 4)],
  ] as const
).map(([label, length]) => {
  const value = noteValueOf(length);
  return { id: lengthId(length), label, hideLabel: true, picture: value && <Notation items={notePicture(value)} /> };
});
const USUAL_PER_MINUTE = 100;
const MOST_PER_MINUTE = 400;

export function TempoPicker({ value, onChange, autoFocus }: PickerProps): ReactElement {
  // The parts are kept apart, since words that are half typed could be read back as a metronome mark.
  const [parts, setParts] = useState(() => {
    const { text = '', beat, perMinute = `${USUAL_PER_MINUTE}` } = parseTempo(value) ?? {};
    return { text, beat: lengthId(beat ?? fraction(1, 4)), perMinute, isCounted: beat !== undefined };
  });
  const change = (changed: Partial<typeof parts>): void => {
    const { text, beat, perMinute, isCounted } = { ...parts, ...changed };
    setParts({ text, beat, perMinute, isCounted });
    onChange(tempoText({ text, beat: isCounted ? parseLength(beat) : undefined, perMinute }));
  };
  const takeWord = (text: string): void => {
    const { n = 1, d = 4 } = parseLength(parts.beat) ?? {};
    change({ text, perMinute: `${Math.round(((TEMPO_WORDS.get(text) ?? USUAL_PER_MINUTE) * d) / (4 * n))}` });
  };
  const words = [...TEMPO_WORDS].toSorted(([, a], [, b]) => a - b).map(([word]) => word);
  return (
    <>
      <div className="stack tight">
        <TextField label="Words" value={parts.text} onChange={(text) => change({ text })} autoFocus={autoFocus} />
        <Suggestions words={words} onPick={takeWord} />
      </div>
      <Switch label="Metronome mark" isSelected={parts.isCounted} onChange={(isCounted) => change({ isCounted })} />
      {parts.isCounted && (
        <div className="row bottom wrap">
          <div className="grow">
            <Choices
              label="Beat"
              className="joined"
              options={BEATS}
              value={parts.beat}
              onChange={(beat) => change({ beat })}
            />
          </div>
          <NumberField
            label="Beats a minute"
            minValue={1}
            maxValue={MOST_PER_MINUTE}
            value={Number(/\d+/.exec(parts.perMinute)?.[0])}
            onChange={(number) => Number.isNaN(number) || change({ perMinute: `${number}` })}
          />
        </div>
      )}
    </>
  );
}

export function InstrumentField({ field, value, onChange, autoFocus }: PickerProps): ReactElement {
  return (
    <InstrumentPicker label={field.prompt} picked={value} autoFocus={autoFocus} onPick={({ name }) => onChange(name)} />
  );
}
