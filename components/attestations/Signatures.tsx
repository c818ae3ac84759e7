import { QueryView } from '@/components/chain/QueryView';
import { Badge } from '@/components/ui/Badge';
import { useChainQuery } from '@/context/chain-query';
import {
  hasSigned,
  latestUpdates,
  readPending,
  type Client,
  type Committee,
  type Tally,
  type Update,
} from '@/lib/attestations/queries';
import { powerOf } from '@/lib/attestations/rules';
import { shortAddress } from '@/lib/text/words';
import { useAttestation } from './hooks';

const SHOWN = 5;

interface SignaturesProps {
  client: Client;
  members: Committee['members'];
}

function contentOf({ first_sequence: first, packets }: Update): string {
  if (packets === 0) return 'no new packets';
  return packets === 1 ? `packet ${first}` : `packets ${first} to ${first + BigInt(packets - 1)}`;
}

function Row({ client, members, tally }: SignaturesProps & { tally: Tally | Update }) {
  const reached = powerOf(tally.signers);
  const required = client.required_token_power;
  const silent = members.map((each) => each.attestator_id).filter((id) => !hasSigned(tally, id));
  const isAccepted = 'packets' in tally;

  return (
    <li className="flex flex-col gap-1.5 border-t py-3 last:pb-0">
      <p className="flex items-center justify-between gap-3">
        <span className="font-medium">
          Height {tally.height.toLocaleString('en-US')}
          {isAccepted && <span className="font-normal text-muted">, {contentOf(tally)}</span>}
        </span>
        {isAccepted ? (
          <Badge tone="good">Accepted</Badge>
        ) : tally.height > client.latest_height ? (
          <Badge tone="warn">Waiting</Badge>
        ) : (
          <Badge tone="bad">Conflicting</Badge>
        )}
      </p>
      <div aria-hidden className="h-1.5 overflow-hidden rounded-full bg-sunken">
        <div className="h-full bg-accent" style={{ width: `${(100 * reached) / required}%` }} />
      </div>
      <p className="text-xs text-muted">
        Power {reached} reached, {required} required.
        {silent.length > 0 && ` Not signed by ${silent.map(shortAddress).join(', ')}.`}
      </p>
    </li>
  );
}

/** The next updates that are gathering power, above the latest that were accepted. */
export function Signatures({ client, members }: SignaturesProps) {
  const contract = useAttestation();
  const id = client.client_id;
  const query = useChainQuery(['attestation', contract, 'signatures', String(id)], (rpc) =>
    Promise.all([readPending(rpc, contract, id), latestUpdates(rpc, contract, id, SHOWN)]),
  );
  return (
    <QueryView query={query} rows={2}>
      {([pending, accepted]) => {
        const waiting = pending.filter(({ digest }) => !accepted.some((a) => a.digest === digest));
        const tallies = [...waiting.slice(0, SHOWN).reverse(), ...accepted];
        if (tallies.length === 0) return <p className="text-muted">Nothing is signed yet.</p>;
        return (
          <ul aria-label="Latest updates">
            {tallies.map((tally) => (
              <Row key={tally.digest} {...{ client, members, tally }} />
            ))}
          </ul>
        );
      }}
    </QueryView>
  );
}
