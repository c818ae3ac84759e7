import { assetOf, type Amount } from '@/lib/amount/amount';
import { askFields } from '@/lib/chain/abci';
import { collectPages } from '@/lib/chain/pages';
import { encodePage, nextKey, type Fields } from '@/lib/chain/protobuf';
import type { Rpc } from '@/lib/chain/rpc';

const QUERY = '/cosmos.staking.v1beta1.Query';

function everyEntry(rpc: Rpc, method: string, filter: string): Promise<Fields[]> {
  return collectPages((key?: Uint8Array) =>
    askFields(rpc, `${QUERY}/${method}`, { 1: filter, 2: encodePage(key, 200) }, (answer) => ({
      items: answer.messages(1),
      next: nextKey(answer),
    })),
  );
}

export interface Validator {
  address: string;
  /** A validator chooses its own name. */
  name: string;
  isActive: boolean;
  delegated: Amount;
}

/** The active validators, and any others that the delegator has coins with. */
export async function readStaking(rpc: Rpc, delegator: string) {
  const [denom, active, delegations] = await Promise.all([
    askFields(rpc, `${QUERY}/Params`, {}, (answer) => answer.messages(1)[0]?.text(5) ?? ''),
    everyEntry(rpc, 'Validators', 'BOND_STATUS_BONDED'),
    everyEntry(rpc, 'DelegatorDelegations', delegator),
  ]);
  const asset = assetOf(rpc.chain, denom);
  const names = new Map(
    active.map((validator) => [validator.text(1), validator.messages(7)[0]?.text(1)]),
  );
  const amounts = new Map(
    delegations.map((entry) => [
      entry.messages(1)[0]?.text(2) ?? '',
      BigInt(entry.messages(2)[0]?.text(2) ?? 0),
    ]),
  );
  const validators = [...new Set([...amounts.keys(), ...names.keys()])].map(
    (address): Validator => ({
      address,
      name: names.get(address) ?? 'Inactive validator',
      isActive: names.has(address),
      delegated: { units: amounts.get(address) ?? 0n, asset },
    }),
  );
  return { asset, validators };
}
