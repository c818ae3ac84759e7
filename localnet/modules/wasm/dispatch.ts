import type { Any } from 'cosmjs-types/google/protobuf/any';
import { toBase64 } from '../../sdk/bytes';
import type { Context } from '../../sdk/context';
import { ChainError, SDK, within } from '../../sdk/errors';
import { event, type ChainEvent } from '../../sdk/events';
import { GasMeter, OutOfGas } from '../../sdk/gas';
import { callContract } from './call';
import { emitContractEvents } from './contract-events';
import { runCosmosMessage } from './cosmos-messages';
import { REPLY, type ContractResponse, type SubMessage } from './entry-points';
import { redact, WASM } from './errors';
import { requireContract } from './state';

const MAX_CALL_DEPTH = 100;

interface Success {
  events: ChainEvent[];
  response: Any | undefined;
}

/** Running out of a sub-message's own limit is an error that its sender may handle. */
function withGasLimit<Result>(
  context: Context,
  limit: bigint | null | undefined,
  work: (context: Context) => Result,
): Result {
  if (typeof limit !== 'bigint' || limit >= context.gas.remaining) return work(context);
  const gas = new GasMeter(Number(limit));
  try {
    return work({ ...context, gas });
  } catch (error) {
    throw error instanceof OutOfGas ? new ChainError(SDK.outOfGas, 'SubMsg hit gas limit') : error;
  } finally {
    context.gas.consume(Math.min(gas.used, gas.limit), 'From limited Sub-Message');
  }
}

/** On failure, the sub-message leaves neither writes nor events. */
function attempt(context: Context, sender: string, message: SubMessage): Success | ChainError {
  const callDepth = context.callDepth + 1;
  // Thrown, not returned, so that a reply that keeps sending again cannot go on for ever.
  if (callDepth > MAX_CALL_DEPTH) throw new ChainError(WASM.callDepth);
  const emitted: ChainEvent[] = [];
  try {
    const response = context.store.atomically(() =>
      withGasLimit({ ...context, callDepth, events: emitted }, message.gas_limit, (inner) =>
        runCosmosMessage(inner, sender, message.msg),
      ),
    );
    const events = emitted.filter(({ type }) => type !== 'message');
    // wasmd sorts the attributes of whatever a call to another contract emits.
    return { response, events: 'wasm' in message.msg ? events.map(withSortedAttributes) : events };
  } catch (error) {
    if (error instanceof ChainError) return error;
    throw error;
  }
}

function withSortedAttributes({ type, attributes }: ChainEvent): ChainEvent {
  const sorted = attributes.toSorted((a, b) => Buffer.from(a.key).compare(Buffer.from(b.key)));
  return { type, attributes: sorted };
}

function resultJson(message: SubMessage, outcome: Success | ChainError) {
  if (outcome instanceof ChainError) return { error: redact(outcome) };
  const { events, response } = outcome;
  const value = response ? toBase64(response.value) : '';
  return {
    ok: {
      events: 'wasm' in message.msg ? events : [],
      data: value || undefined,
      msg_responses: response ? [{ type_url: response.typeUrl, value }] : [],
    },
  };
}

function reply(context: Context, address: string, message: SubMessage, fields: object) {
  // Joined as text, since JSON.stringify cannot write a 64-bit id as a bare number.
  const rest = JSON.stringify({ ...fields, payload: message.payload ?? undefined });
  const input = Buffer.from(`{"id":${message.id},${rest.slice(1)}`);
  const { codeId } = requireContract(context, address);
  const response = callContract(context, { address, codeId }, REPLY, [input]);
  context.events.push(event('reply', { _contract_address: address }));
  return within('dispatch', () => applyResponse(context, address, response));
}

/**
 * Emits a contract's events and runs its sub-messages in order, depth first. Returns the call's
 * data: that of the last reply to set any, or else the contract's own.
 */
export function applyResponse(
  context: Context,
  address: string,
  response: ContractResponse,
): Uint8Array | undefined {
  emitContractEvents(context, address, response);
  let data = response.data ?? undefined;

  for (const message of response.messages) {
    const gasBefore = context.gas.used;
    const outcome = attempt(context, address, message);
    const failed = outcome instanceof ChainError;
    const wantsReply = ['always', failed ? 'error' : 'success'].includes(message.reply_on);
    if (failed && !wantsReply) throw outcome;
    if (!failed) for (const each of outcome.events) context.events.push(each);
    if (!wantsReply) continue;

    const fields = { gas_used: context.gas.used - gasBefore, result: resultJson(message, outcome) };
    const deeper = { ...context, callDepth: context.callDepth + 1 };
    data = within('reply', () => reply(deeper, address, message, fields)) ?? data;
  }
  return data;
}
