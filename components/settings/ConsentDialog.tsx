import { Address } from '@/components/chain/Address';
import { Button } from '@/components/ui/Button';
import { Detail, Details } from '@/components/ui/Details';
import { Dialog } from '@/components/ui/Dialog';
import { Notice } from '@/components/ui/Notice';
import { chainName, networkName, type Network } from '@/config/network';
import { needsAcknowledgement } from '@/lib/deploy/notes';
import { saveNetwork, savedNetworkKeys } from '@/lib/settings/change-networks';
import { browserStore } from '@/lib/storage/browser-store';

interface ConsentProps {
  id: string;
  network: Network;
  onClose: () => void;
}

/** Nothing is stored, and none of the network's endpoints is asked, until the person agrees. */
export default function ConsentDialog({ id, network, onClose }: ConsentProps) {
  const [home, ...others] = network.chains;
  const replaces = savedNetworkKeys(browserStore).includes(id);

  function accept() {
    onClose();
    saveNetwork(browserStore, id, network);
  }

  const footer = (
    <>
      <Button onClick={onClose}>Cancel</Button>
      <Button tone="primary" onClick={accept}>
        {replaces ? 'Replace and switch' : 'Add and switch'}
      </Button>
    </>
  );
  return (
    <Dialog title="Switch to this network?" onClose={onClose} footer={footer}>
      <Details>
        <Detail label="Name">{networkName(network)}</Detail>
        <Detail label="Chain id">{home.chainId}</Detail>
        <Detail label="Coins">
          {needsAcknowledgement(home) ? 'May have real value' : 'For testing'}
        </Detail>
        <Detail label="Gas price">{home.gasPrice}</Detail>
        <Detail label="Endpoints">
          {home.rpc.map((url, position) => (
            <p key={position}>{url}</p>
          ))}
        </Detail>
        {Object.entries(home.contracts).map(([name, address]) => (
          <Detail key={name} label="Contract">
            {name} <Address address={address} />
          </Detail>
        ))}
        {others.length > 0 && (
          <Detail label="Other chains">{others.map(chainName).join(', ')}</Detail>
        )}
      </Details>
      {id.startsWith('file:') && (
        <Notice tone="warn" title="Use a file only from someone you trust.">
          It decides which nodes you believe, what assets are called and where contract calls go.
        </Notice>
      )}
      {replaces && (
        <Notice tone="warn" title="You already have this network.">
          This replaces it, with the endpoints and contract addresses that you gave it.
        </Notice>
      )}
    </Dialog>
  );
}
