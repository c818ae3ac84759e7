import { QueryView } from '@/components/chain/QueryView';
import { TransactionForm } from '@/components/tx/TransactionForm';
import { Card } from '@/components/ui/Card';
import { EmptyState } from '@/components/ui/EmptyState';
import { TextLink } from '@/components/ui/Link';
import { Stack } from '@/components/ui/Stack';
import { chainName } from '@/config/network';
import { useChainQuery } from '@/context/chain-query';
import { useNetwork } from '@/context/network';
import type { Rpc } from '@/lib/chain/rpc';
import { routesFrom } from '@/lib/ibc/routes';
import { connectHost, hostFor, openHostChannel } from '@/lib/modules/messages';
import { hostName, hostRpc, hostTitle, modulesPath } from '@/lib/modules/names';
import { readHosts, type Host } from '@/lib/modules/registry';
import { isHostName } from '@/lib/modules/rules';
import { useClient, useHosts } from '../hooks';
import { HostBadge, HostFacts } from '../HostFacts';
import { RemoveButton } from './RemoveButton';
import { asOwner, type Role } from './role';

function Connected({ host, role }: { host: Host; role: Role }) {
  const { rpc } = useNetwork();
  const client = useClient();
  const remote = hostRpc(rpc, host.chain);
  const title = hostTitle(rpc, host.chain);
  const { data: theirs } = useChainQuery(
    [host.chain, host.address, 'its hosts'],
    remote && (() => readHosts(remote, host.address)),
  );
  const isOneSided = theirs?.every(({ address }) => address !== client);
  const messages = asOwner(role, (owner) =>
    isOneSided ? `${title} must first connect this chain.` : openHostChannel(client, owner, host),
  );
  return (
    <Card title={title} aside={<HostBadge host={host} />}>
      <Stack>
        <HostFacts host={host} />
        {remote && isOneSided && (
          <p>
            The client there does not know this one yet.{' '}
            <TextLink href={modulesPath(remote.chain, 'manage')}>Manage {title}</TextLink>
          </p>
        )}
        <TransactionForm
          messages={messages}
          action={host.channelId ? 'Open a new channel' : 'Open a channel'}
          tone={host.channelId ? 'secondary' : undefined}
        >
          <p className="text-muted">One channel serves both ways. A relayer finishes opening it.</p>
        </TransactionForm>
        <RemoveButton role={role} what={title} msg={{ remove_host: { host_chain: host.chain } }} />
      </Stack>
    </Card>
  );
}

function Candidate({ remote, role }: { remote: Rpc; role: Role }) {
  const { rpc } = useNetwork();
  const client = useClient();
  const { chain } = remote;
  const messages = asOwner(role, (owner) =>
    isHostName(hostName(chain))
      ? { build: async () => [connectHost(client, owner, await hostFor(rpc, remote))] }
      : 'Its id, without the last part, is not 3 to 20 letters and hyphens.',
  );
  return (
    <Card title={chainName(chain)} aside={<HostBadge host={undefined} />}>
      {chain.contracts.ibcClient ? (
        <TransactionForm messages={messages} action={`Connect ${chainName(chain)}`}>
          <p className="text-muted">Each chain connects the other. Then either opens a channel.</p>
        </TransactionForm>
      ) : (
        <p>
          It has no client yet.{' '}
          <TextLink href={`/deploy?chain=${encodeURIComponent(chain.chainId)}`}>
            Deploy to {chainName(chain)}
          </TextLink>
        </p>
      )}
    </Card>
  );
}

/** The connected hosts, then the network's other chains. */
export function HostCards({ role }: { role: Role }) {
  const others = [...new Set(routesFrom(useNetwork().rpc).map(({ destination }) => destination))];
  return (
    <QueryView query={useHosts()}>
      {(hosts) => (
        <>
          {hosts.map((host) => (
            <Connected key={host.chain} {...{ host, role }} />
          ))}
          {others
            .filter(({ chain }) => hosts.every((host) => host.chain !== hostName(chain)))
            .map((remote) => (
              <Candidate key={remote.chain.chainId} {...{ remote, role }} />
            ))}
          {hosts.length + others.length === 0 && (
            <EmptyState title="No other chain">
              Add one to the network file, with a transfer channel from this chain.
            </EmptyState>
          )}
        </>
      )}
    </QueryView>
  );
}
