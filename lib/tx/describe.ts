import { MsgSend } from 'cosmjs-types/cosmos/bank/v1beta1/tx';
import {
  MsgExecuteContract,
  MsgInstantiateContract2,
  MsgStoreCode,
} from 'cosmjs-types/cosmwasm/wasm/v1/tx';
import type { Any } from 'cosmjs-types/google/protobuf/any';
import { fromCoin } from '@/lib/amount/amount';
import { contractDescriber } from '@/lib/registry/describers';
import { fromJsonBytes, fromUtf8 } from '@/lib/text/bytes';
import { describeInstantiate, describeUpload } from './describe-deployment';
import { describeSend } from './describe-send';
import type { DescribeContext } from './describer';
import type { Description, Row } from './record';

const MAX_UNKNOWN_TEXT = 2_000;

function unknown(title: string, rows: Row[]): Description {
  const warnings = ['Orrery cannot read this message. Sign it only if you know what it does.'];
  return { title, rows, warnings };
}

async function describeExecute(
  { contract, sender, msg, funds }: MsgExecuteContract,
  context: DescribeContext,
): Promise<Description> {
  const { chain } = context.rpc;
  const describer = await contractDescriber(chain, contract);
  const description =
    (await describer?.describe({ contract, sender, msg: fromJsonBytes(msg) }, context)) ??
    unknown('Unknown contract call', [
      { label: 'Contract', address: contract },
      { label: 'Message', text: fromUtf8(msg).slice(0, MAX_UNKNOWN_TEXT) },
    ]);
  // Added here so that no describer can leave attached coins out.
  const attached = funds.map((coin) => ({ label: 'Attached', amount: fromCoin(chain, coin) }));
  return { ...description, rows: [...description.rows, ...attached] };
}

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
    default:
      return unknown('Unknown message', [{ label: 'Type', text: typeUrl }]);
  }
}
