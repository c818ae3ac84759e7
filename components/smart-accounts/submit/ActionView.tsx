import { useQuery } from '@tanstack/react-query';
import { useId } from 'react';
import { Address } from '@/components/chain/Address';
import { ContractFacts } from '@/components/chain/ContractFacts';
import { ProblemNotice } from '@/components/chain/ProblemNotice';
import { QueryView } from '@/components/chain/QueryView';
import { Descriptions } from '@/components/tx/Descriptions';
import { TransactionForm } from '@/components/tx/TransactionForm';
import { Card } from '@/components/ui/Card';
import { TextLink } from '@/components/ui/Link';
import { Notice } from '@/components/ui/Notice';
import { Skeleton } from '@/components/ui/Skeleton';
import { Stack } from '@/components/ui/Stack';
import { useActivity } from '@/context/activity';
import { useChainQuery } from '@/context/chain-query';
import { useAccount } from '@/context/wallet/provider';
import { readProblem } from '@/lib/chain/read-problem';
import type { SignedAction } from '@/lib/smart-accounts/action';
import { readAction, readActionFile } from '@/lib/smart-accounts/handover';
import { inspectAction } from '@/lib/smart-accounts/inspect';
import { cancelAction, submitAction } from '@/lib/smart-accounts/messages';
import { accountPath } from '@/lib/smart-accounts/paths';

function Inspected({ action }: { action: SignedAction }) {
  const me = useAccount()?.address ?? '';
  const { records } = useActivity();
  const query = useChainQuery(['handed over', JSON.stringify(action)], (rpc) =>
    inspectAction(rpc, action, records),
  );
  return (
    <QueryView query={query}>
      {({ account: { address, owner }, refusal, standing, description }) => (
        <Card
          title="Signed action"
          aside={<TextLink href={accountPath(address)}>Its account</TextLink>}
        >
          <Stack>
            {refusal ? (
              <ProblemNotice tone={standing === 'used' ? 'warn' : 'bad'} problem={refusal} />
            ) : (
              <Notice tone="good" title="The account accepts this action.">
                <p>
                  Its owner is <Address address={owner} />. You pay only the fee.
                </p>
              </Notice>
            )}
            <Descriptions descriptions={[{ ...description, title: 'What it says' }]} />
            <TransactionForm
              messages={refusal?.cause ?? [submitAction(me, action)]}
              action="Review and submit"
            />
            {me === owner && standing === 'open' && (
              <TransactionForm
                messages={[cancelAction(address, me, action.nonce)]}
                action="Cancel it"
                tone="secondary"
              />
            )}
          </Stack>
          <ContractFacts contracts={{ account: address }} />
        </Card>
      )}
    </QueryView>
  );
}

/** `source` is a file or a link, and stays the same while this is shown. */
export default function ActionView({ source }: { source: File | string }) {
  const { data, error } = useQuery({
    queryKey: ['read action', useId()],
    queryFn: () => (typeof source === 'string' ? readAction(source) : readActionFile(source)),
    retry: false,
    staleTime: Infinity,
    gcTime: 0,
  });
  if (error) return <ProblemNotice problem={readProblem(error)} />;
  return data ? <Inspected action={data} /> : <Skeleton />;
}
