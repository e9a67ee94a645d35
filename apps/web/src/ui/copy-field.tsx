import { Check, Copy } from 'lucide-react';
import { useState, type ReactElement } from 'react';
import { Button } from './button';
import { TextField } from './fields';

interface Props {
  readonly label: string;
  readonly text: string;
  /** It takes the focus. */
  readonly isMain?: boolean;
}

export function CopyField({ label, text, isMain }: Props): ReactElement {
  const [copied, setCopied] = useState<string>();
  // A page that is not served over TLS has no clipboard, and the selected text is then copied by hand.
  const copy = (): void =>
    void navigator.clipboard.writeText(text).then(
      () => setCopied(text),
      () => setCopied(undefined),
    );
  return (
    <div className="row bottom">
      <TextField
        label={label}
        className="grow"
        isReadOnly
        autoFocus={isMain}
        value={text}
        onFocus={({ target }) => target.select()}
      />
      {isSecureContext && (
        <Button look={isMain ? 'primary' : undefined} onPress={copy}>
          {copied === text ? <Check /> : <Copy />}
          {copied === text ? 'Copied' : 'Copy'}
        </Button>
      )}
    </div>
  );
}
