import { LOCAL_ACCOUNTS } from '@/config/local-accounts';
import { ARTIFACTS } from '@/lib/chain/artifacts';
import { aminoSigner, directSigner } from '@/lib/testing/signers';
import { SigningCosmWasmClient } from '@cosmjs/cosmwasm';
import type { EncodeObject } from '@cosmjs/proto-signing';
import { calculateFee, GasPrice, type SignerData, type StdFee } from '@cosmjs/stargate';
import { TxRaw } from 'cosmjs-types/cosmos/tx/v1beta1/tx';
import { readFileSync } from 'node:fs';

export const GAS_PRICE = GasPrice.fromString('0.025uorr');
export const FEE = calculateFee(5_000_000, GAS_PRICE);

export interface Actor {
  address: string;
  client: SigningCosmWasmClient;
}

export type SignMode = 'direct' | 'amino';

/** Unmodified CosmJS, signing as one of the built-in accounts. */
export async function connect(
  url: string,
  account = 0,
  mode: SignMode = 'direct',
  prefix = 'orrery',
): Promise<Actor> {
  const signerOf = mode === 'direct' ? directSigner : aminoSigner;
  const wallet = await signerOf(LOCAL_ACCOUNTS[account].mnemonic, prefix);
  const [{ address }] = await wallet.getAccounts();
  const client = await SigningCosmWasmClient.connectWithSigner(url, wallet, {
    gasPrice: GAS_PRICE,
    broadcastPollIntervalMs: 1,
  });
  return { address, client };
}

export interface SignOptions extends Partial<SignerData> {
  fee?: StdFee;
  memo?: string;
  timeoutHeight?: bigint;
}

/** Signs without sending. The options can also claim a wrong chain id, account or sequence. */
export async function sign(
  { address, client }: Actor,
  messages: EncodeObject[],
  { fee = FEE, memo = '', timeoutHeight, ...claimed }: SignOptions = {},
): Promise<Uint8Array> {
  const signer = { ...(await client.getSequence(address)), chainId: await client.getChainId() };
  const raw = await client.sign(
    address,
    messages,
    fee,
    memo,
    { ...signer, ...claimed },
    timeoutHeight,
  );
  return TxRaw.encode(raw).finish();
}

export async function submit(actor: Actor, messages: EncodeObject[], options?: SignOptions) {
  return actor.client.broadcastTx(await sign(actor, messages, options), 30_000, 1);
}

/** Throws unless the transaction succeeds. It is much quicker than the app's own pipeline. */
export async function confirm({ address, client }: Actor, ...messages: EncodeObject[]) {
  const result = await client.signAndBroadcast(address, messages, FEE);
  if (result.code !== 0) throw new Error(result.rawLog);
  return result;
}

export function sendMessage(from: Actor, toAddress: string, amount: string, denom = 'uusd') {
  const value = { fromAddress: from.address, toAddress, amount: [{ amount, denom }] };
  return { typeUrl: '/cosmos.bank.v1beta1.MsgSend', value };
}

export function executeMessage(from: Actor, contract: string, message: unknown) {
  const msg = Buffer.from(JSON.stringify(message));
  const value = { sender: from.address, contract, msg, funds: [] };
  return { typeUrl: '/cosmwasm.wasm.v1.MsgExecuteContract', value };
}

export async function balance({ client }: Actor, address: string, denom = 'uusd'): Promise<bigint> {
  return BigInt((await client.getBalance(address, denom)).amount);
}

/** A released contract's name, or a fixture's. */
export type Fixture = string;

export function bytecode(name: Fixture): Uint8Array {
  const folder = name in ARTIFACTS ? '../../public/wasm' : './wasm';
  return readFileSync(new URL(`${folder}/${name}.wasm`, import.meta.url));
}

/** Uploads and instantiates, with the actor as admin. */
export async function deploy({ address, client }: Actor, name: Fixture, message: object = {}) {
  const { codeId } = await client.upload(address, bytecode(name), FEE);
  const made = await client.instantiate(address, codeId, message, name, FEE, { admin: address });
  return { codeId, contract: made.contractAddress };
}
