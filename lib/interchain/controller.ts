import * as v from 'valibot';
import { nullIfAbsent, parseContractJson, queryContract } from '@/lib/chain/contract';
import type { Expiration } from '@/lib/chain/expiration';
import { readOwnership } from '@/lib/chain/ownership';
import type { Rpc } from '@/lib/chain/rpc';
import { askRawValue } from '@/lib/chain/wasm-queries';
import { toPathSegment } from '@/lib/text/path-segment';
import type { QueryMsg } from './generated';

export const controllerPath = (address: string): string =>
  `/interchain/accounts/${toPathSegment(address)}`;

const stateSchema = v.object({
  ica_info: v.nullish(
    v.object({ ica_address: v.string(), channel_id: v.string(), encoding: v.string() }),
  ),
  callback_address: v.nullish(v.string()),
});

const channelSchema = v.object({ channel_status: v.string() });

/** A cw-ica-controller, and the account that it has on another chain. */
export interface Controller {
  address: string;
  /** What it says of itself. That only decides what is offered: the review simulates it. */
  version: string | undefined;
  /** Absent until its first handshake has ended. */
  account: { address: string; channelId: string; encoding: string } | undefined;
  isOpen: boolean;
  callbackAddress: string | undefined;
  owner: string | undefined;
  offer: { to: string; expires: Expiration | undefined } | undefined;
}

async function readVersion(rpc: Rpc, address: string) {
  const stored = await askRawValue(rpc, address, 'contract_info');
  return stored.length > 0
    ? parseContractJson(stored, v.object({ version: v.string() })).version
    : undefined;
}

export async function readController(rpc: Rpc, address: string): Promise<Controller> {
  const ask = <Answer>(query: QueryMsg, answer: v.GenericSchema<unknown, Answer>) =>
    queryContract(rpc, address, query, answer);
  const [{ ica_info: info, callback_address }, ownership, channel, version] = await Promise.all([
    ask({ get_contract_state: {} }, stateSchema),
    readOwnership(rpc, address),
    ask({ get_channel: {} }, channelSchema).catch(nullIfAbsent),
    readVersion(rpc, address),
  ]);
  const { owner, pending_owner: to, pending_expiry: expires } = ownership;
  return {
    address,
    version,
    account: info
      ? { address: info.ica_address, channelId: info.channel_id, encoding: info.encoding }
      : undefined,
    isOpen: channel?.channel_status === 'STATE_OPEN',
    callbackAddress: callback_address ?? undefined,
    owner: owner ?? undefined,
    offer: to ? { to, expires: expires ?? undefined } : undefined,
  };
}
