import { showKeys, type Help } from '@tutti/editor';
import { useState, type ReactElement } from 'react';
import { PLATFORM, useWorkspace } from '../../open-score/workspace';
import { Dialog } from '../../ui/dialog';
import type { DialogProps } from '../../ui/dialog-host';
import { TextField } from '../../ui/fields';
import './dialogs.css';

/** More entries than this get a search field. */
const SHORT_LIST = 8;

/** Shows the answer of Describe Bindings and the other help commands. */
export function HelpDialog({ help, onClose }: DialogProps & { readonly help: Help }): ReactElement {
  const { keymap } = useWorkspace().editor.state;
  const [query, setQuery] = useState('');
  const rows = help.entries
    .map((entry) => ({ ...entry, keys: entry.keys.map((keys) => showKeys(keys, PLATFORM, keymap)) }))
    .filter(({ command, keys, text }) =>
      [command, text, ...keys].join(' ').toLowerCase().includes(query.trim().toLowerCase()),
    );
  const isLong = help.entries.length > SHORT_LIST;
  return (
    <Dialog title={help.title} size="wide" onClose={onClose}>
      {isLong && (
        <TextField label="Search" hideLabel placeholder="Search" autoFocus value={query} onChange={setQuery} />
      )}
      <dl className={`help ${isLong ? 'long' : ''}`} tabIndex={0}>
        {rows.map(({ command, keys, text }, index) => (
          <div key={index}>
            <dt className="row wrap">
              {keys.map((each) => (
                <kbd key={each}>{each}</kbd>
              ))}
            </dt>
            <dd>
              <b>{command}</b>
              <p className="quiet">{text}</p>
            </dd>
          </div>
        ))}
      </dl>
    </Dialog>
  );
}
