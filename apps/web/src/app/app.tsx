import { useLayoutEffect, type ReactElement } from 'react';
import { RouterProvider } from 'react-aria-components';
import { DropTarget } from '../files/drop-target';
import { JoinPage } from '../join/join-page';
import { navigate, partsOf, path } from '../route';
import { useSource } from '../store';
import { closeDialog, DialogHost, useIsDialogOpen } from '../ui/dialog-host';
import { ErrorBoundary, FailurePage } from '../ui/error-boundary';
import { ProblemPage } from '../ui/message-page';
import { Notices } from '../ui/notices';
import { onDemand } from '../ui/on-demand';
import { ScorePage } from './score-page';

// The editor is not loaded on demand: most visits come by a link to a score.
const HomePage = onDemand(() => import('../home/home-page').then(({ HomePage }) => HomePage));
const EmbedPage = onDemand(() => import('./embed-page').then(({ EmbedPage }) => EmbedPage));
const BookPage = onDemand(() => import('./book-page').then(({ BookPage }) => BookPage));
const DevicePage = onDemand(() => import('../account/link-pages').then(({ DevicePage }) => DevicePage));
const ResetPage = onDemand(() => import('../account/link-pages').then(({ ResetPage }) => ResetPage));
const ConfirmPage = onDemand(() => import('../account/link-pages').then(({ ConfirmPage }) => ConfirmPage));
const EndDigestPage = onDemand(() => import('../account/digest').then(({ EndDigestPage }) => EndDigestPage));

function Page({ address }: { readonly address: string }): ReactElement {
  const { section, name } = partsOf(address);
  if (!section) return <HomePage />;
  if (section === 's' && name) return <ScorePage key={name} id={name} />;
  if (section === 'setlists' && name && address.endsWith('/stand')) return <BookPage id={name} />;
  if (['groups', 'folders', 'setlists', 'copies'].includes(section) && name)
    return <HomePage section={section} id={name} />;
  if (section === 'device' && name) return <DevicePage token={name} />;
  if (section === 'reset' && name) return <ResetPage token={name} />;
  if (section === 'confirm' && name) return <ConfirmPage token={name} />;
  if (section === 'digest' && name) return <EndDigestPage token={name} />;
  if (section === 'join' && name) return <JoinPage token={name} />;
  if (section === 'embed' && name) return <EmbedPage token={name} />;
  return <ProblemPage title="There is no such page" message="Check that the whole address was copied." />;
}

const PageNotices = (): ReactElement => <Notices isFloating={useIsDialogOpen()} />;

export function App(): ReactElement {
  const address = useSource(path);
  useLayoutEffect(closeDialog, [address]);
  return (
    <RouterProvider navigate={(to) => navigate(to)}>
      <ErrorBoundary key={address} Fallback={FailurePage}>
        <Page address={address} />
      </ErrorBoundary>
      <DialogHost />
      <PageNotices />
      {!address.startsWith('/embed/') && <DropTarget />}
    </RouterProvider>
  );
}
