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
  readonly onPick: (type: InstrumentType) => void;
}

/** A list of all instruments, with a search field. A click or Enter picks one. */
export function InstrumentPicker({ label = 'Add an instrument', onPick }: Props): ReactElement {
  const [query, setQuery] = useState('');
  const wanted = query.trim().toLowerCase();
  const found = INSTRUMENT_TYPES.filter(({ name }) => name.replace('♭', 'b').toLowerCase().includes(wanted));
  return (
    <div className="stack tight grow">
      <TextField
        label={label}
        placeholder="Search"
        value={query}
        onChange={setQuery}
        onKeyDown={(event) => {
          if (event.key !== 'Enter') return event.continuePropagation();
          event.preventDefault();
          if (wanted && found[0]) onPick(found.find(({ name }) => name.toLowerCase() === wanted) ?? found[0]);
          setQuery('');
        }}
      />
      <ListBox
        className="menu boxed-list"
        aria-label="Instruments"
        renderEmptyState={() => <p className="quiet option">None has that name.</p>}
      >
        {Object.entries(FAMILY_NAMES).map(([family, heading]) => {
          const types = found.filter((type) => type.family === family);
          return (
            types.length > 0 && (
              <ListBoxSection key={family}>
                <Header className="caption">{heading}</Header>
                {types.map((type) => (
                  <ListBoxItem key={type.name} id={type.name} className="option" onAction={() => onPick(type)}>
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
