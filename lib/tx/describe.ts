import { MsgSend } from 'cosmjs-types/cosmos/bank/v1beta1/tx';
import {
  MsgClearAdmin,
  MsgExecuteContract,
  MsgInstantiateContract,
  MsgInstantiateContract2,
  MsgMigrateContract,
  MsgStoreCode,
  MsgUpdateAdmin,
} from 'cosmjs-types/cosmwasm/wasm/v1/tx';
import type { Any } from 'cosmjs-types/google/protobuf/any';
import { MsgTransfer } from 'cosmjs-types/ibc/applications/transfer/v1/tx';
import { MsgChannelOpenInit } from 'cosmjs-types/ibc/core/channel/v1/tx';
import { describeOpenChannel } from '@/lib/ibc/describe-open-channel';
import { describeTransfer } from '@/lib/ibc/describe-transfer';
import { transferOf } from '@/lib/ibc/msg-transfer';
import { describeNewAdmin, describeNoAdmin } from './describe-admin';
import { describeInstantiate, describeUpload } from './describe-deployment';
import { describeExecute } from './describe-execute';
import { describeMigration } from './describe-migration';
import { describeSend } from './describe-send';
import type { DescribeContext } from './describer';
import { unknown } from './unknown';

/** Works from the encoded message, so that what is shown is what is signed. */
export async function describe({ typeUrl, value }: Any, context: DescribeContext) {
  switch (typeUrl) {
    case MsgSend.typeUrl:
      return describeSend(MsgSend.decode(value), context);
    case MsgExecuteContract.typeUrl:
      return describeExecute(MsgExecuteContract.decode(value), context);
    case MsgStoreCode.typeUrl:
      return describeUpload(MsgStoreCode.decode(value));
    case MsgInstantiateContract2.typeUrl:
      return describeInstantiate(MsgInstantiateContract2.decode(value), context);
    case MsgInstantiateContract.typeUrl:
      return describeInstantiate(MsgInstantiateContract.decode(value), context);
    case MsgMigrateContract.typeUrl:
      return describeMigration(MsgMigrateContract.decode(value), context);
    case MsgUpdateAdmin.typeUrl:
      return describeNewAdmin(MsgUpdateAdmin.decode(value), context);
    case MsgClearAdmin.typeUrl:
      return describeNoAdmin(MsgClearAdmin.decode(value));
    case MsgTransfer.typeUrl:
      return describeTransfer(transferOf(MsgTransfer.decode(value)), context);
    case MsgChannelOpenInit.typeUrl:
      return describeOpenChannel(MsgChannelOpenInit.decode(value), context.rpc);
    default:
      return unknown('Unknown message', [{ label: 'Type', text: typeUrl }]);
  }
}
