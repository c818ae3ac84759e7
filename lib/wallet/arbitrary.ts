import type { StdSignDoc } from '@cosmjs/amino';
import { toBase64 } from '@/lib/text/bytes';

/**
 * What `signArbitrary` signs, by ADR-36. Its keys are in order and its values need no escaping, so
 * its JSON is the signed bytes.
 */
export const arbitraryDocument = (signer: string, data: Uint8Array): StdSignDoc => ({
  account_number: '0',
  chain_id: '',
  fee: { amount: [], gas: '0' },
  memo: '',
  msgs: [{ type: 'sign/MsgSignData', value: { data: toBase64(data), signer } }],
  sequence: '0',
});
