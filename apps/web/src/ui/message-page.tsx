import type { ReactElement, ReactNode } from 'react';
import { Link } from 'react-aria-components';
import './message-page.css';

export function Brand(): ReactElement {
  return (
    <Link className="brand row" href="/">
      <img src="/icon.svg" alt="" width={26} height={26} />
      Tutti
    </Link>
  );
}

/** A whole page that says or asks one thing. */
export function MessagePage({
  title,
  children,
}: {
  readonly title: string;
  readonly children?: ReactNode;
}): ReactElement {
  return (
    <main className="message-page">
      <div className="stack">
        <Brand />
        <h1>{title}</h1>
        {children}
      </div>
    </main>
  );
}

export function ProblemPage({ title, message }: { readonly title: string; readonly message: string }): ReactElement {
  return (
    <MessagePage title={title}>
      <p>{message}</p>
      <Link className="button" href="/">
        Go to my scores
      </Link>
    </MessagePage>
  );
}
