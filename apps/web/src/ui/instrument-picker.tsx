import { INSTRUMENT_TYPES, type Family, type InstrumentType } from '@tutti/score';
import { useState, type ReactElement } from 'react';
import { Header, ListBox, ListBoxItem, ListBoxSection } from 'react-aria-components';
import { TextField } from './fields';
import './instrument-picker.css';

const FAMILY_NAMES: Record<Family, string> = {
  voice: 'Voices',
  keyboard: 'Keyboards',
  strings: 'Strings',
  woodwind: 'Woodwind',
  brass: 'Brass',
  plucked: 'Plucked strings',
  percussion: 'Percussion',
};

interface Props {
  readonly label?: string;
  /** The name of one that stays marked. Searching then picks the best match, and Enter is left to the form. */
  readonly picked?: string;
  readonly autoFocus?: boolean;
  readonly onPick: (type: InstrumentType) => void;
}

const searchable = (name: string): string => name.replace('♭', 'b').trim().toLowerCase();
const matching = (query: string): InstrumentType[] =>
  INSTRUMENT_TYPES.filter(({ name }) => searchable(name).includes(searchable(query)));

/** A list of all instruments, with a search field. A click or Enter picks one. */
export function InstrumentPicker({ label = 'Add an instrument', picked, autoFocus, onPick }: Props): ReactElement {
  const [query, setQuery] = useState('');
  const found = matching(query);
  const pickBest = (text: string): void => {
    const types = matching(text);
    const best = types.find(({ name }) => searchable(name) === searchable(text)) ?? types[0];
    if (best && text.trim()) onPick(best);
  };
  return (
    <div className="stack tight grow">
      <TextField
        label={label}
        placeholder="Search"
        value={query}
        autoFocus={autoFocus}
        onChange={(text) => {
          setQuery(text);
          if (picked !== undefined) pickBest(text);
        }}
        onKeyDown={(event) => {
          if (event.key !== 'Enter' || picked !== undefined) return event.continuePropagation();
          event.preventDefault();
          pickBest(query);
          setQuery('');
        }}
      />
      <ListBox
        className="menu boxed-list"
        aria-label="Instruments"
        escapeKeyBehavior="none"
        selectionMode={picked === undefined ? 'none' : 'single'}
        selectedKeys={picked ? [picked] : []}
        onSelectionChange={(keys) => pickBest(String([...keys][0] ?? ''))}
        renderEmptyState={() => <p className="quiet option">None has that name.</p>}
      >
        {Object.entries(FAMILY_NAMES).map(([family, heading]) => {
          const types = found.filter((type) => type.family === family);
          return (
            types.length > 0 && (
              <ListBoxSection key={family}>
                <Header className="caption">{heading}</Header>
                {types.map((type) => (
                  <ListBoxItem
                    key={type.name}
                    id={type.name}
                    className="option"
                    onAction={picked === undefined ? () => onPick(type) : undefined}
                  >
                    {type.name}
                  </ListBoxItem>
                ))}
              </ListBoxSection>
            )
          );
        })}
      </ListBox>
    </div>
  );
}
