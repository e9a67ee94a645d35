import { partOfLayer, type Score } from '@tutti/score';
import type { LinkRequest } from '@tutti/sync';
import { Check, Copy } from 'lucide-react';
import { useState, type ReactElement } from 'react';
import { api } from '../api';
import { partOptions } from '../dialogs/part-options';
import { Button } from '../ui/button';
import { Dialog } from '../ui/dialog';
import type { DialogProps } from '../ui/dialog-host';
import { Choices, Select, TextField, type Option } from '../ui/fields';
import { Problem } from '../ui/problem';
import { useSubmission } from '../ui/use-request';
import { useWorkspace } from '../workspace/workspace';

type Purpose = 'play' | 'edit' | 'comment' | 'view';

const PURPOSES: readonly (Option<Purpose> & { readonly effect: string })[] = [
  {
    id: 'play',
    label: 'Play a part',
    effect: 'The first to open the link owns this part. Other editors cannot change it.',
  },
  {
    id: 'edit',
    label: 'Edit',
    effect: 'Anyone with the link can write in the layers that nobody owns, and claim them.',
  },
  { id: 'comment', label: 'Comment', effect: 'Anyone with the link can read, comment and suggest changes.' },
  { id: 'view', label: 'View', effect: 'Anyone with the link can read and listen, without giving a name.' },
];

const layersOf = (score: Score, part: string | undefined): string[] =>
  score.layers.filter((layer) => partOfLayer(score, layer)?.id === part).map(({ id }) => id);

function LinkField({ url }: { readonly url: string }): ReactElement {
  const [isCopied, setCopied] = useState(false);
  // A page that is not served over TLS has no clipboard, and the selected text is then copied by hand.
  const copy = (): void =>
    void navigator.clipboard?.writeText(url).then(
      () => setCopied(true),
      () => setCopied(false),
    );
  return (
    <div className="row bottom">
      <TextField
        label="Link"
        className="grow"
        isReadOnly
        autoFocus
        value={url}
        onFocus={({ target }) => (target as HTMLInputElement).select()}
      />
      {isSecureContext && (
        <Button look="primary" onPress={copy}>
          {isCopied ? <Check /> : <Copy />}
          {isCopied ? 'Copied' : 'Copy'}
        </Button>
      )}
    </div>
  );
}

function Invite(): ReactElement {
  const { id, editor } = useWorkspace();
  const { score, cursor } = editor.state;
  const [purpose, setPurpose] = useState<Purpose>(score.parts.length > 1 ? 'play' : 'edit');
  const [part, setPart] = useState(score.parts.find((each) => layersOf(score, each.id).includes(cursor.layer))?.id);
  const request: LinkRequest = purpose === 'play' ? { role: 'edit', layers: layersOf(score, part) } : { role: purpose };
  const [urls, setUrls] = useState<Readonly<Record<string, string>>>({});
  const url = urls[JSON.stringify(request)];
  const { onSubmit, isPending, problem } = useSubmission(async () => {
    const link = await api.createLink(id, request);
    setUrls({ ...urls, [JSON.stringify(request)]: link.url });
  });
  const parts = partOptions(score);
  return (
    <form className="stack" onSubmit={onSubmit}>
      <Choices label="Invite someone to" options={PURPOSES} value={purpose} onChange={setPurpose} />
      {purpose === 'play' && <Select label="Part" options={parts} value={part} onChange={setPart} />}
      <p className="quiet">{PURPOSES.find((each) => each.id === purpose)?.effect}</p>
      <Problem message={problem} />
      {url ? (
        <LinkField key={url} url={url} />
      ) : (
        <div className="row end">
          <Button type="submit" look="primary" isPending={isPending}>
            Create link
          </Button>
        </div>
      )}
    </form>
  );
}

export function ShareDialog({ onClose }: DialogProps): ReactElement {
  const isAdmin = useWorkspace().connection.state.access?.role === 'admin';
  return (
    <Dialog title="Share" onClose={onClose}>
      {isAdmin ? <Invite /> : <p>Only an admin of this score can invite people. Ask the person who invited you.</p>}
    </Dialog>
  );
}
