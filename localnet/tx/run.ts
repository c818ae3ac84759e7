import { TxMsgData } from 'cosmjs-types/cosmos/base/abci/v1beta1/abci';
import type { Any } from 'cosmjs-types/google/protobuf/any';
import type { ExecTxResult } from 'cosmjs-types/tendermint/abci/types';
import type { Context } from '../sdk/context';
import { ChainError, SDK, within } from '../sdk/errors';
import { event, indexed, type ChainEvent } from '../sdk/events';
import { GasMeter, MAX_TX_GAS, OutOfGas } from '../sdk/gas';
import type { Message } from '../sdk/router';
import { runAnte } from './ante';
import { decodeTransaction } from './decode';

export interface Execution {
  result: ExecTxResult;
  responses: Any[];
}

/** Turns running out of gas into the refusal that a node reports. */
export function reportingGas<Result>(gas: GasMeter, work: () => Result): Result {
  try {
    return work();
  } catch (error) {
    if (!(error instanceof OutOfGas)) throw error;
    const figures = `gasWanted: ${gas.limit}, gasUsed: ${gas.used}`;
    throw new ChainError(SDK.outOfGas, `${error.message}; ${figures}`);
  }
}

function runMessage(context: Context, message: Message, index: number) {
  const emitted: ChainEvent[] = [];
  const response = within(`failed to execute message; message index: ${index}`, () =>
    message.run({ ...context, events: emitted }),
  );
  const namesModule = emitted.some((each) => each.attributes.some(({ key }) => key === 'module'));
  const header = event('message', {
    action: message.typeUrl,
    sender: message.signer.toLowerCase(),
    ...(namesModule ? {} : { module: message.typeUrl.split('.')[1] }),
  });
  const events = [header, ...emitted].map(({ type, attributes }) => ({
    type,
    attributes: [...attributes, { key: 'msg_index', value: String(index) }],
  }));
  return { response, events };
}

/**
 * Throws if the transaction may not enter a block, and the caller then undoes its writes.
 * A message that fails is a result instead: the fee stays paid, and the messages are undone.
 */
export function runTransaction(base: Context, bytes: Uint8Array, simulating: boolean): Execution {
  const transaction = decodeTransaction(base, bytes);
  const gas = new GasMeter(simulating ? MAX_TX_GAS : Number(transaction.fee.gasLimit));
  const context: Context = { ...base, gas, events: [], txHash: transaction.hash };
  reportingGas(gas, () => runAnte(context, transaction, simulating));

  const resultOf = (events: ChainEvent[], responses: Any[], error?: ChainError) => ({
    responses,
    result: {
      code: error?.kind.code ?? 0,
      codespace: error?.kind.codespace ?? '',
      log: error?.message ?? '',
      info: '',
      data: TxMsgData.encode(TxMsgData.fromPartial({ msgResponses: responses })).finish(),
      gasWanted: BigInt(gas.limit),
      gasUsed: BigInt(gas.used),
      events: indexed([...context.events, ...events]),
    },
  });

  try {
    const runAll = () => transaction.messages.map((each, at) => runMessage(context, each, at));
    const outcomes = reportingGas(gas, () => context.store.atomically(runAll));
    return resultOf(
      outcomes.flatMap(({ events }) => events),
      outcomes.map(({ response }) => response),
    );
  } catch (error) {
    if (error instanceof ChainError) return resultOf([], [], error);
    throw error;
  }
}
