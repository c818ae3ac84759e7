import { send } from '@/lib/bank/messages';
import { Rpc } from '@/lib/chain/rpc';
import { actorOf } from '@/lib/testing/actors';
import { testWorld } from '@/lib/testing/world';
import { signText } from '@/lib/wallet/sign-text';
import { connect, FEE } from '@/localnet/testing/client';

/** A running chain with a token, on which people make smart accounts. */
export function accountWorld() {
  const world = testWorld({ seeded: ['tokens', 'smart-accounts'] });
  const rpc = () => Rpc.ofNetwork(world.network())[0];

  async function actor(units?: bigint) {
    const { wallet, address, mnemonic } = await world.person(units);
    const sign = (text: string) => signText(wallet, world.chain(), address, text);
    return { ...(await actorOf(rpc(), wallet)), mnemonic, sign };
  }

  /** It is in no network file. */
  async function instantiate(msg: object, { codeId, ...options } = {}) {
    const { client, address } = await connect(world.url());
    const code = codeId ?? (await client.getContract(world.chain().contracts.smartAccount)).codeId;
    return (await client.instantiate(address, code, msg, 'a', FEE, options)).contractAddress;
  }

  /** It holds 100 base units. */
  async function fundedAccount(owner, payer) {
    const account = await instantiate({ owner: owner.address });
    await payer.send([send(payer.address, account, world.coins(100n))]);
    return account;
  }

  return { ...world, rpc, actor, instantiate, fundedAccount };
}
