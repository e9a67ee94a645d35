import { Component, type ReactNode } from 'react';
import { Button } from './button';
import { MessagePage } from './message-page';
import { messageOf } from './notices';

interface State {
  readonly message?: string;
}

/** Says what happened where React would leave the window blank, as when a part of the page fails to load. */
export class ErrorBoundary extends Component<{ readonly children: ReactNode }, State> {
  override state: State = {};

  static getDerivedStateFromError(error: unknown): State {
    return { message: messageOf(error) };
  }

  override render(): ReactNode {
    if (this.state.message === undefined) return this.props.children;
    return (
      <MessagePage title="The page has stopped">
        <p>{this.state.message}</p>
        <Button look="primary" onPress={() => location.reload()}>
          Reload
        </Button>
      </MessagePage>
    );
  }
}
