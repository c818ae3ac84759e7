import { useMutation } from '@tanstack/react-query';
import { useState } from 'react';
import { ProblemNotice } from '@/components/chain/ProblemNotice';
import { QueryView } from '@/components/chain/QueryView';
import { ChainField } from '@/components/ibc/ChainField';
import { Button } from '@/components/ui/Button';
import { Form } from '@/components/ui/Form';
import { Notice } from '@/components/ui/Notice';
import { SubmitButton } from '@/components/ui/SubmitButton';
import type { Chain } from '@/config/chain';
import { useChainQuery } from '@/context/chain-query';
import { useNetwork } from '@/context/network';
import { useTransaction } from '@/context/transaction';
import { useChainAccount } from '@/context/wallet/chain-account';
import { useSignText } from '@/context/wallet/sign-text';
import { readProblem } from '@/lib/chain/read-problem';
import { readConsentText } from '@/lib/reputation/consent';
import { addressesOn, MAX_ACCOUNTS, type Did } from '@/lib/reputation/dids';
import { linkAddress } from '@/lib/reputation/messages';
import { useManager } from './hooks';

interface LinkFormProps {
  did: Did;
  onClose: () => void;
}

function Consent({
  did,
  onClose,
  chain,
  address,
}: LinkFormProps & { chain: Chain; address: string }) {
  const manager = useManager();
  const transaction = useTransaction();
  const signText = useSignText({ chain, address });
  const account = { chainId: chain.chainId, address };
  const query = useChainQuery([manager, 'consent', did.id, chain.chainId, address], (rpc) =>
    readConsentText(rpc, manager, did.id, account),
  );
  const { mutate, isPending, error } = useMutation({
    async mutationFn(text: string) {
      const signature = await signText?.(text);
      if (!signature) return;
      const link = linkAddress(manager, did.controller, account, signature);
      if ((await transaction.review([link])) !== 'not-done') onClose();
    },
  });

  function blockedBy() {
    if (addressesOn(did, chain.chainId).includes(address)) return 'This address is linked already.';
    if (did.accounts.length >= MAX_ACCOUNTS) return `A DID has at most ${MAX_ACCOUNTS} addresses.`;
    return undefined;
  }

  return (
    <QueryView query={query}>
      {(text) => (
        <Form onSubmit={() => !blockedBy() && !isPending && mutate(text)}>
          <p className="text-muted">
            Your wallet signs this text with that address, at no cost. Then you review the link.
          </p>
          <pre className="rounded-lg bg-sunken p-3 font-mono text-xs foreign whitespace-pre-wrap">
            {text}
          </pre>
          {error && <ProblemNotice problem={readProblem(error)} />}
          <SubmitButton busy={isPending} blockedBy={blockedBy()}>
            Sign and review
          </SubmitButton>
        </Form>
      )}
    </QueryView>
  );
}

/** Links the address that the connected wallet gives for another chain. */
export default function LinkForm(props: LinkFormProps) {
  const { rpc, rpcs } = useNetwork();
  const others = rpcs.filter((each) => each !== rpc);
  const [chosen = others[0], setChosen] = useState<typeof rpc>();
  const account = useChainAccount(chosen?.chain);
  if (!chosen) return <Notice tone="neutral">This network lists no other chain.</Notice>;
  return (
    <>
      <ChainField label="Chain" choices={others} value={chosen} onChange={setChosen} />
      <QueryView query={account}>
        {({ address }) => <Consent {...props} chain={chosen.chain} address={address} />}
      </QueryView>
      <Button tone="quiet" onClick={props.onClose}>
        Not now
      </Button>
    </>
  );
}
