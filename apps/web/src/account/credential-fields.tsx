import { SHORTEST_PASSWORD } from '@tutti/sync';
import type { ReactElement } from 'react';
import { TextField } from '../ui/fields';

interface Props {
  readonly value: string;
  readonly onChange: (text: string) => void;
}

export function UsernameField(props: Props): ReactElement {
  return <TextField label="Username" autoFocus isRequired autoComplete="username" {...props} />;
}

export function PasswordField({
  isNew,
  ...props
}: Props & { readonly label: string; readonly isNew?: boolean }): ReactElement {
  const kind = isNew
    ? {
        autoComplete: 'new-password',
        minLength: SHORTEST_PASSWORD,
        placeholder: `At least ${SHORTEST_PASSWORD} characters`,
      }
    : { autoComplete: 'current-password' };
  return <TextField type="password" isRequired {...kind} {...props} />;
}
