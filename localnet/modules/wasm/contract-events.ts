import type { Context } from '../../sdk/context';
import { ChainError } from '../../sdk/errors';
import type { Attribute } from '../../sdk/events';
import type { ContractResponse } from './entry-points';
import { WASM } from './errors';

const MIN_TYPE_BYTES = 3;
const GAS = { attribute: 10, customEvent: 20 };

function checkAttribute(attribute: Attribute): Attribute {
  const [key, value] = [attribute.key.trim(), attribute.value.trim()];
  if (key === '') throw new ChainError(WASM.invalidEvent, `Empty attribute key. Value: ${value}`);
  // This is what stops a contract from speaking under another's `_contract_address`.
  if (key.startsWith('_')) {
    throw new ChainError(
      WASM.invalidEvent,
      `Attribute key starts with reserved prefix _: '${key}'`,
    );
  }
  return { key, value };
}

export function emitContractEvents(context: Context, address: string, response: ContractResponse) {
  const emit = (type: string, attributes: Attribute[]) => {
    const size = attributes.reduce((sum, { key, value }) => sum + key.length + value.length, 0);
    context.gas.consume(
      size + attributes.length * GAS.attribute,
      'Custom contract event attributes',
    );
    const source = { key: '_contract_address', value: address };
    context.events.push({ type, attributes: [source, ...attributes.map(checkAttribute)] });
  };

  if (response.attributes.length > 0) emit('wasm', response.attributes);
  for (const custom of response.events) {
    const type = custom.type.trim();
    if (Buffer.byteLength(type) < MIN_TYPE_BYTES) {
      throw new ChainError(WASM.invalidEvent, `Event type too short: '${type}'`);
    }
    context.gas.consume(GAS.customEvent, 'Custom contract event attributes');
    emit(`wasm-${type}`, custom.attributes);
  }
}
