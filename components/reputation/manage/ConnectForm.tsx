import { useState } from 'react';
import { AddressField } from '@/components/chain/AddressField';
import { TransactionForm } from '@/components/tx/TransactionForm';
import { Disclosure } from '@/components/ui/Disclosure';
import { TextLink } from '@/components/ui/Link';
import { Notice } from '@/components/ui/Notice';
import { chainName } from '@/config/network';
import { OnChain, useNetwork } from '@/context/network';
import { parseAddress } from '@/lib/chain/address';
import { connectProxy } from '@/lib/reputation/connect';

interface ConnectFormProps {
  activity: string;
  owner: string;
  chainId: string;
  /** It has never had a channel, or has lost it. */
  isFirst: boolean;
}

export default function ConnectForm({ activity, owner, chainId, isFirst }: ConnectFormProps) {
  const { rpc } = useNetwork();
  const far = rpc.peer(chainId);
  const listed = far?.chain.contracts.activityProxy;
  const [text = listed ?? '', setText] = useState<string>();
  if (!far) return <Notice tone="warn">Add {chainId} to the network file to connect it.</Notice>;

  const name = chainName(far.chain);
  const proxy = parseAddress(text, far.chain);
  const messages =
    proxy.kind === 'address'
      ? { build: () => connectProxy(rpc, activity, owner, { chainId, proxy: proxy.address }) }
      : 'Enter the proxy’s address.';
  const deployIt = (
    <TextLink href={`/deploy?chain=${encodeURIComponent(chainId)}`}>Deploy one on {name}</TextLink>
  );
  const form = (
    <TransactionForm messages={messages} action={`Connect to ${name}`}>
      <OnChain rpc={far}>
        <AddressField
          label={`Proxy on ${name}`}
          hint={listed ? undefined : deployIt}
          value={text}
          onChange={setText}
        />
      </OnChain>
    </TransactionForm>
  );
  return isFirst ? form : <Disclosure label="Connect again">{form}</Disclosure>;
}
