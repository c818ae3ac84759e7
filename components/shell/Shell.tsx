import { usePathname, useSearchParams } from 'next/navigation';
import { lazy, useState, type ReactNode } from 'react';
import { Button } from '@/components/ui/Button';
import { ErrorBoundary } from '@/components/ui/ErrorBoundary';
import { Icon } from '@/components/ui/Icon';
import { useOpenReview } from '@/context/transaction';
import { useWallet } from '@/context/wallet/provider';
import { Frame } from './Frame';
import { NetworkState } from './NetworkState';
import { Notices } from './Notices';
import { SearchButton } from './SearchButton';
import { Sidebar } from './Sidebar';
import { WalletButton } from './WalletButton';

const Drawer = lazy(() => import('./Drawer'));
const Guide = lazy(() => import('@/components/checklist'));
const LocalTools = lazy(() => import('./LocalTools'));
const SearchDialog = lazy(() => import('@/components/search'));
const WalletDialog = lazy(() => import('./WalletDialog'));
const ReviewDialog = lazy(() => import('@/components/tx/ReviewDialog'));

export function Shell({ children }: { children: ReactNode }) {
  const [drawerIsOpen, setDrawerIsOpen] = useState(false);
  const [toolsAreOpen, setToolsAreOpen] = useState(false);
  const [searchIsOpen, setSearchIsOpen] = useState(false);
  const [isGuided, setIsGuided] = useState(false);
  const { pickerIsOpen } = useWallet();
  const { open: review } = useOpenReview();
  const closeDrawer = () => setDrawerIsOpen(false);

  // A link from the checklist starts the guide, which then stays from page to page.
  if (useSearchParams().has('guide') && !isGuided) setIsGuided(true);

  function openTools() {
    closeDrawer();
    setToolsAreOpen(true);
  }

  const sidebar = <Sidebar onNavigate={closeDrawer} onOpenTools={openTools} />;
  const topBar = (
    <>
      <Button
        tone="quiet"
        size="icon"
        aria-label="Menu"
        className="-ml-2 md:hidden"
        onClick={() => setDrawerIsOpen(true)}
      >
        <Icon name="Menu" />
      </Button>
      <NetworkState />
      <SearchButton onOpen={() => setSearchIsOpen(true)} />
      <WalletButton />
    </>
  );

  return (
    <Frame sidebar={sidebar} topBar={topBar}>
      <Notices />
      {/* A boundary each: in a shared one, a dialog that is loading keeps the last one mounted. */}
      <ErrorBoundary>
        {drawerIsOpen && <Drawer onClose={closeDrawer}>{sidebar}</Drawer>}
      </ErrorBoundary>
      <ErrorBoundary>
        {toolsAreOpen && <LocalTools onClose={() => setToolsAreOpen(false)} />}
      </ErrorBoundary>
      <ErrorBoundary>
        {searchIsOpen && <SearchDialog onClose={() => setSearchIsOpen(false)} />}
      </ErrorBoundary>
      <ErrorBoundary>{isGuided && <Guide onClose={() => setIsGuided(false)} />}</ErrorBoundary>
      <ErrorBoundary>{pickerIsOpen && <WalletDialog />}</ErrorBoundary>
      <ErrorBoundary>{review && <ReviewDialog key={review.id} open={review} />}</ErrorBoundary>
      <ErrorBoundary key={usePathname()}>{children}</ErrorBoundary>
    </Frame>
  );
}
