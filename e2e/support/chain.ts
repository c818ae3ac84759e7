import { SigningCosmWasmClient } from '@cosmjs/cosmwasm';
import { DirectSecp256k1HdWallet, type EncodeObject } from '@cosmjs/proto-signing';
import { assertIsDeliverTxSuccess, calculateFee } from '@cosmjs/stargate';
import { randomUUID } from 'node:crypto';
import { readFile } from 'node:fs/promises';
import type { Chain } from '@/config/chain';
import { feeAsset } from '@/lib/amount/fee';
import { directSigner } from '@/lib/testing/signers';

/** The chain as plain CosmJS sees it, so that no test takes the app's word for what happened. */
export async function connectChain(chain: Chain, funderMnemonic: string) {
  const prefix = chain.bech32Prefix;
  const funder = await directSigner(funderMnemonic, prefix);
  const [{ address: from }] = await funder.getAccounts();
  const client = await SigningCosmWasmClient.connectWithSigner(chain.rpc[0], funder, {
    broadcastPollIntervalMs: 50,
  });
  const { denom } = feeAsset(chain);
  const fee = (gas: number) => calculateFee(gas, chain.gasPrice);

  /** A new account. With no coins given, the chain has never seen it. */
  async function newAccount(coins: Record<string, bigint> = {}) {
    const wallet = await DirectSecp256k1HdWallet.generate(12, { prefix });
    const [{ address }] = await wallet.getAccounts();
    const amount = Object.keys(coins)
      .sort()
      .map((coin) => ({ denom: coin, amount: String(coins[coin]) }));
    if (amount.length > 0) await client.sendTokens(from, address, amount, fee(300_000));
    return { address, mnemonic: wallet.mnemonic };
  }

  async function createPolls(polls: { id?: string; question: string; options: string[] }[]) {
    const made = polls.map((poll) => ({ id: randomUUID(), ...poll }));
    const instructions = made.map(({ id, question, options }) => ({
      contractAddress: chain.contracts.polls,
      msg: { create_poll: { poll_id: id, question, options } },
    }));
    await client.executeMultiple(from, instructions, fee(100_000 + 200_000 * polls.length));
    return made;
  }

  /** Runs messages as the funder, in one transaction. */
  function execute(contractAddress: string, ...msgs: object[]) {
    const instructions = msgs.map((msg) => ({ contractAddress, msg }));
    return client.executeMultiple(from, instructions, fee(500_000 + 250_000 * msgs.length));
  }

  /** `code` is a fixture's name, or a contract key whose code is used again. */
  async function instantiate(code: string, msg: object) {
    const codeId = await codeIdOf(code);
    return (await client.instantiate(from, codeId, msg, code, fee(1_000_000))).contractAddress;
  }

  async function codeIdOf(code: string) {
    if (code in chain.contracts) return (await client.getContract(chain.contracts[code])).codeId;
    const bytecode = await readFile(`localnet/testing/wasm/${code}.wasm`);
    return (await client.upload(from, bytecode, fee(4_000_000))).codeId;
  }

  const queryPolls = (query: object) => client.queryContractSmart(chain.contracts.polls, query);

  return {
    config: chain,
    client,
    denom,
    funder: from,
    /** The address that a phrase has on this chain. */
    addressOf: async (mnemonic: string) =>
      (await (await directSigner(mnemonic, prefix)).getAccounts())[0].address,
    fund: (address: string, units: bigint) =>
      client.sendTokens(from, address, [{ denom, amount: String(units) }], fee(300_000)),
    /** Signs any messages as the funder. */
    async send(...messages: EncodeObject[]) {
      const result = await client.signAndBroadcast(from, messages, fee(500_000 * messages.length));
      assertIsDeliverTxSuccess(result);
      return result;
    },
    execute,
    pay: (contract: string, msg: object, coin: { denom: string; amount: string }) =>
      client.execute(from, contract, msg, fee(1_000_000), '', [coin]),
    instantiate,
    codeIdOf,
    newAccount,
    fundedAccount: () => newAccount({ [denom]: 100_000_000n }),
    balance: async (address: string, of = denom) =>
      BigInt((await client.getBalance(address, of)).amount),
    sequence: async (address: string) => (await client.getSequence(address)).sequence,
    sentBy: (address: string) => client.searchTx(`message.sender='${address}'`),
    createPolls,
    poll: async (id: string) => (await queryPolls({ poll: { poll_id: id } })).poll,
    ballot: async (id: string, address: string) =>
      (await queryPolls({ vote: { poll_id: id, address } })).vote?.option,
  };
}

export type TestChain = Awaited<ReturnType<typeof connectChain>>;
