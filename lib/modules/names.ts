import type { Chain } from '@/config/chain';
import { chainName } from '@/config/network';
import type { Rpc } from '@/lib/chain/rpc';
import { routesFrom } from '@/lib/ibc/routes';
import type { ModuleId, ModuleInfo } from './generated/ibc-client';

export const REMOTE_POLLS = { namespace: 'orrery', name: 'remote-polls' };

/** What a client calls a chain: its id without the last `-suffix`. */
export const hostName = ({ chainId }: Pick<Chain, 'chainId'>): string =>
  chainId.replace(/-[^-]*$/, '');

/** The network's chain of that name, if a listed channel leads there. */
export const hostRpc = (source: Rpc, name: string): Rpc | undefined =>
  routesFrom(source).find(({ destination }) => hostName(destination.chain) === name)?.destination;

export function hostTitle(source: Rpc, name: string): string {
  const rpc = hostRpc(source, name);
  return rpc ? chainName(rpc.chain) : name;
}

export function moduleTitle({ namespace, name, version }: ModuleId | ModuleInfo): string {
  return `${namespace}:${name} ${typeof version === 'string' ? version : version.version}`;
}

/** A page below `/interchain/modules`, for one of the network's chains. */
export const modulesPath = ({ chainId }: Chain, page?: string | number): string =>
  `/interchain/modules${page === undefined ? '' : `/${page}`}?chain=${encodeURIComponent(chainId)}`;
