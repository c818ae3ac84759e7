import { readFile } from 'node:fs/promises';
import { LOCAL_ACCOUNTS } from '@/config/local-accounts';
import { Rpc } from '@/lib/chain/rpc';
import { review } from '@/lib/tx/review';
import { builtInWallet } from '@/lib/wallet/built-in';
import { confirm, connect, FEE } from '@/localnet/testing/client';
import { recipe } from '../recipe';

/** The world's contracts, or new ones that `create` puts in their place, as a built-in account sees them. */
export async function systemOf(world, index = 0) {
  const actor = await connect(world.url(), index);
  const { client, address: me } = actor;
  const contracts = { ...world.chain().contracts };
  const account = await builtInWallet(LOCAL_ACCOUNTS[index]).account(world.chain());
  const rpc = () => new Rpc({ ...world.chain(), contracts });
  const context = {
    deployer: me,
    feeDenom: world.coins(0n).asset.denom,
    addressOf: (key) => contracts[key],
  };

  async function codeOf(key: string, fixture?: string) {
    if (!fixture) return (await client.getContract(contracts[key])).codeId;
    const bytecode = await readFile(`localnet/testing/wasm/${fixture}.wasm`);
    return (await client.upload(me, bytecode, FEE)).codeId;
  }

  return {
    me,
    contracts,
    rpc,
    review: (...messages) => review(rpc(), account, { messages }),
    send: (...messages) => confirm(actor, ...messages),
    /** As the recipe does, with `changes` to its message. */
    async create(key: string, changes = {}, fixture?: string) {
      const msg = {
        ...recipe.find((entry) => entry.key === key).instantiateMsg(context),
        ...changes,
      };
      const created = await client.instantiate(me, await codeOf(key, fixture), msg, key, FEE);
      contracts[key] = created.contractAddress;
      return created.contractAddress;
    },
  };
}
