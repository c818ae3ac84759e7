import { useQuery } from '@tanstack/react-query';
import { Address } from '@/components/chain/Address';
import { QueryView } from '@/components/chain/QueryView';
import { Time } from '@/components/chain/Time';
import { Detail, Details } from '@/components/ui/Details';
import { TextLink } from '@/components/ui/Link';
import { Notice } from '@/components/ui/Notice';
import { Path } from '@/components/ui/Path';
import { RawDisclosure } from '@/components/ui/RawDisclosure';
import { chainName } from '@/config/network';
import { useChainKey, useChainQuery } from '@/context/chain-query';
import { OnChain, useNetwork } from '@/context/network';
import { formatAmount } from '@/lib/amount/format';
import { assetFromTrace, parseTrace } from '@/lib/ibc/denoms';
import { isContractAddress, packetKey, transferIn } from '@/lib/ibc/packet';
import { readProgress, type Progress } from '@/lib/ibc/progress';
import { plainReason, resultText, stepsOf, whereabouts } from '@/lib/ibc/story';
import { toMillis } from '@/lib/text/time';
import { attestationPath, txPath } from '@/lib/text/tx-hash';
import type { Packet } from '@/lib/tx/record';

const REFRESH_MS = 2_000;

interface PacketProps {
  packet: Packet;
  /** The hash of the transaction that sent it. */
  sentIn: string;
}

function Journey({ packet, sentIn, progress }: PacketProps & { progress: Progress }) {
  const { chain, network } = useNetwork();
  const { arrival, reason, passedTo, destination, receivedIn, onward = [] } = progress;
  const transfer = transferIn(packet);
  const byContract = transfer !== undefined && isContractAddress(transfer.sender);

  const steps = stepsOf(progress, sentIn, transfer !== undefined).map(
    ({ title, state, on, hash }) => ({
      title,
      state,
      note: (
        <>
          {on === 'source' ? chainName(chain) : destination.name}
          {hash && (
            <TextLink href={txPath(hash)} className="py-1 font-mono">
              {hash.slice(0, 6)}
            </TextLink>
          )}
        </>
      ),
    }),
  );
  const tone = arrival === 'accepted' ? 'good' : arrival === 'waiting' ? 'neutral' : 'warn';

  return (
    <>
      <Path label="Path" steps={steps} />
      <Notice tone={tone}>
        <p>
          {transfer ? whereabouts(progress, chainName(chain), byContract) : resultText(progress)}
        </p>
        {reason && <p>The reason: {plainReason(reason)}</p>}
        {reason && plainReason(reason) !== reason && (
          <RawDisclosure label="Details">{reason}</RawDisclosure>
        )}
      </Notice>
      <Details>
        {transfer && (
          <Detail label="Recipient">
            <Address address={transfer.receiver} />
          </Detail>
        )}
        {byContract && passedTo && (
          <Detail label="Refund passed to">
            <Address address={passedTo} />
          </Detail>
        )}
        {(arrival === 'waiting' || arrival === 'unknown') && packet.timeoutTime > 0n && (
          <Detail label="Times out">
            <Time millis={toMillis(packet.timeoutTime)} />
          </Detail>
        )}
        {transfer && 'attestation' in network.chains[0].contracts && (
          <Detail label="Attestation">
            <TextLink href={attestationPath(sentIn)}>Is this packet attested?</TextLink>
          </Detail>
        )}
      </Details>
      {destination.rpc && receivedIn && onward.length > 0 && (
        <OnChain rpc={destination.rpc}>
          <p className="text-muted">It made {destination.name} send this on:</p>
          <Packets packets={onward} sentIn={receivedIn} />
        </OnChain>
      )}
    </>
  );
}

export function PacketCard({ packet, sentIn, title }: PacketProps & { title?: string }) {
  const { rpc } = useNetwork();
  const query = useQuery({
    queryKey: useChainKey(['packet', packetKey(packet)]),
    queryFn: () => readProgress(rpc, packet),
    structuralSharing: false,
    // A node's index can be a moment behind its state, so an ending with no transaction is read again.
    refetchInterval: ({ state: { data, dataUpdateCount } }) =>
      data?.endedIn ? false : REFRESH_MS * (data?.ending ? dataUpdateCount : 1),
  });
  const transfer = transferIn(packet);
  const { data: asset } = useChainQuery(
    ['asset', transfer?.denom],
    transfer && (() => assetFromTrace(rpc, parseTrace(transfer.denom))),
    false,
  );
  const amount = transfer && (asset ? formatAmount({ units: BigInt(transfer.amount), asset }) : '');
  const name = `Packet ${String(packet.sequence)} on ${packet.source.channelId}`;

  return (
    <section
      aria-label={`${name}, from ${chainName(rpc.chain)}`}
      className="flex flex-col gap-4 rounded-xl border bg-surface p-4"
    >
      <p className="flex flex-wrap items-baseline justify-between gap-x-3">
        <span className="font-semibold foreign">
          {title ?? amount ?? 'A message to another chain'}
        </span>
        <span className="text-xs text-muted">{name}</span>
      </p>
      <QueryView query={query} rows={2}>
        {(progress) => <Journey {...{ packet, sentIn, progress }} />}
      </QueryView>
    </section>
  );
}

/** Each packet of a transaction on the chain in use, followed by itself. */
export function Packets({ packets, sentIn }: { packets: readonly Packet[]; sentIn: string }) {
  return packets.map((packet) => (
    <PacketCard key={packetKey(packet)} packet={packet} sentIn={sentIn} />
  ));
}
