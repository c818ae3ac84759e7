import { useState } from 'react';
import { ChainField } from '@/components/ibc/ChainField';
import { TransactionForm } from '@/components/tx/TransactionForm';
import { TextField } from '@/components/ui/Field';
import { useDebounced } from '@/components/ui/use-debounced';
import { firstMistake, useFields } from '@/components/ui/use-fields';
import { chainName } from '@/config/network';
import { useChainQuery } from '@/context/chain-query';
import { useNetwork } from '@/context/network';
import { readHead } from '@/lib/attestations/head';
import { createClient } from '@/lib/attestations/messages';
import { isId, LIMITS, parsePower, powerOf, powerRule } from '@/lib/attestations/rules';
import { unanswered } from '@/lib/chain/errors';
import type { Rpc } from '@/lib/chain/rpc';
import { parseChannelId, routeTo, TRANSFER_PORT } from '@/lib/ibc/routes';
import { parseWholeNumber } from '@/lib/text/whole-number';
import { useAttestation, useCommittee } from './hooks';

const LABELS = {
  port: 'Port there',
  channel: 'Channel there',
  first: 'First packet',
  power: 'Required power',
};

/** The sequence of a channel's next packet. Null if the chain has no such channel. */
function useNextSequence(source: Rpc, port: string, channelId: string | undefined) {
  const isSettled = useDebounced(port) === port;
  return useChainQuery(
    ['attestation', 'next', source.chain.chainId, port, channelId],
    channelId && isSettled && isId(port)
      ? async () =>
          (await readHead(source, { port, channelId }).catch(unanswered))?.nextSequence ?? null
      : undefined,
  );
}

function Fields({ owner, source }: { owner: string; source: Rpc }) {
  const contract = useAttestation();
  const route = routeTo(useNetwork().rpc, source.chain.chainId);
  const total = powerOf(useCommittee().data?.members ?? []);
  const [values, field] = useFields({
    port: TRANSFER_PORT,
    channel: route?.counterpartyChannelId ?? '',
    first: '',
    power: '',
  });
  const port = values.port.trim();
  const channelId = parseChannelId(values.channel);
  const requiredPower = parsePower(values.power, 1);
  const { data: next, isError } = useNextSequence(source, port, channelId);
  const first = values.first.trim() ? BigInt(parseWholeNumber(values.first) ?? 0) : (next ?? 1n);

  const name = chainName(source.chain);
  const absent = next === null ? `${name} has no such channel on that port.` : undefined;
  const mistakes = {
    port: isId(port) ? undefined : `Use 1 to ${LIMITS.id} ASCII characters with no spaces.`,
    channel: channelId ? absent : 'Enter an id such as channel-0.',
    first: first > 0n && first <= (next ?? first) ? undefined : 'Enter 1 up to the next packet.',
    power: requiredPower ? undefined : powerRule(1),
  };

  function messages() {
    if (!channelId || !requiredPower || Object.values(mistakes).some(Boolean)) {
      return firstMistake(LABELS, mistakes);
    }
    if (!next) return isError ? `${name} is not answering.` : 'Looking the channel up…';
    const client = { chainId: source.chain.chainId, port, channelId, requiredPower };
    return [createClient(contract, owner, { ...client, firstSequence: first })];
  }

  return (
    <TransactionForm action="Review client" messages={messages()}>
      <TextField label={LABELS.port} spellCheck={false} {...field('port', mistakes)} />
      <TextField label={LABELS.channel} spellCheck={false} {...field('channel', mistakes)} />
      <TextField
        label={LABELS.first}
        hint="Left empty, it is the next one. Sidecars’ nodes must still have any earlier one."
        placeholder={next ? String(next) : ''}
        inputMode="numeric"
        {...field('first', mistakes)}
      />
      <TextField
        label={LABELS.power}
        hint={`Attestators have ${total} in all. A client’s required power never changes.`}
        inputMode="numeric"
        {...field('power', mistakes)}
      />
    </TransactionForm>
  );
}

interface NewClientFormProps {
  owner: string;
  /** The chains that can be attested, and the one chosen at first. */
  others: readonly Rpc[];
  first: Rpc;
}

export function NewClientForm({ owner, others, first }: NewClientFormProps) {
  const [source, setSource] = useState(first);
  return (
    <div className="flex flex-col gap-4">
      <ChainField label="Chain" choices={others} value={source} onChange={setSource} />
      <Fields key={source.chain.chainId} owner={owner} source={source} />
    </div>
  );
}
