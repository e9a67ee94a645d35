import { useEffect, useRef, useState, type ReactElement } from 'react';
import { Button } from '../../ui/button';
import { TextField } from '../../ui/fields';
import { Problem } from '../../ui/problem';
import { useSubmission } from '../../ui/use-request';
import { MentionChoices, nameBegunIn } from './mention-choices';

interface Props {
  /** Names the field, and the button that sends it. */
  readonly action: 'Comment' | 'Reply';
  readonly onSend: (text: string) => Promise<unknown>;
  readonly onCancel: () => void;
}

/** Enter sends, and Shift+Enter starts a line. What cannot be sent stays in the field. */
export function Composer({ action, onSend, onCancel }: Props): ReactElement {
  const [text, setText] = useState('');
  const { onSubmit, isPending, problem } = useSubmission(() => onSend(text));
  const form = useRef<HTMLFormElement>(null);
  useEffect(() => {
    // A command gives the focus back to the score in the next frame, so this comes after that.
    const frame = requestAnimationFrame(() => form.current?.querySelector('textarea')?.focus());
    return () => cancelAnimationFrame(frame);
  }, []);
  const begun = nameBegunIn(text);
  const isEmpty = text.trim() === '';
  return (
    <form ref={form} className="stack tight" onSubmit={onSubmit}>
      <TextField
        label={action}
        hideLabel
        autoFocus
        rows={3}
        placeholder="@ mentions somebody"
        value={text}
        onChange={setText}
        onKeyDown={(event) => {
          if (event.key === 'Escape') onCancel();
          const sends = event.key === 'Enter' && !event.shiftKey;
          if (sends && !isEmpty) onSubmit(event);
        }}
      />
      {begun !== undefined && (
        <MentionChoices
          begun={begun}
          onChoose={(name) => setText(`${text.slice(0, text.length - begun.length)}${name} `)}
        />
      )}
      <Problem message={problem} />
      <div className="row end">
        <Button look="plain" className="small" onPress={onCancel}>
          Cancel
        </Button>
        <Button type="submit" look="primary" className="small" isPending={isPending} isDisabled={isEmpty}>
          {action}
        </Button>
      </div>
    </form>
  );
}
