import { SigningCosmWasmClient } from '@cosmjs/cosmwasm';
import type { EncodeObject } from '@cosmjs/proto-signing';
import { calculateFee } from '@cosmjs/stargate';
import { Comet38Client } from '@cosmjs/tendermint-rpc';
import { TxRaw } from 'cosmjs-types/cosmos/tx/v1beta1/tx';
import type { Chain } from '@/config/chain';
import { LOCAL_ACCOUNTS } from '@/config/local-accounts';
import { directSigner } from '@/lib/testing/signers';
import { timed } from './timing';

const GAS_LIMIT = 5_000_000;

/** Plain CosmJS as the first built-in account, the same for every kind of node. */
export async function connect({ rpc: [url], chainId, bech32Prefix, gasPrice }: Chain) {
  const signer = await directSigner(LOCAL_ACCOUNTS[0].mnemonic, bech32Prefix);
  const [{ address } = { address: '' }] = await signer.getAccounts();
  const comet = await Comet38Client.connect(url);
  const client = SigningCosmWasmClient.createWithSigner(comet, signer, {
    broadcastPollIntervalMs: 50,
  });
  const fee = calculateFee(GAS_LIMIT, gasPrice);

  /** Milliseconds from the broadcast until the node says that it is in a block. */
  async function send(messages: EncodeObject[]): Promise<number> {
    const tx = TxRaw.encode(await client.sign(address, messages, fee, '')).finish();
    return timed(async () => {
      const { checkTx, txResult: result } = await comet.broadcastTxCommit({ tx });
      if (result?.code === 0 && checkTx.code === 0) return;
      throw new Error(`${chainId}: ${checkTx.log ?? ''}${result?.log ?? ''}`);
    });
  }

  return { address, client, comet, fee, send };
}

export type Client = Awaited<ReturnType<typeof connect>>;
