import { assetOf } from '@/lib/amount/amount';
import { Rpc } from '@/lib/chain/rpc';
import { builtInActor, deployAfresh } from '@/lib/testing/actors';
import { confirm, connect } from '@/localnet/testing/client';

/** The first two built-in accounts on a chain with these contracts. The first holds every role. */
export async function setting(world, contracts = world.chain().contracts) {
  const rpc = new Rpc({ ...world.chain(), contracts });

  async function person(index: number) {
    const actor = await connect(world.url(), index);
    const { reviewOf, refusal } = await builtInActor(rpc, index);
    return { ...actor, reviewOf, refusal, send: (...messages) => confirm(actor, ...messages) };
  }

  const coin = (units: bigint, denom = 'uusd') => ({ units, asset: assetOf(rpc.chain, denom) });
  return { rpc, coin, ...contracts, owner: await person(0), user: await person(1) };
}

/** As the Deploy page leaves it: a bank without markets, and empty vaults. */
export const freshSetting = async (world) =>
  setting(world, await deployAfresh(world.rpc(), 'lend', 'vaults'));
