import { ProblemError } from '@/lib/chain/errors';
import { fragileNumber } from '@/lib/json/plain';
import { readJson } from '@/lib/json/read';
import { fromUtf8 } from '@/lib/text/bytes';
import type { WalletAccount } from '@/lib/wallet/wallet';
import type { Message } from './message';

/**
 * Stops a contract's message that could arrive as something else than was shown. Readers differ on
 * a repeated key, and with amino both CosmJS and the wallet turn each number into a float.
 */
export function refuseAlterableJson(account: WalletAccount, messages: readonly Message[]): void {
  for (const { value } of messages) {
    if (!('msg' in value)) continue;
    const reading = readJson(fromUtf8(value.msg));
    if ('mistake' in reading) {
      throw new ProblemError({ cause: reading.mistake, nextStep: 'Correct the message.' });
    }
    const number = account.aminoOnly && fragileNumber(reading.value);
    if (number) {
      throw new ProblemError({
        cause: `This wallet signs amino JSON, which could change the number ${number.slice(0, 80)}.`,
        nextStep: 'Nothing was signed. Use a wallet that signs directly, which a Ledger cannot.',
      });
    }
  }
}
