import type { Coin } from 'cosmjs-types/cosmos/base/v1beta1/coin';
import { toUtf8 } from '@/lib/text/bytes';
import { inDenomOrder, type Message } from '@/lib/tx/message';

/** `json` is the message as text, since only text is sure to keep its digits. */
export type Call =
  | { kind: 'query'; contract: string; json: string }
  | { kind: 'execute'; contract: string; json: string; funds: Coin[] }
  | { kind: 'migrate'; contract: string; json: string; codeId: bigint }
  | { kind: 'update-admin'; contract: string; admin: string }
  | { kind: 'clear-admin'; contract: string }
  | {
      kind: 'instantiate';
      codeId: bigint;
      label: string;
      /** Empty for none. */
      admin: string;
      json: string;
      funds: Coin[];
    };

export type SignedCall = Exclude<Call, { kind: 'query' }>;

export function messageOf(call: SignedCall, sender: string): Message {
  if (call.kind === 'instantiate') {
    const { codeId, label, admin, json, funds } = call;
    const value = { sender, admin, codeId, label, msg: toUtf8(json), funds: inDenomOrder(funds) };
    return { typeUrl: '/cosmwasm.wasm.v1.MsgInstantiateContract', value };
  }
  const { contract } = call;
  switch (call.kind) {
    case 'execute': {
      const value = { sender, contract, msg: toUtf8(call.json), funds: inDenomOrder(call.funds) };
      return { typeUrl: '/cosmwasm.wasm.v1.MsgExecuteContract', value };
    }
    case 'migrate': {
      const value = { sender, contract, codeId: call.codeId, msg: toUtf8(call.json) };
      return { typeUrl: '/cosmwasm.wasm.v1.MsgMigrateContract', value };
    }
    case 'update-admin': {
      const value = { sender, contract, newAdmin: call.admin };
      return { typeUrl: '/cosmwasm.wasm.v1.MsgUpdateAdmin', value };
    }
    case 'clear-admin':
      return { typeUrl: '/cosmwasm.wasm.v1.MsgClearAdmin', value: { sender, contract } };
  }
}

/** As the command line writes them: `5uatom,7uosmo`. */
export const writeCoins = (funds: Coin[]): string =>
  inDenomOrder(funds)
    .map(({ amount, denom }) => amount + denom)
    .join(',');
