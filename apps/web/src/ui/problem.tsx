import type { ReactElement } from 'react';

/** Why a form was refused, if it was. */
export function Problem({ message }: { readonly message: string | undefined }): ReactElement | null {
  return message ? (
    <p className="problem" role="alert">
      {message}
    </p>
  ) : null;
}
