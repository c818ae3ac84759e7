import { Menu } from 'lucide-react';
import { usePathname } from 'next/navigation';
import { lazy, useState, type ReactNode } from 'react';
import { Button } from '@/components/ui/Button';
import { ErrorBoundary } from '@/components/ui/ErrorBoundary';
import { useOpenReview } from '@/context/transaction';
import { useWallet } from '@/context/wallet/provider';
import { Frame } from './Frame';
import { NetworkState } from './NetworkState';
import { Notices } from './Notices';
import { Sidebar } from './Sidebar';
import { WalletButton } from './WalletButton';

const Drawer = lazy(() => import('./Drawer'));
const LocalTools = lazy(() => import('./LocalTools'));
const WalletDialog = lazy(() => import('./WalletDialog'));
const ReviewDialog = lazy(() => import('@/components/tx/ReviewDialog'));

export function Shell({ children }: { children: ReactNode }) {
  const [overlay, setOverlay] = useState<'drawer' | 'tools'>();
  const { pickerIsOpen } = useWallet();
  const { open: review } = useOpenReview();
  const close = () => setOverlay(undefined);

  const sidebar = <Sidebar onNavigate={close} onOpenTools={() => setOverlay('tools')} />;
  const topBar = (
    <>
      <Button
        tone="quiet"
        size="icon"
        aria-label="Menu"
        className="-ml-2 md:hidden"
        onClick={() => setOverlay('drawer')}
      >
        <Menu />
      </Button>
      <NetworkState />
      <WalletButton />
    </>
  );

  return (
    <Frame sidebar={sidebar} topBar={topBar}>
      <Notices />
      <ErrorBoundary>
        {overlay === 'drawer' && <Drawer onClose={close}>{sidebar}</Drawer>}
        {overlay === 'tools' && <LocalTools onClose={close} />}
        {pickerIsOpen && <WalletDialog />}
        {review && <ReviewDialog key={review.id} open={review} />}
      </ErrorBoundary>
      <ErrorBoundary key={usePathname()}>{children}</ErrorBoundary>
    </Frame>
  );
}
