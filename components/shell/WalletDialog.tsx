import { Address } from '@/components/chain/Address';
import { Button } from '@/components/ui/Button';
import { Detail, Details } from '@/components/ui/Details';
import { Dialog } from '@/components/ui/Dialog';
import { useWallet } from '@/context/wallet/provider';
import { BuiltInAccounts, WalletPicker } from './WalletPicker';

export default function WalletDialog() {
  const { connection, failure, disconnect, closePicker } = useWallet();

  function leave() {
    disconnect();
    closePicker();
  }

  if (!connection) {
    return (
      // A failure has been read here, so it need not follow the person onto the page.
      <Dialog title="Connect a wallet" onClose={failure ? leave : closePicker}>
        <WalletPicker />
      </Dialog>
    );
  }

  const footer = (
    <>
      <Button onClick={disconnect}>Change wallet</Button>
      <Button onClick={leave}>Disconnect</Button>
    </>
  );
  return (
    <Dialog title="Your wallet" onClose={closePicker} footer={footer}>
      <Details>
        <Detail label="Wallet">{connection.wallet.label}</Detail>
        <Detail label="Account">{connection.account.name}</Detail>
        <Detail label="Address">
          <Address address={connection.account.address} whole />
        </Detail>
      </Details>
      {connection.choice.kind === 'built-in' && <BuiltInAccounts />}
    </Dialog>
  );
}
