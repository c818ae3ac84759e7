'use client';

import { QueryView } from '@/components/chain/QueryView';
import { usePathSegments } from '@/components/chain/use-path-segments';
import { Card } from '@/components/ui/Card';
import { CopyText } from '@/components/ui/CopyText';
import { Detail, Details } from '@/components/ui/Details';
import { EmptyState } from '@/components/ui/EmptyState';
import { TextLink } from '@/components/ui/Link';
import { Notice } from '@/components/ui/Notice';
import { Stack } from '@/components/ui/Stack';
import { chainName } from '@/config/network';
import { useChainQuery } from '@/context/chain-query';
import { useNetwork } from '@/context/network';
import { checkTransaction } from '@/lib/attestations/check';
import type { Client, Verification } from '@/lib/attestations/queries';
import { toHex } from '@/lib/text/bytes';
import { parseTxHash, txPath } from '@/lib/text/tx-hash';
import { shortenMiddle } from '@/lib/text/words';
import { useAttestation } from './hooks';

const REFRESH_MS = 3_000;

function Answer({ client, verdict, height }: Verification & { client: Client }) {
  const name = `Client ${client.client_id}`;
  const power = `a power of ${client.required_token_power}`;
  const at = `at height ${height?.toLocaleString('en-US') ?? ''}`;
  const words = {
    attested: ['good', 'Attested', `${name} accepted it ${at}, signed with at least ${power}.`],
    not_yet: ['neutral', 'Not attested yet', `${name} is waiting for signatures with ${power}.`],
    different: ['bad', 'Does not match', `${name} accepted another commitment for it ${at}.`],
    before_first: ['neutral', 'Not covered', `${name} starts at packet ${client.first_sequence}.`],
    frozen: ['bad', 'Not attested', `${name} is frozen, so it attests nothing.`],
  } as const;
  const [tone, title, text] = words[verdict];
  return <Notice {...{ tone, title }}>{text}</Notice>;
}

function Packets({ hash }: { hash: string }) {
  const contract = useAttestation();
  const { rpcs, chain: home } = useNetwork();
  const query = useChainQuery(
    ['attestation', contract, 'check', hash],
    (rpc) => checkTransaction(rpc, contract, rpcs, hash),
    REFRESH_MS,
  );
  return (
    <QueryView query={query}>
      {(found) => {
        if (!found) {
          return (
            <EmptyState title="Not found yet">
              No chain of this network has given this transaction. This page keeps looking.
            </EmptyState>
          );
        }
        if (found.packets.length === 0) {
          return <EmptyState title="No packets">This transaction sent none.</EmptyState>;
        }
        return found.packets.map(({ source, sequence, commitment, answers }) => (
          <Card
            key={`${source.channelId}/${sequence}`}
            title={`Packet ${sequence} on ${source.channelId}, from ${chainName(found.chain)}`}
          >
            <Stack>
              {answers.map((answer) => (
                <Answer key={answer.client.client_id} {...answer} />
              ))}
              {answers.length === 0 && (
                <Notice tone="neutral" title="Not covered">
                  No client follows this channel.
                  {found.chain.chainId === home.chainId &&
                    ` Attestations tell ${chainName(home)} what other chains have sent, so check a transfer that comes the other way.`}
                </Notice>
              )}
              <Details>
                <Detail label="Commitment">
                  <CopyText
                    text={toHex(commitment)}
                    shown={shortenMiddle(toHex(commitment), 8, 8)}
                  />
                </Detail>
                <Detail label="Delivery">
                  <TextLink href={txPath(hash)}>Follow its path</TextLink>
                </Detail>
              </Details>
            </Stack>
          </Card>
        ));
      }}
    </QueryView>
  );
}

export function PacketCheck() {
  const hash = parseTxHash(usePathSegments().at(-1) ?? '');
  return (
    <div className="flex max-w-2xl flex-col gap-4">
      {hash ? (
        <Packets hash={hash} />
      ) : (
        <EmptyState title="That is not a transaction’s hash">Check the link.</EmptyState>
      )}
    </div>
  );
}
