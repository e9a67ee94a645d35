import { Component, Suspense, type ReactElement, type ReactNode } from 'react';
import { LoadError } from '../load-on-demand';
import { Button } from './button';
import { MessagePage } from './message-page';
import { messageOf } from './notices';
import { forgetFailedLoads } from './on-demand';

interface FailureProps {
  readonly error: unknown;
  readonly retry: () => void;
}

interface Props {
  /** Shows in place of children that have failed. */
  readonly Fallback?: (props: FailureProps) => ReactNode;
  /** For children with no place of their own to say that they failed, such as a dialog. */
  readonly onFailure?: (error: unknown) => void;
  readonly children: ReactNode;
}

interface State {
  readonly failure?: { readonly error: unknown };
}

/** Waits for children that load on demand. If they fail to load or to render, the rest of the page goes on. */
export class ErrorBoundary extends Component<Props, State> {
  override state: State = {};

  static getDerivedStateFromError = (error: unknown): State => ({ failure: { error } });

  override componentDidCatch(error: unknown): void {
    forgetFailedLoads();
    this.props.onFailure?.(error);
  }

  override render(): ReactNode {
    const { Fallback, children } = this.props;
    const { failure } = this.state;
    if (!failure) return <Suspense>{children}</Suspense>;
    return Fallback && <Fallback error={failure.error} retry={() => this.setState({ failure: undefined })} />;
  }
}

/** What went wrong, and the button that may mend it. */
export function Failure({ error, retry }: FailureProps): ReactElement {
  const mayRetry = error instanceof LoadError && !error.needsReload;
  return (
    <div className="stack">
      <p role="alert">{messageOf(error)}</p>
      <Button onPress={mayRetry ? retry : () => location.reload()}>{mayRetry ? 'Try again' : 'Reload'}</Button>
    </div>
  );
}

export function FailurePage(props: FailureProps): ReactElement {
  return (
    <MessagePage title={props.error instanceof LoadError ? 'The page did not load' : 'The page has stopped'}>
      <Failure {...props} />
    </MessagePage>
  );
}
