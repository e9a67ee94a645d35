import { useState, type ReactElement } from 'react';
import { ListBox, ListBoxItem } from 'react-aria-components';
import { Dialog } from '../ui/dialog';
import { showDialog, type DialogProps } from '../ui/dialog-host';
import { TextField } from '../ui/fields';
import './tune-dialog.css';

/** A collection can have thousands. The search finds the others. */
const MOST_SHOWN = 200;

const plain = (text: string): string => text.normalize('NFD').replace(/\p{M}/gu, '').toLowerCase();

interface Props extends DialogProps {
  readonly titles: readonly string[];
  readonly onChoose: (tune: number) => void;
}

function TuneDialog({ titles, onChoose, onClose }: Props): ReactElement {
  const [search, setSearch] = useState('');
  const found = titles
    .map((title, index) => ({ id: index + 1, label: `${index + 1}. ${title || 'Untitled'}` }))
    .filter(({ label }) => plain(label).includes(plain(search.trim())));
  const choose = (tune: number | undefined): void => {
    if (tune === undefined) return;
    onChoose(tune);
    onClose();
  };
  return (
    <Dialog title={`Choose one of ${titles.length} tunes`} onClose={onClose}>
      <form
        onSubmit={(event) => {
          event.preventDefault();
          choose(found[0]?.id);
        }}
      >
        <TextField
          label="Search"
          hideLabel
          placeholder="Search by title"
          autoFocus
          value={search}
          onChange={setSearch}
        />
      </form>
      <ListBox
        className="menu tunes"
        aria-label="Tunes"
        items={found.slice(0, MOST_SHOWN)}
        onAction={(id) => choose(Number(id))}
        renderEmptyState={() => <p className="quiet">No tune has that in its title.</p>}
      >
        {({ label }) => <ListBoxItem className="option">{label}</ListBoxItem>}
      </ListBox>
      {found.length > MOST_SHOWN && <p className="quiet">Search to find the other {found.length - MOST_SHOWN}.</p>}
    </Dialog>
  );
}

/** Asks which tune of a file to open. Resolves to its place from 1, or to nothing if the user closes the dialog. */
export async function chooseTune(titles: readonly string[]): Promise<number | undefined> {
  let chosen: number | undefined;
  await showDialog((props) => <TuneDialog titles={titles} onChoose={(tune) => (chosen = tune)} {...props} />);
  return chosen;
}
