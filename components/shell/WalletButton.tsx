import { Button } from '@/components/ui/Button';
import { Icon } from '@/components/ui/Icon';
import { Spinner } from '@/components/ui/Spinner';
import { useWallet } from '@/context/wallet/provider';
import { shortAddress } from '@/lib/text/words';

export function WalletButton() {
  const { connection, connecting, openPicker } = useWallet();

  if (connecting) {
    return (
      <Button onClick={openPicker}>
        <Spinner />
        Connecting…
      </Button>
    );
  }
  if (!connection) {
    return (
      <Button tone="primary" onClick={openPicker}>
        Connect wallet
      </Button>
    );
  }
  return (
    <Button aria-haspopup="dialog" onClick={openPicker}>
      <Icon name="Wallet" className="text-accent" />
      <span className="sr-only">Wallet:</span>
      <span className="max-w-24 truncate">{connection.account.name}</span>
      <span className="hidden font-mono text-xs font-normal text-muted sm:inline">
        {shortAddress(connection.account.address)}
      </span>
    </Button>
  );
}
