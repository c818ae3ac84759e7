import type { MsgSend } from 'cosmjs-types/cosmos/bank/v1beta1/tx';
import type { Coin } from 'cosmjs-types/cosmos/base/v1beta1/coin';
import type {
  MsgClearAdmin,
  MsgExecuteContract,
  MsgInstantiateContract,
  MsgInstantiateContract2,
  MsgMigrateContract,
  MsgStoreCode,
  MsgUpdateAdmin,
} from 'cosmjs-types/cosmwasm/wasm/v1/tx';
import type { Any } from 'cosmjs-types/google/protobuf/any';
import type { MsgTransfer } from 'cosmjs-types/ibc/applications/transfer/v1/tx';
import type { MsgChannelOpenInit } from 'cosmjs-types/ibc/core/channel/v1/tx';
import { toCoin, type Amount } from '@/lib/amount/amount';
import { toJsonBytes } from '@/lib/text/bytes';

/** One of a chain's own module, whose layout is in `lib/registry/module-forms.ts`. */
export interface ModuleMessage {
  typeUrl: `/d.${string}`;
  value: { sender: string };
}

/** With plain numbers for its enums, whose module would come with them. */
interface ChannelOpening extends Omit<MsgChannelOpenInit, 'channel'> {
  channel: Omit<MsgChannelOpenInit['channel'], 'state' | 'ordering'> & {
    state: number;
    ordering: number;
  };
}

type BareMessage =
  | ModuleMessage
  | { typeUrl: '/cosmos.bank.v1beta1.MsgSend'; value: MsgSend }
  | { typeUrl: '/cosmwasm.wasm.v1.MsgExecuteContract'; value: MsgExecuteContract }
  | { typeUrl: '/cosmwasm.wasm.v1.MsgInstantiateContract2'; value: MsgInstantiateContract2 }
  | { typeUrl: '/cosmwasm.wasm.v1.MsgInstantiateContract'; value: MsgInstantiateContract }
  | { typeUrl: '/cosmwasm.wasm.v1.MsgMigrateContract'; value: MsgMigrateContract }
  | { typeUrl: '/cosmwasm.wasm.v1.MsgUpdateAdmin'; value: MsgUpdateAdmin }
  | { typeUrl: '/cosmwasm.wasm.v1.MsgClearAdmin'; value: MsgClearAdmin }
  | { typeUrl: '/cosmwasm.wasm.v1.MsgStoreCode'; value: MsgStoreCode }
  | { typeUrl: '/ibc.core.channel.v1.MsgChannelOpenInit'; value: ChannelOpening }
  | { typeUrl: '/ibc.applications.transfer.v1.MsgTransfer'; value: MsgTransfer };

/** Every message that Orrery builds. Only types are imported, so a page pays nothing for them. */
export type Message = BareMessage & {
  /** Goes among the transaction's extension options, at this message's index. */
  extensionOption?: Any;
};

/** A function of the fee is for "all that I have": the fee is found first, then set aside. */
export type Messages = readonly Message[] | ((fee: Amount) => readonly Message[]);

/** Messages that go out of date, such as those with a timeout. They are built for each review. */
export interface Fresh {
  build: () => Promise<Messages>;
}

/** The SDK refuses coins in any other. */
export const inDenomOrder = (coins: readonly Coin[]): Coin[] =>
  [...coins].sort((a, b) => (a.denom < b.denom ? -1 : 1));

/** `execute`, held to one contract's generated messages. */
export type Execute<Msg> = (
  contract: string,
  sender: string,
  msg: Msg,
  funds?: readonly Amount[],
) => Message;

export function execute(
  contract: string,
  sender: string,
  msg: object,
  funds: readonly Amount[] = [],
): Message {
  return {
    typeUrl: '/cosmwasm.wasm.v1.MsgExecuteContract',
    value: { sender, contract, msg: toJsonBytes(msg), funds: inDenomOrder(funds.map(toCoin)) },
  };
}
