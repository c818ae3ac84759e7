import { decodeAddress, encodeAddress } from '../../sdk/address';
import { ChainError, UNREGISTERED } from '../../sdk/errors';
import type { Call, Imports } from '../host';

const MAX_TEXT_BYTES = 256;
const MAX_CANONICAL_BYTES = 64;
const GAS = { humanize: 5, canonicalize: 4, validate: 9 };

/** Returns 0, or a pointer to the reason why the address is bad, for the contract to handle. */
function reporting({ sandbox }: Call, gas: number, work: () => void): number {
  sandbox.burn(gas);
  try {
    work();
    return 0;
  } catch (error) {
    if (!(error instanceof ChainError)) throw error;
    return sandbox.give(Buffer.from(error.message));
  }
}

function readAddress({ sandbox }: Call, pointer: number): string {
  const address = sandbox.read(pointer, MAX_TEXT_BYTES).toString();
  if (address === '') throw new ChainError(UNREGISTERED, 'Input is empty');
  return address;
}

export const addressImports: Imports = {
  addr_validate: (call, source) =>
    reporting(call, GAS.validate, () => {
      const address = readAddress(call, source);
      decodeAddress(call.host.prefix, address);
      if (address !== address.toLowerCase()) {
        throw new ChainError(UNREGISTERED, 'address not normalized');
      }
    }),

  addr_canonicalize: (call, source, destination) =>
    reporting(call, GAS.canonicalize, () => {
      call.sandbox.write(destination, decodeAddress(call.host.prefix, readAddress(call, source)));
    }),

  addr_humanize: (call, source, destination) =>
    reporting(call, GAS.humanize, () => {
      const bytes = call.sandbox.read(source, MAX_CANONICAL_BYTES);
      call.sandbox.write(destination, Buffer.from(encodeAddress(call.host.prefix, bytes)));
    }),
};
