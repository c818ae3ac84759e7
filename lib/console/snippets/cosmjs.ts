import type { Chain } from '@/config/chain';
import { visibleJson } from '@/lib/json/visible';
import { fromUtf8 } from '@/lib/text/bytes';
import { messageOf, type Call, type SignedCall } from '../call';

// CosmJS's own `execute` and `queryContractSmart` take and give objects, which round large numbers.
// So these pass the message as bytes.

/** A string literal. Single quotes leave a message's own quotes readable. */
const literal = (text: string) =>
  `'${visibleJson(JSON.stringify(text).slice(1, -1)).replace(/\\.|'/g, (found) =>
    found === '\\"' ? '"' : found === "'" ? "\\'" : found,
  )}'`;

function source(value: unknown): string {
  if (typeof value === 'string') return literal(value);
  if (typeof value === 'bigint') return `${value}n`;
  if (value instanceof Uint8Array) return `toUtf8(${literal(fromUtf8(value))})`;
  return visibleJson(JSON.stringify(value));
}

function querySnippet(contract: string, json: string, endpoint: string): string {
  return `import { fromUtf8, toUtf8 } from '@cosmjs/encoding';
import { createProtobufRpcClient, QueryClient } from '@cosmjs/stargate';
import { connectComet } from '@cosmjs/tendermint-rpc';
import { QueryClientImpl } from 'cosmjs-types/cosmwasm/wasm/v1/query';

const node = new QueryClient(await connectComet(${endpoint}));
const { data } = await new QueryClientImpl(createProtobufRpcClient(node)).SmartContractState({
  address: ${literal(contract)},
  queryData: toUtf8(${literal(json)}),
});
console.log(fromUtf8(data));`;
}

function transactionSnippet(call: SignedCall, chain: Chain, endpoint: string): string {
  const { typeUrl, value } = messageOf(call, '');
  const fields = Object.entries(value).map(([name, field]) =>
    name === 'sender' ? name : `${name}: ${source(field)}`,
  );
  return `import { SigningCosmWasmClient } from '@cosmjs/cosmwasm';
import { toUtf8 } from '@cosmjs/encoding';
import { DirectSecp256k1HdWallet } from '@cosmjs/proto-signing';
import { assertIsDeliverTxSuccess, GasPrice } from '@cosmjs/stargate';

const wallet = await DirectSecp256k1HdWallet.fromMnemonic(process.env.MNEMONIC, {
  prefix: ${literal(chain.bech32Prefix)},
});
const [{ address: sender }] = await wallet.getAccounts();
const client = await SigningCosmWasmClient.connectWithSigner(${endpoint}, wallet, {
  gasPrice: GasPrice.fromString(${literal(chain.gasPrice)}),
});
const message = {
  typeUrl: ${literal(typeUrl)},
  value: {
    ${fields.join(',\n    ')},
  },
};
const result = await client.signAndBroadcast(sender, [message], 'auto');
assertIsDeliverTxSuccess(result);
console.log(result.transactionHash);`;
}

export function cosmjsSnippet(call: Call, chain: Chain): string {
  const endpoint = literal(chain.rpc[0]);
  return call.kind === 'query'
    ? querySnippet(call.contract, call.json, endpoint)
    : transactionSnippet(call, chain, endpoint);
}
