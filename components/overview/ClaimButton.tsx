import { Button, type ButtonProps } from '@/components/ui/Button';
import { OnChain } from '@/context/network';
import { useTransaction } from '@/context/transaction';
import { useChainAccount } from '@/context/wallet/chain-account';
import type { Place } from '@/lib/overview/run';
import type { Message } from '@/lib/tx/message';

type ClaimButtonProps = ButtonProps & { place: Place; messages: readonly Message[] };

function OnItsChain({ place, messages, ...button }: ClaimButtonProps) {
  const account = useChainAccount();
  const transaction = useTransaction();
  if (account.isError) {
    return (
      <Button size="small" onClick={() => void account.refetch()}>
        Ask the wallet again
      </Button>
    );
  }
  return (
    <Button
      size="small"
      {...button}
      busy={account.data?.address !== place.address}
      onClick={() => void transaction.review(messages)}
    />
  );
}

export default function ClaimButton(props: ClaimButtonProps) {
  return (
    <OnChain rpc={props.place.rpc}>
      <OnItsChain {...props} />
    </OnChain>
  );
}
