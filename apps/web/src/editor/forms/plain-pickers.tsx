import { keyNameOf, search, showKeys } from '@tutti/editor';
import type { DisplayItem } from '@tutti/engraver';
import { useState, type KeyboardEvent, type ReactElement } from 'react';
import { ListBox, ListBoxItem } from 'react-aria-components';
import { PLATFORM, useWorkspace } from '../../open-score/workspace';
import { Button } from '../../ui/button';
import { Choices, Select, Switch, TextField, type Option } from '../../ui/fields';
import { Notation } from '../../ui/glyph';
import { NumberField } from '../../ui/number-field';
import { pictureOfChoice } from './choice-pictures';
import { labelOf, type PickerProps } from './picker';

/** So many choices without pictures fit in one row. */
const MOST_JOINED = 4;
const CLEF_LABELS: Readonly<Record<string, string>> = {
  treble8: 'Treble, an octave lower',
  'treble-8va': 'Treble, an octave higher',
  bass8: 'Bass, an octave lower',
  c: 'C clef',
  'mezzo-soprano': 'Mezzo-soprano',
  tab: 'Tablature',
};
const NOT_SET: Option<string> = { id: '', label: 'As usual' };

export const cardPicture = (items: readonly DisplayItem[] | undefined, space = 5.4): ReactElement => (
  <span className="choice-picture">
    {items && <Notation items={items} space={space} maxWidth={60} maxHeight={38} />}
  </span>
);

export function CardPicker({ command, field, value, onChange, autoFocus }: PickerProps): ReactElement {
  const pictures = field.choices.map(({ text }) => pictureOfChoice(command, field, text));
  const cards = field.choices.map(({ text }, index) => {
    const picture = pictures[index];
    return {
      id: text,
      label: (field.subject === 'clef' && CLEF_LABELS[text]) || labelOf(text),
      picture: picture && cardPicture(picture),
    };
  });
  const options = field.isOptional ? [NOT_SET, ...cards] : cards;
  const isJoined = options.length <= MOST_JOINED && !pictures.some(Boolean);
  return (
    <>
      <Choices
        label={field.prompt}
        className={isJoined ? 'joined' : 'compact'}
        {...{ options, value, onChange, autoFocus }}
      />
      {field.isOpen && <TextField label="Or another" value={value} onChange={onChange} />}
    </>
  );
}

/** A staff, a layer or a part. */
export function MemberPicker({ field, value, onChange }: PickerProps): ReactElement {
  const members = field.choices.map(({ text, id = text }) => ({ id, label: text }));
  const options = field.isOptional ? [NOT_SET, ...members] : members;
  return <Select label={field.prompt} {...{ options, value, onChange }} />;
}

export function ListPicker({ field, value, onChange, autoFocus }: PickerProps): ReactElement {
  const [query, setQuery] = useState('');
  const find = (text: string): void => {
    setQuery(text);
    onChange(search(field.choices, text)[0]?.text ?? '');
  };
  return (
    <div className="stack tight">
      <TextField label={field.prompt} placeholder="Search" value={query} onChange={find} autoFocus={autoFocus} />
      <ListBox
        className="menu boxed-list"
        aria-label="Choices"
        selectionMode="single"
        escapeKeyBehavior="none"
        selectedKeys={[value]}
        onSelectionChange={(keys) => onChange(String([...keys][0] ?? value))}
      >
        {search(field.choices, query).map(({ text, detail }) => (
          <ListBoxItem key={text} id={text} textValue={text} className="option">
            <span>{labelOf(text)}</span>
            <span className="quiet grow clip">{detail}</span>
          </ListBoxItem>
        ))}
      </ListBox>
    </div>
  );
}

export function NumberPicker({ field, value, onChange, autoFocus }: PickerProps): ReactElement {
  return (
    <NumberField
      label={field.prompt}
      minValue={field.range?.least}
      maxValue={field.range?.most}
      step={field.range?.whole ? 1 : undefined}
      value={value ? Number(value) : NaN}
      onChange={(number) => onChange(Number.isNaN(number) ? '' : String(number))}
      autoFocus={autoFocus}
    />
  );
}

/** An optional one has a third answer, which a switch could not show. */
export function YesOrNoPicker(props: PickerProps): ReactElement {
  const { field, value, onChange } = props;
  if (field.isOptional) return <CardPicker {...props} />;
  return (
    <Switch label={field.prompt} isSelected={value === 'yes'} onChange={(isOn) => onChange(isOn ? 'yes' : 'no')} />
  );
}

interface SuggestionsProps {
  readonly words: readonly string[];
  readonly onPick: (word: string) => void;
}

export function Suggestions({ words, onPick }: SuggestionsProps): ReactElement | false {
  return (
    words.length > 0 && (
      <div className="suggested-words row wrap" role="group" aria-label="Suggestions">
        {words.map((word) => (
          <Button key={word} preventFocusOnPress onPress={() => onPick(word)}>
            {word}
          </Button>
        ))}
      </div>
    )
  );
}

export function WordsPicker({ field, value, onChange, autoFocus }: PickerProps): ReactElement {
  return (
    <div className="stack tight">
      <TextField label={field.prompt} onFocus={({ target }) => target.select()} {...{ value, onChange, autoFocus }} />
      <Suggestions words={field.choices.map(({ text }) => text)} onPick={onChange} />
    </div>
  );
}

/** Takes the keys as they are pressed. Tab, Escape and Enter go on working the dialog. */
export function KeysPicker({ value, onChange, autoFocus }: PickerProps): ReactElement {
  const { keymap } = useWorkspace().editor.state;
  const record = (event: KeyboardEvent): void => {
    const key = keyNameOf(event.nativeEvent, PLATFORM);
    if (key === undefined || ['TAB', 'S-TAB', 'ESC', 'RET'].includes(key)) return;
    event.preventDefault();
    onChange(key === 'Backspace' ? '' : `${value} ${key}`.trim());
  };
  return (
    <label className="field">
      <span className="caption">Press the key, or several in a row. Backspace starts again.</span>
      <input
        className="input"
        readOnly
        autoFocus={autoFocus}
        value={value && showKeys(value, PLATFORM, keymap)}
        onKeyDown={record}
      />
    </label>
  );
}
