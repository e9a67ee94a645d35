import { useCallback, useEffect, useState } from 'react';
import { messageOf } from './notices';

export interface Request<T> {
  /** The last answer. It stays while a newer one is on its way. */
  readonly value?: T;
  readonly error?: unknown;
  readonly reload: () => void;
}

/** Fetches something for a component, and again whenever `fetch` is another function. */
export function useRequest<T>(fetch: () => Promise<T>): Request<T> {
  const [result, setResult] = useState<Omit<Request<T>, 'reload'>>({});
  const [round, setRound] = useState(0);
  useEffect(() => {
    let wanted = true;
    fetch().then(
      (value) => wanted && setResult({ value }),
      (error: unknown) => wanted && setResult(({ value }) => ({ value, error })),
    );
    return () => void (wanted = false);
  }, [fetch, round]);
  return { ...result, reload: useCallback(() => setRound((count) => count + 1), []) };
}

export interface Submission {
  readonly isPending: boolean;
  readonly problem?: string;
  readonly onSubmit: (event: { preventDefault(): void }) => void;
}

/** The state of a form that sends something and may be refused. */
export function useSubmission(send: () => Promise<unknown>): Submission {
  const [state, setState] = useState<Omit<Submission, 'onSubmit'>>({ isPending: false });
  const onSubmit: Submission['onSubmit'] = (event) => {
    event.preventDefault();
    if (state.isPending) return;
    setState({ isPending: true });
    send().then(
      () => setState({ isPending: false }),
      (error: unknown) => setState({ isPending: false, problem: messageOf(error) }),
    );
  };
  return { ...state, onSubmit };
}
